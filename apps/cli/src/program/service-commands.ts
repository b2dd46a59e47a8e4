import { Option } from "commander";
import type { LeaveplanCommand } from "./options.ts";
import { wholeNumber } from "./values.ts";

export function addServiceCommands(program: LeaveplanCommand): void {
  program.commandsGroup("To run the service:");

  program
    .command("up")
    .summary("run Postgres, the queue, the API, the page and workers")
    .description(
      "Run the whole service until Ctrl-C. It uses DATABASE_URL, or else an embedded Postgres in the data folder. " +
        "For the queue it uses REDIS_URL, or else a private redis-server from PATH, or else Postgres.",
    )
    .withAddress()
    .addOption(
      new Option("--data-dir <folder>", "where data and logs are kept").env("LEAVEPLAN_DATA_DIR").default(".leaveplan"),
    )
    .option("--workers <n>", "jobs solved at once; they share the cores", wholeNumber(0, 64), 1)
    .addOption(
      new Option("--queue <kind>", "where the queue runs").choices(["auto", "redis", "postgres"]).default("auto"),
    )
    .option("--example", "plan the synthetic example, the first time that this folder is used")
    .option("--json", "print the address as JSON once it is ready")
    .runs(() => import("../commands/up.ts"));

  program
    .command("api")
    .description("run the API and the page, against DATABASE_URL and REDIS_URL")
    .withAddress()
    .runs(() => import("../commands/api.ts"));

  program
    .command("worker")
    .description("run one worker, against DATABASE_URL and REDIS_URL")
    .withThreads()
    .runs(() => import("../commands/worker.ts"));

  program
    .command("migrate")
    .description("bring the database at DATABASE_URL up to date")
    .runs(() => import("../commands/migrate.ts"));
}
