// Uses the app with no pointer at all.
import { eventually } from "./browser.js";

const MOST_STOPS = 400;

/** Runs in each page: `focusReport()` names the focused control and says what would hide it from a user. */
export function installReport() {
  const nameOf = (control) => (control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent).trim().slice(0, 60);
  const hasRing = (element) => getComputedStyle(element).outlineStyle !== "none" && getComputedStyle(element).outlineWidth !== "0px";
  const isInSight = (control) => {
    const { left, right, top, bottom } = control.getBoundingClientRect();
    const middle = (from, to, most) => (Math.max(from, 0) + Math.min(to, most)) / 2;
    return control.contains(document.elementFromPoint(middle(left, right, innerWidth), middle(top, bottom, innerHeight)));
  };
  let reached = new Set();
  window.focusReport = () => {
    const control = document.activeElement;
    if (control === document.body) return { name: "", again: true, faults: [] };
    const again = reached.has(control);
    reached.add(control);
    const faults = [!isInSight(control) && "out of sight", !hasRing(control) && !hasRing(control.parentElement) && "no ring"];
    return { name: nameOf(control), again, faults: faults.filter(Boolean).map((fault) => `${nameOf(control)}: ${fault}`) };
  };
  window.takeUnreached = () => {
    const controls = (document.querySelector("dialog[open]") ?? document).querySelectorAll("a[href], button, input, select, textarea, summary");
    const missed = [...controls].filter((it) => it.checkVisibility() && !it.disabled && it.tabIndex >= 0 && !reached.has(it));
    reached = new Set();
    return missed.map((control) => `${nameOf(control)}: not reached`);
  };
}

export class Keyboard {
  constructor(app) {
    this.page = app.page;
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits until the focused control has this name. */
  isOn(name) {
    return eventually(() => this.page.evaluate(() => window.focusReport().name), name);
  }

  /** Presses Tab until the focus is on a control that the locator finds. */
  async reach(locator, key = "Tab") {
    await locator.first().waitFor();
    for (let stop = 0; stop < MOST_STOPS; stop++) {
      if (await locator.evaluateAll((controls) => controls.includes(document.activeElement))) return;
      await this.press(key);
    }
    throw new Error(`${key} does not reach ${locator}`);
  }

  async use(name, key) {
    await this.reach(this.page.getByRole("button", { name, exact: typeof name === "string" }), key);
    await this.press("Enter");
  }

  /** Goes from the first control of the page or the open dialog to the last, and returns what was wrong. */
  async round() {
    await eventually(() => this.page.locator("[aria-busy=true]").count(), 0, 60_000);
    await this.page.evaluate(() => window.takeUnreached());
    // Past the last control is the browser's own frame, from which the focus comes back in its own time.
    const toFirst = () => this.page.evaluate(() => (document.querySelector("dialog[open]") ?? document).querySelector("button").focus());
    await toFirst();
    const faults = [];
    for (let stop = 0; stop < MOST_STOPS; stop++) {
      const report = await this.page.evaluate(() => window.focusReport());
      if (report.again) break;
      faults.push(...report.faults);
      await this.press("Tab");
    }
    await toFirst();
    return [...faults, ...(await this.page.evaluate(() => window.takeUnreached()))];
  }
}
