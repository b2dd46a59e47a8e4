// Runs before anything is installed, so it is plain JavaScript and imports only from Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const LEAST_NODE = [20, 19];

function packagesOf(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

/** npm records what it installed in a lock file of its own. */
function isInstalled() {
  const installed = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, wanted]) =>
      !path.includes("node_modules/") ||
      wanted.optional ||
      wanted.devOptional ||
      (path in installed && installed[path].version === wanted.version),
  );
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < LEAST_NODE[0] || (major === LEAST_NODE[0] && minor < LEAST_NODE[1])) {
  console.error(`leaveplan needs Node ${LEAST_NODE.join(".")} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

// Asked to install globally from git, npm would report success and leave a link to a clone that it has deleted.
const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global: global, npm_config_install_links: copies } = process.env;
if (fromGit && global === "true" && copies !== "true") {
  console.error('npm cannot install this globally from git. Run "npm pack URL", and install the tarball globally.');
  process.exit(1);
}

if (!isInstalled()) {
  console.error("Installing dependencies...");
  // No install script is needed, and Prisma's downloads an engine, which fails behind a firewall.
  const { status } = spawnSync(
    "npm ci --include=dev --ignore-scripts --global=false --no-audit --no-fund --loglevel=error",
    {
      stdio: "inherit",
      shell: true,
    },
  );
  process.exit(status ?? 1);
}
