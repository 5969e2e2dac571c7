import { CircleHelp } from "lucide-react";
import { api, body, type Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { Facts } from "../desk/parts";
import { Photo } from "../feed/Photo";
import { DraftButton } from "../inspector/DraftButton";
import { Panel } from "../inspector/Panel";
import { correctionOf } from "../reports/draft";
import { labels } from "../reports/messages";
import { retract } from "../reports/useSend";
import { ActionButton } from "../ui/ActionButton";
import { Notice } from "../ui/Notice";
import { toast } from "../ui/Toasts";
import { heldTitle, holdCauses } from "../words/events";
import { Choice } from "./Choice";
import { t } from "./messages";

type Original = Partial<Record<"type" | "name" | "cause" | "place", string>> & { at?: Schemas["GeoPoint"] };

export function HeldPanel({ report }: { report: Schemas["ReportHeld"] }) {
  const { picture, canAct, finish } = useDesk();
  const { id, clock } = picture.incident;
  const { type, name, cause, place, at } = report.original as Original;
  const event = { ...report, type: "ReportHeld" } as const;
  const correction = correctionOf(event, clock);

  async function placeOn({ road, node, at }: Schemas["Candidate"]) {
    const fields = type === "SiteReported" || type === "UnitReported" ? { node, at } : { road, at };
    const { results } = await body(api.POST("/api/incidents/{id}/held", { params: { path: { id } }, body: { report: report.id, fields } }));
    finish(report.id);
    toast(t.placed, () => retract(id, results[0]?.id ?? ""));
  }

  async function discard() {
    const undo = await retract(id, report.id);
    finish(report.id);
    toast(t.discarded, undo);
  }

  return (
    <Panel icon={CircleHelp} title={heldTitle(report)}>
      <div className="stack panel-part">
        <Notice tone="warning">{holdCauses[report.cause]}</Notice>
        <Facts>
          {[
            [t.from, picture.senderName(report.sender)],
            [labels.name, name],
            [labels.cause, cause],
            [t.place, place],
            [t.position, at && `${at.lat.toFixed(5)}, ${at.lon.toFixed(5)}`],
            [labels.note, report.note],
          ]}
        </Facts>
        <div className="row">
          {correction && <DraftButton draft={() => correction}>{t.correct}</DraftButton>}
          {canAct && (
            <ActionButton small variant="danger" action={discard}>
              {t.discard}
            </ActionButton>
          )}
        </div>
      </div>
      {report.candidates.length > 0 && <h3>{t.candidates}</h3>}
      <ol>
        {report.candidates.map((candidate, index) => (
          <Choice key={candidate.road} number={index + 1} road={candidate.road} label={t.placeHere} action={() => placeOn(candidate)}>
            {t.away(candidate.metres)}
            {candidate.swapped && `, ${t.swapped}`}
          </Choice>
        ))}
      </ol>
      <Photo event={event} />
    </Panel>
  );
}
