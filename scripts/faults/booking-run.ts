import { setTimeout as sleep } from "node:timers/promises";
import { dateOf, dayOf } from "@leaveplan/domain/days";
import type { Booking, StaffFile } from "@leaveplan/domain/leave-year";
import type { ServiceClient } from "../../apps/cli/src/client/service-client.ts";
import { Refusal } from "../../apps/cli/src/client/refusal.ts";
import type { MailServer } from "../../test/leave-year/support/mail-server.ts";
import type { Receiver } from "../../test/leave-year/support/receiver.ts";

const STAFF = Array.from({ length: 12 }, (_, index) => `p${index}`);
const DAYS = 150;
const MOST_AWAY = 2;
const PAUSE_MS = 300;
const SETTLING_MS = 120_000;

const addressOf = (id: string): string => `${id}@example.org`;

/** Books and approves single days in a published year, and remembers every answer that was a success. */
export class BookingRun {
  readonly #client: ServiceClient;
  readonly #answered = new Map<string, Booking>();
  readonly #firstDay = dayOf(new Date().toISOString().slice(0, 10)) + 7;
  #year = "";

  constructor(client: ServiceClient) {
    this.#client = client;
  }

  #post<Answer>(path: string, body: object = {}): Promise<Answer> {
    return this.#client.json(path, { method: "POST", body: JSON.stringify(body) });
  }

  async publish(): Promise<void> {
    const problem = {
      period: { start: dateOf(this.#firstDay), end: dateOf(this.#firstDay + DAYS) },
      rules: { annualLeaveDays: DAYS, requestsOnly: true },
      groups: [{ id: "ward", maxAway: MOST_AWAY }],
      employees: STAFF.map((id) => ({ id, email: addressOf(id), groups: ["ward"], week: "1111111" })),
    };
    const dataset = await this.#client.upload(Buffer.from(JSON.stringify(problem)), "the ward");
    const { id } = await this.#post<{ id: string }>("/v1/leave-years", { datasetId: dataset.id });
    this.#year = `/v1/leave-years/${id}`;
    const job = await this.#client.createJob(await this.#post(`${this.#year}/close`), "the ward's plan");
    while (!(await this.#client.json<typeof job>(`/v1/jobs/${job.id}`)).finishedAt) await sleep(200);
    await this.#post(`${this.#year}/publish`, { jobId: job.id });
    // The run counts its own jobs, and this is not one of them.
    await this.#client.bytes(`/v1/jobs/${job.id}`, { method: "DELETE" });
  }

  /** Each request goes twice at once, on top of the client's own retries. */
  async keepBooking(random: () => number, isOver: () => boolean): Promise<void> {
    const twice = async (path: string, body?: object): Promise<Booking[]> => {
      const send = (): Promise<Booking[]> =>
        this.#post<Booking>(path, body).then(
          (booking) => [booking],
          (error: unknown) => (error instanceof Refusal && error.status === 409 ? [] : Promise.reject(error)),
        );
      const bookings = (await Promise.all([send(), send()])).flat();
      for (const booking of bookings) this.#answered.set(booking.id, booking);
      return bookings;
    };
    while (!isOver()) {
      const date = dateOf(this.#firstDay + Math.floor(random() * DAYS));
      const id = STAFF[Math.floor(random() * STAFF.length)];
      const [booking] = await twice(`${this.#year}/staff/${id}/bookings`, { start: date, end: date });
      if (booking) await twice(`${this.#year}/bookings/${booking.id}/approve`);
      await sleep(PAUSE_MS);
    }
  }

  /** What is wrong once every message has had time to arrive, and a line of counts. */
  async audit(mail: MailServer, receiver: Receiver, jobIds: string[]): Promise<{ faults: string[]; summary: string }> {
    const files = await Promise.all(STAFF.map((id) => this.#client.json<StaffFile>(`${this.#year}/staff/${id}`)));
    const stored = files.flatMap(({ bookings }) => bookings);
    const approved = stored.filter(({ status }) => status === "approved");

    function missingMessages(): string[] {
      const announced = new Set(receiver.received.map(({ type, data }) => `${type} ${data.bookingId ?? data.jobId}`));
      const webhooks = [
        ...approved.map(({ id }) => `leave.changed ${id}`),
        ...jobIds.map((id) => `job.finished ${id}`),
      ];
      const mails = files.flatMap(({ employee: { id }, bookings }) => {
        // The invitation, the published dates, each booking and each approval.
        const due = 2 + bookings.length + bookings.filter(({ status }) => status === "approved").length;
        const arrived = new Set(mail.to(addressOf(id)).map(({ messageId }) => messageId)).size;
        return arrived === due ? [] : `${id}: ${arrived} different mails, not ${due}`;
      });
      return [...mails, ...webhooks.filter((one) => !announced.has(one)).map((one) => `no webhook ${one}`)];
    }
    const deadline = Date.now() + SETTLING_MS;
    while (missingMessages().length > 0 && Date.now() < deadline) await sleep(500);

    const faults = missingMessages();
    for (const { id, status } of this.#answered.values()) {
      const now = stored.find((booking) => booking.id === id)?.status;
      if (now !== status && now !== "approved") faults.push(`booking ${id}: answered ${status}, and now ${now}`);
    }
    for (const { employee, leaves, bookings } of files) {
      const days = leaves.map(({ start }) => start);
      const asked = bookings.map(({ start }) => start!).sort();
      if (new Set(asked).size < asked.length) faults.push(`${employee.id}: a day is booked twice`);
      if (days.join() !== asked.join()) faults.push(`${employee.id}: their leave is not what was approved`);
    }
    const crowded = approved.filter(
      ({ start }) => approved.filter((other) => other.start === start).length > MOST_AWAY,
    );
    faults.push(...crowded.map(({ start }) => `${start}: too many are away`));
    const summary = `Bookings: ${approved.length} approved. Messages: ${mail.mails.length} mails, ${receiver.received.length} webhooks`;
    return { faults, summary };
  }
}
