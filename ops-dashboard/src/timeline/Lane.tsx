import { Pin } from "lucide-react";
import { Fragment } from "react";
import type { Schemas } from "../api/client";
import { isSelected, selectionOfStep, useDesk } from "../desk/DeskContext";
import { RoleMark } from "../desk/parts";
import { formatDuration } from "../i18n/time";
import { needStatus } from "../picture/outlook";
import type { Picture } from "../picture/Picture";
import { isSilent, isWork, nextWork } from "../picture/work";
import { describePurpose, describeStep } from "../words/steps";
import { terms } from "../words/terms";
import { t } from "./messages";
import { OrderBadge } from "./OrderBadge";

type Step = Schemas["PlanStep"];

/** A bar has room for a word or two: the place that the work is for. */
function shortName(picture: Picture, { site, road, why }: Step): string {
  const place = site ?? why?.sites?.[0];
  if (place) return picture.siteName(place);
  return road ? picture.roadName(road) : "";
}

function status(picture: Picture, unit: Schemas["Unit"]): string {
  const next = nextWork(picture, unit.id);
  const activity = terms.activity[unit.activity];
  if (isSilent(picture, unit) && unit.heardAt && next) return t.silent(formatDuration(picture.secondsSince(unit.heardAt)));
  if (!next || !unit.inService) return unit.activity === "available" ? t.idle : activity;
  return unit.activity === "available" ? describeStep(picture, next) : `${activity} · ${describeStep(picture, next)}`;
}

export function Lane({ unit, spanMs }: { unit: Schemas["Unit"]; spanMs: number }) {
  const { picture, selection, select } = useDesk();
  const percent = (moment: number) => Math.min(100, Math.max(0, ((moment - picture.now) / spanMs) * 100));
  const between = (start: number, end: number) => {
    const [left, right] = [percent(picture.planned(start)), percent(picture.planned(end))];
    return { left: `${left}%`, width: `${right - left}%` };
  };
  const steps = picture.steps(unit.id).filter(({ start }) => picture.planned(start) < picture.now + spanMs);
  const deadlines = [...new Set(steps.map(({ need }) => picture.needs.get(need ?? "")))].flatMap((need) =>
    need ? needStatus(picture, need) : [],
  );
  const shiftEnd = unit.shiftEndSeconds === undefined ? 100 : percent(picture.fromNow(unit.shiftEndSeconds));
  const doing = status(picture, unit);

  return (
    <li className={`lane role-${unit.role}`} aria-current={isSelected(selection, "unit", unit.id)}>
      <button type="button" className="lane-head" onClick={() => select({ kind: "unit", id: unit.id })}>
        <RoleMark of={unit.role} />
        <span className="lane-text">
          <span className="lane-name">
            <strong>{picture.unitName(unit.id)}</strong>
            <OrderBadge unit={unit.id} />
          </span>
          <span className={unit.inService ? "lane-status" : "lane-status lane-trouble"} title={doing}>
            {doing}
          </span>
        </span>
      </button>
      <div className="lane-bars">
        {shiftEnd < 100 && <span className="off-shift" style={{ left: `${shiftEnd}%` }} title={t.shiftEnds} />}
        {steps.map((step, index) => {
          const free = steps[index - 1]?.end ?? 0;
          const to = selectionOfStep(step, unit.id);
          const times = `${picture.plannedTime(step.start)}–${picture.plannedTime(step.end)}`;
          const title = [`${times} ${describeStep(picture, step)}`, step.why && describePurpose(picture, step.why)]
            .filter(Boolean)
            .join("\n");
          return (
            <Fragment key={index}>
              {step.start > free && (
                <span className="bar-wait" style={between(free, step.start)} title={`${t.waiting} ${formatDuration(step.start - free)}`} />
              )}
              {isWork(step) ? (
                <button
                  type="button"
                  tabIndex={-1}
                  className={`bar-work bar-${step.kind === "drive" ? "check" : step.kind}`}
                  style={between(step.start, step.end)}
                  title={title}
                  aria-label={title}
                  aria-current={to.kind !== "unit" && isSelected(selection, to.kind, to.id)}
                  onClick={() => select(to)}
                >
                  <span>
                    {step.pinned && <Pin aria-hidden />}
                    {shortName(picture, step)}
                  </span>
                </button>
              ) : (
                <span className="bar-drive" style={between(step.start, step.end)} title={title} />
              )}
            </Fragment>
          );
        })}
        {deadlines.map(
          ({ need, deadline, risk }) =>
            deadline !== undefined &&
            percent(deadline) < 100 && (
              <span
                key={need.id}
                className={risk === "late" ? "deadline deadline-missed" : "deadline"}
                style={{ left: `${percent(deadline)}%` }}
                title={`${t.deadline} ${picture.time(deadline)}: ${picture.needName(need.id)}`}
              />
            ),
        )}
      </div>
    </li>
  );
}
