import { Pause, Play, StepForward } from "lucide-react";
import { api, body, type Schemas } from "../api/client";
import { formatDuration } from "../i18n/time";
import { Button } from "../ui/Button";
import { Badge, ErrorNotice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { t } from "./messages";
import { useIncidentTime } from "./queries";

interface PlayerProps {
  incident: string;
  entry: Schemas["ImportSummary"];
  timeline: Schemas["TimelineState"];
  onChange: () => Promise<unknown>;
}

export function Player({ incident, entry, timeline, onChange }: PlayerProps) {
  const time = useIncidentTime(incident);
  const { run, busy, error } = useAction(async (request: Schemas["PlayRequest"]) => {
    await body(
      api.POST("/api/incidents/{id}/imports/{import}/playback", { params: { path: { id: incident, import: entry.id } }, body: request }),
    );
    await onChange();
  });
  const { playing, speed, now, start, reports } = timeline;
  if (entry.reports >= reports) {
    return (
      <p>
        <Badge tone="good">{t.played}</Badge>
      </p>
    );
  }

  return (
    <div className="row player">
      <Button variant="primary" icon={playing ? Pause : Play} disabled={busy} onClick={() => run({ action: playing ? "pause" : "play" })}>
        {playing ? t.pause : t.play}
      </Button>
      <Button icon={StepForward} disabled={busy} onClick={() => run({ action: "step" })}>
        {t.nextReport}
      </Button>
      <select
        className="input"
        aria-label={t.speed}
        value={speed}
        onChange={({ target }) => run({ action: playing ? "play" : "pause", speed: Number(target.value) })}
      >
        {[...new Set([1, 10, 60, 600, 3600, speed])].map((choice) => (
          <option key={choice} value={choice}>
            {choice === 1 ? t.realTime : t.eachMinute(formatDuration(60 * choice))}
          </option>
        ))}
      </select>
      <progress className="grow" aria-label={t.progress(entry.reports, reports)} value={entry.reports} max={reports} />
      <span className="muted small">
        {time(Math.max(Date.parse(now), Date.parse(start)))} · {t.progress(entry.reports, reports)}
      </span>
      <ErrorNotice error={error} />
    </div>
  );
}
