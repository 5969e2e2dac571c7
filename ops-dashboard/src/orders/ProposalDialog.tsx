import { Send } from "lucide-react";
import { useState } from "react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { RoleMark } from "../desk/parts";
import { formatList } from "../i18n/messages";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { common } from "../ui/messages";
import { Badge, ErrorNotice, Notice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { describeJob } from "../words/steps";
import { terms } from "../words/terms";
import { t } from "./messages";
import { Outcomes } from "./Outcomes";
import { release } from "./release";

type Proposal = Schemas["ProposalView"];

/** It holds still while it is read: a newer proposal is offered, never slipped in under the pointer. */
export function ProposalDialog({ newest, onClose }: { newest: Proposal; onClose: () => void }) {
  const { picture, canAct } = useDesk();
  const [shown, setShown] = useState(newest);
  const [sent, setSent] = useState<string[]>([]);
  const unsent = (proposal: Proposal) => proposal.units.filter(({ unit }) => !sent.includes(unit));
  const gist = (proposal: Proposal) =>
    JSON.stringify(unsent(proposal).map(({ unit, order, added, removed }) => [unit, order, added, removed]));
  const parts = unsent(shown);
  const sending = useAction(async (units: string[]) => {
    await release(picture.incident.id, shown, units);
    setSent([...sent, ...units]);
    if (units.length === parts.length) onClose();
  });

  return (
    <Dialog title={t.title} wide onClose={onClose}>
      {(gist(newest) !== gist(shown) || (sending.error && newest !== shown)) && (
        <Notice tone="accent">
          <div className="row">
            <span className="grow">{t.newer}</span>
            <Button small onClick={() => [setShown(newest), setSent([]), sending.reset()]}>
              {t.showNewer}
            </Button>
          </div>
        </Notice>
      )}
      {!newest.settled && <Notice>{t.improving}</Notice>}
      <Outcomes titles={[t.standing, t.proposal]} before={shown.ordersScore} after={shown.score} />
      {parts.length === 0 && <p className="muted">{t.nothing}</p>}
      <ul>
        {parts.map((part) => (
          <li key={part.unit} className="proposal-part">
            <Part part={part} />
            {canAct && (
              <Button
                small
                aria-label={t.releaseTo(picture.unitName(part.unit))}
                disabled={sending.busy}
                onClick={() => sending.run([part.unit])}
              >
                {t.release}
              </Button>
            )}
          </li>
        ))}
      </ul>
      <div className="dialog-actions proposal-actions row">
        <ErrorNotice error={sending.error} />
        <Button onClick={onClose}>{common.close}</Button>
        {canAct && (
          <Button
            variant="primary"
            icon={Send}
            disabled={sending.busy || parts.length === 0}
            onClick={() => sending.run(parts.map(({ unit }) => unit))}
          >
            {t.releaseAll}
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function Part({ part: { unit, order, added, removed, changes, waitsFor } }: { part: Proposal["units"][number] }) {
  const { picture } = useDesk();
  const jobs = (label: string, all: Schemas["Job"][]) => {
    const names = all.slice(0, 3).map((job) => describeJob(picture, job));
    return (
      all.length > 0 && (
        <p>
          <span className="muted">{label}:</span> {[...names, ...(all.length > 3 ? [terms.more(all.length - 3)] : [])].join(" · ")}
        </p>
      )
    );
  };
  return (
    <>
      <RoleMark of={picture.units.get(unit)?.role ?? "crew"} />
      <div className="grow">
        <div className="row">
          <strong>{picture.unitName(unit)}</strong>
          {!order && <Badge>{t.first}</Badge>}
          {order &&
            changes.map((change) => (
              <Badge key={change} tone={change === "unsafe" ? "danger" : "neutral"}>
                {t.change[change]}
              </Badge>
            ))}
        </div>
        {jobs(t.adds, added)}
        {jobs(t.drops, removed)}
        {changes.includes("work") && added.length + removed.length === 0 && <p>{t.reshuffled}</p>}
        {picture.steps(unit).length === 0 && <p>{t.standDown}</p>}
        {waitsFor.length > 0 && <p className="muted">{t.waitsFor(formatList(waitsFor.map((other) => picture.unitName(other))))}</p>}
      </div>
    </>
  );
}
