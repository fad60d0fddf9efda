// Uses the monitors that MonitorPageTest has started, as an operator would. One story, in order.

import assert from "node:assert/strict";
import { assertFitsItsWindow, awaitInk, awaitTexts, launch, open } from "./chromium.js";

/** @typedef {import("playwright-core").Page} Page */

const [liveUrl, silentUrl, token, markup] = process.argv.slice(2);
const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, colorScheme: "dark" };

/** @type {(page: Page, status: string) => Promise<void>} */
const awaitStatus = (page, status) => awaitTexts(page, "#status", [status]);
/** @type {(page: Page, counts: string[]) => Promise<void>} */
const awaitCounts = (page, counts) => awaitTexts(page, "#site-rows td:nth-child(3)", counts);
/** @type {(page: Page, ids: string[]) => Promise<void>} */
const awaitRobots = (page, ids) => awaitTexts(page, "#robot-rows td:first-child", ids);

/** @param {Page} tablet */
async function asksForTheTokenAndShowsUnknownAsUnknown(tablet) {
  await tablet.getByLabel("Token", { exact: true }).fill("wrong");
  await tablet.getByRole("button", { name: "Open" }).tap();
  await tablet.getByText("That token was refused.").waitFor();
  await tablet.getByLabel("Token", { exact: true }).fill(token);
  await tablet.getByRole("button", { name: "Open" }).tap();

  await awaitStatus(tablet, "No robots heard");
  await awaitCounts(tablet, ["?", "?"]);
  await awaitTexts(tablet, "#in-place > *", ["–", "2 sites unknown"]);
  await assertFitsItsWindow(tablet);
}

/** @param {Page} page */
async function showsTheSwarmWithItsNamesAsText(page) {
  await awaitStatus(page, "Settled");
  await awaitCounts(page, ["3", "1"]);
  await awaitTexts(page, "h1", [markup]);
  await awaitTexts(page, "#site-rows button", [markup, "Halle Süd"]);
  await awaitRobots(page, ["r2", "r3", "r4", markup]);
  await awaitInk(page, "#map .sites", "good");
  await awaitInk(page, "#map .robots", "robot");
  await awaitInk(page, "#trend-chart canvas", "series-1");
  assert.equal(await page.locator("img[src=x]").count(), 0);
}

/** @param {Page} page */
async function findsRobots(page) {
  await page.getByLabel("Search the robots").fill("R3");
  await awaitRobots(page, ["r3"]);
  await page.getByLabel("Search the robots").fill("");
  await page.getByRole("button", { name: "Halle Süd", exact: true }).click();
  await awaitTexts(page, "#robot-rows td:nth-child(2)", ["Halle Süd"]);
  await awaitTexts(page, "#trend-legend .name", ["Halle Süd", "target"]);
  await page.getByRole("button", { name: "Pick nothing" }).click();
}

/**
 * Gives the order of a button above the map, and waits for the answer.
 * @type {(page: Page, name: string, answer: string) => Promise<void>}
 */
async function order(page, name, answer) {
  await page.locator("#picked-orders").getByRole("button", { name, exact: true }).click();
  await page.locator("#notice").getByText(answer).waitFor();
}

/** @param {Page} page */
async function closesAndRecalls(page) {
  // The only lane runs through the middle of the map.
  await page.locator("#map .robots").click();
  await awaitTexts(page, "#picked-name", [`${markup} - Halle Süd`]);
  await page.getByRole("button", { name: "Close this lane" }).click();
  await page.locator("#question-text").getByText("The closures cut").waitFor();
  await page.getByRole("button", { name: "Close it" }).click();
  await page.locator("#notice").getByText("is closed").waitFor();

  await page.getByRole("button", { name: "r2", exact: true }).click();
  await page.getByLabel("The site to recall it to").selectOption("Halle Süd");
  await order(page, "Recall", "r2 is recalled to Halle Süd");
}

/** @param {Page} page */
async function findsItsOrdersStandingAndEndsThem(page) {
  await page.locator("#concerns").getByText("r2 is recalled to Halle Süd").click();
  await order(page, "Release", "r2 is released");
  await page.locator("#concerns").getByText(`Lane ${markup} - Halle Süd is closed`).click();
  await order(page, "Open this lane", "is open");
  await awaitTexts(page, "#concerns .order", []);

  await page.getByRole("button", { name: "Halle Süd", exact: true }).click();
  await page.getByLabel("The site's weight").fill("7");
  await order(page, "Set weight", "Halle Süd has the target 7");
  await page.getByRole("button", { name: "Pick nothing" }).click();
  await awaitTexts(page, "#site-rows td:nth-child(4)", ["0", "4"]);
}

/** @param {Page} page */
async function pausesRetargetsAndResumes(page) {
  await page.getByRole("button", { name: "Pause" }).click();
  await awaitStatus(page, "Paused");
  await closesAndRecalls(page);

  await page.getByRole("button", { name: "Change target" }).click();
  await page.getByRole("spinbutton", { name: markup }).fill("0");
  await page.getByRole("spinbutton", { name: "Halle Süd" }).fill("0");
  await page.getByRole("button", { name: "Send to the swarm" }).click();
  await page.getByText("no site has a target above 0").waitFor();
  await page.getByRole("spinbutton", { name: "Halle Süd" }).fill("1");
  await page.getByRole("button", { name: "Send to the swarm" }).click();
  await page.getByText("Sent the new target").waitFor();
  await page.locator("#description").getByText(/· revised \d+ \w+ \d{4}/).waitFor();
  await findsItsOrdersStandingAndEndsThem(page);
  await awaitCounts(page, ["3", "1"]);

  await page.getByRole("button", { name: "Resume" }).click();
  await page.locator("#robot-rows").getByText("travelling").first().waitFor();
  await awaitCounts(page, ["0", "4"]);
  await awaitStatus(page, "Settled");
}

/** @param {Page} page */
async function saysWhatItHasLost(page) {
  console.log("waiting for the broker to die");
  await awaitStatus(page, "No broker");
  assert.ok(await page.getByRole("button", { name: "Pause" }).isDisabled());
  await page.locator("#concerns .fault").getByText("No broker answers").waitFor();

  console.log("waiting for the monitor to close");
  await awaitStatus(page, "No monitor");
  await page.getByText("What you see is out of date").waitFor();
  await awaitTexts(page, "#concern-count", ["Unknown"]);
  const seen = page.locator("#robot-rows tr:first-child td:nth-child(6)");
  await seen.filter({ hasNotText: await seen.textContent() }).waitFor();
}

const browser = await launch();
try {
  const tablet = await open(browser, silentUrl, TABLET);
  await asksForTheTokenAndShowsUnknownAsUnknown(tablet.page);
  await tablet.page.close();

  const { page, problems, requests } = await open(browser, liveUrl);
  await showsTheSwarmWithItsNamesAsText(page);
  await findsRobots(page);
  await pausesRetargetsAndResumes(page);
  await saysWhatItHasLost(page);

  // Chromium reports the refusals and the broken link that this story has caused.
  const unexpected = (problem) => !problem.startsWith("Failed to load resource");
  assert.deepEqual([...tablet.problems, ...problems].filter(unexpected), []);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(liveUrl)),
    [],
  );
} finally {
  await browser.close();
}
