// The app by keyboard alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, example, useBrowser } from "../support/browser.js";
import { Keyboard, installReport } from "../support/keyboard.js";

const visit = useBrowser();

async function start(t, options) {
  const app = await visit(t, { script: installReport, ...options });
  return [app, new Keyboard(app)];
}

async function openPage(app, keys, slug) {
  const link = app.page.locator(`nav a[href="#/${slug}"]`);
  await keys.reach(link);
  await keys.press("Enter");
  await eventually(() => link.getAttribute("aria-current"), "page");
  await eventually(() => app.page.locator("main :focus").count(), 1);
}

for (const [locale, viewport] of [["en-GB", { width: 1366, height: 768 }], ["ar-EG", { width: 390, height: 844 }]]) {
  test(`Tab reaches every control of every page, in sight and with a ring, in ${locale} at ${viewport.width} px`, async (t) => {
    const [app, keys] = await start(t, { locale, viewport });
    const { drip_economics } = example("vineyard-drip");
    const { allocation } = example("moved-sprinkler-block");
    await app.drop({ drip_economics, allocation, ...example("solid-set-farm"), name: "Everything" });
    await app.shows(".design-name bdi", "Everything");
    const faults = [];
    for (const address of await app.page.locator("nav a").evaluateAll((links) => links.map((link) => link.hash))) {
      await openPage(app, keys, address.slice(2));
      faults.push(...(await keys.round()).map((fault) => `${address} ${fault}`));
    }
    for (const opener of await app.page.locator(".design-name, .tools > button:not(.icon-only)").all()) {
      await keys.reach(opener);
      await keys.press("Enter");
      await app.page.locator("dialog[open]").waitFor();
      faults.push(...(await keys.round()));
      await keys.press("Escape");
      await eventually(() => opener.evaluate((button) => button === document.activeElement), true);
    }
    assert.deepEqual(faults, []);
  });
}

test("a field is three keys from the start, and its remedy is a skip away", async (t) => {
  const [app, keys] = await start(t);
  await keys.press("Tab");
  await keys.isOn("Skip to the page");
  await keys.press("Enter");
  await keys.isOn("Skip to the inputs");
  await keys.press("Enter");
  assert.equal(await app.page.locator(":focus").getAttribute("name"), "lateral.outlet.kind");
  await keys.reach(app.field("lateral.ground.slope_percent"));
  await app.page.keyboard.type("1");
  await app.page.locator(".offers button").first().waitFor();
  await keys.use("Skip to the results", "Shift+Tab");
  assert.equal(await app.page.locator(".offers :focus").count(), 1);
  await keys.press("Enter");
  await app.page.locator(".verdict.good").waitFor();
  assert.equal(await app.page.locator(".answers :focus").count(), 1);
});

test("the focus stays near a control that goes away", async (t) => {
  const [app, keys] = await start(t);
  await keys.use("Remove this section");
  await eventually(() => app.page.locator(".inputs .group:has(.item) :focus").count(), 1);
  await keys.use("Remove this step from the design");
  await keys.isOn("Add this step");
  await keys.press("Enter");
  await keys.isOn("Skip to the inputs");

  await keys.use("Undo", "Shift+Tab");
  await keys.press("Enter", "Enter");
  await keys.isOn("Redo");

  await openPage(app, keys, "catalogue");
  const next = await app.page.getByRole("button", { name: /^Delete/ }).nth(1).getAttribute("aria-label");
  await keys.use(/^Delete/);
  await keys.isOn(next);
});

test("a click moves the focus no further than the browser does", async (t) => {
  const [app] = await start(t);
  await app.press("Remove this step from the design");
  await app.page.locator(".offer").waitFor();
  assert.equal(await app.page.locator("main :focus").count(), 0);
});
