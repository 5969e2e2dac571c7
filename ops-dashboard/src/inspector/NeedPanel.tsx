import { HandHelping } from "lucide-react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { Facts, SelectLink } from "../desk/parts";
import { useEntries } from "../feed/entries";
import { Reports } from "../feed/Reports";
import { RiskBadge } from "../overview/Deadlines";
import { ProblemText } from "../overview/ProblemText";
import { needStatus } from "../picture/outlook";
import { plannedFor } from "../picture/work";
import { newDraft } from "../reports/draft";
import { labels } from "../reports/messages";
import { Notice } from "../ui/Notice";
import { terms } from "../words/terms";
import { DraftButton } from "./DraftButton";
import { JobPlan } from "./JobPlan";
import { t } from "./messages";
import { Panel } from "./Panel";

export function NeedPanel({ need }: { need: Schemas["Need"] }) {
  const { picture } = useDesk();
  const { id, site, commodity, quantity, delivered, priority } = need;
  const { risk, deadline, arrives, problem } = needStatus(picture, need);
  const job = { kind: "deliver", subject: id } as const;
  const [first] = plannedFor(picture, job);
  const allocations = picture.plan?.allocations.filter((allocation) => allocation.need === id) ?? [];
  const asked = useEntries({ ids: need.report }, need.report !== undefined).data?.[0]?.event;
  // A daily need is revised by its daily quantity, any other by what is still owed.
  const amount = need.daily && asked?.type === "NeedReported" ? asked.quantity : quantity;
  const revised = {
    need: id,
    site,
    commodity,
    quantity: amount,
    daily: need.daily,
    priority,
    deadline: deadline && new Date(deadline).toISOString(),
  };

  return (
    <Panel icon={HandHelping} title={picture.needName(id)} subtitle={<RiskBadge risk={risk} />}>
      <div className="stack panel-part">
        {problem && (
          <Notice tone="warning">
            <ProblemText problem={problem} />
          </Notice>
        )}
        <Facts>
          {[
            [
              labels.site,
              <SelectLink key={site} to={{ kind: "site", id: site }}>
                {picture.siteName(site)}
              </SelectLink>,
            ],
            [t.owed, picture.quantity(commodity, quantity)],
            [t.delivered, delivered > 0 && picture.quantity(commodity, delivered)],
            [labels.priority, Object.values(terms.priority)[priority - 1]],
            [labels.deadline, deadline && picture.time(deadline)],
            [t.recurs, need.daily && t.daily],
            [t.arrives, arrives && picture.time(arrives)],
          ]}
        </Facts>
        {allocations.map(({ depot, quantity, fromSeconds }) => (
          <p key={`${depot} ${fromSeconds}`}>
            {t.allocated(picture.goods(commodity, quantity), picture.siteName(depot), picture.plannedTime(fromSeconds))}
          </p>
        ))}
        <div className="row">
          <DraftButton draft={() => newDraft("ReliefDelivered", { need: id, unit: first?.unit, quantity: first?.step.quantity })}>
            {t.reportDelivery}
          </DraftButton>
          <DraftButton draft={() => newDraft("NeedReported", revised)}>{t.revise}</DraftButton>
          <DraftButton variant="danger" draft={() => newDraft("NeedCancelled", { need: id })}>
            {t.cancelNeed}
          </DraftButton>
        </div>
      </div>
      {allocations.length === 0 && <JobPlan job={job} />}
      <Reports title={t.reports} ids={need.report ? [need.report] : []} photos />
    </Panel>
  );
}
