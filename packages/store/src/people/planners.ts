import { randomUUID } from "node:crypto";
import { type Planner, mailboxOf } from "@leaveplan/domain/leave-year";
import type { Database } from "../database.ts";
import type { Person } from "../generated/client.ts";
import { existing } from "../refusal.ts";
import { endAccess, issue } from "./credentials.ts";

const isPlanner = { plannerName: { not: null } };

function toPlanner({ id, plannerName, mailbox }: Person): Planner {
  return { id, name: plannerName!, email: mailbox };
}

/** Makes a link for the planner of that name, who is added if there is none. Another address ends their access so far. */
export function makePlannerLink(
  database: Database,
  name: string,
  email?: string,
): Promise<Planner & { token: string }> {
  return database.$transaction(async (transaction) => {
    const where = { plannerName: name };
    const address = email === undefined ? {} : { address: email, mailbox: mailboxOf(email) };
    const before = await transaction.person.findUnique({ where });
    const person = await transaction.person.upsert({
      where,
      create: { id: randomUUID(), ...where, ...address },
      update: address,
    });
    if (before?.mailbox && before.mailbox !== person.mailbox) await endAccess(transaction, person.id);
    return { ...toPlanner(person), token: await issue(transaction, "link", [person.id]) };
  });
}

export async function listPlanners(database: Database): Promise<Planner[]> {
  return (await database.person.findMany({ where: isPlanner, orderBy: { plannerName: "asc" } })).map(toPlanner);
}

export async function deletePlanner(database: Database, id: string): Promise<void> {
  await existing(
    "planner",
    id,
    async () => (await database.person.deleteMany({ where: { id, ...isPlanner } })).count || null,
  );
}
