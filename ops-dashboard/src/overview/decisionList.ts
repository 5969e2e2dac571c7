import { CircleAlert, CircleHelp, type LucideIcon, Merge, PhoneOff, Siren, TriangleAlert, Undo2, X } from "lucide-react";
import type { Schemas } from "../api/client";
import type { Selection } from "../desk/DeskContext";
import { defineMessages, formatNumber } from "../i18n/messages";
import type { Picture } from "../picture/Picture";
import { isOpenOrder, needsChasing } from "../picture/work";
import { type Draft, newDraft } from "../reports/draft";
import type { Tone } from "../ui/Notice";
import { heldTitle, holdCauses } from "../words/events";
import type { Decision as Override } from "../words/overrides";
import { describeProblem, problemSubject } from "../words/problems";
import { terms } from "../words/terms";

const t = defineMessages(
  {
    unsafe: (unit: string) => `${unit}: order is unsafe`,
    unsafeRoads: (roads: string) => `Not open ahead: ${roads}.`,
    declined: (unit: string) => `${unit} declined its order`,
    unanswered: (unit: string) => `${unit} has not acknowledged`,
    sent: (age: string) => `Order sent ${age}.`,
    heard: (age: string) => `Last heard ${age}.`,
    recall: (unit: string) => `Take ${unit} off its job?`,
    sooner: (sites: string, hours: string) => `${sites} could be reconnected sooner: about ${hours} person-hours fewer cut off.`,
    duplicate: "One blockage, or two?",
    apart: (road: string, metres: number) => `${road}: two reports ${metres} m apart.`,
    searchFailed: "The plan could not be improved",
    stands: "It is checked and safe to follow, but may not be the best.",
    missing: {
      sitePlace: "Where is this site?",
      siteKind: "What kind of site is it?",
      unitPlace: "Where is this unit?",
      unitRole: "What is this unit's role?",
      unitCapacity: "How much can it carry?",
      needQuantity: "How much is needed each day?",
    },
  },
  {
    unsafe: (unit) => `${unit}: orden insegura`,
    unsafeRoads: (roads) => `Sin paso más adelante: ${roads}.`,
    declined: (unit) => `${unit} rechazó su orden`,
    unanswered: (unit) => `${unit} no ha confirmado`,
    sent: (age) => `Orden enviada ${age}.`,
    heard: (age) => `Último contacto ${age}.`,
    recall: (unit) => `¿Retirar a ${unit} de su trabajo?`,
    sooner: (sites, hours) => `Se podría reconectar antes ${sites}: unas ${hours} horas-persona menos de aislamiento.`,
    duplicate: "¿Un bloqueo o dos?",
    apart: (road, metres) => `${road}: dos partes a ${metres} m.`,
    searchFailed: "No se pudo mejorar el plan",
    stands: "Está comprobado y es seguro, pero quizá no sea el mejor.",
    missing: {
      sitePlace: "¿Dónde está este lugar?",
      siteKind: "¿Qué tipo de lugar es?",
      unitPlace: "¿Dónde está esta unidad?",
      unitRole: "¿Cuál es su función?",
      unitCapacity: "¿Cuánto puede cargar?",
      needQuantity: "¿Cuánto hace falta cada día?",
    },
  },
);

export interface Decision {
  key: string;
  icon: LucideIcon;
  tone: Tone;
  title: string;
  detail?: string;
  to?: Selection;
  draft?: () => Draft;
  override?: Override;
}

function ofUnit(picture: Picture, unit: Schemas["Unit"]): Decision[] {
  const order = picture.incident.forkOf ? undefined : picture.orders.get(unit.id);
  const name = picture.unitName(unit.id);
  const heard = unit.heardAt ? t.heard(picture.age(unit.heardAt)) : "";
  const found: Omit<Decision, "key">[] = [];
  if (unit.activity === "needsHelp")
    found.push({ icon: Siren, tone: "danger", title: `${name}: ${terms.activity.needsHelp}`, detail: heard });
  if (unit.activity === "brokenDown")
    found.push({ icon: CircleAlert, tone: "danger", title: `${name}: ${terms.activity.brokenDown}`, detail: heard });
  if (isOpenOrder(order) && order.unsafeRoads.length > 0) {
    found.push({ icon: TriangleAlert, tone: "danger", title: t.unsafe(name), detail: t.unsafeRoads(picture.roadNames(order.unsafeRoads)) });
  } else if (order?.state === "declined") {
    found.push({ icon: X, tone: "warning", title: t.declined(name), detail: order.declineReason });
  } else if (order && needsChasing(picture, unit)) {
    found.push({ icon: PhoneOff, tone: "warning", title: t.unanswered(name), detail: `${t.sent(picture.age(order.releasedAt))} ${heard}` });
  }
  return found.map((decision) => ({ ...decision, key: decision.title + unit.id, to: { kind: "unit", id: unit.id } }));
}

function ofRecall(picture: Picture, { unit, job, sites, savedPersonHours }: Schemas["Recall"]): Decision {
  return {
    key: `recall ${unit}`,
    icon: Undo2,
    tone: "warning",
    title: t.recall(picture.unitName(unit)),
    detail: t.sooner(picture.siteNames(sites), formatNumber(Number(savedPersonHours.toPrecision(2)))),
    override: { kind: "recall", unit, job },
  };
}

function ofMissing({ kind, subject, name }: Schemas["MissingFact"]): Decision {
  const draft = () => {
    if (kind === "needQuantity") return newDraft("NeedReported", { need: subject, daily: true });
    return kind.startsWith("site")
      ? newDraft("SiteReported", { site: subject }, { name })
      : newDraft("UnitReported", { unit: subject }, { name });
  };
  return { key: kind + subject, icon: CircleHelp, tone: "warning", title: name ?? subject, detail: t.missing[kind], draft };
}

/** A site's or a need's problem stands in the list of those, and work that only waits for a road needs no decision. */
function ofProblems(picture: Picture): Decision[] {
  const problems =
    picture.plan?.problems.filter(({ subjectKind, kind }) => subjectKind !== "site" && subjectKind !== "need" && kind !== "noRoad") ?? [];
  return problems.map((problem) => {
    const { subject, subjectKind, kind } = problem;
    const { reason, remedy } = describeProblem(picture, problem);
    const to = subjectKind === "road" || subjectKind === "unit" ? { kind: subjectKind, id: subject } : undefined;
    return {
      key: subjectKind + subject + kind,
      icon: CircleAlert,
      tone: "neutral",
      title: problemSubject(picture, problem),
      detail: `${reason} ${remedy}`,
      to,
    };
  });
}

/** What puts people in danger comes first. */
export function decisionsOf(picture: Picture): Decision[] {
  const { held, duplicates } = picture.snapshot.review;
  const all: Decision[] = [
    ...picture.situation.units.flatMap((unit) => ofUnit(picture, unit)),
    ...(picture.plan?.recalls ?? []).map((recall) => ofRecall(picture, recall)),
    ...held.map(
      (report): Decision => ({
        key: report.id,
        icon: CircleHelp,
        tone: "warning",
        title: heldTitle(report),
        detail: holdCauses[report.cause],
        to: { kind: "held", id: report.id },
      }),
    ),
    ...picture.situation.missing.map(ofMissing),
    ...duplicates.map(({ first, second, metres }): Decision => {
      const to: Selection = { kind: "duplicate", id: first.road + second.road, roads: [first.road, second.road] };
      return { key: to.id, icon: Merge, tone: "neutral", title: t.duplicate, detail: t.apart(picture.roadName(first.road), metres), to };
    }),
    ...ofProblems(picture),
  ];
  if (picture.plan?.searchFailure)
    all.unshift({ key: "search", icon: CircleAlert, tone: "warning", title: t.searchFailed, detail: t.stands });
  return all.sort((a, b) => Number(b.tone === "danger") - Number(a.tone === "danger"));
}
