import ICAL from "ical.js";
import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { hasChromium } from "./support/browser.ts";
import {
  button,
  chooseFile,
  download,
  expectUsable,
  figure,
  heading,
  link,
  PHONE,
  usePlanner,
} from "./support/planner.ts";
import { smallDesk, smallTeam } from "./support/problems.ts";

// "Department" is the same for all. The teams that matter are under a heading that says nothing.
const HR_EXPORT = `Employee,Department,Sits with,Leave type,From,To,Status
Ann Lee,Operations,Front,Annual leave,05/07/2027,16/07/2027,Pending
Bob Roy,Operations,Front,Annual leave,05/07/2027,16/07/2027,Pending
Cy Dunn,Operations,Back,Annual leave,23/08/2027,27/08/2027,Approved
Di Park,Operations,Back,Annual leave,01/03/2027,05/03/2027,Cancelled
`;

const row = (page: Page, name: string) => page.locator(".employee-row").filter({ has: button(page, name) });
const leaveOf = (page: Page, name: string) => row(page, name).locator(".leave");
const inspector = (page: Page) => page.getByRole("region", { name: "What you chose" });
const jobIdOf = (page: Page) => new URL(page.url()).pathname.split("/")[2];

async function middleOf(page: Page, name: string) {
  const { x, y, width, height } = (await leaveOf(page, name).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

describe.skipIf(!hasChromium())("planning by date on the page", { timeout: 600_000 }, () => {
  const { visit, api } = usePlanner();
  const planOf = async (problem: unknown) => api().solve(await api().upload(problem));
  const datesIn = async (jobId: string): Promise<string[]> =>
    (await api().call(`/jobs/${jobId}/plan`)).leaves.map(
      (leave: Record<string, string>) => `${leave.employee} ${leave.start} ${leave.end}`,
    );

  it("goes from an HR export, by a corrected mapping, to a downloaded calendar", async () => {
    const page = await visit("/", { refusals: [422] });
    await chooseFile(page, "hr.csv", HR_EXPORT);
    await page.getByText("Found: 4 employees, 2 requests, 1 approved leave.").waitFor();
    await page.getByText("Still needed: the days of leave a year.").waitFor();
    await page.getByLabel("Sits with").selectOption("Team");
    await page.getByLabel("Front (2 people)").fill("1");
    await expect.poll(() => page.getByLabel("Department").inputValue()).toBe("ignore");
    await page.getByLabel("Days a year, each").fill("10");
    await page.getByLabel("Country").selectOption("Germany");
    await page.getByText("9 holidays in the period.").waitFor();
    await page.reload();
    await page.getByText("9 holidays in the period.").waitFor();
    await expectUsable(page);
    await button(page, "Continue").click();

    await heading(page, "The most crowded weeks").waitFor();
    await expect
      .poll(() => page.locator(".crowded-weeks li").allTextContents())
      .toEqual(["5–11 Jul Front: 2 asking, room for 1", "12–18 Jul Front: 2 asking, room for 1"]);
    await expectUsable(page);
    await link(page, "Make a plan").click();
    await page.getByText("Leave rules").click();
    await page.getByLabel("Most separate leaves").fill("2");
    await expectUsable(page);
    await button(page, "Start planning").click();

    await row(page, "Ann Lee").waitFor();
    expect([await figure(page, "Leave given"), await figure(page, "People short of days")]).toEqual(["40 days", "0"]);
    await expectUsable(page);
    await button(page, "Export").click();
    await expectUsable(page);
    const calendar = ICAL.Component.fromString((await download(page, "Calendar (.ics)")).bytes.toString());
    const firstDays = calendar
      .getAllSubcomponents("vevent")
      .map((event) => String(event.getFirstPropertyValue("dtstart")));
    expect(firstDays.sort()).toEqual((await datesIn(jobIdOf(page))).map((leave) => leave.split(" ").at(-2)).sort());
    expect(firstDays).toEqual(expect.arrayContaining(["2027-07-05", "2027-08-23"]));
    expect((await download(page, "List (.csv)")).bytes.toString()).toContain("2027-08-23,2027-08-27,5");
    for (const workbook of ["Workbook (.xlsx)", "Form T-7 (.xlsx)"]) {
      expect((await download(page, workbook)).bytes.subarray(0, 2).toString()).toBe("PK");
    }

    await link(page, "Notices to print").click();
    await button(page, "Print 4 notices").waitFor();
    await expect
      .poll(() => page.locator(".letter", { hasText: "Cy Dunn" }).innerText())
      .toMatch(/23 Aug 2027\s+27 Aug 2027\s+5\s+30 Aug 2027/);
    await expectUsable(page);
    expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(4);
  });

  it("names a cell that cannot be read, and goes on without it only when told to", async () => {
    const page = await visit("/", { refusals: [422] });
    await chooseFile(page, "list.csv", "Name,From,To\nAnn,03/04/2027,05/04/2027\nBob,31.04.2027,02.05.2027\n");
    await page.getByText("B3: 31.04.2027").waitFor();
    await page.getByLabel("Days a year, each").fill("10");
    await page.getByText(/^Still needed: what to do about/).waitFor();
    await expect.poll(() => button(page, "Continue").isDisabled()).toBe(true);
    await expectUsable(page);
    await page.getByLabel("Go on without the cells that cannot be read").check();
    await button(page, "Continue").click();
    expect([await figure(page, "Employees"), await figure(page, "Requests")]).toEqual(["2", "1"]);
  });

  it("says why a leave dragged onto full days fails, re-plans around it, and shows who moved", async () => {
    const job = await planOf(smallDesk());
    const page = await visit(`/jobs/${job.id}`);
    await row(page, "Bob").locator(".wish").click();
    await expect.poll(() => inspector(page).innerText()).toMatch(/Request declined.*Desk.*Away then: Ann\./s);

    await leaveOf(page, "Cy").click();
    await inspector(page).getByText("Granted as asked.").waitFor();
    const [from, onto] = [await middleOf(page, "Cy"), await middleOf(page, "Ann")];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(onto.x, from.y, { steps: 3 });
    // Before it is dropped.
    await inspector(page).getByText("Cy: 5–9 Jul 2027, 5 days").waitFor();
    await expect
      .poll(() => inspector(page).innerText())
      .toMatch(/Desk.*5–9 Jul 2027.*Away then: Ann\..*moves other leave to make room/s);
    await page.mouse.up();
    await row(page, "Cy").locator(".leave.is-troubled").waitFor();
    await page.locator(".room-row .room-short").waitFor();
    await expectUsable(page);

    await button(page, "Re-plan").click();
    await link(page, "See who moved").click();
    const moves = page.getByRole("region", { name: "Who moved" });
    await expect
      .poll(() => moves.getByRole("rowheader").allInnerTexts())
      .toEqual(expect.arrayContaining(["Ann", "Cy"]));
    await expect.poll(() => moves.innerText()).toMatch(/Cy\s+19–23 Jul 2027\s+5–9 Jul 2027/);
    await expectUsable(page);
    const leaves = await datesIn(jobIdOf(page));
    expect(leaves.filter((leave) => leave.includes("2027-07-05"))).toEqual(["Cy 2027-07-05 2027-07-09"]);
    await link(page, "Settings used").click();
    await page.getByText("Employee Cy: leave pinned on 5–9 Jul 2027").waitFor();
    await expectUsable(page);
  });

  it("resizes and draws leave by pointer, and gives up a drag on Escape", async () => {
    const page = await visit(`/jobs/${(await planOf(smallDesk())).id}?zoom=days`);
    await leaveOf(page, "Cy").press("Enter");
    await inspector(page).waitFor();
    const { x, width } = (await leaveOf(page, "Cy").boundingBox())!;
    const dragDays = async (from: number, to: number) => {
      const { y } = (await leaveOf(page, "Cy").first().boundingBox())!;
      await page.mouse.move(x + (from * width) / 5, y + 8);
      await page.mouse.down();
      await page.mouse.move(x + (to * width) / 5, y + 8, { steps: 2 });
    };
    await dragDays(4.95, 2.5);
    await page.mouse.up();
    await inspector(page).getByText("Pinned by you").waitFor();
    await dragDays(7.5, 8.5);
    await page.mouse.up();
    await row(page, "Cy").getByLabel("26–27 Jul 2027, 2 days").waitFor();
    await dragDays(1.5, -5.5);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await inspector(page).getByText("Cy: 19–21 Jul 2027").waitFor();
    await expect.poll(() => leaveOf(page, "Cy").allInnerTexts()).toEqual(["3", "2"]);
  });

  it("drags a tapped leave by finger, and re-plans from a day in mid-year", async () => {
    const job = await planOf(smallDesk());
    const page = await visit(`/jobs/${job.id}?zoom=days`, { hasTouch: true });
    await leaveOf(page, "Cy").tap();
    await inspector(page).getByText("Granted as asked.").waitFor();
    const [{ x, y }, { width }] = [await middleOf(page, "Cy"), (await leaveOf(page, "Cy").boundingBox())!];
    const screen = await page.context().newCDPSession(page);
    for (const days of [0, 3, 7]) {
      const touchPoints = [{ x: x + (days * width) / 5, y }];
      await screen.send("Input.dispatchTouchEvent", { type: days === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await inspector(page).getByText("Cy: 26–30 Jul 2027, 5 days").waitFor();

    await page.getByLabel("Move nothing before").fill("2027-07-12");
    await button(page, "Re-plan").click();
    await link(page, "See who moved").waitFor();
    expect((await api().call(`/jobs/${jobIdOf(page)}`)).settings.frozenBefore).toBe("2027-07-12");
    expect(await datesIn(jobIdOf(page))).toEqual(
      expect.arrayContaining(["Ann 2027-07-05 2027-07-09", "Cy 2027-07-26 2027-07-30"]),
    );
  });

  it("moves, resizes, pins and adds leave by keyboard, and undoes it", async () => {
    const job = await planOf(smallDesk());
    const page = await visit(`/jobs/${job.id}?zoom=days`);
    const says = (text: string) => inspector(page).getByText(text).waitFor();
    await button(page, "Ann").press("End");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Control+ArrowRight");
    await says("Cy: 26–30 Jul 2027, 5 days");
    await says("These dates keep every rule");
    for (let day = 0; day < 3; day++) await page.keyboard.press("Shift+ArrowRight");
    await says("They have 6 days of leave, and are entitled to 5.");
    await says("Moving other leave cannot mend this.");
    await button(page, "Undo").click();
    await says("Cy: 26 Jul – 1 Aug 2027, 5 days");
    await button(page, "Discard").click();

    await leaveOf(page, "Ann").press("p");
    await says("Pinned by you");
    await button(page, "Ann").press("Enter");
    await expectUsable(page);
    await button(page, "Add a leave").press("Enter");
    await page.getByLabel("First day").fill("2027-07-08");
    await page.getByLabel("Last day").fill("2027-07-12");
    await page.keyboard.press("Enter");
    await says("No leave can stand here, so nothing was changed.");
    await page.getByLabel("First day").fill("2027-07-12");
    await button(page, "Pin these dates").press("Enter");
    await leaveOf(page, "Ann").and(page.locator(":focus")).waitFor();
    await page.reload();
    await leaveOf(page, "Ann").and(page.getByLabel("12 Jul 2027, 1 day")).press("Delete");
    await expect.poll(() => leaveOf(page, "Ann").count()).toBe(1);
  });

  it("shows markup in names as text", async () => {
    const markup = `<img src=x onerror="alert(1)"><b>{name}</b>`;
    const desk = smallDesk();
    desk.groups![0].id = markup;
    desk.employees = desk.employees.map((one) => ({ ...one, department: markup, groups: [markup] }));
    desk.employees[0].name = markup;
    const page = await visit(`/jobs/${(await planOf(desk)).id}`);
    await row(page, "Bob").locator(".wish").click();
    await expect.poll(() => inspector(page).innerText()).toContain(`Away then: ${markup}.`);
    await expect.poll(() => page.locator("main img, main b").count()).toBe(0);
    await button(page, markup).click();
    await link(page, "Notice to print").click();
    await expect.poll(() => page.locator(".letter strong").innerText()).toBe(markup);
    await expect.poll(() => page.locator("main img, main b").count()).toBe(0);
  });

  it("plans a typed team by seniority rounds, on a Russian phone", async () => {
    const page = await visit("/team", { locale: "ru-RU", viewport: PHONE });
    for (const [index, name] of ["Иванова", "Петров"].entries()) {
      await page.getByLabel(`ФИО, строка ${index + 1}`).fill(name);
      await page.getByLabel(`Желаемые даты, строка ${index + 1}`).fill("5-9 июля");
    }
    await expectUsable(page);
    await button(page, "Продолжить").click();
    await page.getByLabel("Первый день").fill("2027-01-01");
    await page.getByLabel("Дней в год каждому").fill("5");
    await page.getByLabel("Человек одновременно").fill("1");
    await expectUsable(page);
    await button(page, "Продолжить").click();
    await heading(page, "Самые тесные недели").waitFor();
    await expectUsable(page);
    await link(page, "Составить план").click();
    await page.getByLabel("По очереди, в порядке стажа").check();
    await button(page, "Начать расчёт").click();

    await row(page, "Петров").locator(".wish").press("Enter");
    await expect
      .poll(() => page.getByRole("region", { name: "Выбрано" }).innerText())
      .toMatch(/^[^a-z]*Иванова[^a-z]*$/);
    await expectUsable(page);
    await link(page, "Выводы").click();
    await heading(page, "Цена очереди по стажу").waitFor();
    await expectUsable(page);
  });

  it("compares a team's limit with a looser one", async () => {
    const page = await visit(`/datasets/${await api().upload(smallDesk())}/what-if`);
    await button(page, "Add a scenario").click();
    await button(page, "A team’s limit").last().click();
    await expectUsable(page);
    await button(page, "Run and compare").click();
    await page.getByText("2 of 2 done").waitFor();
    await page.getByText("Desk: at most 2 away at once").waitFor();
    await expect.poll(() => page.locator('[data-label="Requests granted"]').allInnerTexts()).toEqual(["2", "3\n\n+1"]);
    await expectUsable(page);
  });

  it("puts dates on a monthly plan", async () => {
    const job = await api().solve(await api().upload(smallTeam()), { settings: { targetGap: 0.01 } });
    const page = await visit(`/jobs/${job.id}`);
    await button(page, "Put dates on this plan").click();
    await expectUsable(page);
    await button(page, "Continue").click();
    await heading(page, "Wishes against room").waitFor();
    await expect
      .poll(() => figure(page, "Requests"))
      .toBe(String((await api().call(`/jobs/${job.id}/plan`)).leaves.length));
  });
});
