import { Check, LoaderCircle } from "lucide-react";
import { useState } from "react";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { Item, Section, useFirst } from "../desk/parts";
import { Reports } from "../feed/Reports";
import { Badge } from "../ui/Notice";
import { describeChange } from "../words/steps";
import { t } from "./messages";

type Plan = Schemas["Plan"];

/** The newest plan that changed something. Most plans only follow the units along, and would wipe the news before it is read. */
function useLastChange(plan: Plan | undefined): Plan | undefined {
  const [last, setLast] = useState<Plan>();
  const next = plan && (plan.changes.length > 0 || (last && last.version > plan.version)) ? plan : last;
  if (next !== last) setLast(next);
  return next?.changes.length ? next : undefined;
}

export function PlanNews() {
  const { picture } = useDesk();
  const { plan, situation } = picture;
  const changed = useLastChange(plan);
  const [changes, more] = useFirst(changed?.changes ?? [], 3);
  const state = !plan || plan.basedOnSequence < situation.sequence ? "behind" : plan.settled ? "steady" : "improving";
  const bound = situation.goal === "relief" ? plan?.score.cutOffPersonHours : plan?.score.joinedSeconds;
  const gap = bound ? plan?.bound?.gap : undefined;

  return (
    <Section title={t.plan} className="plan-news" aside={<Badge icon={state === "steady" ? Check : LoaderCircle}>{t[state]}</Badge>}>
      {!plan && <p className="section-note">{t.noPlan}</p>}
      {gap !== undefined && (
        <p className="section-note">{gap < 1e-6 ? t.best[situation.goal] : t.gap[situation.goal](Math.ceil(gap * 100))}</p>
      )}
      {changed && (
        <>
          <h3>{t.changedAt(picture.time(changed.asOf))}</h3>
          <ul>
            {changes.map((change) => {
              const { label, text } = describeChange(picture, change);
              return (
                <Item
                  key={JSON.stringify(change)}
                  to={{ kind: "unit", id: change.unit }}
                  title={picture.unitName(change.unit)}
                  aside={label}
                >
                  {text}
                </Item>
              );
            })}
          </ul>
          {more}
          <Reports title={t.because} ids={changed.causes} most={2} />
        </>
      )}
    </Section>
  );
}
