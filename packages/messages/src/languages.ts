// A line for each language, named by its folder.
export * as en from "./en/index.ts";
export * as ru from "./ru/index.ts";
export * as de from "./de/index.ts";
export * as fr from "./fr/index.ts";
export * as es from "./es/index.ts";
