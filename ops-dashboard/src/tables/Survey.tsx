import { Binoculars } from "lucide-react";
import { useDesk } from "../desk/DeskContext";
import { DraftButton } from "../inspector/DraftButton";
import { ProblemText } from "../overview/ProblemText";
import { newDraft } from "../reports/draft";
import { labels } from "../reports/messages";
import { eventTitles } from "../words/events";
import { problemSubject } from "../words/problems";
import { terms } from "../words/terms";
import { t } from "./messages";
import { lastWorkByRoad } from "./Roads";
import { Table } from "./Table";

export function Survey() {
  const { picture } = useDesk();
  const { coverage } = picture.snapshot;
  const work = lastWorkByRoad(picture, "collect");
  return (
    <>
      <div className="row table-note">
        {coverage?.sweepRequested ? (
          <>
            <progress aria-label={t.coverageLabel} value={coverage.seen.length} max={coverage.seen.length + coverage.toSurvey.length} />
            <span className="grow">{t.coverage(terms.roads(coverage.seen.length), terms.roads(coverage.toSurvey.length))}</span>
          </>
        ) : (
          <span className="grow muted">{t.noSweep}</span>
        )}
        <DraftButton icon={Binoculars} draft={() => newDraft("SweepRequested")}>
          {t.newSweep}
        </DraftButton>
      </div>
      {picture.plan?.problems
        .filter(({ subjectKind }) => subjectKind === "sweep")
        .map((problem) => (
          <p key={problem.reason} className="table-note muted">
            {problemSubject(picture, problem)}: <ProblemText problem={problem} />
          </p>
        ))}
      <Table
        rows={picture.situation.debris.map((pile) => ({ ...pile, ...work.get(pile.road) }))}
        subject={({ road }) => ({ kind: "road", id: road })}
        empty={t.noDebris}
        columns={[
          [eventTitles.DebrisReported, ({ road }) => picture.roadName(road)],
          [labels.quantity, ({ cubicMetres }) => picture.volume(cubicMetres), "number"],
          [labels.unit, ({ unit }) => unit && picture.unitName(unit)],
          [t.hauledBy, ({ step }) => (step ? picture.plannedTime(step.end) : "–"), "number"],
        ]}
      />
    </>
  );
}
