import { useState } from "react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { formatDuration } from "../i18n/time";
import { Button } from "../ui/Button";
import { terms } from "../words/terms";
import { t } from "./messages";
import { ProposalDialog } from "./ProposalDialog";
import "./orders.css";

function gainOf({ score, ordersScore: standing }: Schemas["ProposalView"]): string {
  if (score.stranded < standing.stranded) return t.reachesMore(terms.people(standing.stranded - score.stranded));
  if (score.unmet < standing.unmet - 1) return t.deliversMore;
  if (score.reconnectedSeconds < standing.reconnectedSeconds - 60)
    return t.sooner(formatDuration(standing.reconnectedSeconds - score.reconnectedSeconds));
  if (score.late < standing.late * 0.99) return t.lessLate;
  return score.cutOffPersonHours < standing.cutOffPersonHours * 0.99 ? t.shorter : t.follows;
}

export function ProposalCard() {
  const { proposal } = useDesk().picture.snapshot;
  const [open, setOpen] = useState(false);
  if (!proposal) return null;
  return (
    <>
      {proposal.units.length > 0 && (
        <div className="proposal-card">
          <div className="grow">
            <strong>{t.proposed(proposal.units.length)}</strong>
            <p className="muted">{gainOf(proposal)}</p>
          </div>
          <Button variant="primary" onClick={() => setOpen(true)}>
            {t.review}
          </Button>
        </div>
      )}
      {open && <ProposalDialog newest={proposal} onClose={() => setOpen(false)} />}
    </>
  );
}
