import { useState } from "react";
import { useDesk } from "../desk/DeskContext";
import { Item, Section, useFirst } from "../desk/parts";
import { ProposalCard } from "../orders/ProposalCard";
import { OverrideDialog } from "../overrides/OverrideDialog";
import { Badge } from "../ui/Notice";
import { type Decision, decisionsOf } from "./decisionList";
import { FailingFeeds } from "./FailingFeeds";
import { t } from "./messages";

export function Decisions() {
  const { picture, canAct, setDraft } = useDesk();
  const [weighed, setWeighed] = useState<Decision["override"]>();
  const all = decisionsOf(picture);
  const [decisions, more] = useFirst(all, 12);
  const proposed = picture.proposals.size > 0;
  const waiting = all.length + Number(proposed);
  const urgent = all.filter(({ tone }) => tone === "danger");
  return (
    <Section
      title={t.decisions}
      className="decisions"
      aside={waiting > 0 && <Badge tone={urgent.length > 0 ? "danger" : "accent"}>{waiting}</Badge>}
    >
      <p className="visually-hidden" aria-live="assertive">
        {urgent.map(({ title }) => title).join(". ")}
      </p>
      {waiting === 0 && <p className="section-note">{t.nothingToDecide}</p>}
      <ProposalCard />
      <FailingFeeds />
      <ul>
        {decisions.map(({ key, detail, to, draft, override, ...look }) => (
          <Item key={key} {...look} to={to ?? (() => canAct && (draft ? setDraft(draft()) : setWeighed(override)))}>
            {detail}
          </Item>
        ))}
      </ul>
      {more}
      {weighed && <OverrideDialog decision={weighed} onClose={() => setWeighed(undefined)} />}
    </Section>
  );
}
