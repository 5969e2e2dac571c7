import { Pin } from "lucide-react";
import { useState } from "react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { labels } from "../reports/messages";
import { Button } from "../ui/Button";
import { optionsOf, SelectField } from "../ui/fields";
import { t } from "./messages";
import { OverrideDialog } from "./OverrideDialog";
import { OverrideList } from "./OverrideList";

const roles = { clear: "crew", deliver: "truck", survey: "scout", haul: "hauler", check: "truck" } as const;

/** `unit` is the one that the plan has for the job. */
export function JobOverrides({ job, unit }: { job: Schemas["Job"]; unit?: string }) {
  const { picture, canAct } = useDesk();
  const [choice, setChoice] = useState<{ kind: keyof typeof t.kinds; unit: string }>();
  const { overrides, units } = picture.situation;
  const able = units.filter(({ role }) => role === roles[job.kind]).map(({ id }): [string, string] => [id, picture.unitName(id)]);
  const usual = unit ?? able[0]?.[0];
  const kinds = optionsOf(t.kinds).filter(([kind]) => usual || kind === "forbid");
  const choose = (kind: keyof typeof t.kinds) => setChoice({ kind, unit: kind === "forbid" ? "" : choice?.unit || (usual ?? "") });

  return (
    <>
      <OverrideList overrides={overrides.filter((override) => override.job?.kind === job.kind && override.job.subject === job.subject)} />
      {canAct && (
        <div className="row panel-part">
          <Button small icon={Pin} onClick={() => choose(usual ? "assign" : "forbid")}>
            {t.override}
          </Button>
        </div>
      )}
      {choice && (
        <OverrideDialog decision={{ kind: choice.kind, job, unit: choice.unit || undefined }} onClose={() => setChoice(undefined)}>
          <SelectField label={t.what} options={kinds} value={choice.kind} onChange={choose} />
          <SelectField
            label={labels.unit}
            options={choice.kind === "forbid" ? [["", t.everyUnit], ...able] : able}
            value={choice.unit}
            onChange={(unit) => setChoice({ ...choice, unit })}
          />
        </OverrideDialog>
      )}
    </>
  );
}
