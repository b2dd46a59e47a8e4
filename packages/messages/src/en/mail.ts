/** Mails to staff. The link follows the last paragraph. */
export const mail = {
  greeting: "{name, select, none {Hello,} other {Hello {name},}}",
  invitation: "Your leave: {year}",
  reminder: "A reminder about your leave: {year}",
  enterWishes: "Please tell us when you would like your leave ({year}).{closesOn, select, none {} other { The last day for wishes is {closesOn, date}.}} It takes a few minutes, and works on a phone.",
  seeLeave: "Your leave ({year}) is published. Please look at it, and confirm that you have seen it.",
  seePage: "Your leave ({year}) is being planned, and will appear on your own page.",
  personal: "This link is yours alone and needs no password, so do not pass it on. You can use it again:",
  signIn: {
    subject: "Your link to sign in",
    body: "This link works once, for 15 minutes. If you did not ask for it, you can ignore this mail.",
  },
  published: {
    subject: "Your leave dates: {year}",
    body: "{count, plural, =0 {The plan ({year}) is published, and you have no leave in it.} other {The plan ({year}) is published. Your leave is now:}}",
    leave: "- {dates}",
    confirm: "Please confirm on your page that you have seen this. It also says how each wish fared.",
  },
  booking: {
    subject: "Your leave – {status}",
  },
  toDecide: {
    subject: "A leave request to decide: {owner}",
    body: "{owner} is waiting for your decision. {what}.",
  },
} as const;
