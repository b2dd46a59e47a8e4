export * from "./installed-files.ts";
