import { expect, test } from "vitest";
import { call } from "../harness/api";
import { expectAccessible, signedInPage } from "../harness/browser";
import { incidentAt, openValley, press, region, type Schemas, sendReport, shows } from "./desk";
import { at, valleyOsm } from "./valley";

test("from a map file to a first plan", async () => {
  const page = await signedInPage("/");
  await page.getByRole("link", { name: "New incident" }).click();
  await page.locator("input[type=file]").setInputFiles({ name: "valley.osm", mimeType: "text/xml", buffer: Buffer.from(valleyOsm()) });
  await press(page, "Use this map");
  await page.getByLabel("Name", { exact: true }).fill("First storm");
  await page.getByLabel("Time zone").selectOption("Europe/Andorra");
  await page.getByLabel("3 towns and villages").waitFor();
  await expectAccessible(page);
  await press(page, "Open the incident");

  const steps = region(page, "First steps");
  await press(steps, "Place a depot");
  await page.getByLabel("Name", { exact: true }).fill("Yard");
  await page.getByRole("combobox", { name: "Search" }).fill("meritxell");
  await page.getByRole("option", { name: "Hospital de Meritxell" }).click();
  await expectAccessible(page);
  await sendReport(page);
  await shows(steps, /Place a depot\s+done/);
  await press(steps, "Add a crew");
  await sendReport(page);
  await press(steps, "Report a blocked road");
  await page.getByLabel("Or latitude, longitude").fill(`${at(3400, 0).lat}, ${at(3400, 0).lon}`);
  await page.getByLabel("Cause").fill("landslide");
  await sendReport(page);

  await shows(region(page, "Cut off"), /Pal\s+900 people\s+(\w+ )?\d\d:\d\d/);
  await shows(region(page, "Needs your decision"), "New orders for 1 unit");
  await shows(page.getByRole("tabpanel"), "Clear Pal Road");
  await steps.waitFor({ state: "detached" });
});

test("an incident is closed, printed, archived, restored and reopened", async () => {
  const incident = await openValley({ name: "Last winter", release: "auto" });
  const page = await incident.desk();
  await press(page, /^Incident$/);
  const open = async (name: string) => page.request.get((await page.getByRole("link", { name }).getAttribute("href")) ?? "");
  expect(await (await open("ICS 204")).text()).toContain("Crew One");
  expect(await (await open("After-action report")).text()).toContain("<svg");
  const archive = await (await open("Download the archive")).body();
  await press(page, "ICS 214");
  expect(await (await open("Truck One")).text()).toContain("Truck One");
  await page.keyboard.press("Escape");

  await press(page, /^Incident$/);
  await press(page, "Close incident");
  await press(page.getByRole("dialog"), "Close incident");
  await page.getByText("This incident is closed.").waitFor();
  expect(await page.getByRole("button", { name: "New report" }).count()).toBe(0);

  await page.getByRole("link", { name: "All incidents" }).click();
  const row = region(page, "Closed")
    .getByRole("listitem")
    .filter({ has: page.locator(`[href$="${incident.id}"]`) });
  await row.waitFor();
  await expectAccessible(page);
  await press(row, "Reopen");
  await expect.poll(async () => (await call<Schemas["IncidentSummary"]>("GET", `/api/incidents/${incident.id}`)).closed).toBe(false);

  await page.locator("input[type=file]").setInputFiles({ name: "winter.ops", mimeType: "application/octet-stream", buffer: archive });
  await shows(region(page, "Cut off"), "Arinsal");
  const restored = incidentAt(page.url().split("/").at(-1) ?? "");
  expect(restored.id).not.toBe(incident.id);
  expect((await restored.situation()).roads).toEqual((await incident.situation()).roads);
});
