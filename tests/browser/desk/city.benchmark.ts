import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { call } from "../harness/api";
import { incidentAt, press, region, type Schemas } from "./desk";

const map = process.env.OPS_CITY_MAP ?? "";
const [blockages, crews, trucks, shelters, needs, updates] = [2000, 20, 10, 200, 100, 10];

/** Spread over the network by a stride that shares no factor with its size. */
const spread = (index: number, size: number) => (index * 104_729) % size;

async function openCity() {
  const network = await call<Schemas["NetworkSummary"]>("POST", `/api/networks?name=${basename(map)}`, readFileSync(map));
  const many = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
  const site = (name: string, index: number) => ({ site: name, node: `n${spread(index, network.nodes)}` });
  const depots = many(3, (index) => site(`Depot ${index + 1}`, index + 1));
  const towns = many(shelters, (index) => ({ ...site(`Shelter ${index + 1}`, index + 10), kind: "shelter", people: 100 + index }));
  const base = (index: number) => ({ type: "UnitReported", node: depots[index % depots.length]?.node });
  const incident = incidentAt((await call<{ id: string }>("POST", "/api/incidents", { name: "City", network: network.id })).id);
  await incident.report(
    ...depots.flatMap((depot) => [
      { ...depot, type: "SiteReported", kind: "depot" },
      { type: "StockCounted", site: depot.site, commodity: "water", quantity: 1e5 },
    ]),
    ...towns.map((town) => ({ ...town, type: "SiteReported" })),
    ...many(crews, (index) => ({ ...base(index), unit: `Crew ${index + 1}`, role: "crew" })),
    ...many(trucks, (index) => ({ ...base(index), unit: `Truck ${index + 1}`, role: "truck", capacityKg: 8000 })),
    ...many(needs, (index) => ({
      type: "NeedReported",
      need: `${index}`,
      site: towns[spread(index, towns.length)]?.site,
      commodity: "water",
      quantity: 2000,
    })),
    ...many(blockages, (index) => ({
      type: "RoadBlocked",
      road: `r${spread(index, network.roads)}`,
      cause: "debris",
      clearingMinutes: 20 + (index % 100),
    })),
  );
  return { incident, roads: network.roads, sites: depots.length + towns.length };
}

function summary(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  return `median ${Math.round(sorted[sorted.length >> 1] ?? 0)} ms, worst ${Math.round(sorted.at(-1) ?? 0)} ms (${sorted.length})`;
}

test("the desk on a city with 2,000 blockages", async () => {
  expect(map, "Name a map file in OPS_CITY_MAP.").not.toBe("");
  const { incident, roads, sites } = await openCity();
  const opening = performance.now();
  const page = await incident.desk({ viewport: { width: 1440, height: 860 } });
  await region(page, "At a glance").getByText("2,000", { exact: true }).waitFor();
  const listsMs = performance.now() - opening;
  await page.locator(".map-canvas[aria-busy=false]").waitFor();
  const mapMs = performance.now() - opening;

  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (name: string) =>
    (await tools.send("Performance.getMetrics")).metrics.find((found) => found.name === name)?.value ?? 0;
  async function busyMs(action: () => Promise<unknown>) {
    const before = await metric("TaskDuration");
    await action();
    return ((await metric("TaskDuration")) - before) * 1000;
  }

  const shown: number[] = [];
  const perReport: number[] = [];
  for (let index = 1; index <= updates; index++) {
    const sent = performance.now();
    const cost = await busyMs(async () => {
      await incident.post("/reports", [{ id: `more-${index}`, type: "RoadBlocked", road: `r${spread(blockages + index, roads)}` }]);
      const figure = (blockages + index).toLocaleString("en");
      await page.waitForFunction((text) => document.querySelector(".glance")?.textContent?.includes(text), figure, { polling: 20 });
      shown.push(performance.now() - sent);
      await pause(500);
    });
    perReport.push(cost);
  }

  const perSelection: number[] = [];
  for (let crew = 1; crew <= 5; crew++) {
    const button = await page.locator(".lane-head").nth(crew).elementHandle();
    perSelection.push(await busyMs(() => Promise.all([button?.evaluate((element: HTMLElement) => element.click()), pause(500)])));
  }
  await press(page, /^Close$/);
  await tools.send("HeapProfiler.collectGarbage");

  console.log(`| Roads, sites | ${roads}, ${sites} |
| Lists shown; map drawn | ${Math.round(listsMs)} ms; ${Math.round(mapMs)} ms |
| From sending a report to seeing it | ${summary(shown)} |
| Main thread for a report and the plans that follow | ${summary(perReport)} |
| Main thread for selecting a crew | ${summary(perSelection)} |
| Script heap | ${Math.round((await metric("JSHeapUsedSize")) / 2 ** 20)} MB |`);
}, 340_000);
