import { afterAll, beforeAll, expect } from "vitest";
import { type Api, deploy, type Deployment, usePostgres } from "../../service/support/deployment.ts";
import { eventually, type Role } from "../../service/support/processes.ts";
import { query } from "../../support/servers.ts";
import { startIdentityProvider } from "./identity-provider.ts";
import { type MailServer, startMailServer } from "./mail-server.ts";
import { type Receiver, startReceiver } from "./receiver.ts";
import { GUARDED } from "./year.ts";

/** Nothing listens here: it only stands in links. */
export const PUBLIC_URL = "http://127.0.0.1:8099";

/** An API and a worker, with a mail server, a webhook receiver and an identity provider, for the calling file. */
export function useYearService() {
  const postgres = usePostgres();
  const service = {
    /** Resolves once no message is left to send. */
    outboxEmptied: () =>
      eventually(async () =>
        expect(await query(service.deployment.databaseUrl, "SELECT FROM outbox WHERE due_at IS NOT NULL")).toEqual([]),
      ),
  } as {
    outboxEmptied(): Promise<void>;
    deployment: Deployment;
    api: Api;
    worker: Role;
    mail: MailServer;
    receiver: Receiver;
    provider: Awaited<ReturnType<typeof startIdentityProvider>>;
  };
  beforeAll(async () => {
    service.mail = await startMailServer();
    service.receiver = await startReceiver();
    service.provider = await startIdentityProvider(PUBLIC_URL);
    service.deployment = await deploy(postgres.server(), "postgres", {
      ...GUARDED,
      ...service.receiver.variables,
      ...service.provider.variables,
      LEAVEPLAN_PUBLIC_URL: PUBLIC_URL,
      LEAVEPLAN_WRITES_PER_MINUTE: "1000000",
      SMTP_URL: service.mail.url,
    });
    service.worker = service.deployment.spawn("worker");
    service.api = await service.deployment.startApi();
  });
  afterAll(async () => {
    await service.deployment?.stop();
    await Promise.all([service.mail?.stop(), service.receiver?.stop(), service.provider?.stop()]);
  });
  return service;
}
