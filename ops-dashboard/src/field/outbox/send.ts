import { hasStatus, request } from "../link/request";
import { belongsTo, changeEntries, database, type Entry, readAll, writeFacts } from "../storage/database";
import type { Membership, ReportsAnswer } from "../types";
import { photoOf } from "./entries";

/** An entry has at most three reports, and the server takes 200 at once. */
const batchEntries = 40;

/**
 * Sends what is waiting, oldest first, and throws when the signal fails. Sending twice does no harm, since the server knows
 * a report by its id: the page, another tab and the service worker need not take turns.
 */
export async function sendReports(membership: Membership): Promise<void> {
  let most = batchEntries;
  for (;;) {
    const { facts, entries } = await readAll();
    const waiting = entries.filter((entry) => entry.state === "waiting" && belongsTo(entry, membership)).slice(0, most);
    if (waiting.length === 0) return;

    const keys = waiting.map((entry) => entry.key);
    try {
      await sendBatch(membership, await changeEntries(keys, () => ({ tried: true })), facts.lastSent);
    } catch (error) {
      if (!hasStatus(error, 400, 413)) throw error;
      // The request as a whole was refused. One by one finds the entry at fault, and lets the others through.
      if (keys.length === 1) await changeEntries(keys, () => ({ state: "refused", reason: error.message, stored: [] }));
      most = 1;
    }
  }
}

async function sendBatch({ secret }: Membership, batch: Entry[], after: string | undefined): Promise<void> {
  const reports = batch.flatMap((entry) => entry.reports);
  const json = { sentAt: new Date().toISOString(), after, reports };
  const { results }: ReportsAnswer = await (await request("POST", "/api/field/reports", { secret, json })).json();
  if (results.length !== reports.length) throw new Error("The answer does not match the batch.");

  const resultOf = new Map(reports.map((report, index) => [report.id, results[index]]));
  const isStored = (id: string) => resultOf.get(id)?.status !== "rejected";
  const keys = batch.map((entry) => entry.key);
  await changeEntries(keys, (entry) => {
    const own = entry.reports.map(({ id }) => resultOf.get(id));
    const refusal = own.find((result) => result?.status === "rejected");
    const stored = entry.reports.map(({ id }) => id).filter(isStored);
    const needsNoCorrection = entry.action.kind === "position" || entry.undone;
    return refusal && !needsNoCorrection
      ? { state: "refused", reason: refusal.reason, stored }
      : { state: "sent", held: entry.held || own.some((result) => result?.status === "held"), stored };
  });
  await writeFacts({ lastSent: reports.findLast(({ id }) => isStored(id))?.id ?? after });
}

/** Photos go last: each takes as long as a thousand reports. */
export async function sendPhotos(membership: Membership): Promise<void> {
  for (const entry of (await readAll()).entries) {
    if (entry.state !== "sent" || entry.photo?.state !== "waiting" || !belongsTo(entry, membership)) continue;

    const { id } = entry.photo;
    const call = { secret: membership.secret, body: await photoOf(entry), headers: { "Content-Type": "image/jpeg" }, seconds: 180 };
    try {
      if ((await request("PUT", `/api/field/photos/${id}`, call)).status !== 204) throw new Error("Something else answered.");
      await changeEntries([entry.key], () => ({ photo: { id, state: "sent" } }));
    } catch (error) {
      if (!hasStatus(error, 400, 404, 409, 413)) throw error;
      await changeEntries([entry.key], () => ({ photo: { id, state: "refused" }, reason: error.message }));
    }
    await (await database()).delete("photos", id);
  }
}
