import { becomeRole } from "../stack/become-role.ts";

export function run(flags: { host: string; port: number }): Promise<void> {
  return becomeRole("api", { LEAVEPLAN_HOST: flags.host, LEAVEPLAN_PORT: String(flags.port) });
}
