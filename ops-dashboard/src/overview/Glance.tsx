import { useDesk } from "../desk/DeskContext";
import { formatNumber } from "../i18n/messages";
import { cutOffSites, isAtRisk, needStatuses, peopleAt } from "../picture/outlook";
import { isWork } from "../picture/work";
import { terms } from "../words/terms";
import { t } from "./messages";
import "./overview.css";

export function Glance() {
  const { picture } = useDesk();
  const { roads, units, needs } = picture.situation;
  const cutOff = cutOffSites(picture).filter(({ mapGap }) => !mapGap);
  const beyond = cutOff.filter(({ until }) => until === undefined).length;
  const last = cutOff.at(-1)?.until;
  const places = terms.places(cutOff.length);
  const atRisk = needStatuses(picture).filter(isAtRisk).length;
  const blocked = roads.filter(({ state }) => state === "blocked").length;
  const figures = [
    {
      label: t.peopleCutOff,
      value: peopleAt(cutOff),
      note: beyond > 0 ? t.outOfReach(places, beyond) : last ? t.allBy(places, picture.time(last)) : t.everyoneReached,
      alarm: cutOff.length > 0,
    },
    { label: t.atRisk, value: atRisk, note: t.ofNeeds(needs.length), alarm: atRisk > 0 },
    { label: t.roadsBlocked, value: blocked, note: t.closedToo(roads.length - blocked) },
    {
      label: t.unitsAtWork,
      value: units.filter(({ id }) => picture.steps(id).some(isWork)).length,
      note: t.ofUnits(units.length, units.filter(({ inService }) => !inService).length),
    },
  ];

  return (
    <section aria-label={t.glance} className="glance">
      <dl>
        {figures.map(({ label, value, note, alarm }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd className={alarm ? "figure figure-alarm" : "figure"}>{formatNumber(value)}</dd>
            <dd className="figure-note">{note}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
