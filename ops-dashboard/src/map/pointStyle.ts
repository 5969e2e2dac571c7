import type {
  CircleLayerSpecification,
  ExpressionSpecification as Expression,
  LayerSpecification,
  SymbolLayerSpecification,
} from "maplibre-gl";
import { fonts, screenScale } from "./baseStyle";
import { is, roleColour, type SourceName } from "./overlayStyle";
import type { Palette } from "./palette";

/** The layers that answer a click. */
export const clickableLayers = [
  "held",
  "units",
  "sites",
  "blockages",
  "blockage-dots",
  "settlements",
  "cut-off-names",
  "site-names",
  "shut",
];

type Layout = SymbolLayerSpecification["layout"];

const cut = is("cut", true);
const dot = is("icon", "dot");

const byPeople = (few: number, many: number): Expression => [
  "interpolate",
  ["linear"],
  ["sqrt", ["get", "people"]],
  0,
  few * screenScale(),
  70,
  many * screenScale(),
];

function circle(id: string, source: SourceName, filter: Expression | true, paint: CircleLayerSpecification["paint"]): LayerSpecification {
  return { id, type: "circle", source, filter, paint };
}

function marker(id: string, source: SourceName, filter: Expression | true, layout?: Layout): SymbolLayerSpecification {
  const size: Expression = ["interpolate", ["linear"], ["zoom"], 9.5, 0.72, 12.5, 1];
  return {
    id,
    type: "symbol",
    source,
    filter,
    layout: { "icon-image": ["get", "icon"], "icon-size": size, "icon-allow-overlap": true, "icon-padding": 0, ...layout },
  };
}

function labelLayers(colours: Palette): LayerSpecification[] {
  const label = (
    id: string,
    source: SourceName,
    filter: Expression | true,
    colour: string | Expression,
    layout: Layout,
  ): LayerSpecification => ({
    id,
    type: "symbol",
    source,
    filter,
    layout: {
      "text-field": ["get", "label"],
      "text-font": fonts.bold,
      "text-size": 11.5 * screenScale(),
      "text-variable-anchor": ["left", "right", "top", "bottom", "top-left", "bottom-right", "top-right", "bottom-left"],
      "text-radial-offset": ["case", dot, 0.85, 1.25],
      "text-justify": "auto",
      "text-line-height": 1.1,
      "text-padding": 1,
      "symbol-sort-key": ["get", "rank"],
      ...layout,
    },
    paint: { "text-color": colour, "text-halo-color": colours.halo, "text-halo-width": 1.6 },
  });
  const until: Expression = [
    "format",
    ["get", "label"],
    {},
    "\n",
    {},
    ["get", "until"],
    { "text-color": colours.dangerText, "font-scale": 0.92 },
  ];
  return [
    label("site-names", "sites", ["!", cut], colours.quietLabel, { "text-font": fonts.medium }),
    { ...label("unit-names", "units", true, roleColour(colours), {}), minzoom: 11.5 },
    label("cut-off-names", "sites", cut, colours.label, { "text-field": until }),
  ];
}

/** Drawn over everything. Where symbols collide the later layer wins, so a name never hides a blockage. */
export function pointLayers(colours: Palette): LayerSpecification[] {
  const scale = screenScale();
  const edge = { "circle-stroke-color": colours.halo, "circle-stroke-width": 1.3 };
  const stop = is("mark", "stop");
  return [
    circle("cut-off", "sites", cut, { "circle-color": colours.danger, "circle-opacity": 0.13, "circle-radius": byPeople(6, 24) }),
    circle("ring", "focus", is("mark", "ring"), {
      "circle-color": colours.selection,
      "circle-opacity": 0.45,
      "circle-radius": 16 * scale,
      "circle-stroke-color": colours.label,
      "circle-stroke-width": 1.5,
    }),
    circle("settlements", "sites", dot, {
      "circle-color": ["case", cut, colours.halo, colours.site],
      "circle-radius": byPeople(2.6, 4.6),
      "circle-stroke-color": ["case", cut, colours.danger, colours.halo],
      "circle-stroke-width": ["case", cut, 2, 1.2],
    }),
    circle("blockage-dots", "blockages", true, {
      "circle-color": ["match", ["get", "icon"], "closed", colours.closed, "debris", colours.hauler, colours.danger],
      "circle-radius": ["interpolate", ["linear"], ["zoom"], 9, 1.1 * scale, 13, 3 * scale],
    }),
    ...labelLayers(colours),
    // Unseen copies of the units keep names from under them, without taking the place of a blockage.
    { ...marker("unit-room", "units", true, { "icon-offset": ["get", "offset"] }), paint: { "icon-opacity": 0 } },
    marker("sites", "sites", ["!", dot]),
    marker("blockages", "blockages", ["any", is("afar", true), [">=", ["zoom"], 13]], {
      "icon-allow-overlap": ["step", ["zoom"], false, 15, true],
      "symbol-sort-key": ["get", "rank"],
    }),

    {
      ...marker("units", "units", true, { "icon-offset": ["get", "offset"], "icon-ignore-placement": true }),
      paint: { "icon-opacity": ["case", is("faded", true), 0.55, 1] },
    },
    marker("held", "focus", is("icon", "held")),
    circle("stops", "focus", stop, {
      ...edge,
      "circle-color": colours.label,
      "circle-radius": ["case", ["has", "label"], 8.5 * scale, 4.5 * scale],
    }),
    {
      id: "stop-numbers",
      type: "symbol",
      source: "focus",
      filter: stop,
      layout: { "text-field": ["get", "label"], "text-font": fonts.bold, "text-size": 11 * scale, "text-padding": 0 },
      paint: { "text-color": colours.halo },
    },
  ];
}
