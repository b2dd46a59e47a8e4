// Outlives `up` for a moment, to stop what it held if it was killed before it could do so itself.
import { type Holdings, ORPHAN_GRACE_MS, release } from "./holdings.ts";

let holdings: Holdings = { processes: [], temporaryFolders: [] };

// Read from a pipe, which keeps what `up` wrote even if `up` dies before this process has loaded.
let unread = "";
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (unread + chunk).split("\n");
  unread = lines.pop() ?? "";
  for (const line of lines) holdings = JSON.parse(line);
}
await release(holdings, ORPHAN_GRACE_MS);
