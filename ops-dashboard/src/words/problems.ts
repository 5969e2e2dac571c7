import type { Schemas } from "../api/client";
import { defineMessages } from "../i18n/messages";
import { formatDuration } from "../i18n/time";
import type { Picture } from "../picture/Picture";

import { terms } from "./terms";

interface Facts {
  roads: string;
  equipment: string;
  goods: string;
  late: string;
  proved: boolean;
}

type Wording = Record<Schemas["ProblemKind"], (facts: Facts) => [reason: string, remedy?: string]>;

const wording = defineMessages<Wording>(
  {
    mapGap: () => ["The map has no road to it, even before the disaster.", "Check its position, or mend the map."],
    noRoad: ({ roads }) => [
      roads ? `It lies behind ${roads}, which no crew may open.` : "No road to it can be opened.",
      "Reopen the road or lift its ban, or go by air or on foot.",
    ],
    noEquipment: ({ roads, equipment }) => [
      `${roads || "The way"} needs equipment that no crew there has.`,
      `Add a crew with: ${equipment}.`,
    ],
    noCrew: () => ["No crew in service can get to the blockage.", "Add a crew."],
    noDepot: () => ["There is no depot to link it to.", "Place a depot."],
    noStock: ({ goods }) => ["There is not enough stock within reach.", `${goods} more would meet it.`],
    noTruck: () => ["No truck can get there, or none has room.", "Add a truck."],
    noTime: () => ["The shifts end before it can be done.", "Extend a shift, or add a unit."],
    late: ({ late, proved }) =>
      proved
        ? [`It arrives ${late} late, and no plan could be in time.`, "It needs another way in, or a later deadline."]
        : [`It arrives ${late} late.`, "Another truck or crew, or a higher priority, may help."],
    unknownSite: () => ["Nobody has reported where this site is.", "Place the site."],
    overrideViolated: () => ["An accepted job or an override cannot be followed.", "Remove the override, or send a new order."],
    noScout: () => ["No scout can get to some of the roads.", "Add a scout, or wait for roads to open."],
    noHauler: () => ["No hauler can get to this debris.", "Add a hauler."],
    noDump: () => ["There is no dump within reach.", "Place a dump on this side, or wait for a way to open."],
  },
  {
    mapGap: () => ["El mapa no tiene ninguna vía hasta allí, ni antes del desastre.", "Revise su posición o corrija el mapa."],
    noRoad: ({ roads }) => [
      roads ? `Queda detrás de ${roads}, que ninguna cuadrilla puede abrir.` : "No se puede abrir ninguna vía hasta allí.",
      "Reabra la vía o levante su prohibición, o llegue por aire o a pie.",
    ],
    noEquipment: ({ roads, equipment }) => [
      `${roads || "El camino"} requiere un equipo que ninguna cuadrilla de la zona tiene.`,
      `Añada una cuadrilla con: ${equipment}.`,
    ],
    noCrew: () => ["Ninguna cuadrilla en servicio puede llegar al bloqueo.", "Añada una cuadrilla."],
    noDepot: () => ["No hay ningún almacén con el que enlazarlo.", "Sitúe un almacén."],
    noStock: ({ goods }) => ["No hay existencias suficientes al alcance.", `Faltan ${goods}.`],
    noTruck: () => ["Ningún camión puede llegar, o ninguno tiene sitio.", "Añada un camión."],
    noTime: () => ["Los turnos terminan antes de poder hacerlo.", "Alargue un turno o añada una unidad."],
    late: ({ late, proved }) =>
      proved
        ? [`Llega con ${late} de retraso, y ningún plan llegaría a tiempo.`, "Hace falta otro acceso o ampliar el plazo."]
        : [`Llega con ${late} de retraso.`, "Otro camión, otra cuadrilla o más prioridad podrían ayudar."],
    unknownSite: () => ["Nadie ha indicado dónde está este lugar.", "Sitúe el lugar."],
    overrideViolated: () => [
      "No se puede cumplir un trabajo aceptado o una decisión manual.",
      "Retire la decisión o envíe una orden nueva.",
    ],
    noScout: () => ["Ninguna patrulla puede llegar a algunas de las vías.", "Añada una patrulla o espere a que se abran."],
    noHauler: () => ["Ningún volquete puede llegar a estos escombros.", "Añada un volquete."],
    noDump: () => ["No hay ninguna escombrera al alcance.", "Sitúe una escombrera a este lado, o espere a que se abra un acceso."],
  },
);

const t = defineMessages(
  {
    sweep: "Survey sweep",
    waits: "It cannot be reached on open roads.",
    joins: "It is planned as soon as a way is cleared.",
    override: "Override",
  },
  {
    sweep: "Reconocimiento",
    waits: "No se puede llegar por vías abiertas.",
    joins: "Se planificará en cuanto se despeje un acceso.",
    override: "Decisión manual",
  },
);

export function describeProblem(picture: Picture, problem: Schemas["Problem"]): { reason: string; remedy?: string } {
  if (problem.kind === "noRoad" && (problem.subjectKind === "sweep" || problem.subjectKind === "road"))
    return { reason: t.waits, remedy: t.joins };
  const [reason, remedy] = wording[problem.kind]({
    roads: picture.roadNames(problem.roads ?? []),
    equipment: problem.equipment ?? "",
    goods: picture.goods(problem.commodity ?? "", problem.quantity ?? 0),
    late: formatDuration(problem.lateSeconds ?? 0),
    proved: problem.proved === true,
  });
  return { reason, remedy };
}

export function problemSubject(picture: Picture, { subject, subjectKind, quantity = 0 }: Schemas["Problem"]): string {
  switch (subjectKind) {
    case "site":
      return picture.siteName(subject);
    case "need":
      return picture.needName(subject);
    case "unit":
      return picture.unitName(subject);
    case "road":
      return picture.roadName(subject);
    case "sweep":
      return `${t.sweep} (${terms.roads(quantity)})`;
    case "override":
      return t.override;
  }
}
