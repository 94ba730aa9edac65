// The time from a keystroke to a drawn answer, in Chromium, on the built site. Run by scripts/bench.
import { App, example, host, launch } from "../tests/support/browser.js";
import { referenceBlock } from "./blocks.js";
import { time } from "./keystrokes.js";
import { quiet } from "./quiet.js";

const WARM_UP = 5;
const KEYSTROKES = 41;

function dripLine(outlets, insideMm) {
  const pipe = { inside_mm: insideMm, c: 140, material: "drip_tube" };
  const outlet = { flow_l_s: 1 / 3600, head_m: 10, exponent: 0.46 };
  return { format: 1, name: `${outlets} emitters`, lateral: { outlet, spacing_m: 0.3, sections: [{ outlets, pipe }], ground: { slope_percent: -0.5 } } };
}

/** The throw gives the map nearly as many spacings as it ever has, and the shape has the most points. */
function overlap() {
  const coverage = { shape: "elliptical", throw_m: 19.5, flow_l_s: 0.8, spacing_m: 18, lateral_spacing_m: 24, arrangement: "triangular" };
  return { format: 1, name: "Overlap", coverage };
}

const HEAD = "lateral.outlet.head_m";
const CASES = [
  ["First example: both charts", example("two-size-lateral"), "Head", HEAD, 16],
  ["2,000 emitters: both charts", dripLine(2000, 36), "Head", HEAD, 50],
  ["Diameter chart, 20 sprinklers", example("two-size-lateral"), "Diameter", HEAD, 16],
  ["Diameter chart, 1,000 emitters", dripLine(1000, 28), "Diameter", HEAD, 100],
  ["Telescoping, 1,000 emitters", dripLine(1000, 28), "Telescoping", HEAD, 200],
  ["Reference block: plan and figures", referenceBlock(), undefined, "block.spacing_m", ""],
  ["Slope map of 13 × 13, with the shares and free search", example("moved-sprinkler-block"), "Slope map", "allocation.outlet.head_m", 200],
  ["Spacing map of 34 × 34, with the depth map", overlap(), undefined, "coverage.throw_m", 200],
];

const [browser, site] = await Promise.all([launch(), host()]);
console.log(`Chromium ${browser.version()}, 1366 × 768. Median and ninth decile of ${KEYSTROKES} keystrokes, in ms.\n`);
console.log("| Case | Drawn | 90 % | Page blocked | Aim |\n|---|---|---|---|---|");
for (const [title, design, tab, name, aim] of CASES) {
  const app = new App(await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-GB" }));
  await app.page.goto(site.url);
  await app.shows(".status", /Offline ready/);
  await app.drop(design);
  await app.shows(".design-name bdi", design.name);
  if (tab) await app.tab(tab);
  const from = Number((await app.field(name).inputValue()).replace("−", "-"));
  await quiet();
  const times = (await app.page.evaluate(time, [name, from, WARM_UP + KEYSTROKES])).slice(WARM_UP);
  const at = (key, share) => times.map((each) => each[key]).sort((a, b) => a - b)[Math.floor(share * KEYSTROKES)].toFixed(1);
  console.log(`| ${title} | ${at("drawn", 0.5)} | ${at("drawn", 0.9)} | ${at("blocked", 0.5)} | ${aim} |`);
  await app.page.close();
}
await Promise.all([browser.close(), site.stop()]);
