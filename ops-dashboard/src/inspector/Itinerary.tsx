import type { Schemas } from "../api/client";
import { selectionOfStep, useDesk } from "../desk/DeskContext";
import { Item, useFirst } from "../desk/parts";
import { formatDuration } from "../i18n/time";
import type { Picture } from "../picture/Picture";
import { isWork } from "../picture/work";
import { describePurpose, describeStep } from "../words/steps";
import { t } from "./messages";

type Step = Schemas["PlanStep"];

interface Stop {
  work: Step;
  way: Step[];
  waitSeconds: number;
}

/** Each piece of work with the driving and waiting that lead to it. */
function stopsOf(steps: readonly Step[]): Stop[] {
  const stops: Stop[] = [];
  let [way, waitSeconds]: [Step[], number] = [[], 0];
  for (const [index, step] of steps.entries()) {
    waitSeconds += step.start - (steps[index - 1]?.end ?? 0);
    if (isWork(step)) {
      stops.push({ work: step, way, waitSeconds });
      [way, waitSeconds] = [[], 0];
    } else way.push(step);
  }
  return stops;
}

/** The roads on which most of a way runs, in the order they are driven. */
function mainRoads(picture: Picture, roads: readonly string[]): string {
  const metres = new Map<string, number>();
  for (const shape of roads.map((id) => picture.atlas.road(id))) {
    if (shape?.name) metres.set(shape.name, (metres.get(shape.name) ?? 0) + shape.metres);
  }
  const longest = [...metres]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 4)
    .map(([name]) => name);
  return [...metres.keys()].filter((name) => longest.includes(name)).join(" → ");
}

export function Itinerary({ unit }: { unit: string }) {
  const { picture } = useDesk();
  const [stops, more] = useFirst(stopsOf(picture.steps(unit)), 12);
  if (stops.length === 0) return null;
  return (
    <>
      <h3>{t.planned}</h3>
      <ol>
        {stops.map(({ work, way, waitSeconds }, index) => {
          const driven = work.kind === "drive" ? [...way, work] : way;
          const via = mainRoads(
            picture,
            driven.flatMap(({ roads = [] }) => roads),
          );
          const unseen = driven.flatMap((step) => step.unseen ?? []);
          return (
            <Item
              key={index}
              to={selectionOfStep(work, unit)}
              aside={`${picture.plannedTime(work.start)}–${picture.plannedTime(work.end)}`}
              number={index + 1}
              title={describeStep(picture, work)}
            >
              {work.why && work.why.kind !== "supplies" && <span className="line remedy">{describePurpose(picture, work.why)}</span>}
              {via && <span className="line">{t.via(via)}</span>}
              {waitSeconds >= 120 && <span className="line">{t.waits(formatDuration(waitSeconds))}</span>}
              {unseen.length > 0 && <span className="line unseen">{t.unseen(picture.roadNames(unseen))}</span>}
            </Item>
          );
        })}
      </ol>
      {more}
    </>
  );
}
