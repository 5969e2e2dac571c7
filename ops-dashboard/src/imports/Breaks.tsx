import { useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { api, body, type Schemas } from "../api/client";
import type { Bounds } from "../map/baseMap";
import { ErrorNotice, Notice } from "../ui/Notice";
import { terms } from "../words/terms";
import { t } from "./messages";
import { useBounds } from "./queries";
import { dotAt, linesOf, type Point, SketchMap } from "./SketchMap";

interface BreaksProps {
  breaks: Schemas["NetworkBreaks"];
  bounds: Bounds;
  network?: string;
  /** The largest part, for a map that has no tiles yet. */
  lines?: number[][][];
}

export function Breaks({ breaks: { parts, gaps, strays }, bounds, network, lines }: BreaksProps) {
  const [focus, setFocus] = useState<Point[]>();
  const features = useMemo(
    () => [linesOf(lines ?? [], "majorRoad", 1), linesOf(strays, "danger", 2.5), ...gaps.map((gap) => dotAt(gap.at, "warning", 3))],
    [lines, strays, gaps],
  );
  return (
    <>
      <Notice tone={parts === 1 ? "good" : "neutral"}>{parts === 1 ? t.onePart : t.parts(parts)}</Notice>
      <div className="map-and-list">
        <SketchMap network={network} bounds={bounds} features={features} focus={focus} />
        {gaps.length > 0 && (
          <ul className="gaps" aria-label={t.tabs.breaks}>
            {gaps.map(({ part, roads, name, at, across, metres }) => (
              <li key={part}>
                <button type="button" aria-pressed={focus?.[0] === at} onClick={() => setFocus([at, across ?? at])}>
                  <strong>{name ?? terms.unnamedRoad}</strong>
                  <span className="muted small">
                    {terms.roads(roads)} · {metres === undefined ? t.nothingNear : t.gapOf(metres)}
                  </span>
                </button>
              </li>
            ))}
          </ul>
        )}
      </div>
    </>
  );
}

export function StoredBreaks({ network }: { network: string }) {
  const bounds = useBounds(network);
  const { data, error } = useQuery({
    queryKey: ["imports", "breaks", network],
    queryFn: () => body(api.GET("/api/networks/{id}/breaks", { params: { path: { id: network } } })),
    staleTime: Number.POSITIVE_INFINITY,
  });
  return (
    <div className="stack">
      <ErrorNotice error={error} />
      {data && bounds && <Breaks breaks={data} bounds={bounds} network={network} />}
    </div>
  );
}
