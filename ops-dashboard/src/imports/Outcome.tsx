import { useMemo } from "react";
import type { Schemas } from "../api/client";
import { formatNumber } from "../i18n/messages";
import { t } from "./messages";
import { useBounds } from "./queries";
import { words } from "./questionWords";
import { type Colour, dotAt, linesOf, SketchMap, Swatch } from "./SketchMap";

const colours: Record<string, Colour> = {
  RoadBlocked: "danger",
  RoadClosed: "closed",
  RoadCleared: "seen",
  SweepRequested: "scout",
  SiteReported: "truck",
  UnitReported: "hauler",
  ReportHeld: "warning",
};

const colourOf = (type: string) => colours[type] ?? "minorRoad";

/** What a file would add, on the map and in figures; the figures are the map's legend. */
export function Outcome({ network, preview }: { network: string; preview: Schemas["ImportPreview"] }) {
  const { marks, accepted, held, skipped, duplicates } = preview;
  const bounds = useBounds(network);
  const features = useMemo(
    () =>
      marks.flatMap(({ type, at, lines }) => [
        linesOf(lines, colourOf(type), type === "SweepRequested" ? 2 : 3),
        // A short road needs a dot to be seen at all, but hundreds of dots would hide the roads.
        ...(at && (lines.length === 0 || marks.length <= 100) ? [dotAt(at, colourOf(type), 5)] : []),
      ]),
    [marks],
  );
  const focus = useMemo(() => marks.flatMap(({ type, at }) => (at && type !== "ReportHeld" ? [at] : [])), [marks]);
  const figures: [label: string, value: number, colour?: Colour][] = [
    ...Object.entries(accepted).map(([type, value]): [string, number, Colour] => [words.types[type] ?? type, value, colourOf(type)]),
    [t.toPlace, held.length, "warning"],
    [t.alreadyHere, duplicates],
    [t.notImported, skipped.length],
  ];
  return (
    <div className="map-and-list">
      {bounds && marks.length > 0 && <SketchMap network={network} bounds={bounds} features={features} focus={focus} />}
      <dl className="figures">
        {figures
          .filter(([, value]) => value > 0)
          .map(([label, value, colour]) => (
            <div key={label}>
              <dt>
                {colour ? <Swatch colour={colour} /> : <span className="swatch" />}
                {label}
              </dt>
              <dd>{formatNumber(value)}</dd>
            </div>
          ))}
      </dl>
    </div>
  );
}
