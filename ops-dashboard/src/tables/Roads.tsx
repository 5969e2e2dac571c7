import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { formatDuration } from "../i18n/time";
import type { Picture } from "../picture/Picture";
import { labels } from "../reports/messages";
import { causeName } from "../words/causes";
import { describePurpose } from "../words/steps";
import { terms } from "../words/terms";
import { t } from "./messages";
import { Table } from "./Table";

/** For each road, the last planned step of a kind, and whose it is. */
export function lastWorkByRoad(picture: Picture, kind: Schemas["StepKind"]) {
  const work =
    picture.plan?.units.flatMap(({ unit, steps }) => steps.filter((step) => step.kind === kind).map((step) => ({ unit, step }))) ?? [];
  return new Map(work.sort((a, b) => a.step.end - b.step.end).map((found) => [found.step.road, found]));
}

export function Roads() {
  const { picture } = useDesk();
  const work = lastWorkByRoad(picture, "clear");
  const rows = picture.situation.roads
    .map((condition) => ({ ...condition, ...work.get(condition.road) }))
    .sort((a, b) => (a.step?.end ?? Number.MAX_SAFE_INTEGER) - (b.step?.end ?? Number.MAX_SAFE_INTEGER));
  return (
    <Table
      rows={rows}
      subject={({ road }) => ({ kind: "road", id: road })}
      empty={t.noRoads}
      columns={[
        [terms.road, ({ road }) => picture.roadName(road)],
        [labels.cause, ({ cause }) => causeName(cause)],
        [
          t.workLeft,
          ({ clearingSeconds }) => (clearingSeconds === undefined ? terms.roadState.closed : formatDuration(clearingSeconds)),
          "number",
        ],
        [labels.unit, ({ unit }) => unit && picture.unitName(unit)],
        [t.openAt, ({ step }) => (step ? picture.plannedTime(step.end) : "–"), "number"],
        [t.why, ({ step }) => step?.why && describePurpose(picture, step.why)],
      ]}
    />
  );
}
