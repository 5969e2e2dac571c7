import { useRef } from "react";
import { api, body } from "../api/client";
import { newId } from "../api/newId";
import { useDesk } from "../desk/DeskContext";
import { toast } from "../ui/Toasts";
import { eventTitles } from "../words/events";
import { type Draft, reportOf } from "./draft";
import type { Values } from "./forms";
import { t } from "./messages";

/** Throws the server's reason if it rejects any of them. */
export async function sendReports(incident: string, reports: Values[]) {
  const { results } = await body(api.POST("/api/incidents/{id}/reports", { params: { path: { id: incident } }, body: reports }));
  const rejected = results.find(({ status }) => status === "rejected");
  if (rejected) throw new Error(rejected.reason);
  return results;
}

/** Retracts reports, and gives the means to undo that. */
export async function retract(incident: string, ...reports: string[]): Promise<() => Promise<unknown>> {
  const retractions = reports.map((report) => ({ id: newId(), type: "ReportRetracted", report }));
  await sendReports(incident, retractions);
  return () => retract(incident, ...retractions.map(({ id }) => id));
}

/** Sends a draft and offers to undo it. One that the server holds is opened at once, with its candidates. */
export function useSend(): (draft: Draft) => Promise<void> {
  const { picture, finish } = useDesk();
  const incident = picture.incident.id;
  const tried = useRef(new Map<string, string>());
  return async (draft) => {
    const report = reportOf(draft);
    const content = JSON.stringify(report);
    const edited = (tried.current.get(draft.id) ?? content) !== content;
    if (!edited) tried.current.set(draft.id, content);
    let [result] = await sendReports(incident, [report]);
    // An earlier try was stored although its answer was lost, and the form has been changed since.
    if (edited && result?.status === "duplicate") [result] = await sendReports(incident, [{ ...report, id: newId(), replaces: draft.id }]);

    const id = result?.id ?? draft.id;
    const held = result?.status === "held";
    finish(draft.id, held ? { kind: "held", id } : undefined);
    toast(held ? t.held : t.sent(eventTitles[draft.type]), () => retract(incident, id));
  };
}
