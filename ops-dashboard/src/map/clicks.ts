import type { Map as MapLibre, MapMouseEvent, PointLike } from "maplibre-gl";
import { api, body, type Schemas } from "../api/client";
import type { Desk, Selection } from "../desk/DeskContext";
import { picked } from "../reports/draft";
import { type Form, forms } from "../reports/forms";
import { roadLayerIds } from "./baseStyle";
import { clickableLayers } from "./pointStyle";

const reachPixels = 14;

function around({ point: { x, y } }: MapMouseEvent, pixels: number): [PointLike, PointLike] {
  return [
    [x - pixels, y - pixels],
    [x + pixels, y + pixels],
  ];
}

export function isOverSomething(map: MapLibre, event: MapMouseEvent): boolean {
  return map.queryRenderedFeatures(around(event, 5), { layers: [...clickableLayers, ...roadLayerIds] }).length > 0;
}

/** The server is asked, because far out the tiles have merged their roads, and because it gives the exact point on the road. */
async function roadAt(map: MapLibre, event: MapMouseEvent, network: string): Promise<Schemas["Candidate"] | undefined> {
  const query = { lat: event.lngLat.lat, lon: event.lngLat.lng };
  const reach = event.lngLat.distanceTo(map.unproject([event.point.x + reachPixels, event.point.y]));
  const [nearest] = await body(api.GET("/api/networks/{id}/nearest", { params: { path: { id: network }, query } }));
  return nearest && nearest.metres <= reach ? nearest : undefined;
}

/** A click places the report being written, or else selects what lies under it. `desk` is read again after waiting for the server. */
export async function click(map: MapLibre, event: MapMouseEvent, desk: () => Desk): Promise<void> {
  const { draft, picture } = desk();
  const { place }: Partial<Form> = draft ? forms[draft.type] : {};
  if (draft && (draft.outline || place === "point"))
    return desk().setDraft(picked(draft, { lat: event.lngLat.lat, lon: event.lngLat.lng }));

  const layers = place ? ["blockages", "blockage-dots"] : clickableLayers;
  const marker = map.queryRenderedFeatures(around(event, 3), { layers })[0]?.properties as Selection | undefined;
  if (marker && !draft) return desk().select({ kind: marker.kind, id: marker.id, onMap: true });
  if (marker && draft && place) return desk().setDraft(picked(draft, undefined, marker.id));

  const road = await roadAt(map, event, picture.incident.network);
  const now = desk();
  if (!now.draft) now.select(road && { kind: "road", id: road.road, at: road.at, onMap: true });
  else if (road && place) now.setDraft(picked(now.draft, road.at, road.road));
}
