import { useQuery } from "@tanstack/react-query";
import { Plus, Trash2 } from "lucide-react";
import { api, body, type Schemas } from "../api/client";
import { Button, IconButton } from "../ui/Button";
import { optionsOf, SelectField } from "../ui/fields";
import { Badge } from "../ui/Notice";
import { t } from "./messages";

export type Grant = Schemas["Grant"];

function useIncidents() {
  return useQuery({ queryKey: ["admin", "incidents"], queryFn: () => body(api.GET("/api/incidents")) }).data ?? [];
}

export function GrantList({ grants }: { grants: readonly Grant[] }) {
  const incidents = useIncidents();
  const scope = ({ incident }: Grant) => (incident ? (incidents.find(({ id }) => id === incident)?.name ?? incident) : t.allIncidents);
  return (
    <div className="row grants">
      {grants.length === 0 && <Badge tone="warning">{t.noRoles}</Badge>}
      {grants.map((grant) => (
        <Badge key={`${grant.role} ${grant.incident}`} tone="accent">
          {t.roles[grant.role]} · {scope(grant)}
        </Badge>
      ))}
    </div>
  );
}

export function GrantsField({ value, onChange }: { value: Grant[]; onChange: (grants: Grant[]) => void }) {
  const incidents = useIncidents().map(({ id, name }) => [id, name] as const);
  const roles = optionsOf(t.roles).filter(([role]) => role !== "unit");
  return (
    <>
      {value.map((grant, index) => (
        <div key={index} className="grant-row">
          <SelectField
            label={t.role}
            options={roles}
            value={grant.role}
            onChange={(role) => onChange(value.with(index, { ...grant, role }))}
          />
          <SelectField
            label={t.incident}
            options={[["", t.allIncidents], ...incidents]}
            value={grant.incident ?? ""}
            onChange={(incident) => onChange(value.with(index, { ...grant, incident: incident || undefined }))}
          />
          <IconButton icon={Trash2} label={t.removeRole} onClick={() => onChange(value.toSpliced(index, 1))} />
        </div>
      ))}
      <div>
        <Button small icon={Plus} onClick={() => onChange([...value, { role: "observer" }])}>
          {t.addRole}
        </Button>
      </div>
      <p className="muted small">{t.rolesHint}</p>
    </>
  );
}
