import type { Rules } from "@leaveplan/domain";

/** Each rule in a planner's words, as the workbooks print it. */
export const RULE_MEANINGS: Record<keyof Rules, string> = {
  annualLeaveHours: "Most leave hours in the year",
  minAnnualLeaveHours: "Least leave hours in the year",
  minLeaveHours: "Least size of a leave, in hours",
  minPartHours: "Least hours of a leave in one month",
  minStartGap: "Least months between two starts",
  maxLeaves: "Most leaves in the year",
  minPeakLeaves: "Least leaves that start in peak months",
  maxPeakLeaves: "Most leaves that start in peak months",
  maxOffPeakLeaves: "Most leaves that start in off-peak months",
  maxPeakHours: "Most hours of peak leaves",
  maxOffPeakHours: "Most hours of off-peak leaves",
  annualWorkMonths: "Most work in the year, in months of full hours",
  idleCountsAsWork: "Every hour not on leave counts as work",
};

export const RULE_NAMES = Object.keys(RULE_MEANINGS) as (keyof Rules)[];
