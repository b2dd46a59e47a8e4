import type { Progress, StoppedBy } from "@leaveplan/domain";
import type { Message, Messages } from "../i18n/wording.ts";

export const jobText = {
  lead: {
    en: "Newest first. Those made for a comparison are under What-ifs.",
    ru: "Сначала новые. Планы из сравнений — в разделе «Сценарии».",
  },
  empty: { en: "No plans yet.", ru: "Планов пока нет." },
  replan: { en: "Re-plan", ru: "Пересчёт" },
  outline: {
    en: "{leaveHours, number} h of leave · {granted, number} of {requests, number} requests · {covered} covered",
    ru: "{leaveHours, number} ч отпусков · заявки: {granted, number} из {requests, number} · покрытие {covered}",
  },
  changes: {
    en: "{count, plural, one {# change} other {# changes}} to the data",
    ru: "{count, plural, one {# изменение} few {# изменения} other {# изменений}} в данных",
  },
  earlierPlan: { en: "Earlier plan", ru: "Предыдущий план" },
  comparison: { en: "Comparison", ru: "Сравнение" },
  changeSettings: { en: "Change settings", ru: "Изменить настройки" },
  download: { en: "Download workbook", ru: "Скачать в Excel" },
  deleteWarning: {
    en: "The plan is removed for everyone. Its data stays.",
    ru: "План будет удалён для всех. Исходные данные останутся.",
  },
  waiting: { en: "Waiting for its turn", ru: "Ожидает своей очереди" },
  mayLeave: {
    en: "You can close this page. The run goes on, and its link will show the result.",
    ru: "Страницу можно закрыть: расчёт продолжится, а результат откроется по этой же ссылке.",
  },
  retried: {
    en: "The run was interrupted and is being tried again.",
    ru: "Расчёт прервался и будет выполнен повторно.",
  },
  stopAndKeep: { en: "Stop and keep the best plan", ru: "Остановить и сохранить план" },
  cancel: { en: "Cancel the run", ru: "Отменить расчёт" },
  stopping: { en: "Stopping…", ru: "Останавливаем…" },
  score: { en: "Best plan’s score", ru: "Оценка лучшего плана" },
  bound: { en: "No plan can beat", ru: "Верхняя граница" },
  gap: { en: "Room to improve", ru: "Запас улучшения" },
  elapsed: { en: "Time used", ru: "Прошло времени" },
  ofLimit: { en: "of {limit}", ru: "из {limit}" },
  trying: { en: "Coverage floor: {coverage}", ru: "Порог покрытия: {coverage}" },
  chart: { en: "The score closing on its bound", ru: "Оценка приближается к верхней границе" },
  chartSoon: { en: "The chart starts with the first plan.", ru: "График появится вместе с первым планом." },
  cancelled: { en: "The run was cancelled before it had a plan.", ru: "Расчёт отменили до появления первого плана." },
  failed: { en: "The run ended without a plan", ru: "Расчёт завершился без плана" },
  outOfTime: {
    en: "Time ran out before a plan was found. One may still exist: try a longer time limit.",
    ru: "Время вышло раньше, чем нашёлся план. Возможно, он существует: дайте на расчёт больше времени.",
  },
  failedWithPlan: {
    en: "The run broke off. This is the best plan that it had found.",
    ru: "Расчёт прервался. Ниже лучший из найденных планов.",
  },
  exhausted: {
    en: "No plan was found, though none was ruled out. Try a lower coverage floor or looser rules.",
    ru: "План не найден, хотя его невозможность не доказана. Снизьте порог покрытия или ослабьте правила.",
  },
  badInput: {
    en: "The changes or settings do not fit the data:",
    ru: "Изменения или настройки не подходят к этим данным:",
  },
  outOfMemory: {
    en: "The service ran out of memory. Ask whoever runs it to give it more.",
    ru: "Планировщику не хватило памяти. Попросите администратора выделить больше.",
  },
  crashed: {
    en: "Try it again. If it fails the same way, pass this on to whoever runs the service:",
    ru: "Запустите его ещё раз. Если ошибка повторится, передайте администратору это сообщение:",
  },
  editAgain: { en: "Go back to the changes", ru: "Вернуться к изменениям" },
} satisfies Messages;

export const phaseText: Record<Progress["phase"], Message> = {
  starting: { en: "Getting ready", ru: "Подготовка" },
  searching: { en: "Looking for a first plan", ru: "Ищем первый план" },
  improving: { en: "Improving the plan", ru: "Улучшаем план" },
  finishing: { en: "Checking the plan", ru: "Проверяем план" },
};

export const stoppedByText: Record<StoppedBy, Message> = {
  gap: { en: "proven; the target was reached", ru: "доказано; цель достигнута" },
  timeLimit: { en: "proven; time ran out", ru: "доказано; время вышло" },
  cancelled: { en: "proven; stopped early", ru: "доказано; расчёт остановлен" },
  exhausted: { en: "proven; nothing left to try", ru: "доказано; поиск исчерпан" },
};

export const diagnosisText = {
  noPlan: { en: "No plan can meet these rules", ru: "При таких условиях план невозможен" },
  noPlanAt: {
    en: "No plan can cover {coverage} of the work and keep the rules",
    ru: "Нельзя покрыть {coverage} работы и соблюсти все правила",
  },
  dropped: {
    en: "Not all the work can be covered, so the coverage floor was lowered to {coverage}",
    ru: "Покрыть всю работу нельзя, поэтому порог покрытия снижен до {coverage}",
  },
  droppedUnproven: { en: "The coverage floor was lowered to {coverage}", ru: "Порог покрытия снижен до {coverage}" },
  whyAt: { en: "Why {coverage} does not work:", ru: "Почему не получается {coverage}:" },
  undecided: {
    en: "A higher floor was neither reached nor ruled out. A longer time limit may settle it.",
    ru: "Более высокий порог не удалось ни достичь, ни исключить. Может помочь увеличение времени на расчёт.",
  },
  together: { en: "{names} together", ru: "{names} вместе" },
  shortInMonths: {
    en: "{qualifications}: at least {hours, number} h short {inMonths}.",
    ru: "{qualifications}: {inMonths} не хватает как минимум {hours, number} ч.",
  },
  shortInYear: {
    en: "{qualifications}: at least {hours, number} h short over the year, because of the annual work limit.",
    ru: "{qualifications}: из-за годового лимита работы не хватает как минимум {hours, number} ч.",
  },
  shortInBoth: {
    en: "{qualifications}: at least {hours, number} h short {inMonths}, given the annual work limit.",
    ru: "{qualifications}: {inMonths} с учётом годового лимита работы не хватает как минимум {hours, number} ч.",
  },
  shortOverall: {
    en: "{qualifications}: at least {hours, number} h short.",
    ru: "{qualifications}: не хватает как минимум {hours, number} ч.",
  },
  clash: {
    en: "For {count, plural, one {employee} other {employees}} {employees}, these cannot all hold: {rules}.",
    ru: "Для {count, plural, =1 {сотрудника} other {сотрудников}} {employees} несовместимы условия: {rules}.",
  },
  shortageAdvice: {
    en: "Lower the coverage floor, have it found for you (“As much as possible”), or add or cross-train staff.",
    ru: "Снизьте порог покрытия, доверьте его подбор планировщику («Как можно больше») либо наймите или обучите людей.",
  },
  deepShortageAdvice: {
    en: "No lower floor is tried. Check the demand in your file, or add or cross-train staff.",
    ru: "Ниже порог не подбирается. Проверьте потребность в файле либо наймите или обучите людей.",
  },
  clashAdvice: {
    en: "Relax one of the rules named, in the settings or in the employee’s data.",
    ru: "Ослабьте одно из названных условий в настройках или в данных сотрудника.",
  },
  tried: { en: "Floors tried: {trials}.", ru: "Проверенные пороги: {trials}." },
  trial: {
    en: "{coverage} {outcome, select, planned {works} infeasible {is impossible} other {is undecided}}",
    ru: "{coverage} — {outcome, select, planned {выполним} infeasible {невозможен} other {не выяснен}}",
  },
} satisfies Messages;

/** Rules of the rule check that are not settings. */
export const conditionText: Messages = {
  monthLimit: { en: "Most leave in a month", ru: "Максимум отпуска в месяце" },
  blockedMonths: { en: "Blocked months", ru: "Запрет на отпуск в отдельные месяцы" },
  fixedLeaves: { en: "Fixed leaves", ru: "Закреплённые отпуска" },
  firstLeave: { en: "Window for the first leave", ru: "Срок первого отпуска" },
  frozenMonth: { en: "Frozen months", ru: "Закрытые месяцы" },
  annualWork: { en: "Annual work limit", ru: "Годовой лимит работы" },
};
