// Waits for the machine to be idle. A new Chromium window spends a second or more loading its own address bar.
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";

const SAMPLE_MS = 300;
const MOST_SAMPLES = 30;
const IDLE_SHARE = 0.9;

const idleMs = () => cpus().reduce((sum, { times }) => sum + times.idle, 0) / cpus().length;

export async function quiet() {
  for (let sample = 0; sample < MOST_SAMPLES; sample++) {
    const before = idleMs();
    await sleep(SAMPLE_MS);
    if (idleMs() - before >= IDLE_SHARE * SAMPLE_MS) return;
  }
  console.error("The machine is busy, so the next time is too long.");
}
