// The service worker. A release is cached whole or not at all, and a page is served from one release only.
// It is a classic script: tools/serviceWorker.ts puts `RELEASE` before it.

declare const RELEASE: { version: string; entry: string; files: Record<string, string> };

/** The little of a service worker's scope that is used here. Its own library of types clashes with the page's. */
interface OfflineScope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: "install" | "activate" | "fetch" | "message",
    listener: (event: {
      request: Request;
      data: "opened" | "take over";
      waitUntil(work: Promise<unknown>): void;
      respondWith(response: Promise<Response>): void;
    }) => void,
  ): void;
}

const offlineScope = self as unknown as OfflineScope;
const siteRoot = offlineScope.registration.scope;
/** Several copies of the site may share an origin. */
const cachePrefix = `lacuna ${siteRoot} `;
const cacheName = cachePrefix + RELEASE.version;

/** Fails on a file of another release, as when the host is half way through an upload. */
async function fetchOwn(name: string, integrity: string): Promise<Response> {
  // Some hosts add lines to a page, so a page is known by the script that it names.
  const isPage = name === "index.html";
  const response = await fetch(siteRoot + name, isPage ? { cache: "no-cache" } : { cache: "no-cache", integrity });
  const body = await response.blob();
  if (!response.ok || (isPage && !(await body.text()).includes(RELEASE.entry))) throw new Error(`${name} does not fit`);
  // A copy, because a browser refuses to open a page from a response that was redirected.
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

async function cacheRelease(): Promise<void> {
  const files = Object.entries(RELEASE.files);
  const fetched = await Promise.all(files.map(async ([name, hash]) => [name, await fetchOwn(name, hash)] as const));
  const cache = await caches.open(cacheName);
  await Promise.all(fetched.map(([name, response]) => cache.put(siteRoot + name, response)));
}

/** An open page may still ask for its own release's files, so old ones go only when a newly opened page is alone. */
async function dropOldReleases(): Promise<void> {
  const names = await caches.keys();
  if ((await offlineScope.clients.matchAll()).length > 1) return;
  const older = names.slice(0, Math.max(0, names.indexOf(cacheName))).filter((name) => name.startsWith(cachePrefix));
  await Promise.all(older.map((name) => caches.delete(name)));
}

async function serve(request: Request, name: string): Promise<Response> {
  // An asset's name holds the hash of its content, so it is the same file in whichever release it is found.
  const found = await caches.match(siteRoot + name, name.startsWith("assets/") ? {} : { cacheName });
  return found ?? fetch(request);
}

offlineScope.addEventListener("install", (event) => event.waitUntil(cacheRelease()));
offlineScope.addEventListener("activate", (event) => event.waitUntil(offlineScope.clients.claim()));
offlineScope.addEventListener("message", (event) =>
  event.waitUntil(event.data === "opened" ? dropOldReleases() : offlineScope.skipWaiting()),
);
offlineScope.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "");
  if (event.request.method !== "GET" || !address.startsWith(siteRoot)) return;
  const name = address.slice(siteRoot.length) || "index.html";
  if (Object.hasOwn(RELEASE.files, name) || name.startsWith("assets/")) event.respondWith(serve(event.request, name));
});
