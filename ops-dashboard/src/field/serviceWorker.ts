import { sendPhotos, sendReports } from "./outbox/send";
import { readAll } from "./storage/database";

/** Filled in by the build. */
declare const APP: { version: string; files: string[] };

// The compiler's worker types cannot be loaded beside the page's, so the little that is used is declared here.
type Task = { waitUntil(work: Promise<unknown>): void };
interface Events {
  install: Task;
  activate: Task;
  sync: Task;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  notificationclick: Task & { notification: Notification };
}
declare const self: {
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void>; matchAll(): Promise<{ focus(): Promise<unknown> }[]>; openWindow(url: string): Promise<unknown> };
};

const home = "/field/";
const prefix = "ops-field-";
const cacheName = prefix + APP.version;

/** A version takes over only once all of it is on the phone. Files that an earlier attempt or version fetched are not fetched again. */
async function install() {
  const cache = await caches.open(cacheName);
  for (const file of APP.files) {
    const url = home + file;
    const kept = file.startsWith("assets/") && (await caches.match(url, { ignoreVary: true }));
    await (kept ? cache.put(url, kept) : cache.add(new Request(url, { cache: "no-cache" })));
  }
  await self.skipWaiting();
}

/** The version before is kept too: a page that is still open may yet ask for its map. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request, path: string): Promise<Response> {
  const url = path === home ? `${home}index.html` : path;
  return (await caches.match(url, { cacheName, ignoreVary: true })) ?? (await caches.match(url, { ignoreVary: true })) ?? fetch(request);
}

/** Fails when there is no signal, and the browser then tries again. */
async function emptyOutbox() {
  const { membership } = (await readAll()).facts;
  if (!membership || membership.lapsed) return;
  await sendReports(membership);
  await sendPhotos(membership);
}

async function show() {
  const [open] = await self.clients.matchAll();
  await (open?.focus() ?? self.clients.openWindow(home));
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("sync", (event) => event.waitUntil(emptyOutbox()));
self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(show());
});
self.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (event.request.method === "GET" && pathname.startsWith(home)) event.respondWith(answer(event.request, pathname));
});
