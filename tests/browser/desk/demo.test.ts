import { expect, test } from "vitest";
import { call } from "../harness/api";
import { expectAccessible } from "../harness/browser";
import { deskOver, incidentAt, press, region, type Schemas, shows } from "./desk";

const findDemo = async () => (await call<Schemas["IncidentSummary"][]>("GET", "/api/incidents")).find(({ name }) => name.includes("demo"));

test("in the demo, a click blocks a road on a crew's route, and the route changes with no reload", async () => {
  await expect.poll(findDemo).toBeDefined();
  const { id = "", network } = (await findDemo()) ?? {};
  const incident = incidentAt(id);
  await expect.poll(async () => (await incident.orders()).length).toBeGreaterThan(0);

  // The last road before a crew's first job that is open now, and so lies well clear of the units' own markers.
  const { roads: shut, units } = await incident.situation();
  const stepsOf = async (unit: string) =>
    (await incident.get<Schemas["Plan"]>("/plan")).units.find((part) => part.unit === unit)?.steps ?? [];
  const ways = await Promise.all(
    units.filter(({ role }) => role === "crew").map(async (crew) => ({ crew, way: (await stepsOf(crew.id))[0]?.roads ?? [] })),
  );
  const { crew, way } = ways.reduce((longest, other) => (other.way.length > longest.way.length ? other : longest));
  const { roads: shapes } = await call<Schemas["Shapes"]>("POST", `/api/networks/${network}/shapes`, { roads: way });
  const road = shapes.findLast(({ id, metres }) => metres > 200 && !shut.some((condition) => condition.road === id));
  const [lon = 0, lat = 0] = road?.line[(road.line.length - 1) >> 1] ?? [];
  const [nextLon = 0, nextLat = 0] = road?.line[((road.line.length - 1) >> 1) + 1] ?? [];

  const { page, clickMap } = await deskOver(id, { lat: (lat + nextLat) / 2, lon: (lon + nextLon) / 2 }, 17);
  let loads = 0;
  page.on("load", () => loads++);
  const bars = () => page.locator(".lane.role-crew .bar-work").evaluateAll((all) => all.map((bar) => bar.ariaLabel));
  await clickMap();
  const before = await bars();
  await press(page, "Report blocked");

  await shows(region(page, new RegExp(`^${road?.name}`)), /Blocked.*In the plan/s);
  // The search may send this crew another way, or send any crew to clear the road.
  const rerouted = async () => {
    const { units: parts } = await incident.get<Schemas["Plan"]>("/plan");
    const avoided = !parts.find(({ unit }) => unit === crew.id)?.steps[0]?.roads?.includes(road?.id ?? "");
    return avoided || parts.some(({ steps }) => steps.some((step) => step.kind === "clear" && step.road === road?.id));
  };
  await expect.poll(rerouted).toBe(true);
  await expect.poll(bars).not.toEqual(before);
  expect((await incident.situation()).roads.map((condition) => condition.road)).toContain(road?.id);
  expect(loads).toBe(0);
  await expectAccessible(page);
});
