import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import PostalMime, { type Email } from "postal-mime";
import { SMTPServer } from "smtp-server";
import { freePort } from "../../support/launch.ts";

export type Mail = Email & { recipients: string[]; text: string };

export const linkIn = ({ text }: Mail): string => /#link=([\w-]+)/.exec(text)![1];

/** A real SMTP server on loopback. It has no mailbox for an address that starts with "gone". */
export async function startMailServer() {
  const port = await freePort();
  const mails: Mail[] = [];
  const behaviour = { beforeAccepting: async (): Promise<unknown> => undefined };
  let server: SMTPServer | undefined;

  async function start(): Promise<void> {
    server = new SMTPServer({
      disabledCommands: ["AUTH", "STARTTLS"],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo: ({ address }, _session, done) =>
        done(address.startsWith("gone") ? Object.assign(new Error("no such user"), { responseCode: 550 }) : undefined),
      async onData(stream, { envelope }, done) {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        const bytes = await buffer(stream).catch(() => undefined);
        if (!bytes) return;
        const mail = await PostalMime.parse(bytes);
        await behaviour.beforeAccepting();
        mails.push({ ...mail, text: mail.text ?? "", recipients });
        done();
      },
    });
    // A worker that is killed resets its connections.
    server.on("error", () => {});
    await once(server.listen(port, "127.0.0.1"), "listening");
  }

  await start();
  return {
    url: `smtp://127.0.0.1:${port}`,
    mails,
    behaviour,
    to: (address: string): Mail[] => mails.filter(({ recipients }) => recipients.includes(address)),
    start,
    stop: (): Promise<void> => new Promise((resolve) => server!.close(resolve)),
  };
}
export type MailServer = Awaited<ReturnType<typeof startMailServer>>;
