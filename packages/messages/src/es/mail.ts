import type { Translation } from "../message.ts";

export const mail: Translation<"mail"> = {
  greeting: "{name, select, none {Hola:} other {Hola, {name}:}}",
  invitation: "Sus vacaciones: {year}",
  reminder: "Recordatorio sobre sus vacaciones: {year}",
  enterWishes: "Díganos cuándo quiere sus vacaciones ({year}).{closesOn, select, none {} other { El último día es el {closesOn, date}.}} Lleva unos minutos y funciona en el móvil.",
  seeLeave: "Sus vacaciones ({year}) están publicadas. Consúltelas y confirme que las ha visto.",
  seePage: "Sus vacaciones ({year}) se están planificando y aparecerán en su página.",
  personal: "Este enlace es personal y no necesita contraseña; no lo reenvíe. Puede usarlo más veces:",
  signIn: {
    subject: "Su enlace de acceso",
    body: "Este enlace sirve una vez, durante 15 minutos. Si no lo ha pedido, ignore este correo.",
  },
  published: {
    subject: "Sus fechas de vacaciones: {year}",
    body: "{count, plural, =0 {El plan ({year}) está publicado y no incluye vacaciones para usted.} other {El plan ({year}) está publicado. Sus vacaciones son ahora:}}",
    leave: "- {dates}",
    confirm: "Confirme en su página que lo ha visto. Allí verá también qué pasó con cada preferencia.",
  },
  booking: {
    subject: "Sus vacaciones – {status}",
  },
  toDecide: {
    subject: "Solicitud de vacaciones por decidir: {owner}",
    body: "{owner} espera su decisión. {what}.",
  },
};
