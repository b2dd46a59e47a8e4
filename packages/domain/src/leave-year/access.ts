/** Someone's place on the staff of one year. */
export interface Membership {
  id: string;
  employeeId: string;
  manages: string[];
}

export interface Caller {
  planner: boolean;
  leaveYears: Membership[];
}

/** An employee whom a request is about. */
export interface Subject {
  employeeId: string;
  groups: string[];
}

interface Standing {
  isPlanner: boolean;
  membership?: Membership;
  isSelf: boolean;
  involvesSelf: boolean;
  isManager: boolean;
}

export type Access = "anyone" | "signedIn" | "planner" | "staff" | "managers" | "own" | "decider" | "self";

const POLICY: Record<Exclude<Access, "anyone">, (standing: Standing) => boolean> = {
  signedIn: () => true,
  planner: ({ isPlanner }) => isPlanner,
  staff: ({ isPlanner, membership }) => isPlanner || membership !== undefined,
  managers: ({ isPlanner, membership }) => isPlanner || Boolean(membership?.manages.length),
  own: ({ isPlanner, isSelf, isManager }) => isPlanner || isSelf || isManager,
  decider: ({ isPlanner, involvesSelf, isManager }) => isPlanner || (isManager && !involvesSelf),
  // Nobody acknowledges, accepts or subscribes in another's name.
  self: ({ isSelf }) => isSelf,
};

export function membershipIn(caller: Caller, yearId: string | undefined): Membership | undefined {
  return caller.leaveYears.find(({ id }) => id === yearId?.toLowerCase());
}

/** `subjects` is empty for an employee or a booking that does not exist, which is therefore nobody's. */
export function may(caller: Caller | undefined, access: Access, yearId?: string, subjects: Subject[] = []): boolean {
  if (access === "anyone") return true;
  if (!caller) return false;
  const membership = membershipIn(caller, yearId);
  const isCaller = ({ employeeId }: Subject): boolean => employeeId === membership?.employeeId;
  const isManaged = ({ groups }: Subject): boolean => groups.some((group) => membership?.manages.includes(group));
  return POLICY[access]({
    isPlanner: caller.planner,
    membership,
    isSelf: subjects.length > 0 && subjects.every(isCaller),
    involvesSelf: subjects.some(isCaller),
    isManager: subjects.length > 0 && subjects.every(isManaged),
  });
}

/** The groups whose members they may list; undefined for a planner, who may list everyone. */
export function scopeOf(caller: Caller, yearId: string): string[] | undefined {
  return caller.planner ? undefined : (membershipIn(caller, yearId)?.manages ?? []);
}
