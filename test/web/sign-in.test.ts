import { randomBytes } from "node:crypto";
import { describe, expect, it } from "vitest";
import { hasChromium } from "./support/browser.ts";
import { button, download, expectUsable, heading, usePlanner } from "./support/planner.ts";
import { smallTeam } from "./support/problems.ts";

describe.skipIf(!hasChromium())("the page with a token set", () => {
  const token = randomBytes(24).toString("hex");
  const { visit, api } = usePlanner(token);

  it("asks for the token, then opens the link that was followed, until signed out", async () => {
    const datasetId = await api().upload(smallTeam());
    const job = await api().call("/jobs", { datasetId, name: "Private", settings: { targetGap: 0.01 } });
    const page = await visit(`/jobs/${job.id}`, { refusals: [401] });
    const signIn = async (typed: string) => {
      await page.getByLabel("Access token").fill(typed);
      await page.keyboard.press("Enter");
    };

    for (const wrong of ["not-the-token", "ключ"]) {
      await page.reload();
      await signIn(wrong);
      await page.getByText("That token was not accepted").waitFor();
    }
    await expectUsable(page);

    await signIn(token);
    await heading(page, "Leave by month").waitFor();
    await page.reload();
    expect((await download(page, "Download workbook")).name).toBe("Private.xlsx");

    await button(page, "Sign out").click();
    await heading(page, "Sign in").waitFor();
    expect(await page.evaluate("JSON.stringify([sessionStorage, localStorage])")).not.toContain(token);
  });
});
