// Registers the service worker, and reports whether this release works offline and whether a newer one is waiting.

/** @typedef {"preparing" | "ready" | "unavailable" | "update"} State */

/** The build names this folder after the release. */
const RELEASE = /js-(\w+)\/[^/]*$/.exec(import.meta.url)?.[1];
const CHECK_EVERY_MS = 60 * 60 * 1000;

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/**
 * Asks a worker which release it serves and whether it has every file.
 * @param {ServiceWorker} worker
 * @returns {Promise<{ release: string, whole: boolean }>}
 */
function ask(worker) {
  const channel = new MessageChannel();
  worker.postMessage("status", [channel.port2]);
  return new Promise((resolve) => (channel.port1.onmessage = ({ data }) => resolve(data)));
}

/** @returns {Promise<State>} */
async function state() {
  if (!registration) return "unavailable";
  const { installing, waiting, active } = registration;
  if (active && waiting && (await ask(waiting)).release !== RELEASE) return "update";
  if (active?.state !== "activated") return installing || waiting || active ? "preparing" : "unavailable";
  const { release, whole } = await ask(active);
  if (!whole) return "unavailable";
  return release === RELEASE ? "ready" : navigator.serviceWorker.controller ? "update" : "ready";
}

/** Installing takes the processor from the first answer, so it waits for that. A hidden tab is not painted. */
function painted() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve, 100));
    setTimeout(resolve, 2000);
  });
}

/** @param {(state: State) => void} listener */
export async function watchOffline(listener) {
  let latest = 0;
  const report = async () => {
    const turn = ++latest;
    const found = await state();
    if (turn === latest) listener(found);
  };
  const follow = () => {
    for (const worker of [registration?.installing, registration?.waiting, registration?.active]) {
      worker?.addEventListener("statechange", report);
    }
    report();
  };
  const check = async () => {
    try {
      registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
      registration.addEventListener("updatefound", follow);
      navigator.serviceWorker.addEventListener("controllerchange", report);
      if (registration.active) registration.update().catch(() => undefined);
    } catch {
      // Plain http, a private window or no signal. An earlier registration, if there is one, still serves.
      registration = await Promise.resolve()
        .then(() => navigator.serviceWorker.getRegistration())
        .catch(() => undefined);
    }
    follow();
  };
  await painted();
  addEventListener("online", check);
  setInterval(check, CHECK_EVERY_MS);
  await check();
}

export function takeUpdate() {
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  waiting.postMessage("take over");
}
