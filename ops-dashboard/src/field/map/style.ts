import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from "maplibre-gl";

const sources = ["roads", "places", "route", "hazards", "stops", "here", "picked"] as const;
export type Source = (typeof sources)[number];

const day = { land: "#f2f1ea", road: "#8a8f96", major: "#565c66", text: "#10161f", halo: "#ffffff", route: "#0b4fd8", later: "#7a35c9" };
const night = { land: "#131922", road: "#566171", major: "#8793a5", text: "#f2f5f9", halo: "#0b0f15", route: "#6ea8ff", later: "#b98cf5" };
const danger = "#d40f0f";

const font = ["sans-serif"];
// MapLibre takes the weight from the first name.
const bold = ["Bold", "sans-serif"];
const round = { "line-cap": "round", "line-join": "round" } as const;
const isMajor: ExpressionSpecification = ["in", ["get", "class"], ["literal", ["motorway", "trunk", "primary", "secondary"]]];
const isPoint: ExpressionSpecification = ["==", ["geometry-type"], "Point"];

/** Heavy lines and few colours, for a small screen in the sun. Text is drawn with the phone's own fonts. */
export function styleFor(dark: boolean): StyleSpecification {
  const colour = dark ? night : day;
  const label = { "text-color": colour.text, "text-halo-color": colour.halo, "text-halo-width": 2 };
  const line = (id: string, source: Source, paint: object, rest = {}) => ({ id, source, type: "line", layout: round, paint, ...rest });
  const disc = (id: string, source: Source, radius: number, fill: unknown) => ({
    id,
    source,
    type: "circle",
    filter: isPoint,
    paint: { "circle-radius": radius, "circle-color": fill, "circle-stroke-color": "#ffffff", "circle-stroke-width": 2.5 },
  });
  const sign = (id: string, source: Source, text: unknown) => ({
    id,
    source,
    type: "symbol",
    filter: isPoint,
    layout: { "text-field": text, "text-font": bold, "text-size": 16, "text-allow-overlap": true },
    paint: { "text-color": "#ffffff" },
  });

  const layers = [
    { id: "land", type: "background", paint: { "background-color": colour.land } },
    line("roads", "roads", {
      "line-color": ["case", isMajor, colour.major, colour.road],
      "line-width": ["interpolate", ["linear"], ["zoom"], 10, ["case", isMajor, 1.8, 0.7], 16, ["case", isMajor, 6, 3.5]],
    }),
    line(
      "later",
      "route",
      { "line-color": colour.later, "line-width": 4.5, "line-dasharray": [0.1, 1.6] },
      { filter: ["!", ["get", "first"]] },
    ),
    line("route-edge", "route", { "line-color": colour.halo, "line-width": 13 }, { filter: ["get", "first"] }),
    line("route", "route", { "line-color": colour.route, "line-width": 9 }, { filter: ["get", "first"] }),
    line("hazard-roads", "hazards", { "line-color": danger, "line-width": 9 }),
    line("picked", "picked", { "line-color": "#ffb300", "line-width": 11 }),
    {
      id: "road-names",
      source: "roads",
      type: "symbol",
      minzoom: 12.5,
      layout: { "symbol-placement": "line", "text-field": ["get", "name"], "text-font": font, "text-size": 13, "text-offset": [0, 1] },
      paint: label,
    },
    {
      id: "arrows",
      source: "route",
      type: "symbol",
      filter: ["get", "first"],
      layout: {
        "symbol-placement": "line",
        "symbol-spacing": 45,
        "text-field": ">",
        "text-font": bold,
        "text-size": 14,
        "text-keep-upright": false,
      },
      paint: { "text-color": colour.halo },
    },
    {
      id: "places",
      source: "places",
      type: "symbol",
      layout: {
        "text-field": ["get", "name"],
        "text-font": bold,
        "text-size": 14,
        "text-variable-anchor": ["top", "bottom", "left", "right"],
        "text-radial-offset": 1.1,
        "text-padding": 9,
      },
      paint: label,
    },
    disc("here", "here", 9, "#0a7a3d"),
    disc("stops", "stops", 14, ["case", ["get", "first"], day.route, day.major]),
    sign("stop-numbers", "stops", ["get", "number"]),
    disc("hazards", "hazards", 11, danger),
    sign("hazard-signs", "hazards", "×"),
  ];
  return {
    version: 8,
    sources: Object.fromEntries(
      sources.map((source) => [source, { type: "geojson", data: { type: "FeatureCollection", features: [] }, maxzoom: 15 }]),
    ),
    layers: layers as LayerSpecification[],
  };
}
