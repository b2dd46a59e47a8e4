import type { YEAR_ACTIONS } from "../commands/year.ts";
import { type LeaveplanCommand, PROBLEM_FILE } from "./options.ts";
import { wholeNumber } from "./values.ts";

const DATASET = `${PROBLEM_FILE}; or the id of an uploaded dataset`;

function withSettings(command: LeaveplanCommand): LeaveplanCommand {
  return command
    .option("--name <name>", "a name that staff will see")
    .option("--closes-on <date>", "the last day for wishes (YYYY-MM-DD)")
    .option("--time-zone <zone>", "such as Europe/Berlin (default: UTC)")
    .option("--approval <by>", '"manager" or "automatic"')
    .option("--show-team", "show colleagues who is away, and allow swaps")
    .option("--language <code>", "of mails and slips: en, ru, de, fr or es")
    .option("--no-invite", "mail no invitations");
}

export function addYearCommands(program: LeaveplanCommand): void {
  const year = program.command("year").description("run a leave year: from staff's wishes to published leave");
  const planner = program.command("planner").description("named planners, who sign in without the API token");
  const add = (
    parent: LeaveplanCommand,
    usage: string,
    description: string,
    action: keyof typeof YEAR_ACTIONS,
  ): LeaveplanCommand =>
    parent
      .command(usage)
      .description(description)
      .withUrl()
      .withJson()
      .runs(async () => (await import("../commands/year.ts")).commandFor(action));

  withSettings(
    add(year, "open", "open a year from dated data, and invite its staff", "open").argument("<file>", DATASET),
  );
  add(year, "status [year]", "show how far a year has come, or list the years", "status");
  add(year, "staff <year>", "list who has answered and acknowledged", "staff");
  add(
    year,
    "contacts <year> <csv>",
    "set addresses and managers from the columns id, email, manages and language",
    "contacts",
  );
  add(year, "update <year>", "bring in joiners and changed facts", "update")
    .argument("<file>", DATASET)
    .option("--dry-run", "only list what would change");
  add(year, "link <year> <employee>", "make a personal link", "link");
  add(year, "revoke <year> <employee>", "end all of someone's links, sessions and feeds", "revoke");
  add(year, "remind <year>", "mail those who have not answered, or not acknowledged", "remind");
  add(year, "close <year>", "end collecting, and print the id of the dataset to plan", "close");
  add(year, "reopen <year>", "take wishes again", "reopen").option("--closes-on <date>", "a new last day");
  add(year, "publish <year> <job>", "make a job's plan everyone's booked leave", "publish");
  add(year, "conflicts <year>", "list booked leave that breaks a rule", "conflicts");
  add(year, "snapshot <year>", "print the id of a dataset to re-plan, in which booked leave is fixed", "snapshot")
    .option("--release <employees...>", "let these people's leave move")
    .option("--release-dates <start..end>", "let all leave that touches these dates move");
  add(
    year,
    "export <year> <out>",
    "save the booked leave as .csv, .ics, form T-7 (.xlsx) or a problem document (.json)",
    "export",
  );
  add(year, "log <year>", "list who changed what", "log");
  withSettings(add(year, "next <year>", "open the following year", "next"))
    .argument("[file]", `its own data: ${DATASET}`)
    .option("--carry-over <days>", "the most unused days that anyone keeps (default: 0)", wholeNumber(0, 366));
  add(
    year,
    "erase <year> <employee>",
    "erase a person from all their years, with the snapshots that hold them",
    "erase",
  );

  add(planner, "link <name>", "make a link for a planner, who is added if they are new", "plannerLink").option(
    "--email <address>",
    "for links on request and single sign-on",
  );
  add(planner, "list", "list them", "planners");
  add(planner, "remove <id>", "remove one, with their links and sessions", "removePlanner");
}
