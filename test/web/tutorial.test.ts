// Follows docs/tutorial.md. With LEAVEPLAN_TUTORIAL_PICTURES=1 it also takes that page's pictures again.
import jsQR from "jsqr";
import { describe, expect, it } from "vitest";
import { hasChromium } from "./support/browser.ts";
import { button, expectUsable, figure, heading, link, usePlanner } from "./support/planner.ts";
import { tapDates, tapWish, TOUCH_PHONE } from "./support/staff-page.ts";

const YEAR = new Date().getFullYear() + 2;
const TEAM = [
  ["Ada", "5-16 July"],
  ["Ben", "2-13 August"],
  ["Cleo", "19-30 July"],
  ["Dev", ""],
  ["Ela", "7-18 June"],
  ["Finn", ""],
];
const dates = (start, end) => ({ start: `${YEAR}-${start}`, end: `${YEAR}-${end}` });

async function picture(page, name) {
  await expectUsable(page);
  if (process.env.LEAVEPLAN_TUTORIAL_PICTURES)
    await page.screenshot({ path: `docs/tutorial/${name}.png`, fullPage: true });
}

/** What a camera would read from the slip as it is drawn. */
async function scan(slip) {
  const png = (await slip.locator("svg").screenshot()).toString("base64");
  const { data, width, height } = await slip.page().evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (one) => one.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return {
      data: [...context.getImageData(0, 0, image.width, image.height).data],
      width: image.width,
      height: image.height,
    };
  }, png);
  return jsQR(Uint8ClampedArray.from(data), width, height).data;
}

describe.skipIf(!hasChromium())("the tutorial", () => {
  const { visit } = usePlanner();

  it("leads from a six-person list to a booking on a phone", async () => {
    const desk = await visit("/", { viewport: { width: 1000, height: 600 } });
    await link(desk, "Type or paste a small team").click();
    await button(desk, "More rows").click();
    for (const [index, [name, wanted]] of TEAM.entries()) {
      await desk.getByLabel(`Name, row ${index + 1}`, { exact: true }).fill(name);
      await desk.getByLabel(`Team, row ${index + 1}`, { exact: true }).fill("Desk");
      await desk.getByLabel(`Dates wanted, row ${index + 1}`, { exact: true }).fill(wanted);
    }
    await button(desk, "Continue").click();
    await desk.getByLabel("First day").fill(`${YEAR}-01-01`);
    await desk.getByLabel("Days a year, each").fill("25");
    await desk.getByLabel("People away at once").fill("1");
    await button(desk, "Continue").click();

    await link(desk, "Collect wishes from staff").click();
    await desk.getByLabel("Name", { exact: true }).fill("Front desk");
    await expectUsable(desk);
    await button(desk, "Open the year").click();
    await link(desk, "Slips").click();
    await button(desk, "Make slips").click();
    const slip = desk.getByRole("listitem").filter({ has: desk.getByText("Finn", { exact: true }) });
    const address = await scan(slip);
    await picture(desk, "slips");

    const phone = await visit(address, TOUCH_PHONE);
    await heading(phone, "Finn").waitFor();
    await tapWish(phone, dates("09-06", "09-17"));
    await tapWish(phone, dates("07-05", "07-16"), () => picture(phone, "calendar"));
    await phone.getByText("Saved. There is nothing more to send.").waitFor();
    await picture(phone, "wishes");

    await link(desk, "Overview").click();
    await desk.reload();
    expect(await figure(desk, "Have answered")).toBe("1");
    await button(desk, "Close and plan").click();
    expect(await desk.getByRole("radio", { name: /fair/i }).isChecked()).toBe(true);
    await button(desk, "Start planning").click();
    await button(desk, "Publish to staff").waitFor();
    await desk.locator(".wish").first().waitFor();
    await picture(desk, "plan");
    await button(desk, "Publish to staff").click();
    await button(desk, "Publish").click();
    await heading(desk, "To decide").waitFor();

    await phone.reload();
    await phone.getByText("Granted", { exact: true }).waitFor();
    await picture(phone, "published");
    await button(phone, "I have seen my leave").tap();
    await phone.getByRole("button", { name: /^Move 6.*17 Sep/ }).tap();
    await tapDates(phone, dates("07-05", "07-09"));
    await phone.getByText("These dates do not fit.").waitFor();
    await picture(phone, "move");
    await phone.getByRole("group", { name: "The nearest dates that fit" }).getByRole("button").first().tap();
    await button(phone, "Ask for these dates").tap();
    await phone.getByText("Waiting for a decision").waitFor();

    await desk.reload();
    await button(desk, "Approve").waitFor();
    await picture(desk, "decide");
    await button(desk, "Approve").click();
    await desk.getByText("Nothing is waiting.").waitFor();
    await phone.reload();
    await phone.getByText("Approved", { exact: true }).waitFor();
    await button(phone, "Make a calendar address").tap();
    const feed = await fetch(await phone.getByLabel("Calendar address").inputValue());
    expect(await feed.text()).not.toContain(`DTSTART;VALUE=DATE:${YEAR}0906`);
    await expectUsable(phone);
  });
});
