// Opens pages in the Chromium on the PATH, and notes all that they should not do.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Generous, since only a failing test waits it out. */
const PATIENCE_MILLIS = 45_000;

export function launch() {
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((directory) => join(directory, "chromium"))
    .find(existsSync);
  assert.ok(executablePath, "chromium is not on the PATH; run scripts/install-test-tools");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export async function open(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  /** @type {string[]} */
  const problems = [];
  /** @type {string[]} */
  const requests = [];
  page.setDefaultTimeout(PATIENCE_MILLIS);
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => problems.push(`${error.stack}`));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) problems.push(message.text());
  });
  page.on("dialog", (dialog) => {
    problems.push(`a name ran as a script: ${dialog.message()}`);
    dialog.dismiss();
  });
  await page.goto(url);
  return { page, problems, requests };
}

/**
 * Waits until a canvas holds many pixels of one of the theme's colours.
 * @param {import("playwright-core").Page} page
 * @param {string} selector
 * @param {string} colour
 */
export async function awaitInk(page, selector, colour) {
  await page.waitForFunction(
    ([selector, colour]) => {
      const canvas = document.querySelector(selector);
      if (!canvas?.width) return false;
      const hex = getComputedStyle(canvas).getPropertyValue(`--${colour}`).trim();
      const wanted = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
      // Reading the page's own canvas again and again would draw a warning from Chromium.
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      let found = 0;
      for (let at = 0; at < data.length; at += 4) {
        const close = wanted.every((part, i) => Math.abs(data[at + i] - part) < 6);
        if (close && data[at + 3] > 64) found++;
      }
      return found > 20;
    },
    [selector, colour],
    { polling: 100 },
  );
}

/** @param {import("playwright-core").Page} page */
export async function assertFitsItsWindow(page) {
  const { width } = page.viewportSize();
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width);
}

/**
 * @param {import("playwright-core").Page} page
 * @param {string} selector
 * @param {string[]} texts
 */
export async function awaitTexts(page, selector, texts) {
  await page
    .waitForFunction(
      ([selector, texts]) =>
        [...document.querySelectorAll(selector)].map((node) => node.textContent).join() ===
        texts.join(),
      [selector, texts],
      { polling: 50 },
    )
    .catch(async () => assert.deepEqual(await page.locator(selector).allTextContents(), texts));
}
