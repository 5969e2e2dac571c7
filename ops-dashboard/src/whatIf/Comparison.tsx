import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, body, type Schemas } from "../api/client";
import { useDesk } from "../desk/DeskContext";
import { Difference, Outcomes } from "../orders/Outcomes";
import { common } from "../ui/messages";
import { ErrorNotice, Notice } from "../ui/Notice";
import { terms } from "../words/terms";
import { t } from "./messages";

/** When a plan reaches a site: 0 if it is not cut off, and infinity if never. */
function reachedSeconds(plan: Schemas["Plan"], site: string): number {
  const outlook = plan.cutOff.find((cut) => cut.site === site);
  return outlook ? (outlook.reconnectedSeconds ?? Number.POSITIVE_INFINITY) : 0;
}

export function Comparison() {
  const { picture } = useDesk();
  const { id } = picture.incident;
  const { data, error } = useQuery({
    queryKey: ["comparison", id, picture.plan?.version],
    queryFn: () => body(api.GET("/api/incidents/{id}/comparison", { params: { path: { id } } })),
    placeholderData: keepPreviousData,
  });
  const [before, after] = [data?.before.plan, data?.after.plan];
  if (!before || !after) return error ? <ErrorNotice error={error} /> : <p>{common.loading}</p>;

  const sites = [
    ...new Set(
      [...before.cutOff, ...after.cutOff]
        .filter(({ site, mapGap }) => !mapGap && picture.sites.get(site)?.kind !== "dump")
        .map(({ site }) => site),
    ),
  ];
  const rows = sites
    .map((site) => ({ site, was: reachedSeconds(before, site), is: reachedSeconds(after, site) }))
    .sort((a, b) => a.is - b.is || 0);
  const longest = Math.max(1, ...rows.flatMap(({ was, is }) => [was, is]).filter(Number.isFinite));
  const cell = (seconds: number, className: string) => (
    <td>
      <span className="wait">
        <span className={className} style={{ width: `${Math.min(1, seconds / longest) * 62}%` }} />
        {seconds === 0 ? t.reachable : Number.isFinite(seconds) ? picture.plannedTime(seconds) : t.never}
      </span>
    </td>
  );

  return (
    <>
      {data?.eventsSince === 0 && <Notice>{t.unchanged}</Notice>}
      {!after.settled && <Notice>{t.working}</Notice>}
      <Outcomes titles={[t.original, t.changed]} before={before.score} after={after.score} />
      {rows.length > 0 && (
        <table className="table comparison">
          <thead>
            <tr>
              <th>{t.place}</th>
              <th>{t.original}</th>
              <th>{t.changed}</th>
              <th className="number">{t.difference}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ site, was, is }) => (
              <tr key={site}>
                <th scope="row">
                  {picture.siteName(site)} <span className="muted small">{terms.people(picture.sites.get(site)?.people ?? 0)}</span>
                </th>
                {cell(was, "wait-was")}
                {cell(is, "wait-is")}
                <td className="number">{Number.isFinite(is - was) && <Difference by={is - was} isTime />}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
