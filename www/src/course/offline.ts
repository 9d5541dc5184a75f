import { warn } from "../state/notices";
import { checked } from "../state/verification";

function offerUpdate(waiting: ServiceWorker): void {
  function run(): void {
    // Another tab may have let it in already.
    if (waiting.state !== "installed") location.reload();
    waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
    waiting.postMessage("take over");
  }
  warn("A new version of Lacuna is ready.", { label: "Reload", run });
}

async function register(): Promise<void> {
  navigator.serviceWorker.controller?.postMessage("opened");
  const registration = await navigator.serviceWorker.register("sw.js");
  function watch(): void {
    const { installing, waiting, active } = registration;
    if (waiting && active) offerUpdate(waiting);
    installing?.addEventListener("statechange", watch, { once: true });
  }
  registration.addEventListener("updatefound", watch);
  watch();
}

/** Caches the site once the prover has loaded, so that the first verdict does not wait for it. */
export function workOffline(): void {
  if (!import.meta.env.PROD) return;
  let started = false;
  checked.subscribe((loaded) => {
    if (!loaded || started) return;
    started = true;
    // Without HTTPS, or with storage blocked, there are no service workers. The site then works online only.
    register().catch(() => {});
  });
}
