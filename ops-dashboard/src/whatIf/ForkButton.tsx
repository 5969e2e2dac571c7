import { GitFork } from "lucide-react";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { api, body } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { Button } from "../ui/Button";
import { FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import { t } from "./messages";

/** Copies the moment on the screen, live or replayed. */
export function ForkButton() {
  const { picture } = useDesk();
  const { id, name } = picture.incident;
  const [fork, setFork] = useState<{ sequence: number; name: string; time: string }>();

  function begin() {
    const time = picture.time(picture.now);
    setFork({ sequence: picture.situation.sequence, name: t.defaultName(name, time), time });
  }

  async function create({ sequence, name }: NonNullable<typeof fork>) {
    const copy = await body(api.POST("/api/incidents/{id}/forks", { params: { path: { id } }, body: { sequence, name } }));
    navigate(`/incidents/${copy.id}`);
  }

  return (
    <>
      <Button variant="quiet" icon={GitFork} aria-label={t.whatIf} onClick={begin}>
        <span className="button-label">{t.whatIf}</span>
      </Button>
      {fork && (
        <FormDialog title={t.title} submitLabel={t.create} onSubmit={() => create(fork)} onClose={() => setFork(undefined)}>
          <p>{t.explanation(fork.time)}</p>
          <TextField label={t.name} value={fork.name} onChange={(name) => setFork({ ...fork, name })} required />
        </FormDialog>
      )}
    </>
  );
}
