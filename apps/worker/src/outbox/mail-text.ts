import { type Language, type Message, message, wordingIn } from "@leaveplan/messages";
import type { Delivery, MailFacts } from "@leaveplan/store";

interface Content {
  subject: Message;
  paragraphs: (Message | Message[] | false)[];
}

/** Users' text must not start a line of its own, where it could pass for ours. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");

function bookingContent(type: string, event: string, { booking }: MailFacts): Content {
  const { start, end, replacedDates, swap, note, owner } = booking!;
  const what = message("staff.booking.what", { to: start && end ? { start, end } : null, from: replacedDates });
  if (type === "toDecide") {
    return {
      subject: message("mail.toDecide.subject", { owner }),
      paragraphs: [message("mail.toDecide.body", { owner, what })],
    };
  }
  const status = { code: `staff.booking.status.${event}`, values: { name: swap?.with } } as unknown as Message;
  const isDecision = event === "approved" || event === "declined";
  return {
    subject: message("mail.booking.subject", { status }),
    paragraphs: [[what, status], isDecision && !!note && message("staff.booking.note", { note })],
  };
}

function contentOf({ type, data }: Delivery, facts: MailFacts): Content {
  if (type === "signIn") return { subject: message("mail.signIn.subject"), paragraphs: [message("mail.signIn.body")] };
  if (facts.booking) return bookingContent(type, (data as { event: string }).event, facts);
  const { name, period, closesOn, state, takesWishes } = facts.year!;
  const year = name ?? period;
  if (type === "published") {
    const leaves = facts.member!.leaves.map(({ start, end }) =>
      message("mail.published.leave", { dates: { start, end } }),
    );
    const paragraphs = [
      message("mail.published.body", { year, count: leaves.length }),
      leaves.length > 0 && leaves,
      message("mail.published.confirm"),
    ];
    return { subject: message("mail.published.subject", { year }), paragraphs };
  }
  const asked = takesWishes
    ? message("mail.enterWishes", { year, closesOn })
    : message(state === "published" ? "mail.seeLeave" : "mail.seePage", { year });
  const subject = message(type === "reminder" ? "mail.reminder" : "mail.invitation", { year });
  return { subject, paragraphs: [asked, message("mail.personal")] };
}

/** Plain text only, so nothing that a user typed can become markup. */
export function writeMail(delivery: Delivery, facts: MailFacts, link: string): { subject: string; text: string } {
  const { tell } = wordingIn(facts.language as Language);
  const { subject, paragraphs } = contentOf(delivery, facts);
  const text = [message("mail.greeting", { name: facts.name }), ...paragraphs]
    .filter((paragraph) => !!paragraph)
    .map((paragraph) =>
      [paragraph]
        .flat()
        .map((line) => oneLine(tell(line)))
        .join("\n"),
    );
  return { subject: oneLine(tell(subject)), text: `${[...text, link].join("\n\n")}\n` };
}
