import { changedUnasked, progressOf } from "../order/progress";
import { belongsTo, database, type Facts, readAll } from "../storage/database";
import type { Brief, Membership } from "../types";
import { request } from "./request";

/** Fetches the brief if it has changed. Entries that were sent before the question stop counting on top of it, in the same write. */
export async function fetchBrief(membership: Membership): Promise<void> {
  const asked = await readAll();
  const covered = new Set(asked.entries.filter((entry) => entry.state === "sent" && !entry.reflected).map((entry) => entry.key));
  const kept = asked.facts.brief;
  const response = await request("GET", "/api/field/brief", { secret: membership.secret, headers: kept && { "If-None-Match": kept.tag } });
  const brief =
    response.status === 304 && kept ? kept : { value: (await response.json()) as Brief, tag: response.headers.get("ETag") ?? "" };

  const writing = (await database()).transaction(["facts", "outbox"], "readwrite");
  const [facts, outbox] = [writing.objectStore("facts"), writing.objectStore("outbox")];
  const current = (await facts.get("membership")) as Facts["membership"];
  const shown = (await facts.get("brief")) as Facts["brief"];
  // The phone has joined another unit meanwhile, or another tab has stored a brief that may be newer.
  if (current?.secret !== membership.secret || shown?.tag !== kept?.tag) return;

  const before = (await outbox.getAll()).filter((entry) => belongsTo(entry, membership));
  const after = before.map((entry) => (covered.has(entry.key) ? { ...entry, reflected: true } : entry));
  const changed = kept && changedUnasked(progressOf(kept.value, before), progressOf(brief.value, after));
  await Promise.all([
    ...after.filter((entry) => covered.has(entry.key)).map((entry) => outbox.put(entry)),
    facts.put(brief, "brief"),
    facts.put(Date.now(), "contactAt"),
    changed && facts.put(true, "changed"),
    writing.done,
  ]);
}
