import type { Page } from "@leaveplan/domain";
import type {
  Conflict,
  Erasure,
  LeaveYear,
  Link,
  LogEntry,
  OpenedYear,
  Planner,
  StaffItem,
  StaffUpdate,
} from "@leaveplan/domain/leave-year";
import type { Command } from "commander";
import type { Call } from "../client/connection.ts";
import { Dialogue } from "../client/dialogue.ts";
import type { ServiceClient } from "../client/service-client.ts";
import { datasetFrom } from "../client/submission.ts";
import { prepareOutput } from "../files/output-file.ts";

import { readBytes } from "../files/read-bytes.ts";
import type { ClientFlags } from "../program/flags.ts";
import { table } from "../terminal/layout.ts";
import { printResult, say } from "../terminal/output.ts";

interface Given {
  client: ServiceClient;
  words: string[];
  /** The command's own options, named as the API names them. */
  options: Record<string, unknown>;
  /** The route of the year that the first word names. */
  year: string;
  send<Answer>(method: Call["method"], path: string, body?: object): Promise<Answer>;
}

/** The answer for programs, and the same for people. */
type Result = [document: object, text: string];

const EXPORTS = { csv: "plan.csv", ics: "plan.ics", xlsx: "t7.xlsx", json: "problem" };

const employeeOf = ({ year, words }: Given): string => `${year}/staff/${encodeURIComponent(words[1])}`;
const rows = (cells: string[][], none: string): string =>
  cells.length > 0 ? table("l".repeat(cells[0].length), cells).join("\n") : none;

async function datasetOf({ client }: Given, file: string): Promise<string> {
  return (await datasetFrom(client, file)).id;
}

async function everyItem<Item>({ client }: Given, path: string): Promise<Item[]> {
  const items: Item[] = [];
  for (let cursor: string | null = ""; cursor !== null;) {
    const page: Page<Item> = await client.json(`${path}?limit=1000${cursor && `&cursor=${cursor}`}`);
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return items;
}

function noteUnusable({ unusableAddresses: ids }: { unusableAddresses: string[] }): void {
  if (ids.length > 0) say(`These people's addresses are malformed or shared, and are not used: ${ids.join(", ")}`);
}

function opened(year: OpenedYear): Result {
  noteUnusable(year);
  if (year.progress?.holidays === 0)
    say('It has no public holidays. "leaveplan year update" brings them in from data that has them.');
  return [year, year.id];
}

function headline({ id, name, state, period }: LeaveYear): string[] {
  return [id, `${period.start} to ${period.end}`, state, name ?? ""];
}

export const YEAR_ACTIONS = {
  open: async (given) =>
    opened(
      await given.send("POST", "/v1/leave-years", {
        ...given.options,
        datasetId: await datasetOf(given, given.words[0]),
      }),
    ),
  next: async (given) =>
    opened(
      await given.send("POST", `${given.year}/next`, {
        ...given.options,
        datasetId: given.words[1] && (await datasetOf(given, given.words[1])),
      }),
    ),
  async status(given) {
    if (!given.words[0]) {
      const items = await everyItem<LeaveYear>(given, "/v1/leave-years");
      return [{ items }, rows(items.map(headline), "There is no leave year.")];
    }
    const year: LeaveYear = await given.client.json(given.year);
    const { staff, answered, acknowledged, withAddress } = year.progress!;
    const counts = `${staff} staff: ${answered} have answered, ${acknowledged} have acknowledged, ${withAddress} have an address.`;
    return [year, `${headline(year).join("  ")}\n${counts}\nDraw: ${year.draw}`];
  },
  async staff(given) {
    const items = await everyItem<StaffItem>(given, `${given.year}/staff`);
    const cells = items.map((one) => [
      one.employeeId,
      one.name ?? "",
      one.email ?? "",
      one.answered ? "answered" : "",
      one.acknowledged ? "acknowledged" : "",
    ]);
    return [{ items }, rows(cells, "It has no staff.")];
  },
  async contacts({ client, year, words }) {
    const saved: { count: number } = await client.json(`${year}/contacts`, {
      method: "POST",
      body: await readBytes(words[1]),
    });
    return [saved, `Rows saved: ${saved.count}`];
  },
  async update(given) {
    const update: StaffUpdate = await given.send("PUT", `${given.year}/staff`, {
      ...given.options,
      datasetId: await datasetOf(given, given.words[1]),
    });
    noteUnusable(update);
    if (update.rulesKept) say("The data has other rules. The published ones stay.");
    const cells = [
      ...update.joined.map((id) => ["joins", id]),
      ...update.changed.map(({ employeeId, fields }) => ["changes", `${employeeId}: ${fields.join(", ")}`]),
      ...update.missing.map((id) => ["missing, and kept", id]),
      ...update.workplace.map((field) => ["workplace", field]),
    ];
    return [update, rows(cells, "Nothing changes.")];
  },
  link: (given) => given.send<Link>("POST", `${employeeOf(given)}/link`).then((link) => [link, link.url]),
  revoke: (given) =>
    given.send("DELETE", `${employeeOf(given)}/link`).then(() => [{}, "Their links, sessions and feeds have ended."]),
  async remind({ send, year }) {
    const counts: { reminded: number; withoutAddress: number } = await send("POST", `${year}/remind`);
    return [counts, `Reminded: ${counts.reminded}. Without an address: ${counts.withoutAddress}.`];
  },
  async close({ client, send, year }) {
    const { datasetId }: { datasetId: string } = await send("POST", `${year}/close`);
    const { draw }: LeaveYear = await client.json(year);
    say(`To plan it as staff were told: leaveplan submit ${datasetId} --method fair --draw ${draw} --wait`);
    return [{ datasetId, draw }, datasetId];
  },
  reopen: ({ send, year, options }) =>
    send<LeaveYear>("POST", `${year}/reopen`, options).then((reopened) => [reopened, "It takes wishes again."]),
  async publish({ send, year, words }) {
    const published: LeaveYear & { told: number } = await send("POST", `${year}/publish`, { jobId: words[1] });
    return [published, `Published. People whose leave is new: ${published.told}.`];
  },
  async conflicts({ client, year }) {
    const found: { items: Conflict[] } = await client.json(`${year}/conflicts`);
    return [
      found,
      found.items.map(({ employees, message }) => `${employees.join(", ")}: ${message}`).join("\n") ||
        "There is no conflict.",
    ];
  },
  async snapshot({ send, year, options }) {
    const [start, end = start] = String(options.releaseDates).split("..");
    const release = { employees: options.release, dates: options.releaseDates ? [{ start, end }] : [] };
    const snapshot: { datasetId: string } = await send("POST", `${year}/snapshot`, release);
    return [snapshot, snapshot.datasetId];
  },
  async export({ client, year, words }) {
    const file = prepareOutput(words[1], ["csv", "ics", "xlsx", "json"]);
    file.write(await client.bytes(`${year}/${EXPORTS[file.format]}`));
    return [{ path: file.path }, `Saved ${file.path}`];
  },
  async log(given) {
    const items = await everyItem<LogEntry>(given, `${given.year}/log`);
    return [
      { items },
      rows(
        items.map(({ at, by, action, employeeId }) => [
          at,
          by.name ?? by.employeeId ?? by.role,
          action,
          employeeId ?? "",
        ]),
        "",
      ),
    ];
  },
  async erase(given) {
    const erasure: Erasure = await given.send("DELETE", employeeOf(given));
    const others = erasure.otherDatasets.map(({ id, name }) => `\nStill holds that id: dataset ${id} ${name ?? ""}`);
    return [erasure, `Erased. Snapshots deleted: ${erasure.deletedSnapshots.length}.${others.join("")}`];
  },
  plannerLink: ({ send, words, options }) =>
    send<Link>("POST", "/v1/planners", { ...options, name: words[0] }).then((link) => [link, link.url]),
  async planners({ client }) {
    const found: { items: Planner[] } = await client.json("/v1/planners");
    return [
      found,
      rows(
        found.items.map(({ id, name, email }) => [id, name, email ?? ""]),
        "There is no named planner.",
      ),
    ];
  },
  removePlanner: ({ send, words }) =>
    send("DELETE", `/v1/planners/${encodeURIComponent(words[0])}`).then(() => [{}, "Removed."]),
} satisfies Record<string, (given: Given) => Promise<Result>>;

export function commandFor(action: keyof typeof YEAR_ACTIONS): { run(...args: unknown[]): Promise<void> } {
  return {
    async run(...args) {
      const command = args.at(-1) as Command;
      const { url, json, ...options } = command.opts<ClientFlags>();
      const { client } = new Dialogue({ url, json });
      const words: string[] = command.processedArgs;
      async function send<Answer>(method: Call["method"], path: string, body?: object): Promise<Answer> {
        return JSON.parse(String(await client.bytes(path, { method, body: body && JSON.stringify(body) })) || "{}");
      }
      const year = `/v1/leave-years/${encodeURIComponent(words[0])}`;
      const [document, text] = await YEAR_ACTIONS[action]({ client, words, options, year, send });
      printResult({ json }, document, () => text);
    },
  };
}
