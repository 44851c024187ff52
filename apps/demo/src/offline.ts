// The service worker behind "Keep for offline use". It holds the page's own files, and never any data.

/** Filled in by the build. */
declare const FILES: readonly string[];

/** As much of a service worker's events as is used here. The page's types lack them. */
interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;

const CACHE = `hayat ${location.pathname}`;
const ADDRESSES = ["./", ...FILES].map((file) => new URL(file, location.href).href);

function on(type: string, listener: (event: WorkerEvent) => void): void {
  addEventListener(type, listener as EventListener);
}

async function keepAll(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(ADDRESSES.map((address) => new Request(address, { cache: "no-cache" })));
  for (const kept of await cache.keys())
    if (!ADDRESSES.includes(kept.url)) await cache.delete(kept);
  await skipWaiting();
}

/** The page itself comes from the server where it can, so that a new release is seen. The other names change with their content. */
async function respond(request: Request): Promise<Response> {
  const kept = await caches.match(request, {
    cacheName: CACHE,
    ignoreSearch: true,
    ignoreVary: true,
  });
  if (!kept) return fetch(request);
  return request.mode === "navigate" ? fetch(request).catch(() => kept) : kept;
}

on("install", (event) => event.waitUntil(keepAll()));
on("activate", (event) => event.waitUntil(clients.claim()));
on("fetch", (event) => event.respondWith(respond(event.request)));
