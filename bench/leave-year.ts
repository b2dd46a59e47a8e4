// What one person's requests cost as the staff grows, and 200 staff at once beside a running solve.
import { setTimeout as pause } from "node:timers/promises";
import type { Job } from "@leaveplan/domain";
import type { DatedProblem, DateSpan } from "@leaveplan/domain/dated";
import { dateOf, dayOf } from "@leaveplan/domain/days";
import type { Check, Link, StaffFile } from "@leaveplan/domain/leave-year";
import { startStack } from "../test/support/stack.ts";
import { scenario } from "./dated/cases.ts";
import { call, upload } from "./service/client.ts";

const CROWD = 200;
const CROWD_SECONDS = 15;
const ROUNDS = 3;

interface Person {
  send<Answer>(method: string, tail: string, body?: object): Promise<Answer>;
  wishes: StaffFile["requests"];
  version: number;
}

interface Year {
  path: string;
  datasetId: string;
  firstDay: number;
  people: Person[];
}

const stack = await startStack({ workers: 1, env: { LEAVEPLAN_WRITES_PER_MINUTE: "1000000" } });
const v1 = `${stack.url}/v1`;
const samples = new Map<string, number[]>();
const offered = new Map<string, number>();

async function timed<Answer>(name: string, work: () => Promise<Answer>): Promise<Answer> {
  const began = performance.now();
  const answer = await work();
  samples.set(name, [...(samples.get(name) ?? []), performance.now() - began]);
  return answer;
}

function quantile(name: string, share = 0.5): number {
  const times = samples.get(name)!.toSorted((one, other) => one - other);
  return times[Math.floor(share * (times.length - 1))];
}

function report(name: string, base: string, most: number): void {
  const ratio = quantile(name) / quantile(base);
  console.log(`${name}: ${ratio.toFixed(2)} times "${base}" (target: at most ${most})`);
  if (ratio > most) process.exitCode = 1;
}

async function signIn(path: string, id: string): Promise<Person> {
  const own = `${path}/staff/${encodeURIComponent(id)}`;
  const { token } = await call<Link>(`${v1}/sessions`, { link: (await call<Link>(`${own}/link`, {})).token });
  async function send<Answer>(method: string, tail: string, body?: object): Promise<Answer> {
    const response = await fetch(own + tail, {
      method,
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${tail} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Answer;
  }
  // A scenario has wishes that no plan could grant, which a save would refuse.
  const { requests, firstWish, version } = await send<StaffFile>("GET", "");
  return { send, wishes: requests.filter((_, index) => index === firstWish), version };
}

/** Ten of everyone, and ten times the demand. */
function tenfold(problem: DatedProblem): DatedProblem {
  const copies = Array.from({ length: 10 }, (_, copy) => copy);
  return {
    ...problem,
    employees: copies.flatMap((copy) => problem.employees.map((one) => ({ ...one, id: `${one.id}/${copy}` }))),
    groups: problem.groups.map((group) => ({ ...group, maxAway: group.maxAway && 10 * group.maxAway })),
    qualifications: problem.qualifications.map(({ id, required, exceptions }) => ({
      id,
      required: required.map((people) => 10 * people),
      exceptions: exceptions?.map((exception) => ({ ...exception, required: 10 * exception.required })),
    })),
  };
}

async function open(problem: DatedProblem): Promise<Year> {
  const staff = problem.employees.length;
  const { id: datasetId } = await upload(stack.url, Buffer.from(JSON.stringify(problem)));
  const { id } = await timed(`open, ${staff}`, () => call<{ id: string }>(`${v1}/leave-years`, { datasetId }));
  const path = `${v1}/leave-years/${id}`;
  const chosen = problem.employees.filter((_, index) => index % Math.floor(staff / CROWD) === 0).slice(0, CROWD);
  const people = [];
  for (const employee of chosen) people.push(await signIn(path, employee.id));
  return { path, datasetId, firstDay: dayOf(problem.period.start), people };
}

async function readAndSave(person: Person, label: string): Promise<void> {
  await timed(`read, ${label}`, () => person.send("GET", ""));
  await timed(`room, ${label}`, () => person.send("GET", "/room"));
  const body = { version: person.version, requests: person.version % 2 ? person.wishes : [] };
  person.version = (await timed(`save, ${label}`, () => person.send<StaffFile>("PUT", "/wishes", body))).version;
}

async function publish({ path }: Year, label: string): Promise<string> {
  const { datasetId } = await timed(`close, ${label}`, () => call<{ datasetId: string }>(`${path}/close`, {}));
  const { id } = await call<Job>(`${v1}/jobs`, { datasetId, settings: { method: "seniority", timeLimitSeconds: 60 } });
  while (!(await call<Job>(`${v1}/jobs/${id}`)).finishedAt) await pause(500);
  await timed(`publish, ${label}`, () => call(`${path}/publish`, { jobId: id }));
  return id;
}

async function crowdBesideASolve(year: Year): Promise<void> {
  const job = await call<Job>(`${v1}/jobs`, {
    datasetId: year.datasetId,
    settings: { targetGap: 0, timeLimitSeconds: 3_600 },
  });
  const isSolving = async (): Promise<boolean> => (await call<Job>(`${v1}/jobs/${job.id}`)).status === "running";
  while (!(await isSolving())) await pause(200);
  const end = performance.now() + CROWD_SECONDS * 1000;
  await Promise.all(
    year.people.map(async (person) => {
      while (performance.now() < end) await readAndSave(person, `${CROWD} at once`);
    }),
  );
  if (!(await isSolving())) throw new Error("the solve ended before the crowd did");
  await call(`${v1}/jobs/${job.id}/cancel`, {});
  while (await isSolving()) await pause(200);
}

/** The longest leave that they have, moved to some other week: what someone asks when they want a change. */
async function check({ firstDay, people }: Year, index: number, label: string, round: number): Promise<void> {
  const { leaves } = await people[index].send<StaffFile>("GET", "");
  const [leave] = leaves.toSorted((one, other) => other.days - one.days);
  const start = firstDay + ((index * 37 + round * 101) % 330);
  const dates: DateSpan = {
    start: dateOf(start),
    end: dateOf(start + (leave ? dayOf(leave.end) - dayOf(leave.start) : 6)),
  };
  const answer = await timed(`check, ${label}`, () =>
    people[index].send<Check>("POST", "/check", { ...dates, replaces: leave?.id }),
  );
  if (answer.alternatives.length > 0) offered.set(label, (offered.get(label) ?? 0) + 1);
}

try {
  const [small, large] = [await open(scenario("hospital", 1, 2_500)), await open(scenario("hospital", 1, 25_000))];
  // The sizes take turns, so that both meet the same state of the machine.
  for (let round = 0; round < ROUNDS * CROWD; round++) {
    await readAndSave(small.people[round % CROWD], "2500");
    await readAndSave(large.people[round % CROWD], "25000");
  }
  await crowdBesideASolve(large);

  const airline = scenario("airline", 1, 2_427);
  const years = { "2427": await open(airline), "24270": await open(tenfold(airline)) };
  const jobId = await publish(years["2427"], "2427");
  await publish(years["24270"], "24270");
  for (let round = 0; round < ROUNDS; round++) {
    for (let index = 0; index < CROWD; index++) {
      await timed("a job's poll", () => call(`${v1}/jobs/${jobId}`));
      for (const [label, year] of Object.entries(years)) await check(year, index, label, round);
    }
  }

  const figures = (name: string): object => ({
    requests: samples.get(name)!.length,
    "median ms": Number(quantile(name).toFixed(1)),
    "p99 ms": Number(quantile(name, 0.99).toFixed(1)),
  });
  console.table(Object.fromEntries([...samples.keys()].map((name) => [name, figures(name)])));
  console.log(
    `No request failed. Checks with alternatives: ${[...offered].map(([label, count]) => `${count} at ${label}`).join(", ")}.`,
  );
  for (const name of ["read", "room", "save"]) report(`${name}, 25000`, `${name}, 2500`, 2);
  report("check, 2427", "a job's poll", 10);
  report("check, 24270", "check, 2427", 2);
} finally {
  await stack.stop();
}
