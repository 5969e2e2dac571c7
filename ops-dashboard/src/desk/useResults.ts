import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type LucideIcon, MapPin, Route } from "lucide-react";
import { api, body } from "../api/client";
import type { Picture } from "../picture/Picture";
import { terms } from "../words/terms";
import type { Selection } from "./DeskContext";
import { roleIcons, siteIcons } from "./icons";
import { t } from "./messages";

export interface Result {
  icon: LucideIcon;
  name: string;
  detail?: string;
  to: Selection;
}

export function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The incident's own sites and units first, then the map's roads and places. */
export function useResults(picture: Picture, text: string): { results: Result[]; complete: boolean } {
  const q = text.trim();
  const id = picture.incident.network;
  const { data: found = [], isFetching } = useQuery({
    queryKey: ["search", id, q],
    queryFn: ({ signal }) => body(api.GET("/api/networks/{id}/search", { params: { path: { id }, query: { q } }, signal })),
    placeholderData: keepPreviousData,
    enabled: q.length > 1,
  });
  if (q.length <= 1) return { results: [], complete: false };

  const { sites, units } = picture.situation;
  const matches = ({ name }: { name: string }) => plain(name).includes(plain(q));
  const own = [
    ...units.map(
      ({ id, role }): Result => ({ icon: roleIcons[role], name: picture.unitName(id), detail: terms.role[role], to: { kind: "unit", id } }),
    ),
    ...sites.map(
      ({ id, kind, at }): Result => ({
        icon: siteIcons[kind],
        name: picture.siteName(id),
        detail: terms.siteKind[kind],
        to: { kind: "site", id, at },
      }),
    ),
  ].filter(matches);
  const mapped = found
    .filter(({ kind, name }) => kind === "road" || !own.some((result) => result.name === name))
    .map(({ kind, name, near, at, road }): Result => {
      if (kind === "road") return { icon: Route, name, detail: near, to: { kind, id: road ?? "", at, closeUp: true } };
      return {
        icon: MapPin,
        name,
        detail: kind === "fireStation" ? t.fireStation : terms.siteKind[kind],
        to: { kind: "place", id: name, at, closeUp: true },
      };
    });
  return { results: [...own.slice(0, 6), ...mapped].slice(0, 12), complete: !isFetching };
}
