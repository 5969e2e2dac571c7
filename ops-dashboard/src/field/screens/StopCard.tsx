import { formatList } from "../../i18n/messages";
import { t } from "../messages";
import { distance, isCheck, joined, matterOf, placeOf, timeOf, verbOf } from "../messages/wording";
import { useField } from "../order/FieldContext";
import type { Stop } from "../types";
import { stopIcons } from "../ui/icons";

const mostSites = 3;

/** What, where and by when. */
export function StopCard({ stop }: { stop: Stop }) {
  const { brief } = useField();
  const Icon = stopIcons[stop.kind];
  const metres = stop.way.reduce((sum, leg) => sum + leg.metres, 0);
  const sites = stop.reconnects ?? [];
  const named =
    sites.length > mostSites ? `${sites.slice(0, mostSites).join(", ")} ${t.andMore(sites.length - mostSites)}` : formatList(sites);
  const times = [
    ...(metres > 0 ? [[t.leave, stop.leaveAt] as const] : []),
    ...(stop.kind === "survey" ? [] : [[t.arrive, stop.start] as const]),
    [t.doneBy, stop.end] as const,
  ];
  const matter = joined(matterOf(stop, brief), stop.equipment && t.bring(stop.equipment));
  return (
    <section className="card stop">
      <p className="verb">
        <Icon aria-hidden />
        <span>{verbOf(stop)}</span>
        {metres > 0 && <span className="stop-distance">{distance(metres)}</span>}
      </p>
      <h2 className="headline">{placeOf(stop)}</h2>
      {stop.near && <p className="muted">{t.near(stop.near)}</p>}
      {matter && <p className="matter">{matter}</p>}
      {isCheck(stop) && <p className="muted">{t.mayBeBlocked}</p>}
      {stop.deadline && <p className="deadline">{t.deadline(timeOf(stop.deadline, brief))}</p>}
      {sites.length > 0 && <p className="muted small">{t.reconnects(named)}</p>}
      <dl className="times">
        {times.map(([label, time]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{timeOf(time, brief)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
