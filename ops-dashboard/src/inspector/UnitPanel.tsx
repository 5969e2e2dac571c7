import { Printer } from "lucide-react";
import { JoinPhoneButton } from "../admin";
import type { Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { roleIcons } from "../desk/icons";
import { Facts } from "../desk/parts";
import { Reports } from "../feed/Reports";
import { formatList, formatNumber } from "../i18n/messages";
import { formUrl } from "../incidents/links";
import { OrderCard } from "../orders/OrderCard";
import type { Picture } from "../picture/Picture";
import { isSilent } from "../picture/work";
import { newDraft } from "../reports/draft";
import { labels } from "../reports/messages";
import { Badge } from "../ui/Notice";
import { terms } from "../words/terms";
import { DraftButton } from "./DraftButton";
import { Itinerary } from "./Itinerary";
import { t } from "./messages";
import { Panel } from "./Panel";

function cargoOf(picture: Picture, { cargo, debrisCubicMetres }: Schemas["Unit"]): string {
  const goods = Object.entries(cargo).flatMap(([commodity, quantity]) => (quantity > 0 ? picture.goods(commodity, quantity) : []));
  return debrisCubicMetres > 0 ? picture.volume(debrisCubicMetres) : formatList(goods);
}

export function UnitPanel({ unit }: { unit: Schemas["Unit"] }) {
  const { picture, canAct } = useDesk();
  const { id, role, activity, heardAt, positionAt, capacityKg, capacityCubicMetres } = unit;
  const shiftEnd = unit.shiftEndSeconds === undefined ? undefined : new Date(picture.fromNow(unit.shiftEndSeconds)).toISOString();
  const known = { ...unit, shiftEnd, loadingMinutes: unit.loadingSeconds / 60, unloadingMinutes: unit.unloadingSeconds / 60 };
  const heard = heardAt ? picture.age(heardAt) : t.never;

  return (
    <Panel
      icon={roleIcons[role]}
      title={picture.unitName(id)}
      subtitle={
        <>
          {terms.role[role]}
          <Badge tone={unit.inService ? "neutral" : "danger"}>{terms.activity[activity]}</Badge>
        </>
      }
    >
      <div className="stack panel-part">
        <OrderCard unit={id} />
        <Facts>
          {[
            [t.heard, isSilent(picture, unit) ? <Badge tone="warning">{heard}</Badge> : heard],
            [t.position, positionAt ? picture.age(positionAt) : t.noPosition],
            [labels.leader, unit.leader],
            [labels.equipment, formatList(unit.equipment)],
            [
              t.capacity,
              (role === "truck" && `${formatNumber(capacityKg)} kg`) || (role === "hauler" && picture.volume(capacityCubicMetres)),
            ],
            [t.cargo, cargoOf(picture, unit)],
            [labels.shiftEnd, shiftEnd && picture.time(shiftEnd)],
          ]}
        </Facts>
        <div className="row">
          <DraftButton draft={() => newDraft("UnitReported", { unit: id }, known)}>{t.edit}</DraftButton>
          {canAct && !picture.incident.forkOf && <JoinPhoneButton incident={picture.incident.id} unit={id} name={picture.unitName(id)} />}
          <a className="button button-small" href={formUrl(picture.incident.id, "ics-214", id)} target="_blank" rel="noreferrer">
            <Printer aria-hidden /> ICS 214
          </a>
        </div>
      </div>
      <Itinerary unit={id} />
      <Reports title={t.log} unit={id} photos />
    </Panel>
  );
}
