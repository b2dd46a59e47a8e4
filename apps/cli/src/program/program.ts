import manifest from "../../../../package.json" with { type: "json" };
import { printable } from "../terminal/output.ts";
import { addClientCommands } from "./client-commands.ts";
import { addFileCommands } from "./file-commands.ts";
import { addImportCommand } from "./import-command.ts";
import { LeaveplanCommand } from "./options.ts";
import { addServiceCommands } from "./service-commands.ts";
import { addYearCommands } from "./year-commands.ts";

const EPILOGUE = `
To try it:
  leaveplan example --out staff.xlsx
  leaveplan solve staff.xlsx --out plan.xlsx

Exit codes: 0 done, 1 failure or a broken rule, 2 bad input or usage, 3 no plan exists.`;

export function createProgram(): LeaveplanCommand {
  const program = new LeaveplanCommand("leaveplan")
    .description("Plan a year of leave that covers the work and grants the most wishes.")
    .version(manifest.version, "-V, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText("after", EPILOGUE)
    .exitOverride();
  addFileCommands(program);
  addImportCommand(program);
  addClientCommands(program);
  addYearCommands(program);
  addServiceCommands(program);
  return program.commandsGroup("Help:").helpCommand("help [command]", "show a command's options");
}
