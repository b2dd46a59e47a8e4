import type { Page } from "playwright-core";
import { button, PHONE } from "./planner.ts";

export const TOUCH_PHONE = { viewport: PHONE, hasTouch: true, isMobile: true };

/** Taps the first and the last day, which lie in one month or in two. */
export async function tapDates(page: Page, { start, end }: { start: string; end: string }) {
  for (const date of [start, end]) {
    await page.getByLabel("Month", { exact: true }).selectOption(date.slice(0, 7));
    await page
      .locator(".picker-days")
      .getByText(String(Number(date.slice(8))), { exact: true })
      .tap();
  }
}

export async function tapWish(
  page: Page,
  dates: { start: string; end: string },
  beforeSaving?: () => Promise<unknown>,
) {
  await button(page, "Add a wish").tap();
  await tapDates(page, dates);
  await beforeSaving?.();
  await button(page, "Save this wish").tap();
}
