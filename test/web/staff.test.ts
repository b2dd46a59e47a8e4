import { gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { startIdentityProvider } from "../leave-year/support/identity-provider.ts";
import { linkIn, startMailServer } from "../leave-year/support/mail-server.ts";
import { days, person, ward, week } from "../leave-year/support/ward.ts";
import { bearing, ok, openYear, publishedYear, TOKEN } from "../leave-year/support/year.ts";
import { eventually } from "../service/support/processes.ts";
import { freePort } from "../support/launch.ts";
import { usePostgres } from "../service/support/deployment.ts";
import { hasChromium, launchChromium } from "./support/browser.ts";
import { button, expectUsable, heading, link, PHONE, usePlanner } from "./support/planner.ts";
import { tapDates, tapWish, TOUCH_PHONE } from "./support/staff-page.ts";

const MARKUP = '<img src=x onerror="alert(1)">\u2028<b>Ada</b>';

describe.skipIf(!hasChromium())("the staff page", () => {
  const { visit, url } = usePlanner(TOKEN);
  const postgres = usePostgres();
  const api = () => bearing(url(), TOKEN);
  const open = async (year, id, options = {}) =>
    visit(`/me#link=${await year.link(id)}`, { ...TOUCH_PHONE, ...options });
  const saved = (page) => page.getByText("Saved. There is nothing more to send.").waitFor();

  async function expectPlanned(year, page) {
    const [first, second, third] = (await year.file("ada")).requests;
    expect([first, second, third]).toMatchObject([
      { ...week(1), priority: 1 },
      { ...week(2), priority: 2 },
      { ...week(3), priority: 3 },
    ]);
    expect([first.choice, second.choice]).toEqual([third.choice, undefined]);
    const { draw } = await api().get(year.path);
    await year.post("/publish", {
      jobId: await year.solve((await year.post("/close")).datasetId, { settings: { method: "fair", draw } }),
    });
    await page.reload();
    await page.getByText("You have its alternative instead").waitFor();
    expect(await year.datesOf("ada")).toEqual([week(1), week(2)]);
    await expectUsable(page);
  }

  it("leads by touch from a link to three ranked wishes, and those to a plan", async () => {
    const year = await openYear(api(), ward([person("ada", "east", { name: MARKUP })]), { name: "<i>Year</i>" });
    const page = await open(year, "ada");
    await heading(page, "Wishes").waitFor();
    expect([await page.locator("h1").textContent(), await page.locator("main img, main b, main i").count()]).toEqual([
      MARKUP,
      0,
    ]);
    expect(page.url()).toBe(`${url()}/me`);
    await tapWish(page, week(2), () => expectUsable(page));
    await tapWish(page, week(1));
    await button(page, "Move wish 2 up").tap();
    await saved(page);
    await tapWish(page, week(3), () => page.getByLabel("I would like this").selectOption({ index: 1 }));
    await page.getByText("Only if not wish 1", { exact: true }).waitFor();
    await saved(page);
    await expectUsable(page);
    await expectPlanned(year, page);
  });

  it("does so by keyboard alone", async () => {
    const year = await openYear(api());
    const page = await open(year, "ada", { hasTouch: false, isMobile: false, viewport: PHONE });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    async function tabTo(target) {
      await target.waitFor();
      for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(30);
        await press("Tab");
      }
    }
    // The calendar opens on the first day, and then on the last wish, so each wish is one row down.
    for (const rank of [1, 2, 3]) {
      await tabTo(button(page, "Add a wish"));
      await press("Enter");
      await tabTo(page.locator(".picker-day[tabindex='0']"));
      await press("ArrowDown", "Enter", ...Array(4).fill("ArrowRight"), "Enter");
      if (rank === 3) {
        await tabTo(page.getByLabel("I would like this"));
        await press("ArrowDown");
      }
      await tabTo(button(page, "Save this wish"));
      await press("Enter");
      await saved(page);
    }
    await expectPlanned(year, page);
  });

  it("says at once what can never be granted, and keeps what was entered", async () => {
    const year = await openYear(api());
    const page = await open(year, "ada", { refusals: [409, 422] });
    await tapWish(page, days(0, 25));
    await page.getByText("You would have 20 days of leave, and are entitled to 15.").waitFor();
    await page.getByLabel("Language").selectOption("de");
    await page.getByText("von einem Sprachmodell").waitFor();
    expect(await page.getByRole("alert").innerText()).toMatch(/20 Tage.*15/);
    await page.getByLabel("Sprache").selectOption("en");

    await ok(api(), "PUT", `${year.of("ada")}/wishes`, { version: 0, requests: [week(9)] });
    await page.getByLabel("Any of these days will do").fill("5");
    await button(page, "Save this wish").tap();
    await page.getByText("This list is not saved yet.").waitFor();
    expect((await year.file("ada")).requests).toMatchObject([week(9)]);
    await button(page, "Save this list").tap();
    await saved(page);
    expect((await year.file("ada")).requests).toMatchObject([{ ...days(0, 25), days: 5 }]);
  });

  it("loads at most 150 kB gzipped, in the longest of its languages", async () => {
    const page = await open(await openYear(api()), "ada", { locale: "ru-RU" });
    await page.getByRole("heading", { level: 2 }).waitFor();
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    const files = [`${url()}/me`, ...loaded.filter((name) => !name.includes("/v1/"))];
    let bytes = 0;
    for (const file of files)
      bytes += gzipSync(await (await fetch(file, { headers: { Accept: "text/html,*/*" } })).arrayBuffer()).length;
    expect(files.length).toBeGreaterThan(2);
    expect(bytes).toBeLessThanOrEqual(150_000);
  });

  it("shows nothing of a colleague's, and becomes another's page when their link is opened in the same tab", async () => {
    const colleague = {
      id: "MARKid",
      name: "MARKname",
      department: "MARKdepartment",
      groups: ["east"],
      seniority: 9,
      requests: [week(1)],
    };
    const year = await publishedYear(api(), ward([person("ada", "east", { requests: [week(1)] }), colleague]));
    const page = await open(year, "ada");
    await page.getByText("Not granted").waitFor();
    await button(page, "Book more leave").tap();
    await tapDates(page, week(1));
    await button(page, "Join the waiting list").waitFor();
    expect(await page.content()).not.toContain("MARK");
    await page.goto(`/me#link=${await year.link("MARKid")}`);
    await heading(page, "MARKname").waitFor();
  });

  it("lets two colleagues swap, and their manager approve it", async () => {
    const staff = [
      person("ada", "east", { requests: [week(1)] }),
      person("ben", "east", { requests: [week(2)] }),
      person("mia", "east"),
    ];
    const year = await publishedYear(api(), ward(staff), { showTeam: true });
    await year.patch("mia", { manages: ["east"] });
    const ada = await open(year, "ada");
    await ada.getByRole("button", { name: /^Swap / }).tap();
    await ada.locator(".step li").getByRole("button").tap();
    await ada.getByText("Waiting for the colleague").waitFor();
    const ben = await open(year, "ben");
    await button(ben, "Accept the swap").tap();
    await ben.getByText("Waiting for a decision").waitFor();
    const mia = await open(year, "mia");
    await button(mia, "My team").tap();
    await button(mia, "Ben Nurse").waitFor();
    await expectUsable(mia);
    await button(mia, "Approve").first().tap();
    await mia.getByText("Nothing is waiting.").waitFor();
    expect([await year.datesOf("ada"), await year.datesOf("ben")]).toEqual([[week(2)], [week(1)]]);
  });

  it("takes a named planner to the year's pages, where addresses are pasted and wishes entered for someone", async () => {
    const year = await openYear(api(), ward([person("ada", "east", { name: MARKUP }), person("ben", "east")]), {
      name: "Pasted",
    });
    const page = await visit((await ok(api(), "POST", "/v1/planners", { name: "Pat" })).url, {
      ...TOUCH_PHONE,
      refusals: [422],
    });
    await link(page, "Open the planner’s pages").click();
    await link(page, "Pasted").click();
    await link(page, "Addresses and settings").click();
    await page.getByLabel("Rows").fill("id\temail\nben\tnot an address");
    await button(page, "Save these rows").click();
    await page.getByText("This is not an e-mail address.").waitFor();
    await page.getByLabel("Rows").fill("id\temail\nben\tben@example.org");
    await button(page, "Save these rows").click();
    await page.getByText("Rows saved: 1.").waitFor();
    await expectUsable(page);
    await link(page, "Staff").click();
    await button(page, "Ben Nurse").click();
    await tapWish(page, week(1));
    await saved(page);
    await expectUsable(page);
    await link(page, "Log").click();
    await page.getByText("Saved wishes").waitFor();
    await expectUsable(page);
    expect((await api().get(`${year.path}/log`)).items[0]).toMatchObject({ by: { name: "Pat" }, employeeId: "ben" });
  });

  it("signs in by a work account, and by a link on request that opening does not spend", async () => {
    const port = String(await freePort());
    const publicUrl = `http://127.0.0.1:${port}`;
    const [provider, mail, browser] = await Promise.all([
      startIdentityProvider(publicUrl),
      startMailServer(),
      launchChromium(),
    ]);
    onTestFinished(async () => void (await Promise.all([provider.stop(), mail.stop(), browser.close()])));
    const deployment = await postgres.deploy("postgres", {
      ...provider.variables,
      SMTP_URL: mail.url,
      LEAVEPLAN_PORT: port,
    });
    deployment.spawn("worker");
    await openYear(await deployment.startApi(), ward([person("ada", "east", { email: "ada@example.org" })]), {
      invite: false,
    });
    Object.assign(provider.atTheKeyboard, { sub: "ada", email: "ada@example.org" });

    const page = await browser.newPage({ locale: "en-GB", viewport: PHONE });
    await page.goto(`${publicUrl}/me`);
    await button(page, "Sign in with your work account").click();
    await button(page, "Sign out").click();
    await page.getByLabel("Your e-mail address").fill("ada@example.org");
    await button(page, "Send me a link").click();
    await expectUsable(page);
    await eventually(() => expect(mail.mails).toHaveLength(1));
    const [scanner, reader] = [await browser.newPage(), await browser.newPage({ locale: "en-GB" })];
    for (const opener of [scanner, reader]) {
      await opener.goto(`${publicUrl}/me#link=${linkIn(mail.mails[0])}&once`);
      await button(opener, "Continue to my leave").waitFor();
    }
    await button(reader, "Continue to my leave").click();
    await heading(reader, "Ada Nurse").waitFor();
  });
});
