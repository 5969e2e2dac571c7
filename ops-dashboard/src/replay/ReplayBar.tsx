import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { History, Link2, Pause, Play, StepBack, StepForward } from "lucide-react";
import { useEffect, useState } from "react";
import { api, body } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { formatClock, formatDay } from "../i18n/time";
import { Button, IconButton } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { toast } from "../ui/Toasts";
import { t } from "./messages";
import type { Replay, Seek } from "./useReplay";
import "./replay.css";

const speeds = [1, 10, 60, 600, 3600];
const frameMs = 400;
const sliderSteps = 1000;

async function copyLink() {
  // A page served over plain HTTP has no clipboard.
  const copied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  toast(copied ? t.copied : t.inAddress);
}

export function ReplayBar({ replay: { wanted, seek, snapshot, busy, error }, newest }: { replay: Replay; newest: number }) {
  const { incident, situation } = useDesk().picture;
  const { id, timeZone } = incident;
  const [playingSince, setPlayingSince] = useState<number>();
  const [speed, setSpeed] = useState(60);
  const { data: timeline } = useQuery({
    queryKey: ["timeline", id, newest],
    queryFn: () => body(api.GET("/api/incidents/{id}/timeline", { params: { path: { id } } })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const at = Date.parse(wanted?.at ?? snapshot?.at ?? situation.asOf);
  const [start, end] = timeline ? [Date.parse(timeline.start), Date.parse(timeline.end) + 1] : [at, at + 1];
  const playing = playingSince !== undefined;
  const seekTime = (moment: number): Seek => ({ at: new Date(moment).toISOString() });

  useEffect(() => {
    if (playingSince === undefined || busy) return;
    const timer = setTimeout(() => {
      const next = Math.min(end, at + (Date.now() - playingSince) * speed);
      seek({ at: new Date(next).toISOString() });
      setPlayingSince(next < end ? Date.now() : undefined);
    }, frameMs);
    return () => clearTimeout(timer);
  }, [playingSince, busy, at, end, speed, seek]);

  function play() {
    if (!playing && situation.sequence >= newest) seek(seekTime(start + 1));
    setPlayingSince(playing ? undefined : Date.now());
  }

  function step(by: number) {
    setPlayingSince(undefined);
    seek({ sequence: Math.min(newest, Math.max(1, (wanted?.sequence ?? situation.sequence) + by)) });
  }

  const stamp = (moment: number) => `${formatDay(moment, timeZone)} ${formatClock(moment, timeZone)}`;
  const most = Math.max(1, ...(timeline?.buckets ?? []));
  const bars = timeline?.buckets.map((events, index) => `M${index} 1h.8v${-Math.log1p(events) / Math.log1p(most)}h-.8z`);
  return (
    <section className="banner replay tone-warning" aria-label={t.replay} aria-busy={busy}>
      <History aria-hidden />
      <div className="replay-time">
        <strong>
          {t.replay} · {stamp(at)}
        </strong>
        <span className="small">{t.banner}</span>
      </div>
      <div className="row">
        <IconButton icon={StepBack} label={t.previous} onClick={() => step(-1)} />
        <IconButton variant="plain" icon={playing ? Pause : Play} label={playing ? t.pause : t.play} onClick={play} />
        <IconButton icon={StepForward} label={t.next} onClick={() => step(1)} />
      </div>
      <div className="replay-slider">
        <svg aria-hidden viewBox={`0 0 ${bars?.length || 1} 1`} preserveAspectRatio="none">
          <path d={bars?.join("")} />
        </svg>
        <input
          type="range"
          disabled={!timeline}
          aria-label={t.time}
          aria-valuetext={stamp(at)}
          max={sliderSteps}
          value={Math.round(((at - start) / (end - start)) * sliderSteps)}
          onChange={(event) => seek(seekTime(start + Math.max(1, (event.target.valueAsNumber / sliderSteps) * (end - start))))}
        />
      </div>
      <select className="input" aria-label={t.speed} value={speed} onChange={(event) => setSpeed(Number(event.target.value))}>
        {speeds.map((times) => (
          <option key={times} value={times}>
            {times}×
          </option>
        ))}
      </select>
      <IconButton icon={Link2} label={t.link} onClick={copyLink} />
      <Button onClick={() => seek(undefined)}>{t.live}</Button>
      <ErrorNotice error={error} />
    </section>
  );
}
