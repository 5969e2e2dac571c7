import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Locator, Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { openValley, press, shows } from "../desk/desk";
import { at } from "../desk/valley";
import { expectAccessible, signedInPage } from "../harness/browser";

const cells = (east: number, north: number) => Object.values(at(east, north)).join(";").replaceAll(".", ",");

function layerOf(...lines: [east: number, north: number][][]): string {
  const coordinatesOf = (line: [number, number][]) => line.map((spot) => [at(...spot).lon, at(...spot).lat]);
  return JSON.stringify({ features: lines.map((line) => ({ geometry: { type: "LineString", coordinates: coordinatesOf(line) } })) });
}

function drop(scope: Page | Locator, name: string, text: string): Promise<void> {
  return scope.locator(".file-drop input").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

async function openExchange(page: Page, tab: string): Promise<Locator> {
  await page.getByRole("button", { name: "Incident", exact: true }).click();
  await press(page, "Import, feeds and export");
  await page.getByRole("tab", { name: tab, exact: true }).click();
  return page.getByRole("dialog");
}

test("a spreadsheet is dropped, mapped, questioned, imported and undone", async () => {
  const incident = await openValley();
  const page = await incident.desk();
  const dialog = await openExchange(page, "Import");
  const school = async () => (await incident.situation()).sites.find(({ id }) => id === "<b>School</b>");

  await drop(dialog, "shelters.csv", `Name;Lat;Lon;Souls;Date\n<b>School</b>;${cells(1200, 30)};85;02/03/2026\nGym;north;1,5;9;\n`);
  await shows(dialog, /"north" is not a coordinate/);
  expect(await dialog.getByRole("button", { name: "Import 1 report" }).isDisabled()).toBe(true);
  await dialog.getByLabel("Which date is").selectOption("dayFirst");
  await dialog.getByText("Columns", { exact: true }).click();
  await dialog.getByLabel("Read Souls as").selectOption("people");
  await shows(dialog, "<b>School</b>");
  await expectAccessible(page);
  await press(dialog, "Import 1 report");
  await expect.poll(school).toMatchObject({ kind: "shelter", people: 85 });

  await press(dialog, "Undo");
  await press(dialog, "Undo the whole import");
  await shows(dialog, "Undone");
  expect(await school()).toBeUndefined();

  await dialog.getByRole("tab", { name: "Export" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), dialog.getByRole("link", { name: "Plan, GPX" }).click()]);
  expect(download.suggestedFilename()).toMatch(/^plan-v\d+\.gpx$/);
});

test("a feed that starts to fail says so, and its road stays closed", async () => {
  let answer = layerOf([
    [100, 0],
    [300, 0],
  ]);
  const agency = createServer((_, response) => response.end(answer)).listen(0, "127.0.0.1");
  await once(agency, "listening");
  onTestFinished(() => void agency.close());
  const incident = await openValley();
  const dialog = await openExchange(await incident.desk(), "Feeds");

  await press(dialog, "Add a feed");
  await dialog.getByLabel("Address").fill(`http://127.0.0.1:${(agency.address() as AddressInfo).port}/closures`);
  await dialog.getByLabel("Name").fill("County");
  await dialog.getByLabel("Seconds between polls").fill("86400");
  await press(dialog, "Start polling");
  await shows(dialog, "1 closure here");

  answer = "<html>Loading</html>";
  await press(dialog, "Poll now");
  await shows(dialog, /Failing.*web page.*No road was reopened/s);
  expect((await incident.situation()).roads.filter(({ state }) => state === "closed")).toHaveLength(1);
});

test("a road layer shows where it is broken before it is used", async () => {
  const page = await signedInPage("/new");
  const line = (from: number, to: number): [number, number][] => [
    [from, 0],
    [to, 0],
  ];

  await drop(page, "roads.geojson", layerOf(line(0, 900), line(912, 1200)));
  await shows(page.getByRole("main"), /in 2 parts.*gap of 12 m/s);
  await press(page, "Use this map");
  await page.getByRole("button", { name: "Open the incident" }).waitFor();
});
