import { signal } from "../storage/signal";

export const authorityPath = "/field/authority.crt";

/** Whether the app will open with no signal, and if not, why. */
export type Readiness = "checking" | "fetching" | "ready" | "plainHttp" | "untrusted" | "unavailable";

export const readiness = signal<Readiness>("checking");

/** Set while the browser offers to put the app on the home screen. */
export const installPrompt = signal<{ prompt(): Promise<unknown> } | undefined>(undefined);

type Registration = ServiceWorkerRegistration & { sync?: { register(tag: string): Promise<void> } };

let registration: Registration | undefined;

export function isTrouble(state: Readiness): state is "plainHttp" | "untrusted" | "unavailable" {
  return state === "plainHttp" || state === "untrusted" || state === "unavailable";
}

export async function install(): Promise<void> {
  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    installPrompt.set(event as Event & { prompt(): Promise<unknown> });
  });
  if (!isSecureContext) return readiness.set("plainHttp");
  if (!("serviceWorker" in navigator)) return readiness.set("unavailable");

  navigator.serviceWorker.ready.then((active) => {
    registration = active;
    readiness.set("ready");
  });
  // A first download that the signal cut short is taken up again.
  addEventListener("online", register);
  await register();
}

async function register(): Promise<void> {
  let state: Readiness = "fetching";
  try {
    await navigator.serviceWorker.register("/field/sw.js");
  } catch (error) {
    // A browser lets its user past a certificate warning for a page, but never for a service worker.
    const forbidden = error instanceof DOMException && error.name !== "AbortError";
    const ownAuthority = forbidden && (await fetch(authorityPath, { method: "HEAD" }).catch(() => undefined))?.ok;
    if (forbidden) state = ownAuthority ? "untrusted" : "unavailable";
  }
  if (readiness.get() !== "ready") readiness.set(state);
}

/** Where the browser can, it empties the outbox when signal returns, even if the app has been closed. */
export function sendWhenClosed(): void {
  registration?.sync?.register("outbox").catch(() => {});
}

export function notify(title: string, body: string): void {
  if (globalThis.Notification?.permission !== "granted") return;
  registration?.showNotification(title, { body, tag: title, requireInteraction: true, icon: "/field/icon.png" });
}
