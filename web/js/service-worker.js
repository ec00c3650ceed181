// Keeps the app for use without a network.
//
// Each build has a cache of its own, which counts only once every file has arrived with the right hash. The page is
// always served from the build that the user accepted, so a new build waits for their word even across restarts.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
const PREFIX = `deponat ${scope} `;
const STATE = `${PREFIX}state`;
/** Stored last, so that a cache with this file is complete. */
const PAGE = "index.html";

/** @type {(version: string | undefined, path: string) => Promise<Response | undefined>} */
const cached = (version, path) => caches.match(new URL(path, scope), { cacheName: PREFIX + version });

/** @returns {Promise<{ accepted: string, previous?: string }>} */
async function state() {
  const stored = await (await cached("state", "state"))?.json();
  return stored && (await cached(stored.accepted, PAGE)) ? stored : { accepted: BUILD.version };
}

/** Records the state and drops all other builds. The previous one stays for tabs that still run it. @param {{ accepted: string, previous?: string }} next */
async function settle(next) {
  await (await caches.open(STATE)).put(new URL("state", scope), Response.json(next));
  const kept = [STATE, ...[next.accepted, next.previous, BUILD.version].map((version) => PREFIX + version)];
  for (const name of await caches.keys()) {
    // A build that is still arriving has no page yet; it cleans up after itself.
    const arriving = worker.registration.installing && !(await caches.match(new URL(PAGE, scope), { cacheName: name }));
    if (name.startsWith(PREFIX) && !kept.includes(name) && !arriving) await caches.delete(name);
  }
}

async function install() {
  if (await cached(BUILD.version, PAGE)) return;
  /** @param {string} path */
  const download = async (path) => {
    const response = await fetch(path, { cache: "no-cache", integrity: BUILD.hashes[path] });
    if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
    // Some hosts redirect index.html, and a redirected response cannot answer a navigation.
    return new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
  };
  const paths = [...Object.keys(BUILD.hashes).filter((path) => path !== PAGE), PAGE];
  const responses = await Promise.all(paths.map(download));
  try {
    const cache = await caches.open(PREFIX + BUILD.version);
    for (const [index, path] of paths.entries()) await cache.put(path, responses[index]);
  } catch (error) {
    await caches.delete(PREFIX + BUILD.version);
    throw error;
  }
}

/** @param {Request} request */
async function answer(request) {
  const path = new URL(request.url).pathname.slice(new URL(scope).pathname.length) || PAGE;
  const { accepted, previous } = await state();
  // All files but the page, manifest and icons are in a folder named after their build, so builds cannot mix.
  return (await cached(accepted, path)) ?? (await cached(previous, path)) ?? (await cached(BUILD.version, path)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install().then(() => worker.skipWaiting())));

worker.addEventListener("activate", (event) => event.waitUntil(state().then(settle).then(() => worker.clients.claim())));

worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(answer(event.request));
});

worker.addEventListener("message", (event) => {
  const reply = async () => {
    // Browsers may evict a cache; it is filled again when there is a network.
    await install().catch(() => undefined);
    const complete = Boolean(await cached(BUILD.version, PAGE));
    const { accepted } = await state();
    if (event.data === "accept" && complete && accepted !== BUILD.version) await settle({ accepted: BUILD.version, previous: accepted });
    event.ports[0]?.postMessage({ ready: Boolean(await cached(accepted, PAGE)), update: complete && accepted !== BUILD.version });
  };
  event.waitUntil(reply());
});
