import type { Grammar } from "../grammar.ts";

export const grammar: Grammar = {
  locale: "fr-FR",
  thousands: "\u202f",
  decimal: ",",
  and: "et",
  or: "ou",
  later: "plus tard",
  date: { whole: "{day} {month} {year}", withinYear: "{day} {month}", withinMonth: "{day}" },
  formats: {
    month: "janvier février mars avril mai juin juillet août septembre octobre novembre décembre".split(" "),
    monthInDate: "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.".split(" "),
    weekday: "lundi mardi mercredi jeudi vendredi samedi dimanche".split(" "),
    shortWeekday: "lun mar mer jeu ven sam dim".split(" "),
    weekdayOnChart: [..."LMMJVSD"],
    days: "{value, plural, one {# jour} other {# jours}}",
    hours: "{value, number} h",
    leaves: "{value, plural, one {# congé} other {# congés}}",
    people: "{value, plural, one {# personne} other {# personnes}}",
    requests: "{value, plural, one {# demande} other {# demandes}}",
    quoted: "«\u00a0{value}\u00a0»",
  },
};
