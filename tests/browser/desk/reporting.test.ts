import { expect, test } from "vitest";
import { expectAccessible } from "../harness/browser";
import { deskOver, newReport, openValley, press, region, type Schemas, sendReport, shows } from "./desk";
import { at } from "./valley";

test("a report is entered, corrected and retracted, and a drawn area closes its roads", async () => {
  const incident = await openValley();
  const { page, clickMap } = await deskOver(incident.id, at(1200, 700), 14);
  const owed = async () => (await incident.situation()).needs.find(({ site }) => site === "arinsal")?.quantity;

  await newReport(page, "Need");
  await page.getByLabel("Site").selectOption({ label: "Arinsal" });
  await page.getByLabel("Commodity").fill("water");
  await page.getByLabel("Quantity").fill("80000");
  await page.getByLabel("Note").fill("<b>school</b> & gym");
  await sendReport(page);
  await shows(region(page, "Deadlines at risk"), /Arinsal · water.*not enough stock.*72,200 kg of water more/s);

  await press(region(page, "Reports"), "<b>school</b> & gym");
  await press(page, "Correct");
  await page.getByLabel("Quantity").fill("800");
  await sendReport(page);
  expect(await owed()).toBe(800);
  await press(region(page, "Reports"), "800 kg of water");
  await press(page, /^Retract$/);
  await expect.poll(owed).toBeUndefined();
  await press(page, "Undo");
  await expect.poll(owed).toBe(800);

  await newReport(page, "Close an area");
  for (const [right, down] of [
    [-70, -40],
    [70, -40],
    [70, 40],
    [-70, 40],
  ])
    await clickMap(right, down);
  await page.getByText("An area with 4 corners").waitFor();
  await sendReport(page);
  const closed = (await incident.situation()).roads.filter(({ state }) => state === "closed");
  expect(new Set(closed.map(({ name }) => name))).toEqual(new Set(["High Road"]));

  for (const [tab, text] of [
    ["Needs", "1,200 kg"],
    ["Stock", /9,000 kg\s+2,000 kg\s+7,000 kg/],
    ["Roads", /Reconnects Pal \(900 people\) at 10:0\d/],
  ] as const) {
    await page.getByRole("tab", { name: tab }).click();
    await shows(page.getByRole("tabpanel"), text);
  }
  await expectAccessible(page);
});

test("swapped, far and ambiguous positions wait with their candidates, and one landslide told twice is offered for merging", async () => {
  const incident = await openValley();
  const { lat, lon } = at(1000, 700);
  await incident.report(
    { type: "RoadBlocked", at: { lat: lon, lon: lat } },
    { type: "RoadClosed", at: at(-700, 0) },
    { type: "RoadCleared", at: at(3400, 500) },
    { type: "DebrisReported", at: { lat: 0, lon: 0 }, cubicMetres: 5 },
  );
  const page = await incident.desk();
  const decisions = region(page, "Needs your decision");
  const shut = async () => (await incident.situation()).roads.map(({ name }) => name);

  await press(decisions, "seem to be swapped");
  await shows(region(page, /^Report held/), /High Road.*with latitude and longitude swapped/s);
  await expectAccessible(page);
  await press(page, "Place here");
  await expect.poll(shut).toContain("High Road");

  await press(decisions, "fits more than one road");
  await press(
    region(page, /^Report held/)
      .getByRole("listitem")
      .filter({ hasText: "Bypass South" }),
    "Place here",
  );
  await expect.poll(shut).toContain("Bypass South");

  await press(decisions, "far from any road");
  await shows(region(page, /^Report held/), /Pal Road.*500 m away/s);
  await press(page, "Discard");
  await press(decisions, "no usable position");
  await shows(region(page, /^Report held/), "0.00000, 0.00000");
  await press(page, "Discard");
  await expect.poll(async () => (await incident.get<{ held: unknown[] }>("/review")).held).toEqual([]);

  // Valley Road is cut into stretches of 480 m, so these two fall on different ones.
  await incident.report({ type: "RoadBlocked", at: at(945, 0), cause: "landslide" }, { type: "RoadBlocked", at: at(975, 0), cause: "mud" });
  await press(decisions, /One blockage, or two\?.*30 m apart/);
  await press(page, "Merge into this one");
  const valley = async () => (await incident.situation()).roads.filter(({ name }) => name === "Valley Road");
  await expect.poll(async () => (await valley()).map(({ reports }: Schemas["RoadCondition"]) => reports.length)).toEqual([2]);
});

test("a time that happens twice or never in New York is named, whatever the browser's zone", async () => {
  const incident = await openValley({ timeZone: "America/New_York" }, "2026-11-01T03:00:00Z");
  const page = await incident.desk({ timezoneId: "Asia/Tokyo" });
  await shows(page.getByRole("banner"), /23:00\s+Sat,? 31 Oct/);
  await page.getByRole("tab", { name: "Needs" }).click();
  await press(page.getByRole("tabpanel"), "Pal · water");
  await press(page, "Revise");

  await page.getByLabel("Deadline (New York)").fill("2026-03-08T02:30");
  await page.getByText("This time does not exist").waitFor();
  await page.getByLabel("Deadline (New York)").fill("2026-11-01T01:30");
  await page.getByText("This time happens twice").waitFor();
  await press(page, "Send report");
  await page.getByLabel("The second: 01:30 GMT-5").check();
  await sendReport(page);

  expect((await incident.situation()).needs.map(({ deadlineSeconds }) => deadlineSeconds)).toEqual([3.5 * 3600]);
  await shows(page.getByRole("tabpanel"), "Sun 01:30 GMT-5");
});
