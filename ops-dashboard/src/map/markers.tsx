import { ChevronRight, CircleHelp, type LucideIcon, Mountain } from "lucide-react";
import type { Map as MapLibre } from "maplibre-gl";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { roadIcons, roleIcons, siteIcons } from "../desk/icons";
import { screenScale } from "./baseStyle";
import type { Palette } from "./palette";

// Shape tells the kind, for those who cannot tell the colours: units are round, sites square and blockages diamonds.
const shapes = {
  round: <circle cx="16" cy="16" r="14" />,
  square: <rect x="3" y="3" width="26" height="26" rx="6" />,
  diamond: <rect x="5" y="5" width="22" height="22" rx="4" transform="rotate(45 16 16)" />,
};

interface Marker {
  shape?: keyof typeof shapes;
  fill?: string;
  icon: LucideIcon;
  pixels: number;
}

function markersOf(colours: Palette): Record<string, Marker> {
  const markers: Record<string, Marker> = {
    blocked: { shape: "diamond", fill: colours.danger, icon: roadIcons.blocked, pixels: 23 },
    closed: { shape: "diamond", fill: colours.closed, icon: roadIcons.closed, pixels: 23 },
    debris: { shape: "diamond", fill: colours.hauler, icon: Mountain, pixels: 19 },
    held: { shape: "round", fill: colours.warning, icon: CircleHelp, pixels: 24 },
    arrow: { icon: ChevronRight, pixels: 17 },
  };
  for (const [role, icon] of Object.entries(roleIcons)) {
    markers[role] = { shape: "round", fill: colours[role as keyof typeof roleIcons], icon, pixels: 27 };
  }
  for (const [kind, icon] of Object.entries(siteIcons)) {
    markers[kind] = { shape: "square", fill: colours.site, icon, pixels: 21 };
    markers[`${kind}-cut`] = { shape: "square", fill: colours.danger, icon, pixels: 21 };
  }
  return markers;
}

function svgOf({ shape, fill, icon: Icon, pixels }: Marker, colours: Palette, density: number): string {
  const holder = document.createElement("div");
  const root = createRoot(holder);
  const size = Math.round(pixels * density);
  flushSync(() =>
    root.render(
      <svg aria-hidden viewBox="0 0 32 32" width={size} height={size}>
        <g fill={fill} stroke={colours.halo} strokeWidth="2.5">
          {shape && shapes[shape]}
        </g>
        <Icon x="8" y="8" size="16" color={colours.onMarker} strokeWidth={shape ? 2.5 : 5} />
      </svg>,
    ),
  );
  const svg = new XMLSerializer().serializeToString(holder.firstChild as Node);
  root.unmount();
  return svg;
}

/** Gives the map the same icons as the lists beside it. */
export async function markerImages(colours: Palette): Promise<Parameters<MapLibre["addImage"]>[]> {
  // React cannot be flushed from inside the effect that asks for these.
  await Promise.resolve();
  const pixelRatio = Math.max(2, devicePixelRatio);
  return Promise.all(
    Object.entries(markersOf(colours)).map(async ([name, marker]) => {
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(marker, colours, pixelRatio * screenScale()))}`;
      await image.decode();
      return [name, image, { pixelRatio }];
    }),
  );
}
