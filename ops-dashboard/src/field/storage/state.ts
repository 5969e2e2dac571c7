import { type Entry, type Facts, readAll } from "./database";
import { signal } from "./signal";

/** The screens show only what is on disk, so what they call waiting is safe. */
export const stored = signal<{ facts: Facts; entries: Entry[] }>({ facts: {}, entries: [] });

/** Set while the phone cannot write, as when it is full. */
export const storageFailed = signal(false);

const otherTabs = new BroadcastChannel("ops-field");
otherTabs.onmessage = async () => stored.set(await readAll());

export async function refresh(): Promise<void> {
  stored.set(await readAll());
  otherTabs.postMessage("changed");
}
