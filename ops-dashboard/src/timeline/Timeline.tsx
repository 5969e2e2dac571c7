import { Truck } from "lucide-react";
import { useEffect, useRef } from "react";
import { useDesk } from "../desk/DeskContext";
import { useFirst } from "../desk/parts";
import { Empty } from "../ui/Notice";
import { preference, usePreference } from "../ui/preference";
import { terms } from "../words/terms";
import { Lane } from "./Lane";
import { t } from "./messages";
import { ticksBetween } from "./scale";
import "./timeline.css";

const spans = ["2", "6", "12", "24", "72"] as const;
const hoursShown = preference("timeline", "6", spans);

export function Timeline() {
  const { picture, selection } = useDesk();
  const hours = usePreference(hoursShown);
  const spanMs = Number(hours) * 3_600_000;
  const roles = Object.keys(terms.role);
  const sorted = picture.situation.units.toSorted(
    (a, b) =>
      roles.indexOf(a.role) - roles.indexOf(b.role) ||
      picture.unitName(a.id).localeCompare(picture.unitName(b.id), undefined, { numeric: true }),
  );
  const [units, more] = useFirst(sorted, 40);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    if (selection?.kind === "unit") list.current?.querySelector(":scope > [aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, [selection]);
  if (units.length === 0) return <Empty icon={Truck}>{t.empty}</Empty>;

  const ticks = ticksBetween(picture.now, picture.now + spanMs, picture.incident.timeZone, 7).map((at) => ({
    at,
    share: (at - picture.now) / spanMs,
  }));
  return (
    <div className="timeline">
      <div className="timeline-axis">
        <div className="timeline-key">
          <select aria-label={t.hoursShown} value={hours} onChange={(event) => hoursShown.set(event.target.value as typeof hours)}>
            {spans.map((span) => (
              <option key={span} value={span}>
                {span} h
              </option>
            ))}
          </select>
          <span className="key-drive">{t.driving}</span>
          <span className="key-wait">{t.waiting}</span>
          <span className="key-deadline">{t.deadline}</span>
        </div>
        <div className="timeline-ticks">
          <strong>{t.now}</strong>
          {ticks
            .filter(({ share }) => share > 0.1 && share < 0.95)
            .map(({ at, share }) => (
              <span key={at} style={{ left: `${share * 100}%` }}>
                {picture.time(at)}
              </span>
            ))}
        </div>
      </div>
      <div className="timeline-grid">
        {ticks.map(({ at, share }) => (
          <span key={at} style={{ left: `${share * 100}%` }} />
        ))}
      </div>
      <ul ref={list}>
        {units.map((unit) => (
          <Lane key={unit.id} unit={unit} spanMs={spanMs} />
        ))}
      </ul>
      {more}
    </div>
  );
}
