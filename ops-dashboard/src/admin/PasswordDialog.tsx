import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import { common } from "../ui/messages";
import { t } from "./messages";

export function PasswordDialog({ me, onSaved, onClose }: { me: Schemas["Me"]; onSaved: () => unknown; onClose: () => void }) {
  const [current, setCurrent] = useState("");
  const [password, setPassword] = useState("");
  const [again, setAgain] = useState("");
  const secret = { type: "password", autoComplete: "new-password", required: true };

  async function save() {
    if (password !== again) throw new Error(t.passwordsDiffer);
    await body(api.PUT("/api/me/password", { body: { current, password } }));
    await onSaved();
  }

  return (
    <FormDialog title={me.hasPassword ? t.changePassword : t.setPassword} submitLabel={common.save} onSubmit={save} onClose={onClose}>
      <p>{t.account(me.name)}</p>
      {me.passwordChange === "needsCurrent" && (
        <TextField {...secret} label={t.currentPassword} value={current} onChange={setCurrent} autoComplete="current-password" />
      )}
      <TextField {...secret} label={t.newPassword} hint={t.passwordHint} value={password} onChange={setPassword} minLength={12} />
      <TextField {...secret} label={t.repeatPassword} value={again} onChange={setAgain} />
    </FormDialog>
  );
}
