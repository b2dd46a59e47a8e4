import type { LeaveYear, StaffFile } from "@leaveplan/domain/leave-year";

/** The person whose year is shown. */
export interface Whose {
  year: LeaveYear;
  file: StaffFile;
  /** Their route. */
  path: string;
  /** False for a manager or a planner who acts for them. */
  isSelf: boolean;
}
