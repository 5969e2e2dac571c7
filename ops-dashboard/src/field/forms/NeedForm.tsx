import { useState } from "react";
import { metresBetween } from "../map/geometry";
import { t } from "../messages";
import { commodityName, measureOf } from "../messages/wording";
import { useField } from "../order/FieldContext";
import type { Entry } from "../storage/database";
import { Choices, NumberEntry, TextEntry } from "../ui/inputs";
import { Screen } from "../ui/Screen";
import { useAttachments } from "./Attachments";
import { SendKey } from "./SendKey";
import { useSpot } from "./SpotPicker";

const siteMetres = 1000;
const other = "";

export function NeedForm({ corrects }: { corrects?: Entry }) {
  const { brief } = useField();
  const earlier = corrects?.action.kind === "need" ? corrects.action : undefined;
  // The incident's own words come first: a need for "water" is not met by a stock of "agua".
  const commodities = brief.commodities.length > 0 ? brief.commodities.map(({ id }) => id) : Object.keys(t.commodities);
  const place = useSpot(t.need, earlier?.spot);
  const [form, setForm] = useState({
    site: earlier && (earlier.site.id ?? other),
    name: earlier?.site.name ?? "",
    people: `${earlier?.site.people ?? ""}`,
    commodity: earlier && (commodities.includes(earlier.commodity) ? earlier.commodity : other),
    otherCommodity: earlier?.commodity ?? "",
    quantity: `${earlier?.quantity ?? ""}`,
    priority: earlier?.priority ?? 1,
  });
  const attachments = useAttachments(corrects, earlier?.note);
  if (!place.spot) return place.element;

  const { spot } = place;
  const field = <Name extends keyof typeof form>(name: Name) => ({
    value: form[name],
    onChange: (value: (typeof form)[Name]) => setForm({ ...form, [name]: value }),
  });
  const sites = brief.sites
    .map((site) => ({ ...site, metres: metresBetween(site.at, spot.at) }))
    .filter(({ kind, metres }) => metres <= siteMetres && kind !== "depot" && kind !== "dump")
    .sort((a, b) => a.metres - b.metres)
    .slice(0, 3);
  const known = form.site === other ? undefined : (sites.find(({ id }) => id === form.site) ?? sites[0]);
  const commodity = form.commodity === other ? form.otherCommodity.trim().toLowerCase() : form.commodity;

  async function send() {
    const people = form.people === "" ? undefined : Number(form.people);
    const site = known ? { id: known.id, name: known.name } : { name: form.name.trim(), people };
    if (commodity)
      await attachments.send({ kind: "need", spot, site, commodity, quantity: Number(form.quantity), priority: form.priority });
  }

  const siteOptions = [...sites.map(({ id, name }) => [id, name] as const), [other, t.newPlace] as const];
  const commodityOptions = [...commodities.map((id) => [id, commodityName(id)] as const), [other, t.otherCommodity] as const];
  const urgencies = Object.entries(t.urgencies).map(([priority, text]) => [Number(priority), text] as const);
  return (
    <Screen title={t.need} keys={<SendKey disabled={!commodity} />} onSubmit={send}>
      {place.element}
      {sites.length > 0 && <Choices label={t.whichPlace} options={siteOptions} {...field("site")} value={known?.id ?? other} />}
      {!known && <TextEntry label={t.placeName} {...field("name")} required />}
      {!known && <NumberEntry label={t.people} {...field("people")} step={1} inputMode="numeric" />}
      <Choices<string> label={t.commodity} options={commodityOptions} {...field("commodity")} />
      {form.commodity === other && <TextEntry label={t.otherCommodity} {...field("otherCommodity")} required />}
      <NumberEntry label={`${t.quantity} (${measureOf(commodity ?? "", brief)})`} {...field("quantity")} min={0.001} required />
      <Choices label={t.urgency} options={urgencies} {...field("priority")} />
      {attachments.fields}
    </Screen>
  );
}
