import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from "maplibre-gl";
import type { Palette } from "./palette";

// With no glyph server MapLibre draws with the page's fonts, and takes the weight from the first name.
export const fonts = { regular: ["Inter Variable"], medium: ["Medium", "Inter Variable"], bold: ["Semibold", "Inter Variable"] };

/** How much larger than on a laptop the page is drawn; a wall screen's map grows with its text. */
export const screenScale = () => Math.max(1, Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 14);

/** A line's width at zooms 9, 13 and 17. */
export function widthByZoom(far: number, middle: number, near: number): ExpressionSpecification {
  const scale = screenScale();
  return ["interpolate", ["exponential", 1.35], ["zoom"], 9, far * scale, 13, middle * scale, 17, near * scale];
}

const roads = { source: "network", "source-layer": "roads" } as const;
const ofClass = (...classes: string[]): ExpressionSpecification => ["in", ["get", "class"], ["literal", classes]];
const major = ofClass("motorway", "trunk", "primary");
const middling = ofClass("secondary", "tertiary", "unclassified");

function line(id: string, filter: ExpressionSpecification, colour: string, width: ExpressionSpecification): LayerSpecification {
  return {
    id,
    type: "line",
    ...roads,
    filter,
    layout: { "line-cap": "round", "line-join": "round" },
    paint: { "line-color": colour, "line-width": width },
  };
}

function roadLayers(colours: Palette, dense?: boolean): LayerSpecification[] {
  const minzoom = dense ? 12 : 0;
  return [
    {
      id: "road-track",
      type: "line",
      ...roads,
      minzoom,
      filter: ofClass("track"),
      paint: { "line-color": colours.minorRoad, "line-width": widthByZoom(0.5, 1, 2.5), "line-dasharray": [3, 1.5] },
    },
    { ...line("road-minor", ofClass("residential", "service"), colours.minorRoad, widthByZoom(0.5, 1.1, 5)), minzoom },
    line("road-middling", middling, colours.road, widthByZoom(dense ? 0.4 : 0.9, 1.9, 7)),
    line("road-major", major, colours.majorRoad, widthByZoom(dense ? 0.8 : 1.5, 3, 10)),
    {
      id: "bridges",
      type: "line",
      ...roads,
      minzoom: 12,
      filter: ["to-boolean", ["get", "bridge"]],
      paint: { "line-color": colours.bridge, "line-width": 0.8, "line-gap-width": widthByZoom(1.5, 3, 10) },
    },
  ];
}

export const roadLayerIds = ["road-track", "road-minor", "road-middling", "road-major"];

function labelLayers(colours: Palette): LayerSpecification[] {
  const paint = { "text-color": colours.roadLabel, "text-halo-color": colours.halo, "text-halo-width": 1.4 };
  const text = { "text-field": ["get", "name"] as ExpressionSpecification, "text-font": fonts.regular, "text-size": 11 * screenScale() };
  return [
    {
      id: "road-names",
      type: "symbol",
      ...roads,
      minzoom: 13,
      layout: { ...text, "symbol-placement": "line", "text-offset": [0, -0.9], "text-padding": 24 },
      paint,
    },
    {
      id: "place-names",
      type: "symbol",
      source: "network",
      "source-layer": "places",
      filter: ["==", ["get", "kind"], "settlement"],
      layout: { ...text, "text-padding": 10, "symbol-sort-key": ["-", 0, ["coalesce", ["get", "people"], 0]] },
      paint,
    },
  ];
}

export interface Look {
  background?: StyleSpecification;
  /** A city's network. From afar its streets are only a grey smear, and cost most of each frame. */
  dense?: boolean;
}

/** The incident's own roads, from the server's tiles, over plain land or over the layers of a background style. */
export function baseStyle(network: string, colours: Palette, { background, dense }: Look): StyleSpecification {
  const ground: ExpressionSpecification = ["interpolate", ["linear"], ["zoom"], 12.5, colours.land, 14.5, colours.valley];
  const land: LayerSpecification = { id: "land", type: "background", paint: { "background-color": dense ? colours.valley : ground } };
  // With no terrain to draw, a pale band along the larger roads gives the land its valleys. Close up it fills the view.
  const valleys = { ...line("valleys", ["any", major, middling], colours.valley, widthByZoom(12, 44, 150)), maxzoom: 14.5 };
  return {
    version: 8,
    ...(background?.sprite && { sprite: background.sprite }),
    transition: { duration: 0 },
    sources: {
      ...background?.sources,
      network: { type: "vector", tiles: [`${location.origin}/api/networks/${network}/tiles/{z}/{x}/{y}`], maxzoom: 14 },
    },
    layers: [
      land,
      ...(background?.layers.map((layer) => ({ ...layer, id: `background-${layer.id}` })) ?? (dense ? [] : [valleys])),
      ...roadLayers(colours, dense),
      ...labelLayers(colours),
    ],
  };
}
