import { newId } from "../../api/newId";
import { database, type Entry } from "../storage/database";
import { type Action, reportsOf } from "./actions";

type Sender = Pick<Entry, "incident" | "unit">;

const keptWhenSent = 100;

function entryOf({ incident, unit }: Sender, action: Action, withPhoto = false): Entry {
  const ids: string[] = [];
  const idOf = (index: number) => {
    ids[index] ??= `field-${newId()}`;
    return ids[index];
  };
  const madeAt = Date.now();
  const observedAt = new Date(madeAt).toISOString();
  const fields = reportsOf(action, idOf);
  const photo = withPhoto ? idOf(fields.length - 1) : undefined;
  const reports = fields.map((report, index) => ({
    ...report,
    id: idOf(index),
    observedAt,
    unit,
    ...(idOf(index) === photo && { photo }),
  }));
  // The store adds the key.
  return { incident, unit, action, madeAt, reports, state: "waiting", ...(photo && { photo: { id: photo, state: "waiting" } }) } as Entry;
}

/** "strict" waits for the disk: a battery may die the moment after a tap. */
async function beginWriting() {
  return (await database()).transaction(["outbox", "photos"], "readwrite", { durability: "strict" });
}

type Writing = Awaited<ReturnType<typeof beginWriting>>;

/** Queues an action, in place of a refused entry if it corrects one. Returns its key once it is on disk. */
export async function enqueue(sender: Sender, action: Action, extras: { photo?: ArrayBuffer; corrects?: number } = {}): Promise<number> {
  const entry = entryOf(sender, action, extras.photo !== undefined);
  const writing = await beginWriting();
  const outbox = writing.objectStore("outbox");
  if (extras.corrects !== undefined) await takeBack(writing, extras.corrects);
  if (entry.photo && extras.photo) await writing.objectStore("photos").put(extras.photo, entry.photo.id);

  const entries = await outbox.getAll();
  // Only the newest position is of use, so hours without signal leave no trail to send.
  const stale = entries.filter((old) => old.action.kind === "position" && (action.kind === "position" || old.reflected));
  const finished = entries.filter((old) => old.reflected && old.state === "sent" && old.photo?.state !== "waiting");
  await Promise.all([...stale, ...finished.slice(0, -keptWhenSent)].map((old) => outbox.delete(old.key)));

  const [key] = await Promise.all([outbox.add(entry), writing.done]);
  return key;
}

export async function undo(key: number): Promise<void> {
  const writing = await beginWriting();
  await Promise.all([takeBack(writing, key), writing.done]);
}

/** What never left the phone is simply dropped. Anything that the server may have is retracted. */
async function takeBack(writing: Writing, key: number): Promise<void> {
  const outbox = writing.objectStore("outbox");
  const entry = await outbox.get(key);
  if (!entry || entry.undone) return;

  const reports = entry.stored ?? (entry.tried ? entry.reports.map((report) => report.id) : []);
  if (entry.photo) await writing.objectStore("photos").delete(entry.photo.id);
  if (reports.length === 0 || entry.state === "refused") await outbox.delete(key);
  else await outbox.put({ ...entry, undone: true, photo: undefined });
  if (reports.length > 0) await outbox.add(entryOf(entry, { kind: "undo", of: entry.action, reports }));
}

export async function photoOf(entry: Entry | undefined): Promise<ArrayBuffer | undefined> {
  return entry?.photo && (await database()).get("photos", entry.photo.id);
}
