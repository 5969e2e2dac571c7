import type { Schemas } from "../api/client";
import { formatList, formatNumber } from "../i18n/messages";
import { formatDuration, formatTime, type Moment } from "../i18n/time";
import { terms } from "../words/terms";
import type { Atlas } from "./Atlas";
import type { Snapshot } from "./snapshot";

function by<T>(items: readonly T[] | undefined, key: (item: T) => string): ReadonlyMap<string, T> {
  return new Map(items?.map((item) => [key(item), item]));
}

function someOf(names: readonly string[], most: number): string {
  return formatList(names.length > most + 1 ? [...names.slice(0, most), terms.more(names.length - most)] : names);
}

/** A measure is its sender's word for one unit. Words, but not symbols, take the plural that English and Spanish share. */
function measureOf(word: string, quantity?: number): string {
  if (/^lit(re|er|ro)s?$/i.test(word)) return "L";
  if (quantity === 1 || !/^\p{L}{2,}[^s]$/u.test(word)) return word;
  return /(x|ch|sh|dad)$/.test(word) ? `${word}es` : `${word}s`;
}

/** A snapshot indexed for the screen. It turns ids into names and seconds into the incident's local time. */
export class Picture {
  readonly incident;
  readonly situation;
  readonly plan;
  readonly now;
  readonly sites;
  readonly units;
  readonly needs;
  readonly conditions;
  readonly orders;
  readonly cutOff;
  readonly outlooks;
  readonly problems;
  readonly proposals;
  private readonly unitPlans;
  private readonly commodities;

  constructor(
    readonly snapshot: Snapshot,
    readonly atlas: Atlas,
    /** Grows whenever more names and lines have arrived. */
    readonly atlasVersion: number,
  ) {
    const { incident, situation, plan, orders, proposal } = snapshot;
    this.incident = incident;
    this.situation = situation;
    this.plan = plan;
    this.now = Date.parse(situation.asOf);
    this.sites = by(situation.sites, (site) => site.id);
    this.units = by(situation.units, (unit) => unit.id);
    this.needs = by(situation.needs, (need) => need.id);
    this.conditions = by(situation.roads, (condition) => condition.road);
    this.commodities = by(situation.commodities, (commodity) => commodity.id);
    this.orders = by(orders, (order) => order.unit);
    this.unitPlans = by(plan?.units, (unitPlan) => unitPlan.unit);
    this.cutOff = by(plan?.cutOff, (outlook) => outlook.site);
    this.outlooks = by(plan?.needs, (outlook) => outlook.need);
    this.problems = by(plan?.problems, (problem) => `${problem.subjectKind} ${problem.subject}`);
    this.proposals = by(proposal?.units, (part) => part.unit);
  }

  steps(unit: string): readonly Schemas["PlanStep"][] {
    return this.unitPlans.get(unit)?.steps ?? [];
  }

  problemOf(kind: Schemas["SubjectKind"], subject: string): Schemas["Problem"] | undefined {
    return this.problems.get(`${kind} ${subject}`);
  }

  /** The moment that some seconds of the plan stand for. The plan may be older than the situation. */
  planned(seconds: number): number {
    return Date.parse(this.plan?.asOf ?? this.situation.asOf) + seconds * 1000;
  }

  /** The moment that some seconds of the situation stand for. */
  fromNow(seconds: number): number {
    return this.now + seconds * 1000;
  }

  time(moment: Moment): string {
    return formatTime(moment, this.incident.timeZone, this.now);
  }

  plannedTime(seconds: number): string {
    return this.time(this.planned(seconds));
  }

  secondsSince(moment: string): number {
    return (this.now - Date.parse(moment)) / 1000;
  }

  age(moment: string): string {
    const seconds = this.secondsSince(moment);
    return seconds < 60 ? terms.justNow : terms.ago(formatDuration(seconds));
  }

  /** With no name, what its sender calls it is its call sign. */
  unitName(id: string): string {
    return this.units.get(id)?.name ?? id;
  }

  senderName(sender: string): string {
    if (sender === "planner") return terms.automatic;
    const [, kind, name = sender] = /^(unit|token):(.+)/.exec(sender) ?? [];
    return kind === "unit" ? this.unitName(name) : name;
  }

  siteName(id: string): string {
    return this.sites.get(id)?.name ?? id;
  }

  siteNames(ids: readonly string[]): string {
    const names = ids.map((id) => this.siteName(id));
    return someOf(names, 2);
  }

  needName(id: string): string {
    const need = this.needs.get(id);
    return need ? `${this.siteName(need.site)} · ${need.commodity}` : terms.pastNeed;
  }

  /** A long road has many stretches, so the nearest village tells which is meant. */
  roadName(id: string): string {
    const road = this.atlas.road(id);
    if (!road) return this.conditions.get(id)?.name ?? terms.road;
    const name = road.name ?? (road.class === "track" ? terms.unnamedTrack : terms.unnamedRoad);
    return road.near ? terms.near(name, road.near) : name;
  }

  roadNames(ids: readonly string[]): string {
    return ids.length > 6 ? terms.roads(ids.length) : someOf([...new Set(ids.map((id) => this.roadName(id)))], 1);
  }

  measure(commodity: string, quantity?: number): string {
    const defined = this.commodities.get(commodity);
    if (defined?.measure) return measureOf(defined.measure, quantity);
    return defined && defined.kgPerUnit !== 1 ? measureOf(terms.piece, quantity) : "kg";
  }

  quantity(commodity: string, quantity: number): string {
    return `${formatNumber(quantity)} ${this.measure(commodity, quantity)}`;
  }

  goods(commodity: string, quantity: number): string {
    return terms.amount(this.quantity(commodity, quantity), commodity);
  }

  volume(cubicMetres: number): string {
    return `${formatNumber(cubicMetres)} m³`;
  }
}
