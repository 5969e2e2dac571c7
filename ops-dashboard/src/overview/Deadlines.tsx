import { useDesk } from "../desk/DeskContext";
import { Item, Section, useFirst } from "../desk/parts";
import { isAtRisk, type NeedStatus, needStatuses } from "../picture/outlook";
import type { Picture } from "../picture/Picture";
import { Badge } from "../ui/Notice";
import { t } from "./messages";
import { ProblemText } from "./ProblemText";

const tones = { short: "danger", late: "danger", tight: "warning", onTime: "good", unplanned: "neutral" } as const;

export function RiskBadge({ risk }: Pick<NeedStatus, "risk">) {
  return <Badge tone={tones[risk]}>{t.risk[risk]}</Badge>;
}

/** A late delivery most often waits for its road, which the problem alone does not say. */
function roadOpening(picture: Picture, { need, risk }: NeedStatus): string | undefined {
  const opens = picture.cutOff.get(need.site)?.reconnectedSeconds;
  return risk === "short" || opens === undefined ? undefined : t.roadOpens(picture.plannedTime(opens));
}

export function Deadlines() {
  const { picture } = useDesk();
  const [statuses, more] = useFirst(needStatuses(picture).filter(isAtRisk), 20);
  return (
    <Section title={t.deadlines}>
      {statuses.length === 0 && <p className="section-note">{t.noneAtRisk}</p>}
      <ul>
        {statuses.map((status) => {
          const { need, risk, deadline, arrives, problem } = status;
          const times = [deadline && t.due(picture.time(deadline)), arrives && risk !== "short" && t.arrives(picture.time(arrives))];
          return (
            <Item key={need.id} to={{ kind: "need", id: need.id }} title={picture.needName(need.id)} aside={<RiskBadge risk={risk} />}>
              <span className="line">{[picture.quantity(need.commodity, need.quantity), ...times].filter(Boolean).join(" · ")}</span>
              {risk === "short" || problem?.proved
                ? problem && <ProblemText problem={problem} />
                : (roadOpening(picture, status) ?? (problem && <ProblemText problem={problem} />))}
            </Item>
          );
        })}
      </ul>
      {more}
    </Section>
  );
}
