import { nextMonth } from "../calendar.ts";
import { cellOf } from "../coverage/cover.ts";
import type { Group } from "../coverage/pools.ts";
import type { WorkAssignment } from "../coverage/work-assignment.ts";
import { sumOf } from "../numbers.ts";
import type { Room } from "./clashes.ts";

export interface Split {
  hours: number;
  carryHours: number;
}

/** What a split would do to coverage, against the plan as it stands. */
export interface Loss {
  belowFloor: number;
  /** The growth in uncovered hours, each times its qualification's priority. */
  shortfall: number;
}

/**
 * Tries out one employee's leave in one month, re-routing everyone's work around it.
 *
 * Coverage is measured by level: level 0 is the hours below the floors, and each further level adds the uncovered
 * hours of the next priority. Each level is the shortage of a maximum flow in which the leave sets two capacities. A
 * least cut holds neither, one or both of them, so four measurements give every split's shortage exactly.
 */
export class LeaveTrial {
  readonly least: Split;
  readonly most: Split;
  private readonly assignment: WorkAssignment;
  private readonly employee: number;
  private readonly month: number;
  private readonly group: Group;
  /** The priorities that are watched above the floors: none, unless uncovered hours cost score. */
  private readonly tiers: Group["tiers"];
  private readonly now: number[];
  private readonly corners: Record<"least" | "mostHours" | "mostBoth" | "mostCarry", number[]>;

  /** Leaves the assignment in a trial state: end with `settle`. */
  constructor(assignment: WorkAssignment, employee: number, month: number, room: Room, shortfallCounts: boolean) {
    this.assignment = assignment;
    this.employee = employee;
    this.month = month;
    this.group = assignment.pooling.poolOf[employee].group;
    this.tiers = shortfallCounts ? this.group.tiers : [];
    this.least = { hours: Math.max(room.leastPart, room.leastSize - room.mostCarry), carryHours: 0 };
    this.most = {
      hours: Math.min(room.mostHours, room.mostSize),
      carryHours: Math.min(room.mostCarry, room.mostSize - this.least.hours),
    };
    this.now = this.shortages();
    const least = this.measure(this.least);
    const mostHours = this.measure({ ...this.most, carryHours: 0 });
    const mostBoth = this.measure(this.most);
    this.corners = { least, mostHours, mostBoth, mostCarry: this.measure({ ...this.most, hours: this.least.hours }) };
  }

  settle({ hours, carryHours }: Split): void {
    this.assignment.setLeaveHours(this.employee, this.month, hours);
    // Where no carry is possible, the next month may hold another leave.
    if (this.most.carryHours > 0) this.assignment.setLeaveHours(this.employee, nextMonth(this.month), carryHours);
    if (this.tiers.length > 0) this.assignment.coverDemand(this.group);
    else this.assignment.coverFloors(this.group);
  }

  lossAt(split: Split): Loss {
    let shortfall = 0;
    for (let tier = 0; tier < this.tiers.length; tier++) {
      const step = this.tiers[tier].priority - (this.tiers.at(tier + 1)?.priority ?? 0);
      shortfall += step * this.growthAt(split, tier + 1);
    }
    return { belowFloor: this.growthAt(split, 0), shortfall };
  }

  /** The spare hours that a split lacks: to keep the floors, or else to uncover no more work that counts. */
  hoursLacking(split: Split, floorsOnly: boolean): number {
    const watched = floorsOnly ? 0 : this.tiers.filter(({ priority }) => priority > 0).length;
    return Math.max(0, ...this.now.slice(0, watched + 1).map((_, level) => this.growthAt(split, level)));
  }

  /** Of the employee's qualifications, the one that can least spare them in these months. */
  scarcestQualification(current: Split, split: Split, months: readonly number[]): number {
    const { cover, pooling } = this.assignment;
    const { links } = pooling.poolOf[this.employee];
    if (links.length === 1) return links[0].qualification;
    const covered = (): number[] =>
      links.map(({ qualification }) => sumOf(months, (month) => cover.covered[cellOf(qualification, month - 1)]));
    const floorsMissed = (): number[] => links.map(({ qualification }) => cover.belowFloor[qualification]);
    this.settle(current);
    const before = covered();
    this.settle(split);
    const [after, missed] = [covered(), floorsMissed()];
    const ranked = links.map((link, index) => ({
      link,
      missed: missed[index],
      lost: before[index] - after[index],
      worked: sumOf(months, (month) => cover.hoursOf(link, month - 1)),
    }));
    ranked.sort((one, other) => other.missed - one.missed || other.lost - one.lost || other.worked - one.worked);
    return ranked[0].link.qualification;
  }

  private growthAt({ hours, carryHours }: Split, level: number): number {
    const { least, mostHours, mostCarry, mostBoth } = this.corners;
    const hoursKept = this.most.hours - hours;
    const carryKept = this.most.carryHours - carryHours;
    const shortage = Math.max(
      least[level],
      mostHours[level] - hoursKept,
      mostCarry[level] - carryKept,
      mostBoth[level] - hoursKept - carryKept,
    );
    return shortage - this.now[level];
  }

  private measure(split: Split): number[] {
    this.settle(split);
    return this.shortages();
  }

  private shortages(): number[] {
    const { belowFloor, uncovered } = this.assignment.cover;
    let shortage = sumOf(this.group.tiers, ({ qualifications }) => sumOf(qualifications, (index) => belowFloor[index]));
    const levels = [shortage];
    for (const { qualifications } of this.tiers) {
      shortage += sumOf(qualifications, (index) => uncovered[index] - belowFloor[index]);
      levels.push(shortage);
    }
    return levels;
  }
}
