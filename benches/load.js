// The size of the built site, and the time to its first answer in Chromium. Run by scripts/bench.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { App, DIST, host, launch } from "../tests/support/browser.js";
import { quiet } from "./quiet.js";

const LOADS = 7;
const LINK = { offline: false, latency: 40, downloadThroughput: 4e6 / 8, uploadThroughput: 1e6 / 8 };
const KINDS = { ".bin": "WebAssembly, packed with xz", ".js": "Scripts", ".css": "Styles" };

const kB = (bytes) => Math.round(bytes / 1000).toLocaleString("en");
const row = (name, files) => {
  const total = (size) => kB(files.reduce((sum, bytes) => sum + size(bytes), 0));
  console.log(`| ${name} | ${total((bytes) => bytes.length)} | ${total((bytes) => gzipSync(bytes).length)} |`);
};
const paths = readdirSync(DIST, { recursive: true }).map((path) => join(DIST, path)).filter((path) => statSync(path).isFile());
const ofKind = (kind) => paths.filter((path) => KINDS[extname(path)] === kind).map((path) => readFileSync(path));
console.log("| Part of dist/ | kB | kB gzipped |\n|---|--:|--:|");
for (const kind of [...Object.values(KINDS), undefined]) row(kind ?? "Page and icons", ofKind(kind));
row("All", paths.map((path) => readFileSync(path)));
row("The WebAssembly, unpacked", [execFileSync("xz", ["--decompress"], { input: ofKind(KINDS[".bin"])[0], maxBuffer: Infinity })]);

/** Runs in the page: notes when the frame with a verdict and a chart has been painted. */
function watch() {
  const answered = () => document.querySelector(".verdict.good p") && document.querySelector(".chart.main canvas")?.width !== 300;
  window.firstAnswer = new Promise((resolve) => {
    const look = () => (answered() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look));
    requestAnimationFrame(look);
  });
}

/** As static hosts do, this one gzips text. */
function compressing(serve) {
  return (request, response) => {
    if (/\.(bin|png)$/.test(request.url)) return serve(request, response);
    const writeHead = (status, headers) => ({ end: (body) => response.writeHead(status, { ...headers, "content-encoding": "gzip" }).end(gzipSync(body)) });
    return serve(request, { writeHead });
  };
}

const [browser, site] = await Promise.all([launch(), host()]);
site.handler = compressing(site.handler);
const [cold, cached] = [[], []];
for (let load = 0; load < LOADS; load++) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale: "en-GB" });
  await context.addInitScript(watch);
  const first = await context.newPage();
  const network = await context.newCDPSession(first);
  await network.send("Network.enable");
  await network.send("Network.emulateNetworkConditions", LINK);
  await quiet();
  await first.goto(site.url);
  cold.push(await first.evaluate(() => window.firstAnswer));
  await new App(first).shows(".status", /Offline ready/);
  await first.close();
  await site.stop();
  const second = await context.newPage();
  await quiet();
  await second.goto(site.url);
  cached.push(await second.evaluate(() => window.firstAnswer));
  await context.close();
  await site.start();
}
console.log(`\nChromium ${browser.version()}. Median and slowest of ${LOADS} loads, in ms.\n`);
console.log("| First answer | Median | Slowest | Aim |\n|---|--:|--:|--:|");
for (const [name, times, aim] of [["Cold, at 4 Mbit/s and 40 ms", cold, "3,000"], ["From the offline cache", cached, "500"]]) {
  const sorted = times.sort((a, b) => a - b).map((time) => Math.round(time).toLocaleString("en"));
  console.log(`| ${name} | ${sorted[Math.floor(LOADS / 2)]} | ${sorted.at(-1)} | ${aim} |`);
}
await Promise.all([browser.close(), site.stop()]);
