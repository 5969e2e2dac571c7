import { useState } from "react";
import { Button } from "../ui/Button";
import { FormDialog } from "../ui/Dialog";
import { t } from "./messages";

export function RevokeButton({ name, consequence, onRevoke }: { name: string; consequence: string; onRevoke: () => Promise<unknown> }) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button small variant="danger" onClick={() => setAsking(true)}>
        {t.revoke}
      </Button>
      {asking && (
        <FormDialog title={t.revokeTitle(name)} submitLabel={t.revoke} onSubmit={onRevoke} onClose={() => setAsking(false)}>
          <p>{consequence}</p>
        </FormDialog>
      )}
    </>
  );
}
