// The base map is nearly grey, so that colour always means something: red is trouble, and each role has its hue.
const light = {
  land: "#eceee9",
  majorRoad: "#8d939b",
  road: "#a9aeb4",
  minorRoad: "#c3c7ca",
  bridge: "#4d5560",
  roadLabel: "#636b76",
  label: "#2a323d",
  halo: "#fafaf7",
  danger: "#cf2b2b",
  closed: "#2a323d",
  warning: "#b56d00",
  seen: "#63b98b",
  selection: "#ffd43b",
  site: "#4d5866",
  onMarker: "#ffffff",
  crew: "#c75f00",
  truck: "#1d5bd0",
  scout: "#0a7f80",
  hauler: "#8347b8",
};

const dark: Palette = {
  land: "#0e131a",
  majorRoad: "#647286",
  road: "#4a5667",
  minorRoad: "#333d4b",
  bridge: "#a3b0c2",
  roadLabel: "#8f9cad",
  label: "#d5dde7",
  halo: "#0e131a",
  danger: "#ff7168",
  closed: "#d5dde7",
  warning: "#f3bd5b",
  seen: "#2f7d57",
  selection: "#8f7a1e",
  site: "#a3b0c2",
  onMarker: "#0e131a",
  crew: "#ffa64d",
  truck: "#6fa8ff",
  scout: "#4cd0c8",
  hauler: "#c79bf2",
};

export type Palette = typeof light;

export const paletteOf = (isDark: boolean): Palette => (isDark ? dark : light);
