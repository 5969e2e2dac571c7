import { loadCells } from "../map/atlas";
import { sendPhotos, sendReports } from "../outbox/send";
import { readAll, writeFacts } from "../storage/database";
import { signal } from "../storage/signal";
import { refresh, stored } from "../storage/state";
import type { Membership } from "../types";
import { fetchBrief } from "./brief";
import { hasStatus } from "./request";

/** The push normally comes first; this is for when it does not. */
const checkSeconds = 30;
const retrySeconds = 5;

/** Whether the last exchange with the server worked; undefined before the first has ended. */
export const inContact = signal<boolean | undefined>(undefined);

/** Runs `work` now or, if it is running, once more when it ends. */
function coalesced(work: () => Promise<void>): () => Promise<void> {
  let [running, again] = [false, false];
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}

async function activeMembership(): Promise<Membership | undefined> {
  const { membership } = (await readAll()).facts;
  return membership?.lapsed ? undefined : membership;
}

let timer: ReturnType<typeof setTimeout> | undefined;

/** Reports out, then the brief in. */
export const sync = coalesced(async () => {
  clearTimeout(timer);
  try {
    const membership = await activeMembership();
    if (membership) await exchange(membership);
    await refresh();
  } finally {
    timer = setTimeout(sync, (inContact.get() ? checkSeconds : retrySeconds) * 1000);
  }
});

async function exchange(membership: Membership): Promise<void> {
  try {
    // A phone that calls itself offline may still reach a local server. Asking first lets an undo drop an entry unsent.
    if (!navigator.onLine) await fetchBrief(membership);
    // A warning must get through even while the server cannot store reports.
    await sendReports(membership).finally(() => fetchBrief(membership));
    inContact.set(true);
    moveBulk();
  } catch (error) {
    inContact.set(false);
    const isStillOurs = (await activeMembership())?.secret === membership.secret;
    if (hasStatus(error, 401) && isStillOurs) await writeFacts({ membership: { ...membership, lapsed: true } });
  }
}

/** The map and photos move beside the reports, and never hold them up. What fails is tried again after the next exchange. */
const moveBulk = coalesced(async () => {
  const { membership, brief } = (await readAll()).facts;
  if (!membership || !brief) return;
  await loadCells(brief.value.cells);
  await sendPhotos(membership).catch(() => {});
  await refresh();
});

export function startSync(): void {
  for (const event of ["online", "offline"]) addEventListener(event, sync);
  document.addEventListener("visibilitychange", () => document.hidden || sync());
  let push: { secret?: string; stop?: AbortController } = {};
  const follow = () => {
    const { membership } = stored.get().facts;
    const secret = membership?.lapsed ? undefined : membership?.secret;
    if (secret === push.secret) return;
    push.stop?.abort();
    const stop = new AbortController();
    push = { secret, stop };
    // Without it, as before the app is wholly on the phone, the regular check goes on.
    if (secret) import("./push").then(({ watch }) => watch(secret, onPush, stop.signal)).catch(() => (push = {}));
  };
  stored.subscribe(follow);
  sync();
}

function onPush(tag?: string): void {
  if (tag === undefined || tag !== stored.get().facts.brief?.tag || !inContact.get()) sync();
}
