import { api, body, type Schemas } from "../api/client";
import { queries } from "../app/session";
import { optionsOf, SelectField } from "../ui/fields";
import { toast } from "../ui/Toasts";
import { terms } from "../words/terms";
import { t } from "./messages";

export type Rules = Pick<Schemas["IncidentSummary"], "goal" | "release">;

export async function changeIncident(
  id: string,
  change: Partial<Rules> & { name?: string; closed?: boolean; checks?: boolean },
): Promise<void> {
  await body(api.PATCH("/api/incidents/{id}", { params: { path: { id } }, body: change }));
  await queries.invalidateQueries({ queryKey: ["incidents"] });
}

export async function setClosed(id: string, closed: boolean): Promise<void> {
  await changeIncident(id, { closed });
  toast(closed ? t.nowClosed : t.nowOpen, () => changeIncident(id, { closed: !closed }));
}

export function RuleFields({ value, onChange }: { value: Rules; onChange: (change: Partial<Rules>) => void }) {
  return (
    <>
      <SelectField label={t.goal} options={optionsOf(terms.goal)} value={value.goal} onChange={(goal) => onChange({ goal })} />
      <SelectField
        label={t.release}
        options={optionsOf(terms.release)}
        value={value.release}
        onChange={(release) => onChange({ release })}
      />
    </>
  );
}
