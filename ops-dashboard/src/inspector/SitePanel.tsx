import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { roleIcons, siteIcons } from "../desk/icons";
import { Facts, Item } from "../desk/parts";
import { SitePriority } from "../overrides/SitePriority";
import { RiskBadge } from "../overview/Deadlines";
import { ProblemText } from "../overview/ProblemText";
import { needStatus } from "../picture/outlook";
import { newDraft } from "../reports/draft";
import { Badge, Notice } from "../ui/Notice";
import { describeStep } from "../words/steps";
import { terms } from "../words/terms";
import { DraftButton } from "./DraftButton";
import { t } from "./messages";
import { Panel } from "./Panel";

export function SitePanel({ site }: { site: Schemas["Site"] }) {
  const { picture } = useDesk();
  const { id, kind, name, people, node } = site;
  const outlook = picture.cutOff.get(id);
  const problem = picture.problemOf("site", id);
  const needs = picture.situation.needs.filter((need) => need.site === id);
  const stocks = picture.situation.stocks.filter((stock) => stock.site === id);
  const openings = (picture.plan?.units ?? [])
    .flatMap(({ unit, steps }) =>
      steps.filter((step) => step.kind === "clear" && step.why?.sites?.includes(id)).map((step) => ({ unit, step })),
    )
    .sort((a, b) => a.step.end - b.step.end);

  return (
    <Panel
      icon={siteIcons[kind]}
      title={picture.siteName(id)}
      subtitle={
        <>
          {terms.siteKind[kind]}
          {people > 0 && ` · ${terms.people(people)}`}
          <Badge tone={outlook ? "danger" : "good"}>{outlook ? t.cutOff : t.reachable}</Badge>
        </>
      }
    >
      <div className="stack panel-part">
        {outlook?.reconnectedSeconds !== undefined && <strong>{t.cutOffUntil(picture.plannedTime(outlook.reconnectedSeconds))}</strong>}
        {problem && (
          <Notice tone="warning">
            <ProblemText problem={problem} />
          </Notice>
        )}
        {stocks.length > 0 && <Facts>{stocks.map(({ commodity, quantity }) => [commodity, picture.quantity(commodity, quantity)])}</Facts>}
        <div className="row">
          {kind === "depot" && <DraftButton draft={() => newDraft("StockCounted", { site: id })}>{t.countStock}</DraftButton>}
          {kind === "depot" && <DraftButton draft={() => newDraft("UnitReported", { node })}>{t.addUnit}</DraftButton>}
          {kind !== "depot" && kind !== "dump" && (
            <DraftButton draft={() => newDraft("NeedReported", { site: id })}>{t.addNeed}</DraftButton>
          )}
          <DraftButton draft={() => newDraft("SiteReported", { site: id }, { name, kind, people })}>{t.edit}</DraftButton>
        </div>
      </div>
      {kind !== "depot" && kind !== "dump" && <SitePriority site={id} />}
      {openings.length > 0 && <h3>{t.planned}</h3>}
      <ul>
        {openings.map(({ unit, step }) => (
          <Item
            key={step.road}
            to={{ kind: "road", id: step.road ?? "" }}
            icon={roleIcons.crew}
            title={picture.unitName(unit)}
            aside={picture.plannedTime(step.end)}
          >
            {describeStep(picture, step)}
          </Item>
        ))}
      </ul>
      {needs.length > 0 && <h3>{t.needs}</h3>}
      <ul>
        {needs.map((need) => (
          <Item
            key={need.id}
            to={{ kind: "need", id: need.id }}
            title={picture.goods(need.commodity, need.quantity)}
            aside={<RiskBadge risk={needStatus(picture, need).risk} />}
          />
        ))}
      </ul>
    </Panel>
  );
}
