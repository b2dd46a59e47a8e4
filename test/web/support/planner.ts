import { readFile } from "node:fs/promises";
import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { createDatabase } from "../../support/shared-postgres.ts";
import { startStack, type TestStack } from "../../support/stack.ts";
import { launchChromium } from "./browser.ts";
import { apiClient } from "./client.ts";

const PATIENCE_MS = Number(process.env.LEAVEPLAN_TEST_PATIENCE_MS ?? 150_000);

export const PHONE = { width: 360, height: 740 };

/** A real stack and a browser for the tests of one `describe`. */
export function usePlanner(token?: string, env: NodeJS.ProcessEnv = {}) {
  let stack: TestStack;
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
    stack = await startStack({ env: { DATABASE_URL: await createDatabase(), LEAVEPLAN_API_TOKEN: token, ...env } });
  });
  afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

  /** The test fails if the page throws, logs an error, breaks its security policy or calls another host. */
  async function visit(path: string, options: BrowserContextOptions & { refusals?: number[] } = {}) {
    const { refusals = [], ...contextOptions } = options;
    const context = await browser.newContext({ baseURL: stack.url, locale: "en-GB", ...contextOptions });
    context.setDefaultTimeout(PATIENCE_MS);
    const complaints: string[] = [];
    context.on("weberror", (error) => complaints.push(String(error.error())));
    context.on("console", (message) => {
      const isExpected = refusals.some((status) => message.text().includes(`status of ${status}`));
      if (message.type() === "error" && !isExpected) complaints.push(message.text());
    });
    context.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(stack.url).origin) complaints.push(`called ${request.url()}`);
    });
    await context.addInitScript(
      `addEventListener("securitypolicyviolation", (event) => console.error("policy: " + event.violatedDirective))`,
    );
    onTestFinished(async () => {
      await context.close();
      expect(complaints).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  return { visit, api: () => apiClient(stack.url, token), url: () => stack.url };
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
export const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });
export const figure = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`).innerText();

export function chooseFile(page: Page, name: string, content: string | Uint8Array) {
  return page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
}

export async function download(page: Page, label: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** Axe finds nothing serious, and nothing makes the page scroll sideways. */
export async function expectUsable(page: Page) {
  await page.evaluate(`if (!window.axe) { ${axe.source} }`);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ["violations"] })`);
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth <= innerWidth")).toBe(true);
}
