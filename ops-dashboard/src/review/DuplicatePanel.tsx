import { Merge } from "lucide-react";
import { api, body, type Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { Reports } from "../feed/Reports";
import { formatDuration } from "../i18n/time";
import { Panel } from "../inspector/Panel";
import { retract } from "../reports/useSend";
import { ActionButton } from "../ui/ActionButton";
import { toast } from "../ui/Toasts";
import { causeName } from "../words/causes";
import { Choice } from "./Choice";
import { t } from "./messages";

export function DuplicatePanel({ pair: { first, second, metres } }: { pair: Schemas["LikelyDuplicate"] }) {
  const { picture, canAct, finish } = useDesk();
  const { id } = picture.incident;

  async function judge(keep: string, same: boolean) {
    const other = keep === first.road ? second.road : first.road;
    const { results } = await body(api.POST("/api/incidents/{id}/duplicates", { params: { path: { id } }, body: { keep, other, same } }));
    finish(first.road + second.road, { kind: "road", id: keep });
    toast(same ? t.merged : t.keptBoth, () => retract(id, results[0]?.id ?? ""));
  }

  return (
    <Panel icon={Merge} title={t.duplicate} subtitle={t.apart(metres)}>
      <ol>
        {[first, second].map(({ road, cause, clearingSeconds }, index) => (
          <Choice key={road} number={index + 1} road={road} label={t.merge} action={() => judge(road, true)}>
            {[causeName(cause), clearingSeconds && formatDuration(clearingSeconds)].filter(Boolean).join(" · ")}
          </Choice>
        ))}
      </ol>
      {canAct && (
        <div className="row panel-part">
          <ActionButton small action={() => judge(first.road, false)}>
            {t.distinct}
          </ActionButton>
        </div>
      )}
      <Reports title={t.reports} ids={[...first.reports, ...second.reports]} photos />
    </Panel>
  );
}
