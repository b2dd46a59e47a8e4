import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { installedFile } from "@leaveplan/runtime";
import type { Holdings } from "./holdings.ts";

const RESTART_MS = 200;

/** Keeps a process running that releases the latest holdings once this one is gone, however it went. */
export class Reaper {
  #child = this.#start();
  #message = "";
  #dismissed = false;

  watch(holdings: Holdings): void {
    this.#message = `${JSON.stringify(holdings)}\n`;
    this.#child.stdin?.write(this.#message);
  }

  async dismiss(): Promise<void> {
    this.#dismissed = true;
    if (this.#child.kill("SIGKILL")) await once(this.#child, "exit");
  }

  #start(): ChildProcess {
    const child = spawn(process.execPath, [installedFile("dist/reaper.js")], {
      // In a process group of its own, or a signal to the group of `up` would take it too.
      detached: true,
      windowsHide: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    child.stdin.on("error", () => {});
    child.on("exit", () => setTimeout(() => this.#restart(), RESTART_MS).unref());
    return child;
  }

  #restart(): void {
    if (this.#dismissed) return;
    this.#child = this.#start();
    this.#child.stdin?.write(this.#message);
  }
}
