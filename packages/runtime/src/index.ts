export * from "./installed-files.ts";
export * from "./environment.ts";
export * from "./logger.ts";
export * from "./parent-watch.ts";
export * from "./shutdown.ts";
export * from "./subprocess/serve-parent.ts";
export * from "./subprocess/subprocess.ts";
export * from "./timing.ts";
