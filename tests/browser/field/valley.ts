import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { call } from "../harness/api";

export const places = {
  yard: { lat: 42.5, lon: 1.5 },
  fork: { lat: 42.503, lon: 1.501 },
  mill: { lat: 42.506, lon: 1.5 },
  forest: { lat: 42.5075, lon: 1.5035 },
  bridge: { lat: 42.509, lon: 1.5 },
  pal: { lat: 42.512, lon: 1.501 },
};

type Place = keyof typeof places;

/** One road runs from the yard to Pal. Between the mill and the bridge, a forest road runs beside it. */
const ways: [name: string, ...through: Place[]][] = [
  ["Valley Road", "yard", "fork"],
  ["Mill Lane", "fork", "mill"],
  ["Upper Road", "mill", "bridge"],
  ["Forest Road", "mill", "forest", "bridge"],
  ["Pal Bridge", "bridge", "pal"],
];

const idOf = (place: string) => Object.keys(places).indexOf(place) + 1;
const osm = `<osm version="0.6">
${Object.entries(places)
  .map(([place, { lat, lon }]) => `<node id="${idOf(place)}" lat="${lat}" lon="${lon}"/>`)
  .join("\n")}
${ways.map(([name, ...through], index) => `<way id="${index + 1}">${through.map((place) => `<nd ref="${idOf(place)}"/>`).join("")}<tag k="highway" v="tertiary"/><tag k="name" v="${name}"/></way>`).join("\n")}
</osm>`;

export interface StoredEvent extends Record<string, unknown> {
  id: string;
  type: string;
  sender: string;
}

export type Valley = Awaited<ReturnType<typeof openValley>>;

/** An incident with a depot and two villages, whose orders are released as they are planned. */
export async function openValley() {
  const network = await call<{ id: string }>("POST", "/api/networks?name=valley.osm", osm);
  const { features } = await call<{ features: { properties: { id: string; name: string } }[] }>("GET", `/api/networks/${network.id}/roads`);
  const { id } = await call<{ id: string }>("POST", "/api/incidents", {
    name: "Valley",
    network: network.id,
    release: "auto",
    timeZone: "Europe/Andorra",
  });
  const path = `/api/incidents/${id}`;

  const valley = {
    id,
    path,
    road: (name: string) => features.find((road) => road.properties.name === name)?.properties.id,
    async report(...reports: object[]) {
      const body = reports.map((report) => ({ id: randomUUID(), ...report }));
      const { results } = await call<{ results: { status: string }[] }>("POST", `${path}/reports`, body);
      expect(results.filter(({ status }) => status !== "accepted")).toEqual([]);
    },
    block: (name: string, clearingMinutes = 60) =>
      valley.report({ type: "RoadBlocked", road: valley.road(name), clearingMinutes, cause: "landslide" }),
    /** A crew at the yard, with Mill Lane and then Pal Bridge to clear. */
    addCrew: () =>
      valley.report(
        { type: "UnitReported", unit: "c1", name: "Crew 1", role: "crew", at: places.yard },
        ...["Mill Lane", "Pal Bridge"].map((name) => ({
          type: "RoadBlocked",
          road: valley.road(name),
          clearingMinutes: 45,
          cause: "landslide",
        })),
      ),
    code: async (unit = "c1") => (await call<{ code: string }>("POST", `${path}/join-codes`, { unit })).code,
    /** From now on, no order reaches a unit by itself. */
    holdOrders: () => call("PATCH", path, { release: "review" }),
    situation: () => call<{ roads: { name: string }[]; needs: object[]; units: object[] }>("GET", `${path}/situation`),
    /** What a unit's phones have had stored, oldest first, but for having looked at an order. */
    async sentBy(unit = "c1") {
      const log = await call<{ sequence: number; event: StoredEvent }[]>("GET", `${path}/events?limit=500`);
      return log
        .sort((a, b) => a.sequence - b.sequence)
        .map(({ event }) => event)
        .filter((event) => event.sender === `unit:${unit}` && event.state !== "seen");
    },
  };
  await valley.report(
    { type: "SiteReported", site: "yard", kind: "depot", name: "Yard", at: places.yard },
    { type: "SiteReported", site: "mill", kind: "settlement", name: "Mill", people: 80, at: places.mill },
    { type: "SiteReported", site: "pal", kind: "settlement", name: "Pal", people: 240, at: places.pal },
  );
  return valley;
}
