import { ArrowUp, CornerUpLeft, CornerUpRight, Undo2 } from "lucide-react";
import { useState } from "react";
import { t } from "../messages";
import { distance, hazardOf } from "../messages/wording";
import { useField } from "../order/FieldContext";
import type { Stop } from "../types";

const turnIcons = { straight: ArrowUp, left: CornerUpLeft, right: CornerUpRight, back: Undo2 };

/** More would push the next jobs out of reach. */
const firstLegs = 8;

export function Way({ stop }: { stop: Stop }) {
  const { hazards } = useField().progress;
  const [whole, setWhole] = useState(stop.way.length <= firstLegs + 2);
  const title = stop.kind === "survey" ? t.wayToCheck : t.way;
  let passed = 0;
  const legs = stop.way.map((leg) => {
    const roads = stop.roads.slice(passed, passed + leg.roads);
    passed += leg.roads;
    return { ...leg, key: passed, hazard: hazards.find(({ road }) => roads.includes(road)) };
  });

  return (
    <section aria-label={title}>
      <h2 className="caption">{title}</h2>
      <ol className="card rows">
        {(whole ? legs : legs.slice(0, firstLegs)).map(({ key, name, turn, metres, hazard }) => {
          const Icon = turnIcons[turn];
          return (
            <li key={key} className={hazard && (hazard.unsafe ? "row-danger" : "row-warning")}>
              <Icon role="img" aria-hidden={false} aria-label={t.turns[turn]} />
              <div>
                <strong>{name ?? t.unnamedRoad}</strong>
                {hazard && <p className="small">{hazardOf(hazard)}</p>}
              </div>
              <span className="figure">{distance(metres)}</span>
            </li>
          );
        })}
        {!whole && (
          <li>
            <button type="button" className="row-button" onClick={() => setWhole(true)}>
              {t.wholeWay(legs.length)}
            </button>
          </li>
        )}
      </ol>
    </section>
  );
}
