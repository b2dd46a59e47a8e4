import type { Translation } from "../message.ts";

export const mail: Translation<"mail"> = {
  greeting: "{name, select, none {Guten Tag,} other {Guten Tag {name},}}",
  invitation: "Ihr Urlaub: {year}",
  reminder: "Erinnerung zu Ihrem Urlaub: {year}",
  enterWishes: "bitte teilen Sie uns Ihre Urlaubswünsche mit ({year}).{closesOn, select, none {} other { Letzter Tag dafür ist der {closesOn, date}.}} Das dauert wenige Minuten und geht auch am Handy.",
  seeLeave: "Ihr Urlaub ({year}) ist veröffentlicht. Bitte sehen Sie ihn an und bestätigen Sie das.",
  seePage: "Ihr Urlaub ({year}) wird gerade geplant und erscheint dann auf Ihrer eigenen Seite.",
  personal: "Dieser Link gehört nur Ihnen und braucht kein Passwort. Geben Sie ihn nicht weiter. Sie können ihn immer wieder nutzen:",
  signIn: {
    subject: "Ihr Anmeldelink",
    body: "dieser Link gilt einmal und 15 Minuten lang. Haben Sie ihn nicht angefordert, ignorieren Sie diese Mail.",
  },
  published: {
    subject: "Ihre Urlaubstermine: {year}",
    body: "{count, plural, =0 {der Plan ({year}) ist veröffentlicht. Sie haben darin keinen Urlaub.} other {der Plan ({year}) ist veröffentlicht. Ihr Urlaub ist jetzt:}}",
    leave: "- {dates}",
    confirm: "Bitte bestätigen Sie das auf Ihrer Seite. Dort steht auch, was aus jedem Wunsch wurde.",
  },
  booking: {
    subject: "Ihr Urlaub – {status}",
  },
  toDecide: {
    subject: "Urlaubsantrag zu entscheiden: {owner}",
    body: "{owner} wartet auf Ihre Entscheidung. {what}.",
  },
};
