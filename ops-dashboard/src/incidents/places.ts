import type { Schemas } from "../api/client";
import { t as deskText } from "../desk/messages";
import { terms } from "../words/terms";

export type Place = Schemas["SnappedPlace"];

/** Farther than this from a road, the server would hold a site for someone to place. */
const nearMetres = 400;

export function isFarFromRoads({ metres }: Place): boolean {
  return metres === undefined || metres > nearMetres;
}

export function placeName({ name, kind }: Place): string {
  return name ?? (kind === "fireStation" ? deskText.fireStation : terms.siteKind[kind]);
}

/** Its id follows from the place's, so that a second try stores nothing twice. */
export function siteReport(place: Place) {
  const { id, kind, at, people, node } = place;
  return {
    id: `map-${id}`,
    type: "SiteReported",
    site: id,
    kind: kind === "fireStation" ? "depot" : kind,
    name: placeName(place),
    people,
    at,
    node: isFarFromRoads(place) ? node : undefined,
  };
}
