// Work on a whole leave year.
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { type AnyPlan, type AnyProblem, requireDated } from "@leaveplan/domain";
import { RuleCheckError } from "@leaveplan/domain/common";
import { type DatedChange, type DatedProblem, inspectDatedProblem, verifyDatedPlan } from "@leaveplan/domain/dated";
import {
  changedFields,
  type Conflict,
  conflictsOf,
  type Contact,
  countHeads,
  type Crowd,
  crowdsOf,
  mailboxesOf,
  nextRoster,
  onlyPinsOrBlocks,
  problemOf,
  type Release,
  type Roster,
  rosterOf,
  snapshotOf,
  type StaffUpdate,
  unusableAddresses,
  updateRoster,
  withContacts,
  withPlan,
} from "@leaveplan/domain/leave-year";
import { exportDatedPlan, type ExportFormat, type ExportOptions, readContacts } from "@leaveplan/formats";
import type { NewDataset } from "@leaveplan/store";
import {
  assembleProblem,
  decodeCounts,
  encodeCounts,
  type MemberRow,
  pack,
  type Packed,
  type ProblemSource,
  type RosterChange,
  type RosterText,
  unpack,
} from "@leaveplan/store/documents";

interface OfYear {
  roster: RosterText;
}

interface Opening {
  roster: RosterChange;
  unusableAddresses: string[];
}

function parse({ workplace, members }: RosterText): Roster {
  return { workplace: JSON.parse(workplace), members: JSON.parse(members) };
}

function problemIn(dataset: Packed<AnyProblem>): DatedProblem {
  return requireDated(unpack(dataset), "a leave year");
}

/** `before` lists the same members first. `extras` adds to the rows of some, which are stored even if unchanged. */
function changeTo(
  { workplace, members }: Roster,
  before?: Roster,
  extras = new Map<string, Partial<MemberRow>>(),
): RosterChange {
  const [mailboxes, oldMailboxes] = [mailboxesOf(members), mailboxesOf(before?.members ?? [])];
  const rows = members.flatMap((member, index): MemberRow | [] => {
    const [old, extra] = [before?.members[index], extras.get(member.employee.id)];
    const isSame = old && !extra && mailboxes[index] === oldMailboxes[index] && changedFields(old, member).length === 0;
    return isSame ? [] : { member, mailbox: mailboxes[index], ...extra };
  });
  return {
    period: workplace.frame.period,
    workplace: JSON.stringify(workplace),
    rows: JSON.stringify(rows),
    counts: encodeCounts(countHeads(workplace, members)),
  };
}

function opening(roster: Roster): Opening {
  return { roster: changeTo(roster), unusableAddresses: unusableAddresses(roster.members) };
}

export const LEAVE_YEAR_TASKS = {
  async openYear({ dataset }: { dataset: Packed<AnyProblem> }): Promise<Opening> {
    return opening(rosterOf(problemIn(dataset), randomUUID));
  },

  async openNextYear({
    roster,
    dataset,
    carryOver,
  }: OfYear & { dataset?: Packed<AnyProblem>; carryOver: number }): Promise<Opening> {
    return opening(nextRoster(parse(roster), dataset && problemIn(dataset), carryOver, randomUUID));
  },

  async updateStaff(
    input: OfYear & { dataset: Packed<AnyProblem>; isPublished: boolean },
  ): Promise<{ roster: RosterChange; update: StaffUpdate }> {
    const before = parse(input.roster);
    const { roster, update } = updateRoster(before, problemIn(input.dataset), input.isPublished, randomUUID);
    return { roster: changeTo(roster, before), update };
  },

  async addContacts({ roster, path }: OfYear & { path: string }): Promise<{ roster: RosterChange; count: number }> {
    const before = parse(roster);
    const contacts: Contact[] = readContacts(
      await readFile(path),
      before.workplace.frame.groups.map(({ id }) => id),
    );
    const extras = new Map(contacts.map(({ employeeId, manages, language }) => [employeeId, { manages, language }]));
    return { roster: changeTo(withContacts(before, contacts), before, extras), count: contacts.length };
  },

  async snapshot({ roster, release, today }: OfYear & { release: Release; today?: string }): Promise<NewDataset> {
    const problem = snapshotOf(parse(roster), release, today);
    return { problem: pack(problem), ...inspectDatedProblem(problem) };
  },

  /** Null if the job's changes do more than pin or block leave. */
  async publish(
    input: OfYear & { source: ProblemSource; plan: Packed<AnyPlan> },
  ): Promise<{ roster: RosterChange; told: number } | null> {
    const changes: DatedChange[] = JSON.parse(String(input.source.changes));
    if (!changes.every(onlyPinsOrBlocks)) return null;
    const plan = requireDated(unpack(input.plan), "a leave year");
    const { violations } = verifyDatedPlan(requireDated(assembleProblem(input.source), "a leave year"), plan);
    if (violations.length > 0) throw new RuleCheckError(violations);
    const before = parse(input.roster);
    const { roster, told } = withPlan(before, plan, randomUUID);
    return { roster: changeTo(roster, before, new Map(told.map((id) => [id, { told: true }]))), told: told.length };
  },

  async yearProblem({ roster }: OfYear): Promise<Packed<AnyProblem>> {
    const { workplace, members } = parse(roster);
    return pack(problemOf(workplace, members));
  },

  /** Null if the year has no such employee. */
  async exportYear({
    roster,
    format,
    options,
  }: OfYear & { format: ExportFormat; options: ExportOptions }): Promise<Uint8Array | null> {
    const year = parse(roster);
    if (!year.members.some(({ employee: { id } }) => id === (options.employee ?? id))) return null;
    return exportRoster(year, format, options);
  },

  async conflicts({ roster, today }: OfYear & { today: string }): Promise<Conflict[]> {
    return conflictsOf(parse(roster), today);
  },

  async crowding({
    workplace,
    counts,
    scope,
  }: {
    workplace: string;
    counts: string;
    scope?: string[];
  }): Promise<Crowd[]> {
    return crowdsOf(JSON.parse(workplace), decodeCounts(JSON.parse(counts)), scope);
  },

  async holdsEmployee({ dataset, employeeId }: { dataset: Packed<AnyProblem>; employeeId: string }): Promise<boolean> {
    return unpack(dataset).employees.some(({ id }) => id === employeeId);
  },
};

export function exportRoster(
  { workplace, members }: Roster,
  format: ExportFormat,
  options: ExportOptions,
): Promise<Uint8Array> {
  const leaves = members.flatMap((member) =>
    member.leaves.map((leave) => ({ ...leave, employee: member.employee.id })),
  );
  const frame = { ...workplace.frame, groups: [], qualifications: [] };
  return exportDatedPlan(problemOf({ ...workplace, frame }, members), { leaves }, format, options);
}
