import type { Warning } from "@leaveplan/domain";
import type { Message, Messages } from "../i18n/wording.ts";

export const uploadText = {
  title: { en: "Plan a year of leave", ru: "График отпусков на год" },
  lead: {
    en: "Bring your staff, the work to cover and everyone’s requests. Get a plan that keeps every rule, with a reason for each request it turns down.",
    ru: "Загрузите список сотрудников, потребность в часах и заявки. Получите план, в котором соблюдены все правила и объяснён каждый отказ.",
  },
  drop: { en: "Drop your file here", ru: "Перетащите файл сюда" },
  choose: { en: "Choose a file", ru: "Выбрать файл" },
  formats: {
    en: "An Excel workbook (.xlsx), a zip of CSV files, or JSON",
    ru: "Книга Excel (.xlsx), архив zip с файлами CSV или JSON",
  },
  reading: { en: "Reading {name}…", ru: "Читаем {name}…" },
  noFile: { en: "No file yet?", ru: "Ещё нет файла?" },
  exampleHint: { en: "See how it works on made-up staff.", ru: "Посмотрите, как всё работает, на условных данных." },
  example: { en: "Try the example", ru: "Открыть пример" },
  exampleName: { en: "Example", ru: "Пример" },
  templateHint: { en: "Or fill in a workbook with your own.", ru: "Или внесите свои данные в готовую книгу." },
  template: { en: "Download the template", ru: "Скачать шаблон" },
  faults: {
    en: "“{name}” has {count, plural, one {# error} other {# errors}}. Correct the file and choose it again.",
    ru: "В файле «{name}» {count, plural, one {# ошибка} few {# ошибки} other {# ошибок}}. Исправьте файл и выберите его снова.",
  },
  size: {
    en: "{count, plural, one {# employee} other {# employees}}",
    ru: "{count, plural, one {# сотрудник} few {# сотрудника} other {# сотрудников}}",
  },
  whichData: { en: "With which data?", ru: "По каким данным?" },
  addData: { en: "Add data", ru: "Загрузить данные" },
  yourData: { en: "Your data", ru: "Ваши данные" },
  noData: { en: "Files that you upload will be listed here.", ru: "Здесь появятся загруженные файлы." },
  latestPlans: { en: "Latest plans", ru: "Последние планы" },
} satisfies Messages;

export const datasetText = {
  employees: { en: "Employees", ru: "Сотрудники" },
  qualifications: { en: "Qualifications", ru: "Квалификации" },
  requests: { en: "Requests", ru: "Заявки" },
  demand: { en: "Work to cover", ru: "Потребность за год" },
  uploaded: { en: "Uploaded {date}", ru: "Загружено {date}" },
  makePlan: { en: "Make a plan", ru: "Составить план" },
  tryWhatIfs: { en: "Try what-ifs", ru: "Сравнить сценарии" },
  plans: { en: "Plans from this data", ru: "Планы по этим данным" },
  deleteWarning: {
    en: "Every plan and comparison made from this data goes with it. This cannot be undone.",
    ru: "Вместе с данными удалятся все планы и сравнения по ним. Отменить это нельзя.",
  },
  warnings: { en: "Worth a look", ru: "На что обратить внимание" },
  warningsLead: {
    en: "None of these stops you from planning. Open one to see where it is in the file.",
    ru: "Это не мешает составить план. Раскройте пункт, чтобы увидеть место в файле.",
  },
  noWarnings: { en: "The file was read with no warnings.", ru: "Файл прочитан без замечаний." },
  capacityTitle: { en: "Demand against capacity", ru: "Потребность и доступные часы" },
  capacityLead: {
    en: "The share of staff hours that the work takes, before any leave. The nearer to 100%, the less room for leave. “Year” is against the annual work limit. Someone with two qualifications counts in both.",
    ru: "Какую долю часов сотрудников занимает работа без учёта отпусков. Чем ближе к 100\u00a0%, тем меньше места для отпусков. «Год» — доля от годового лимита работы. Сотрудник с двумя квалификациями учтён в обеих.",
  },
  holders: { en: "{count, plural, one {# person} other {# people}}", ru: "{count, number} чел." },
  needOf: {
    en: "{need, number} h needed, {capacity, number} h available",
    ru: "Нужно {need, number} ч, доступно {capacity, number} ч",
  },
  noStaff: { en: "no staff", ru: "некому" },
  tighter: { en: "Darker is tighter", ru: "Чем темнее, тем выше загрузка" },
  shortMonth: { en: "Too few hours: the month is frozen to leave", ru: "Часов не хватает: месяц закрыт для отпусков" },
  shortYear: { en: "Above the annual work limit", ru: "Выше годового лимита работы" },
  chart: { en: "Hours by month for {qualification}", ru: "Часы по месяцам: {qualification}" },
  demandSeries: { en: "Demand", ru: "Потребность" },
  capacitySeries: { en: "Capacity", ru: "Доступные часы" },
} satisfies Messages;

export const warningText: Record<Warning["kind"], Message> = {
  noQualification: {
    en: "{count, plural, one {# employee holds} other {# employees hold}} no qualification, so they get leave but cover no work",
    ru: "У {count, plural, one {# сотрудника} other {# сотрудников}} нет квалификации: отпуск планируется, работа не назначается",
  },
  requestNeverGranted: {
    en: "{count, plural, one {# request} other {# requests}} cannot be granted in full in any plan",
    ru: "{count, plural, one {# заявку} few {# заявки} other {# заявок}} нельзя выполнить полностью ни в одном плане",
  },
  requestBelowLeastSize: {
    en: "{count, plural, one {# request asks} other {# requests ask}} for less than the shortest leave, and would get a longer one",
    ru: "В {count, plural, one {# заявке} other {# заявках}} меньше часов, чем в самом коротком отпуске: отпуск будет длиннее",
  },
  monthShort: {
    en: "In {count, plural, one {# case} other {# cases}} a month needs more hours than the qualification’s staff have",
    ru: "В {count, plural, one {# случае} other {# случаях}} потребность за месяц больше, чем часов у сотрудников с этой квалификацией",
  },
  yearShort: {
    en: "{count, plural, one {# qualification needs} other {# qualifications need}} more hours than the annual work limit allows",
    ru: "По {count, plural, one {# квалификации} other {# квалификациям}} потребность превышает годовой лимит работы",
  },
  ignoredInput: {
    en: "{count, plural, one {# part of the file was} other {# parts of the file were}} not used",
    ru: "{count, plural, one {# фрагмент файла не использован} few {# фрагмента файла не использованы} other {# фрагментов файла не использовано}}",
  },
  assumption: {
    en: "{count, plural, one {# assumption was} other {# assumptions were}} made in reading the file",
    ru: "При чтении файла сделано {count, plural, one {# допущение} few {# допущения} other {# допущений}}",
  },
};

export const occurrenceText = {
  request: {
    en: "Employee {employee} asks for {hours, number} h {inMonth}.",
    ru: "Сотрудник {employee} просит {hours, number} ч {inMonth}.",
  },
} satisfies Messages;
