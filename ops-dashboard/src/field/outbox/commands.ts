import { sendWhenClosed } from "../device/installation";
import { sync } from "../link/sync";
import { writeFacts } from "../storage/database";
import { signal } from "../storage/signal";
import { refresh, storageFailed, stored } from "../storage/state";
import type { Action } from "./actions";
import { enqueue, undo } from "./entries";

/** The key of the entry that the last tap made, for as long as undoing it is offered. */
export const lastTap = signal<number | undefined>(undefined);

/** False when the phone could not store the change; the user is then told so. */
async function commit(change: () => Promise<unknown>): Promise<boolean> {
  try {
    await change();
    await refresh();
  } catch {
    storageFailed.set(true);
    return false;
  }
  storageFailed.set(false);
  sync();
  sendWhenClosed();
  return true;
}

export function record(action: Action, extras?: Parameters<typeof enqueue>[2]): Promise<boolean> {
  return commit(async () => {
    const { membership } = stored.get().facts;
    if (!membership) return;
    const key = await enqueue(membership, action, extras);
    if (isQuiet(action)) return;
    lastTap.set(key);
    navigator.vibrate?.(40);
  });
}

export function takeBack(key: number): Promise<boolean> {
  lastTap.set(undefined);
  return commit(() => undo(key));
}

export function acknowledgeChange(): Promise<boolean> {
  return commit(() => writeFacts({ changed: false }));
}

/** The app sends these by itself, so they are neither listed nor undone. */
export function isQuiet(action: Action): boolean {
  return action.kind === "position" || (action.kind === "answer" && action.state === "seen");
}
