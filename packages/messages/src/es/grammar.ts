import type { Grammar } from "../grammar.ts";

export const grammar: Grammar = {
  locale: "es-ES",
  thousands: ".",
  decimal: ",",
  and: "y",
  or: "o",
  later: "más adelante",
  date: { whole: "{day} {month} {year}", withinYear: "{day} {month}", withinMonth: "{day}" },
  formats: {
    month: "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split(" "),
    monthInDate: "ene feb mar abr may jun jul ago sept oct nov dic".split(" "),
    weekday: "lunes martes miércoles jueves viernes sábado domingo".split(" "),
    shortWeekday: "lun mar mié jue vie sáb dom".split(" "),
    weekdayOnChart: [..."LMXJVSD"],
    days: "{value, plural, one {# día} other {# días}}",
    hours: "{value, number} h",
    leaves: "{value, plural, one {# periodo} other {# periodos}}",
    people: "{value, plural, one {# persona} other {# personas}}",
    requests: "{value, plural, one {# solicitud} other {# solicitudes}}",
    quoted: "«{value}»",
  },
};
