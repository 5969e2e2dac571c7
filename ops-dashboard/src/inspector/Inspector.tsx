import { CircleCheck, MapPin } from "lucide-react";
import { type Selection, useDesk } from "../desk/DeskContext";
import { ReportPanel } from "../feed/ReportPanel";
import { newDraft } from "../reports/draft";
import { DuplicatePanel } from "../review/DuplicatePanel";
import { HeldPanel } from "../review/HeldPanel";
import { DraftButton } from "./DraftButton";
import { t } from "./messages";
import { NeedPanel } from "./NeedPanel";
import { Panel } from "./Panel";
import { RoadPanel } from "./RoadPanel";
import { SitePanel } from "./SitePanel";
import { UnitPanel } from "./UnitPanel";

export function Inspector({ selection: { kind, id, at, roads } }: { selection: Selection }) {
  const { picture } = useDesk();
  const { review } = picture.snapshot;
  const site = kind === "site" && picture.sites.get(id);
  const unit = kind === "unit" && picture.units.get(id);
  const need = kind === "need" && picture.needs.get(id);
  const held = (kind === "held" || kind === "report") && review.held.find((report) => report.id === id);
  const pair = kind === "duplicate" && review.duplicates.find(({ first, second }) => first.road === roads?.[0] && second.road === roads[1]);

  if (site) return <SitePanel site={site} />;
  if (unit) return <UnitPanel unit={unit} />;
  if (need) return <NeedPanel need={need} />;
  if (held) return <HeldPanel report={held} />;
  if (pair) return <DuplicatePanel pair={pair} />;
  if (kind === "road") return <RoadPanel id={id} at={at} />;
  if (kind === "report" || kind === "held") return <ReportPanel id={id} />;
  if (kind !== "place") return <Panel icon={CircleCheck} title={t.gone} />;
  return (
    <Panel icon={MapPin} title={id}>
      <div className="row panel-part">
        <DraftButton draft={() => newDraft("SiteReported", { name: id, at })}>{t.takeOver}</DraftButton>
      </div>
    </Panel>
  );
}
