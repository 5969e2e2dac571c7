import type { ExpressionSpecification as Expression, LayerSpecification, LineLayerSpecification } from "maplibre-gl";
import { widthByZoom } from "./baseStyle";
import type { Palette } from "./palette";

export const sourceNames = ["coverage", "routes", "shut", "blockages", "sites", "units", "focus"] as const;
export type SourceName = (typeof sourceNames)[number];

export const is = (property: string, value: string | boolean): Expression => ["==", ["get", property], value];
const round = { "line-cap": "round", "line-join": "round" } as const;

function line(id: string, source: SourceName, filter: Expression | true, paint: LineLayerSpecification["paint"]): LayerSpecification {
  return { id, type: "line", source, filter, layout: paint?.["line-dasharray"] ? { "line-join": "round" } : round, paint };
}

export function roleColour(colours: Palette): Expression {
  return ["match", ["get", "role"], "crew", colours.crew, "truck", colours.truck, "scout", colours.scout, colours.hauler];
}

/** Drawn under the roads, like a highlighter. */
export function groundLayers(colours: Palette): LayerSpecification[] {
  return [
    { id: "area", type: "fill", source: "focus", filter: is("mark", "area"), paint: { "fill-color": colours.truck, "fill-opacity": 0.14 } },
    line("coverage", "coverage", true, {
      "line-color": ["case", is("seen", true), colours.seen, colours.toSurvey],
      "line-width": ["interpolate", ["linear"], ["zoom"], 9, ["case", is("seen", true), 6, 3.5], 17, ["case", is("seen", true), 22, 14]],
    }),
    line("selected", "focus", is("mark", "road"), { "line-color": colours.selection, "line-width": widthByZoom(13, 16, 26) }),
  ];
}

/** Drawn over the roads and under their names. */
export function lineLayers(colours: Palette): LayerSpecification[] {
  const role = roleColour(colours);
  const strong = is("leg", "next");
  const proposed = is("proposed", true);
  const width = widthByZoom(2.6, 4, 7);
  const shut: Expression = ["case", is("state", "closed"), colours.closed, colours.danger];
  return [
    line("later", "routes", is("leg", "later"), { "line-color": role, "line-width": widthByZoom(1.1, 1.7, 3), "line-opacity": 0.6 }),
    line("routes", "routes", strong, { "line-color": colours.halo, "line-width": widthByZoom(4.6, 6.6, 10.5) }),
    line("ordered", "routes", ["all", strong, ["!", proposed]], { "line-color": role, "line-width": width }),
    line("proposed", "routes", ["all", strong, proposed], { "line-color": role, "line-width": width, "line-dasharray": [2.2, 0.8] }),
    line("unseen", "routes", is("leg", "unseen"), {
      "line-color": colours.warning,
      "line-width": 2,
      "line-gap-width": width,
      "line-dasharray": [1, 1],
    }),
    line("shut", "shut", true, { "line-color": shut, "line-width": widthByZoom(1.8, 5, 11) }),
    {
      ...line("hatch", "shut", true, { "line-color": colours.halo, "line-width": widthByZoom(1, 2.2, 6), "line-dasharray": [1, 1.4] }),
      minzoom: 12,
    },
    line("outline", "focus", is("mark", "outline"), { "line-color": colours.truck, "line-width": 2, "line-dasharray": [2, 1.5] }),
    {
      id: "arrows",
      type: "symbol",
      source: "routes",
      filter: ["all", strong, ["!", proposed]],
      minzoom: 12.5,
      layout: {
        "symbol-placement": "line",
        "symbol-spacing": 90,
        "icon-image": "arrow",
        "icon-allow-overlap": true,
        "icon-ignore-placement": true,
      },
    },
  ];
}
