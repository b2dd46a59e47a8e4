import { publicUrlOf, staffPageUrl } from "@leaveplan/runtime";
import { type Database, type Delivery, issue, issueLinkOnRequest, readMailFacts } from "@leaveplan/store";
import type { WorkerContext } from "../context.ts";
import { NotDelivered, type Send } from "./keep-sending.ts";
import { writeMail } from "./mail-text.ts";

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 60_000 };

/** People forward a mail of their dates, so only those that ask them in carry a secret. */
async function secretFor(
  database: Database,
  { type, personId }: Delivery,
  mailbox: string,
): Promise<string | undefined> {
  if (type === "signIn") return issueLinkOnRequest(database, mailbox);
  return type === "invitation" || type === "reminder"
    ? issue(database, "link", [personId!], { byAddress: true })
    : undefined;
}

/** A server's own words may quote the mail, so only its codes are kept. */
function notDelivered({
  code,
  command,
  responseCode = 0,
}: {
  code?: string;
  command?: string;
  responseCode?: number;
}): never {
  throw new NotDelivered(
    ["SMTP", code, responseCode || undefined].filter(Boolean).join(" "),
    command === "RCPT TO" && responseCode >= 550,
  );
}

export function mailSender({ environment, database, log }: WorkerContext): Send | undefined {
  const { SMTP_URL: url, LEAVEPLAN_MAIL_FROM: from } = environment;
  if (!url) return undefined;
  const publicUrl = publicUrlOf(environment);
  if (!environment.LEAVEPLAN_PUBLIC_URL)
    log.warn({ publicUrl }, "LEAVEPLAN_PUBLIC_URL is not set, so mails link to this machine");
  const { hostname } = new URL(publicUrl);
  const domain = /^[a-z]/.test(hostname) ? hostname : "localhost";
  const transport = import("nodemailer").then(({ createTransport }) => createTransport({ url, ...TIMEOUTS }));

  return async (delivery) => {
    const facts = await readMailFacts(database, delivery);
    if (!facts) return;
    const secret = await secretFor(database, delivery, facts.mailbox);
    const link = staffPageUrl(publicUrl, secret) + (delivery.type === "signIn" ? "&once" : "");
    const mail = {
      from: from ?? `leaveplan@${domain}`,
      to: { name: "", address: facts.mailbox },
      messageId: `<${delivery.id}@${domain}>`,
      headers: { "Auto-Submitted": "auto-generated", "Content-Language": facts.language },
      ...writeMail(delivery, facts, link),
    };
    await (await transport).sendMail(mail).catch(notDelivered);
  };
}
