import { useQuery } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { api, body } from "../api/client";
import { queries } from "../app/session";
import { sendReports } from "../reports/useSend";
import { Button } from "../ui/Button";
import { SelectField, TextField } from "../ui/fields";
import { ErrorNotice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { t } from "./messages";
import { PlaceChoice } from "./PlaceChoice";
import { isFarFromRoads, type Place, siteReport } from "./places";
import { RuleFields, type Rules } from "./settings";

const reportsPerRequest = 5000;
const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const zones = [...new Set([ownZone, "UTC", ...Intl.supportedValuesOf("timeZone")])]
  .sort()
  .map((zone) => [zone, zone.replaceAll("_", " ")] as const);

export function IncidentForm({ network }: { network: string }) {
  const [name, setName] = useState("");
  const [timeZone, setTimeZone] = useState(ownZone);
  const [rules, setRules] = useState<Rules>({ goal: "relief", release: "review" });
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const { data: places, error } = useQuery({
    queryKey: ["places", network],
    queryFn: () => body(api.GET("/api/networks/{id}/places", { params: { path: { id: network } } })),
  });
  // A place near a fire station never counts as cut off once that is a depot, so that is for the dispatcher to choose.
  const isChosen = (place: Place) => choices[place.id] ?? (place.kind !== "fireStation" && !isFarFromRoads(place));
  const choose = (some: Place[], chosen: boolean) => setChoices({ ...choices, ...Object.fromEntries(some.map(({ id }) => [id, chosen])) });

  const opened = useRef<string>(undefined);
  const create = useAction(async () => {
    opened.current ??= (await body(api.POST("/api/incidents", { body: { name, network, timeZone, ...rules } }))).id;
    const reports = places?.filter(isChosen).map(siteReport) ?? [];
    while (reports.length > 0) await sendReports(opened.current, reports.splice(0, reportsPerRequest));
    await queries.invalidateQueries({ queryKey: ["me"] });
    navigate(`/incidents/${opened.current}`, { replace: true });
  });

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        create.run();
      }}
    >
      <section className="card stack">
        <h3>{t.steps.incident}</h3>
        <div className="two-columns">
          <TextField label={t.name} placeholder={t.namePlaceholder} value={name} onChange={setName} required autoFocus />
          <SelectField label={t.timeZone} hint={t.timeZoneHint} options={zones} value={timeZone} onChange={setTimeZone} />
          <RuleFields value={rules} onChange={(change) => setRules({ ...rules, ...change })} />
        </div>
      </section>
      <section className="card stack">
        <h3>{t.steps.places}</h3>
        <p className="muted">{places?.length === 0 ? t.noPlaces : t.placesHint}</p>
        {(["settlement", "hospital", "fireStation"] as const).map((kind) => (
          <PlaceChoice key={kind} kind={kind} places={places ?? []} isChosen={isChosen} choose={choose} />
        ))}
      </section>
      <ErrorNotice error={create.error ?? error} />
      <div className="dialog-actions">
        <Button type="submit" variant="primary" disabled={create.busy || (!places && !error)}>
          {t.create}
        </Button>
      </div>
    </form>
  );
}
