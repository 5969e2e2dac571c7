import type { Schemas } from "../api/client";
import { defineMessages } from "../i18n/messages";
import { formatDuration } from "../i18n/time";
import type { Picture } from "../picture/Picture";
import { terms } from "./terms";

const t = defineMessages(
  {
    drive: "Drive",
    check: (site: string) => `Check the way to ${site}`,
    clear: (road: string) => `Clear ${road}`,
    load: (goods: string, site: string) => `Load ${goods} at ${site}`,
    deliver: (goods: string, site: string) => `Deliver ${goods} to ${site}`,
    survey: (roads: string) => `Survey ${roads}`,
    haul: (road: string) => `Haul debris from ${road}`,
    collect: (volume: string, road: string) => `Collect ${volume} from ${road}`,
    tip: (volume: string, site: string) => `Tip ${volume} at ${site}`,
    reconnects: (sites: string, people: string, time: string) => `Reconnects ${sites}${people}${time && ` at ${time}`}`,
    reachesStock: (sites: string) => `Opens the way to the stock at ${sites}`,
    speedsDelivery: (sites: string) => `Speeds deliveries to ${sites}`,
    givesAccess: "Lets crews get to other work",
    joinsNetwork: "Joins two parts of the network",
    savesDetour: (duration: string) => `Saves a detour of ${duration}`,
    reopens: "Reopens the road",
    pinned: "Accepted, begun or fixed by a dispatcher",
    supplies: (sites: string, time: string) => `Supplies ${sites}${time && ` at ${time}`}`,
    checksWay: (people: string) => `${people} may be cut off by a blockage that nobody has reported`,
    change: { added: "New", removed: "Dropped", moved: "Taken over", advanced: "Now first", rerouted: "New route" },
    from: (unit: string) => `from ${unit}`,
  },
  {
    drive: "Trayecto",
    check: (site) => `Comprobar el acceso a ${site}`,
    clear: (road) => `Despejar ${road}`,
    load: (goods, site) => `Cargar ${goods} en ${site}`,
    deliver: (goods, site) => `Entregar ${goods} en ${site}`,
    survey: (roads) => `Reconocer ${roads}`,
    haul: (road) => `Retirar escombros de ${road}`,
    collect: (volume, road) => `Recoger ${volume} en ${road}`,
    tip: (volume, site) => `Verter ${volume} en ${site}`,
    reconnects: (sites, people, time) => `Reconecta ${sites}${people}${time && ` a las ${time}`}`,
    reachesStock: (sites) => `Abre el paso a las existencias de ${sites}`,
    speedsDelivery: (sites) => `Adelanta las entregas en ${sites}`,
    givesAccess: "Da acceso a otros trabajos",
    joinsNetwork: "Une dos partes de la red",
    savesDetour: (duration) => `Evita un rodeo de ${duration}`,
    reopens: "Reabre la vía",
    pinned: "Aceptado, iniciado o fijado desde el puesto de mando",
    supplies: (sites, time) => `Abastece ${sites}${time && ` a las ${time}`}`,
    checksWay: (people) => `Un bloqueo del que nadie ha informado podría aislar a ${people}`,
    change: { added: "Nuevo", removed: "Retirado", moved: "Traspasado", advanced: "Ahora primero", rerouted: "Ruta nueva" },
    from: (unit) => `antes de ${unit}`,
  },
);

export function describeStep(picture: Picture, step: Schemas["PlanStep"]): string {
  const { road = "", site = "", commodity = "", quantity = 0 } = step;
  switch (step.kind) {
    case "drive":
      return site ? t.check(picture.siteName(site)) : t.drive;
    case "clear":
      return t.clear(picture.roadName(road));
    case "load":
    case "deliver":
      return t[step.kind](picture.goods(commodity, quantity), picture.siteName(site));
    case "survey":
      return t.survey(picture.roadNames(step.roads ?? []));
    case "collect":
      return t.collect(picture.volume(quantity), picture.roadName(road));
    case "tip":
      return t.tip(picture.volume(quantity), picture.siteName(site));
  }
}

export function describeJob(picture: Picture, { kind, subject }: Schemas["Job"]): string {
  if (kind === "check") return t.check(picture.siteName(subject));
  if (kind !== "deliver") return t[kind](picture.roadName(subject));
  const need = picture.needs.get(subject);
  return need ? t.deliver(need.commodity, picture.siteName(need.site)) : t.deliver(terms.pastNeed, "…");
}

export function describePurpose(picture: Picture, why: Schemas["Purpose"]): string {
  const sites = picture.siteNames(why.sites ?? []);
  const time = why.atSeconds === undefined ? "" : picture.plannedTime(why.atSeconds);
  switch (why.kind) {
    case "reconnects":
      return t.reconnects(sites, why.people ? ` (${terms.people(why.people)})` : "", time);
    case "supplies":
      return t.supplies(sites, time);
    case "checksWay":
      return t.checksWay(terms.people(why.people ?? 0));
    case "reachesStock":
    case "speedsDelivery":
      return t[why.kind](sites);
    case "savesDetour":
      return why.savedSeconds && why.savedSeconds >= 180 ? t.savesDetour(formatDuration(why.savedSeconds)) : t.reopens;
    default:
      return t[why.kind];
  }
}

export function describeChange(picture: Picture, change: Schemas["PlanChange"]): { label: string; text: string } {
  const from = change.fromUnit ? ` (${t.from(picture.unitName(change.fromUnit))})` : "";
  return { label: t.change[change.kind], text: describeJob(picture, change.job) + from };
}
