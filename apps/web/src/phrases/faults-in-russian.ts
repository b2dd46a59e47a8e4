// The API describes a fault in English only. These are the ones that a planner is most likely to meet.
const TRANSLATIONS: [english: RegExp, russian: string][] = [
  // A value. The field's label is dropped, since the place is shown beside the message.
  [/^[\w' ]+: expected a number, found (.*)$/, "Нужно число, а указано $1"],
  [/^[\w' ]+: expected a whole number, found (.*)$/, "Нужно целое число, а указано $1"],
  [/^[\w' ]+: expected yes or no \(or 1 or 0\), found (.*)$/, "Нужно «да» или «нет» (либо 1 или 0), а указано $1"],
  [/^[\w' ]+: expected months such as .*?, found (.*)$/, "Нужен список месяцев, например «июнь, июль», а указано $1"],
  [/^(?:[\w' ]+: )?expected a month, by name .*?, found (.*)$/, "Нужно название месяца или его номер, а указано $1"],
  [/^(?:[\w' ]+: )?expected a whole number from (\d+) to (\d+)(?:, found .*)?$/, "Нужно целое число от $1 до $2"],
  [/^[\w' ]+: (".*") may mean (\S+) or (\S+);.*$/, "$1 можно понять как $2 или как $3: уберите разделитель тысяч"],
  [/^the formula has no stored value.*$/, "У формулы нет сохранённого значения: откройте файл в Excel и сохраните его"],
  [/^the cell holds the formula error (.*)$/, "В ячейке ошибка формулы: $1"],
  [/^the .* must be filled in$/, "Эту ячейку нужно заполнить"],
  [/^must not be empty$/, "Значение не должно быть пустым"],
  [/^unknown key$/, "Неизвестное поле"],
  [/^expected 12 (?:values|entries), one for each month$/, "Нужно 12 значений, по одному на месяц"],

  // Values that do not agree.
  [/^unknown qualification (".*?")(?:: .* does not list it)?$/, "Квалификации $1 нет в списке"],
  [/^unknown employee (".*?")(?:: .* does not list it)?$/, "Сотрудника $1 нет в списке"],
  [/^employee (".*") appears twice(?:, first at .*)?$/, "Сотрудник $1 указан дважды"],
  [/^qualification (".*") appears twice(?:, first at .*)?$/, "Квалификация $1 указана дважды"],
  [/^employee (".*") was removed by an earlier change$/, "Сотрудник $1 уже убран предыдущим изменением"],
  [/^a request for month (\d+) appears twice$/, "На месяц $1 подано две заявки"],
  [/^two copies of .* disagree: (\S+) here, but (\S+) at (\S+)$/, "Данные расходятся: здесь $1, а в $3 — $2"],
  [/^the request of .* has no priority.*$/, "У заявки нет приоритета: укажите от 1 (высший) до 3"],
  [/^the request of .* has a priority but no hours$/, "У заявки есть приоритет, но нет часов"],
  [
    /^the first leave's latest month \((\d+)\) is before .*\((\d+)\)$/,
    "Срок первого отпуска кончается (месяц $1) раньше, чем начинается (месяц $2)",
  ],
  [/^expected at least one employee$/, "Нужен хотя бы один сотрудник"],

  // The file as a whole.
  [/^the file is empty$/, "Файл пуст"],
  [
    /^the kind of this file is unknown.*$/,
    "Неизвестный тип файла: нужна книга .xlsx, документ JSON или zip с файлами CSV",
  ],
  [
    /^this is an old Excel \.xls workbook.*$/,
    "Это старый формат .xls: откройте книгу и сохраните как .xlsx без пароля",
  ],
  [
    /^this is (?:a binary \.xlsb|an OpenDocument|XML or HTML|a Numbers).*$/,
    "Этот формат не читается: откройте файл и сохраните как .xlsx",
  ],
  [/^the workbook is encrypted.*$/, "Книга зашифрована: снимите пароль и сохраните её снова как .xlsx"],
  [/^the zip is encrypted.*$/, "Архив зашифрован: упакуйте файлы без пароля"],
  [/^the (?:file|workbook) is damaged.*$/, "Файл повреждён: сохраните или скопируйте его заново"],
  [/^one CSV file cannot hold.*$/, "В одном файле CSV все данные не помещаются: загрузите zip со всеми таблицами"],
  [/^this is a (?:result workbook|plan), not a problem.*$/, "Это готовый план: загрузите файл с исходными данными"],
  [/^the input is past the limit of (\d+) MB$/, "Файл больше допустимых $1 МБ"],
  [/^nothing gives .*a sheet (".*?").*$/, "Не хватает обязательных данных: сверьте файл с шаблоном (лист $1)"],

  // What was skipped or assumed.
  [/^the sheet is empty$/, "Лист пуст"],
  [/^this sheet is not one of the tables that are read$/, "Этот лист не относится к известным таблицам и не прочитан"],
  [/^this column has no heading and was not read$/, "У столбца нет заголовка, он не прочитан"],
  [/^the column (".*") was not read$/, "Столбец $1 не прочитан"],
  [/^the row with (".*") was taken as .*, and not read$/, "Строка с текстом $1 не принята за данные и не прочитана"],
  [/^the cell with .* is empty, and was taken as 0$/, "Пустая ячейка принята за 0"],
  [/^(".*") was read as (\S+), and others like it.*$/, "$1 прочитано как $2, и так же все похожие значения"],
  [/^no sheet "Rules" .*$/, "Листа с правилами нет, поэтому действуют правила по умолчанию"],
  [/^no sheet "Requests" .*$/, "Листа с заявками нет, поэтому заявок нет"],
];

export function faultInRussian(message: string): string | undefined {
  const known = TRANSLATIONS.find(([english]) => english.test(message));
  return known && message.replace(...known);
}
