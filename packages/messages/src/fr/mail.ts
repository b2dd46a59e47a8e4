import type { Translation } from "../message.ts";

export const mail: Translation<"mail"> = {
  greeting: "{name, select, none {Bonjour,} other {Bonjour {name},}}",
  invitation: "Vos congés : {year}",
  reminder: "Rappel concernant vos congés : {year}",
  enterWishes: "Merci de nous indiquer quand vous souhaitez prendre vos congés ({year}).{closesOn, select, none {} other { Vous avez jusqu’au {closesOn, date}.}} Cela prend quelques minutes, même sur un téléphone.",
  seeLeave: "Vos congés ({year}) sont publiés. Merci de les consulter et de confirmer que vous les avez vus.",
  seePage: "Vos congés ({year}) sont en cours de planification et paraîtront sur votre page.",
  personal: "Ce lien est personnel et sans mot de passe : ne le transmettez pas. Vous pouvez le réutiliser :",
  signIn: {
    subject: "Votre lien de connexion",
    body: "Ce lien sert une fois, pendant 15 minutes. Si vous ne l’avez pas demandé, ignorez ce message.",
  },
  published: {
    subject: "Vos dates de congé : {year}",
    body: "{count, plural, =0 {Le planning ({year}) est publié, et vous n’y avez aucun congé.} other {Le planning ({year}) est publié. Voici vos congés :}}",
    leave: "- {dates}",
    confirm: "Merci de confirmer sur votre page que vous les avez vus. Le sort de chaque souhait y figure aussi.",
  },
  booking: {
    subject: "Vos congés – {status}",
  },
  toDecide: {
    subject: "Demande de congé à traiter : {owner}",
    body: "{owner} attend votre décision. {what}.",
  },
};
