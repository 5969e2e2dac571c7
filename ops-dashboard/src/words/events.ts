import type { Schemas } from "../api/client";
import { defineMessages, formatNumber } from "../i18n/messages";
import { formatDuration } from "../i18n/time";
import type { Picture } from "../picture/Picture";
import { causeName } from "./causes";
import { describeOverride } from "./overrides";
import { describeJob } from "./steps";
import { terms } from "./terms";

export const eventTitles = defineMessages(
  {
    IncidentOpened: "Incident opened",
    IncidentChanged: "Incident changed",
    ReportHeld: "Report held",
    ReportRetracted: "Report retracted",
    RoadBlocked: "Road blocked",
    RoadClosed: "Road closed",
    RoadCleared: "Road cleared",
    RoadsSeen: "Roads seen",
    SweepRequested: "Survey sweep",
    DebrisReported: "Debris",
    DebrisHauled: "Debris hauled",
    SiteReported: "Site",
    CommodityDefined: "Commodity",
    StockCounted: "Stock counted",
    StockReceived: "Stock received",
    NeedReported: "Need",
    NeedCancelled: "Need cancelled",
    ReliefLoaded: "Loaded",
    ReliefDelivered: "Delivered",
    UnitReported: "Unit",
    OrderReleased: "Order sent",
    OrderAnswered: "Order answered",
    OverrideSet: "Override",
    DuplicateJudged: "Blockages compared",
  },
  {
    IncidentOpened: "Incidente abierto",
    IncidentChanged: "Incidente modificado",
    ReportHeld: "Parte retenido",
    ReportRetracted: "Parte anulado",
    RoadBlocked: "Vía bloqueada",
    RoadClosed: "Vía cerrada",
    RoadCleared: "Vía despejada",
    RoadsSeen: "Vías reconocidas",
    SweepRequested: "Reconocimiento",
    DebrisReported: "Escombros",
    DebrisHauled: "Escombros retirados",
    SiteReported: "Lugar",
    CommodityDefined: "Producto",
    StockCounted: "Recuento de existencias",
    StockReceived: "Entrada de existencias",
    NeedReported: "Necesidad",
    NeedCancelled: "Necesidad cancelada",
    ReliefLoaded: "Carga",
    ReliefDelivered: "Entrega",
    UnitReported: "Unidad",
    OrderReleased: "Orden enviada",
    OrderAnswered: "Respuesta a una orden",
    OverrideSet: "Decisión manual",
    DuplicateJudged: "Bloqueos comparados",
  },
);

export const holdCauses = defineMessages<Record<Schemas["HoldCause"], string>>(
  {
    tooFar: "Its position is far from any road.",
    ambiguous: "Its position fits more than one road.",
    swapped: "Its latitude and longitude seem to be swapped.",
    noPosition: "It has no usable position.",
    unknownPlace: "It names a road or place that is not on this map.",
    ambiguousTime: "Its local time happens twice, or not at all, because the clocks change.",
  },
  {
    tooFar: "Su posición queda lejos de cualquier vía.",
    ambiguous: "Su posición encaja con más de una vía.",
    swapped: "La latitud y la longitud parecen intercambiadas.",
    noPosition: "No tiene una posición válida.",
    unknownPlace: "Nombra una vía o un lugar que no está en este mapa.",
    ambiguousTime: "Su hora local ocurre dos veces, o ninguna, por el cambio de hora.",
  },
);

const t = defineMessages(
  {
    work: (duration: string) => `${duration} of work`,
    by: (time: string) => `by ${time}`,
    order: (state: string) => `Order ${state}`,
    daily: "daily",
    closed: "Closed",
    reopened: "Reopened",
    checks: (on: boolean): string => (on ? "Checks on" : "Checks off"),
    position: "position",
    same: "the same",
    distinct: "two blockages",
  },
  {
    work: (duration) => `${duration} de trabajo`,
    by: (time) => `antes de ${time}`,
    order: (state) => `Orden ${state}`,
    daily: "a diario",
    closed: "Cerrado",
    reopened: "Reabierto",
    checks: (on) => (on ? "Con comprobaciones" : "Sin comprobaciones"),
    position: "posición",
    same: "el mismo",
    distinct: "dos bloqueos",
  },
);

type Part = string | false | undefined | 0;

function parts(picture: Picture, { event, place, commodity, roadCount }: Schemas["FeedEntry"]): Part[] {
  // The feed cuts long lists of roads short.
  const roads = (ids: string[]) => (roadCount && roadCount > ids.length ? terms.roads(roadCount) : picture.roadNames(ids));
  switch (event.type) {
    case "IncidentOpened":
      return [event.name];
    case "IncidentChanged":
      return [
        event.name,
        event.goal && terms.goal[event.goal],
        event.release && terms.release[event.release],
        event.closed !== undefined && (event.closed ? t.closed : t.reopened),
        event.checks !== undefined && t.checks(event.checks),
      ];
    case "ReportHeld":
      return [holdCauses[event.cause]];
    case "RoadBlocked":
      return [
        roads(event.roads),
        causeName(event.cause),
        event.clearingMinutes && t.work(formatDuration(event.clearingMinutes * 60)),
        event.equipment,
      ];
    case "RoadClosed":
      return [roads(event.roads), causeName(event.cause)];
    case "RoadCleared":
    case "RoadsSeen":
      return [roads(event.roads)];
    case "SweepRequested":
      return [event.name, roads(event.roads)];
    case "DebrisReported":
      return [picture.roadName(event.road), picture.volume(event.cubicMetres)];
    case "DebrisHauled":
      return [
        picture.unitName(event.unit),
        picture.volume(event.cubicMetres),
        event.road && picture.roadName(event.road),
        event.site && picture.siteName(event.site),
      ];
    case "SiteReported":
      return [
        event.name ?? picture.siteName(event.site),
        event.kind && terms.siteKind[event.kind],
        event.people && terms.people(event.people),
      ];
    case "CommodityDefined":
      return [event.commodity, event.measure];
    case "StockCounted":
    case "StockReceived":
      return [picture.siteName(event.site), picture.goods(event.commodity, event.quantity)];
    case "NeedReported":
      return [
        picture.siteName(event.site),
        event.quantity ? picture.goods(event.commodity, event.quantity) : event.commodity,
        event.deadline && t.by(picture.time(event.deadline)),
        event.daily && t.daily,
      ];
    case "NeedCancelled":
      return [place, commodity];
    case "ReliefLoaded":
      return [picture.unitName(event.unit), picture.goods(event.commodity, event.quantity), picture.siteName(event.site)];
    case "ReliefDelivered":
      return [picture.unitName(event.unit), commodity ? picture.goods(commodity, event.quantity) : formatNumber(event.quantity), place];
    case "UnitReported":
      return [
        picture.unitName(event.unit),
        event.activity ? terms.activity[event.activity] : event.role ? terms.role[event.role] : event.at && t.position,
        event.job && describeJob(picture, event.job),
      ];
    case "OrderReleased":
      return [picture.unitName(event.unit), eventTitles.OrderReleased];
    case "OrderAnswered":
      return [picture.unitName(event.unit), t.order(terms.orderState[event.state].toLowerCase()), event.reason];
    case "DuplicateJudged":
      return [picture.roadName(event.keep), event.same ? t.same : t.distinct];
    case "OverrideSet":
      return [describeOverride(picture, event)];
    default:
      return [];
  }
}

export function describeEvent(picture: Picture, entry: Schemas["FeedEntry"]): string {
  return parts(picture, entry).filter(Boolean).join(" · ");
}

export function heldTitle({ original }: Pick<Extract<Schemas["IncidentEvent"], { type?: "ReportHeld" }>, "original">): string {
  const { type } = original as { type: keyof typeof eventTitles };
  return `${eventTitles.ReportHeld}: ${eventTitles[type]}`;
}
