import { useQuery } from "@tanstack/react-query";
import { KeyRound } from "lucide-react";
import { useState } from "react";
import { api, body } from "../api/client";
import { Button } from "../ui/Button";
import { FormDialog } from "../ui/Dialog";
import { NumberField, TextField } from "../ui/fields";
import { common } from "../ui/messages";
import { ErrorNotice } from "../ui/Notice";
import { type Grant, GrantList, GrantsField } from "./Grants";
import { localTime } from "./localTime";
import { t } from "./messages";
import { RevokeButton } from "./RevokeButton";
import { Secret, type SecretProps } from "./Secret";

export function Tokens() {
  const tokens = useQuery({ queryKey: ["admin", "tokens"], queryFn: () => body(api.GET("/api/tokens")) });
  const [adding, setAdding] = useState(false);
  const [secret, setSecret] = useState<SecretProps>();

  async function issued(next: SecretProps) {
    setSecret(next);
    await tokens.refetch();
  }

  async function revoke(id: string) {
    await body(api.DELETE("/api/tokens/{id}", { params: { path: { id } } }));
    setSecret(undefined);
    await tokens.refetch();
  }

  return (
    <section className="stack access" aria-label={t.tokens}>
      <div className="row">
        <h3 className="grow">{t.tokens}</h3>
        <Button icon={KeyRound} onClick={() => setAdding(true)}>
          {t.newToken}
        </Button>
      </div>
      <ErrorNotice error={tokens.error} />
      {secret && <Secret {...secret} />}
      {tokens.data?.length === 0 && <p className="muted">{t.noTokens}</p>}
      <ul className="holders">
        {tokens.data?.map(({ id, name, grants, expiresAt }) => (
          <li key={id}>
            <div>
              <strong>{name}</strong>
              {expiresAt && (
                <p className="muted small">{Date.parse(expiresAt) < Date.now() ? t.expired : t.expires(localTime(expiresAt))}</p>
              )}
            </div>
            <GrantList grants={grants} />
            <RevokeButton name={name} consequence={t.revokeToken} onRevoke={() => revoke(id)} />
          </li>
        ))}
      </ul>
      {adding && <TokenDialog onIssued={issued} onClose={() => setAdding(false)} />}
    </section>
  );
}

function TokenDialog({ onIssued, onClose }: { onIssued: (secret: SecretProps) => Promise<void>; onClose: () => void }) {
  const [name, setName] = useState("");
  const [grants, setGrants] = useState<Grant[]>([{ role: "feed" }]);
  const [days, setDays] = useState<number>();

  async function issue() {
    const { secret } = await body(api.POST("/api/tokens", { body: { name, grants, days } }));
    await onIssued({ explanation: t.tokenFor(name), value: secret });
  }

  return (
    <FormDialog title={t.newToken} submitLabel={common.save} disabled={grants.length === 0} onSubmit={issue} onClose={onClose}>
      <TextField label={t.name} hint={t.tokenNameHint} value={name} onChange={setName} maxLength={64} autoComplete="off" required />
      <GrantsField value={grants} onChange={setGrants} />
      <NumberField label={t.days} hint={t.daysHint} value={days} onChange={setDays} min={1} max={3650} step={1} />
    </FormDialog>
  );
}
