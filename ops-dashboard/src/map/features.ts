import type { Feature } from "geojson";
import type { Schemas } from "../api/client";
import type { Picture } from "../picture/Picture";
import { isWork } from "../picture/work";
import { screenScale } from "./baseStyle";
import { linesFeature, linesOf, placeOf, placeOfRoad, pointFeature, wayOf } from "./geometry";

/** More than this of every unit's day would bury the map. A selected unit shows all of its own. */
const jobsAhead = 2;

/** Of hundreds of blockages only the first few to be cleared have a marker until the map is close; the rest are dots. */
const markersFromAfar = 30;

export function routeFeatures(picture: Picture, selectedUnit?: string): Feature[] {
  return picture.situation.units.flatMap(({ id, role }) => {
    const selected = id === selectedUnit;
    const properties = { role, proposed: picture.proposals.has(id) };
    const features: Feature[] = [];
    let jobs = 0;
    for (const step of picture.steps(id)) {
      if (!selected && jobs >= (selectedUnit || role === "scout" ? 1 : jobsAhead)) break;
      const next = selected || (jobs === 0 && !selectedUnit);
      features.push(...linesFeature(wayOf(picture.atlas, step), { ...properties, leg: next ? "next" : "later" }));
      if (selected && jobs < jobsAhead) features.push(...linesFeature(linesOf(picture.atlas, step.unseen ?? []), { leg: "unseen" }));
      if (isWork(step) && step.kind !== "load") jobs++;
    }
    return features;
  });
}

export function shutFeatures(picture: Picture): Feature[] {
  return picture.situation.roads.flatMap(({ road, state }) =>
    linesFeature(linesOf(picture.atlas, [road]), { kind: "road", id: road, state }),
  );
}

/** Where markers crowd, the blockages that crews go to first keep theirs. */
export function blockageFeatures(picture: Picture): Feature[] {
  const steps = picture.plan?.units.flatMap((unit) => unit.steps) ?? [];
  const order = new Map(
    steps
      .filter(({ kind }) => kind === "clear")
      .sort((a, b) => a.start - b.start)
      .map(({ road }, rank) => [road, rank]),
  );
  const few = picture.situation.roads.length <= 4 * markersFromAfar;
  function mark(road: string, icon: string, at?: Schemas["GeoPoint"]) {
    const rank = Math.min(markersFromAfar, order.get(road) ?? markersFromAfar);
    return pointFeature(at ?? placeOfRoad(picture, road), { kind: "road", id: road, icon, rank, afar: few || rank < markersFromAfar });
  }
  return [
    ...picture.situation.roads.flatMap(({ road, state }) => mark(road, state)),
    ...picture.situation.debris.flatMap(({ road, at }) => mark(road, "debris", at)),
  ];
}

/** Among a great many sites, only the depots and those that are cut off keep their icons. */
export function siteFeatures(picture: Picture): Feature[] {
  const crowded = picture.situation.sites.filter(({ kind }) => kind !== "settlement").length > 2 * markersFromAfar;
  return picture.situation.sites.flatMap((site) => {
    const outlook = picture.cutOff.get(site.id);
    const cut = outlook !== undefined && !outlook.mapGap && site.kind !== "dump";
    const until = outlook?.reconnectedSeconds === undefined ? "✕" : picture.plannedTime(outlook.reconnectedSeconds);
    const name = picture.siteName(site.id);
    const { id, kind, people = 0 } = site;
    const icon = kind === "settlement" || (crowded && !cut && kind !== "depot") ? "dot" : cut ? `${kind}-cut` : kind;
    return pointFeature(placeOf(picture, site), {
      kind: "site",
      id,
      icon,
      cut,
      people,
      rank: -people,
      label: name,
      until,
    });
  });
}

/** Units at one node stand in a row, so that each can be seen and clicked. */
export function unitFeatures(picture: Picture): Feature[] {
  const step = 9 * screenScale();
  const crowds = new Map<string, number>();
  return picture.situation.units.flatMap((unit) => {
    const { id, role, node, inService } = unit;
    const before = crowds.get(node) ?? 0;
    crowds.set(node, before + 1);
    const offset = [-(before % 4) * step, -Math.floor(before / 4) * step];
    return pointFeature(placeOf(picture, unit), {
      kind: "unit",
      id,
      role,
      icon: role,
      offset,
      rank: before,
      faded: !inService,
      label: before ? "" : picture.unitName(id),
    });
  });
}

export function coverageFeatures(picture: Picture): Feature[] {
  const { coverage } = picture.snapshot;
  if (!coverage?.sweepRequested) return [];
  return [
    ...linesFeature(linesOf(picture.atlas, coverage.seen), { seen: true }),
    ...linesFeature(linesOf(picture.atlas, coverage.toSurvey), { seen: false }),
  ];
}
