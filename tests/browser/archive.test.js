// The zip that `scripts/build --archive` makes, unpacked outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { DIST, host, useBrowser } from "../support/browser.js";

const visit = useBrowser();
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

test("the archive holds the whole site, which answers and installs itself for use offline", async (t) => {
  const [, version] = /^version = "(.+)"/m.exec(readFileSync(join(DIST, "../Cargo.toml"), "utf8"));
  const folder = mkdtempSync(join(tmpdir(), "gradeline-archive-"));
  t.after(() => rmSync(folder, { recursive: true }));
  execFileSync("unzip", ["-q", join(DIST, `../gradeline-${version}.zip`), "-d", folder]);
  assert.deepEqual(listing(folder), listing(DIST));

  const site = await host(folder);
  t.after(() => site.stop());
  const app = await visit(t, { site });
  // SprinklerMod's Figure 3.
  await app.figure("Inlet head", "42.2 m");
  await app.shows(".status", /Offline ready/);
});
