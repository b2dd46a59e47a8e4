import type { Grammar } from "../grammar.ts";

export const grammar: Grammar = {
  locale: "de-DE",
  thousands: ".",
  decimal: ",",
  and: "und",
  or: "oder",
  later: "später",
  date: { whole: "{day}. {month} {year}", withinYear: "{day}. {month}", withinMonth: "{day}." },
  formats: {
    month: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split(" "),
    monthInDate: "Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.".split(" "),
    weekday: "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag".split(" "),
    shortWeekday: "Mo Di Mi Do Fr Sa So".split(" "),
    weekdayOnChart: [..."MDMDFSS"],
    days: "{value, plural, one {# Tag} other {# Tage}}",
    hours: "{value, number} h",
    leaves: "{value, plural, one {# Urlaub} other {# Urlaube}}",
    people: "{value, plural, one {# Person} other {# Personen}}",
    requests: "{value, plural, one {# Antrag} other {# Anträge}}",
    quoted: "„{value}“",
  },
};
