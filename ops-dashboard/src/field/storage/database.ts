import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Action, Fields } from "../outbox/actions";
import type { Brief, Cell, Membership } from "../types";

export type Report = Fields & { id: string; observedAt: string; unit: string };

/** An action with its reports. They are made once, so that every attempt sends the same ids and times. */
export interface Entry {
  /** Rises in the order in which entries were made, whatever the clock does. */
  key: number;
  incident: string;
  unit: string;
  action: Action;
  madeAt: number;
  reports: Report[];
  state: "waiting" | "sent" | "refused";
  /** It has been on the wire, so the server may have it even if no answer came. */
  tried?: boolean;
  /** The ids of its reports that the server has stored. */
  stored?: string[];
  /** Stored, but a dispatcher must place it. */
  held?: boolean;
  reason?: string;
  /** The brief on the phone was made after the server had it. */
  reflected?: boolean;
  undone?: boolean;
  photo?: { id: string; state: "waiting" | "sent" | "refused" };
}

export interface Facts {
  membership?: Membership;
  /** Kept until the answer comes, so that a second attempt finds the credential that the first one made. */
  joining?: { code: string; secret: string };
  brief?: { value: Brief; tag: string };
  /** When the server last confirmed the brief. */
  contactAt?: number;
  /** The order has changed with no new one to accept, and the user has yet to say that they saw it. */
  changed?: boolean;
  lastSent?: string;
}

interface Stores extends DBSchema {
  facts: { key: keyof Facts; value: Facts[keyof Facts] };
  outbox: { key: number; value: Entry };
  /** As bytes: Safari has lost blobs that were kept here. */
  photos: { key: string; value: ArrayBuffer };
  cells: { key: string; value: Cell };
}

let opened: Promise<IDBPDatabase<Stores>> | undefined;

export function database(): Promise<IDBPDatabase<Stores>> {
  const forget = () => {
    opened = undefined;
  };
  opened ??= openDB<Stores>("ops-field", 1, {
    upgrade(created) {
      created.createObjectStore("facts");
      created.createObjectStore("outbox", { keyPath: "key", autoIncrement: true });
      created.createObjectStore("photos");
      created.createObjectStore("cells");
    },
    // A newer version of the app wants to upgrade it.
    blocking(_from, _to, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  opened.catch(forget);
  return opened;
}

/** Everything but the map and the photos, as of one moment. */
export async function readAll(): Promise<{ facts: Facts; entries: Entry[] }> {
  const reading = (await database()).transaction(["facts", "outbox"]);
  const facts = reading.objectStore("facts");
  const [keys, values, entries] = await Promise.all([facts.getAllKeys(), facts.getAll(), reading.objectStore("outbox").getAll()]);
  return { facts: Object.fromEntries(keys.map((key, index) => [key, values[index]])), entries };
}

export async function writeFacts(facts: Facts): Promise<void> {
  const writing = (await database()).transaction("facts", "readwrite");
  await Promise.all([...Object.entries(facts).map(([key, value]) => writing.store.put(value, key as keyof Facts)), writing.done]);
}

/** Changes those of these entries that still exist, and returns them as changed. */
export async function changeEntries(keys: readonly number[], change: (entry: Entry) => Partial<Entry>): Promise<Entry[]> {
  const writing = (await database()).transaction("outbox", "readwrite");
  const found = await Promise.all(keys.map((key) => writing.store.get(key)));
  const changed = found.flatMap((entry) => (entry ? [{ ...entry, ...change(entry) }] : []));
  await Promise.all([...changed.map((entry) => writing.store.put(entry)), writing.done]);
  return changed;
}

export function belongsTo(entry: Entry, membership: Membership | undefined): boolean {
  return entry.incident === membership?.incident && entry.unit === membership.unit;
}
