// Examines the reports that ReportPageTest has written.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertFitsItsWindow, awaitInk, awaitTexts, launch, open } from "./chromium.js";

const [directory, markup] = process.argv.slice(2);
const browser = await launch();
after(() => browser.close());

/**
 * A test of one report, which must also raise no error and ask for nothing but itself.
 * @param {string} title
 * @param {string} name
 * @param {(page: import("playwright-core").Page) => Promise<void>} examine
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
function testReport(title, name, examine, options) {
  test(title, async () => {
    const url = pathToFileURL(join(directory, `${name}.html`)).href;
    const { page, problems, requests } = await open(browser, url, options);
    await examine(page);
    assert.deepEqual(problems, []);
    assert.deepEqual(requests, [url]);
    await page.close();
  });
}

/** @param {import("playwright-core").Page} page */
function headings(page) {
  return page.locator("section:visible h2").allTextContents();
}

/**
 * Moves the pointer to a share of the chart's width.
 * @param {import("playwright-core").Page} page
 * @param {string} id
 * @param {number} share
 */
async function pointAt(page, id, share) {
  const area = page.locator(`#${id} .u-over`);
  await area.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await area.boundingBox();
  await page.mouse.move(x + share * width, y + height / 2, { steps: 3 });
  return page.locator(`#${id} .tooltip`).textContent();
}

testReport("draws every part of a run", "eventful", async (page) => {
  assert.deepEqual(await page.locator("#tiles b").allTextContents(), ["8 s", "2", "0", "2", "2 s"]);
  assert.deepEqual(await headings(page), [
    "The run on the map",
    "Robots at each site",
    "Error",
    "Moves",
    "Robots' paths",
    "Census age",
    "Census error",
    "Sites",
    "Faults and revisions",
  ]);
  await awaitInk(page, "#counts canvas", "series-1");
  await awaitInk(page, "#paths canvas", "series-1");
  await awaitInk(page, "#census-age canvas", "series-5");
  await awaitInk(page, "#moves canvas", "bad");
  assert.match(await pointAt(page, "census-age", 0.3), /250 ms/);

  await page.emulateMedia({ colorScheme: "dark" });
  await awaitInk(page, "#counts canvas", "series-1");
});

testReport("plays the run back", "eventful", async (page) => {
  const slider = page.getByRole("slider", { name: "Time" });
  await slider.fill("250");
  await awaitTexts(page, "#play-clock, #play-state", ["0:02.5", "1 of 2 robots moving"]);
  await awaitInk(page, "#playback-map .robots", "robot");
  // Half of its move is over, so the robot is in the middle of the map.
  await page.locator("#playback-map .robots").click();
  await awaitTexts(page, "#play-state", [`${markup}: from ${markup} to Halle Süd`]);

  await page.getByRole("button", { name: "4.00 s" }).click();
  await awaitTexts(page, "#play-state", [`${markup}: at Halle Süd`]);
  await awaitTexts(page, "#play-event", [`0:04.0 the lane ${markup} - Halle Süd is closed`]);
  await page.locator("#playback-map .legend").getByText("closed").waitFor();

  await page.getByLabel("Speed").selectOption("30");
  await page.getByRole("button", { name: "Play" }).click();
  await awaitTexts(page, "#play, #play-clock", ["Play", "0:10.0"]);
  await awaitTexts(page, "#play-state", [`${markup}: at ${markup}`]);
});

testReport("says how bodies and batteries fared", "charging", async (page) => {
  await awaitTexts(page, "#tiles b", ["4 s", "1", "0", "1", "2 s", "3", "0", "62.5 %"]);
  await awaitTexts(page, "#tiles .bad", ["3"]);
  await page.getByRole("slider", { name: "Time" }).fill("500");
  await awaitInk(page, "#playback-map .robots", "charging");
});

testReport("tells why a robot waits, and how full it is", "charging", async (page) => {
  const slider = page.getByRole("slider", { name: "Time" });
  const robot = page.getByRole("combobox", { name: "Robot" });
  await slider.fill("500");
  await awaitTexts(page, "#play-state", ["1 of 2 robots moving, 1 waiting for A - Dock"]);
  await awaitInk(page, "#playback-map .robots", "waiting");
  await robot.selectOption("r2");
  await awaitTexts(page, "#play-state", ["r2: at A, waits for room at A - Dock since 0:01.5"]);
  await robot.selectOption("r1");
  await awaitTexts(page, "#play-state", ["r1: from A to Dock, on its way to charge, battery 31 %"]);
  await slider.fill("1000");
  await awaitTexts(page, "#play-state", ["r1: at Dock, charging, battery 40 %"]);
  await robot.selectOption("r2");
  await awaitTexts(page, "#play-state", ["r2: at A"]);
  assert.match(await pointAt(page, "paths", 0.9), /r1 is charging/);
});

testReport("keeps names as text", "eventful", async (page) => {
  assert.equal(await page.locator("h1").textContent(), markup);
  assert.equal(await page.title(), `${markup} · Roost report`);
  const sites = await page.locator("#site-rows .name").allTextContents();
  assert.deepEqual(sites, [markup, "Halle Süd"]);
  assert.ok((await pointAt(page, "counts", 0.5)).includes(`fault${markup}`));
  assert.ok((await pointAt(page, "paths", 0.25)).includes(`${markup}Halle Südon its way`));
  assert.equal(await page.locator("img").count(), 0);
});

testReport("zooms all charts together", "eventful", async (page) => {
  const middleOfMoves = async () => parseFloat(await pointAt(page, "moves", 0.5));
  await pointAt(page, "counts", 0.6);
  await page.mouse.down();
  await pointAt(page, "counts", 0.8);
  await page.mouse.up();
  assert.ok(Math.abs((await middleOfMoves()) - 7) < 0.2);

  await page.getByRole("button", { name: "Whole run" }).click();
  assert.ok(Math.abs((await middleOfMoves()) - 5) < 0.2);

  await page.getByLabel("Logarithmic time").check();
  const millis = 1000 * Math.sqrt(0.01 * 10);
  assert.ok(Math.abs((await middleOfMoves()) - millis) < 20);
});

testReport("fits a phone", "eventful", assertFitsItsWindow, {
  viewport: { width: 390, height: 800 },
});

testReport("gives an overview of many sites, and charts any", "large", async (page) => {
  await awaitInk(page, "#overview canvas", "over");
  await awaitInk(page, "#overview canvas", "under");
  assert.match(await page.locator("#sites-note").textContent(), /200 of 250 sites/);
  await page.getByLabel("s42", { exact: true }).check();
  assert.match(await page.locator("#counts-legend").textContent(), /s42/);
  assert.ok(!(await headings(page)).includes("Census age"));
});

testReport("shows only curves for the mean field", "mean-field", async (page) => {
  assert.deepEqual(await headings(page), ["Robots at each site", "Error", "Sites"]);
  await awaitInk(page, "#counts canvas", "series-2");
});

testReport("opens for a run with no events", "empty", async (page) => {
  assert.equal(await page.locator("#tiles b").first().textContent(), "Not settled");
  await page.getByLabel("Logarithmic time").check();
});
