// Looks at the floor that StagedFloor.java publishes.

import assert from "node:assert/strict";
import { assertFitsItsWindow, awaitInk, awaitTexts, launch, open } from "./chromium.js";

const browser = await launch();
try {
  const { page, problems } = await open(browser, process.argv[2]);
  await awaitTexts(page, "#concerns .fault", [
    "Dead spot at Cellar",
    "Lane w3 - Store is blocked",
    "Stuck at lift: r4",
  ]);
  await awaitTexts(page, "#site-rows button", ["Cellar", "Hall", "Dock", "Store"]);
  await page.getByText("1 of 2 charging").waitFor();
  await awaitTexts(page, "#charge > *", ["1", "lowest charge 20 %"]);
  await awaitTexts(page, "#travelling small", ["4 waiting for room"]);
  await awaitTexts(page, "#map option", ["All levels", "L1", "L2"]);
  await awaitInk(page, "#map .sites", "bad");
  for (const ink of ["robot", "waiting", "recalled", "bad"])
    await awaitInk(page, "#map .robots", ink);

  await page.getByText("3 robots wait for w - 1 - w2").click();
  await awaitTexts(page, "#picked-facts", ["lane · 3 waiting · holds 1"]);

  await page.getByLabel("Search the places").fill("W3");
  await awaitTexts(page, "#site-rows button", ["w3"]);
  await page.getByRole("button", { name: "w3", exact: true }).click();
  await awaitTexts(page, "#picked-facts", ["waypoint · level L2"]);
  await page.getByLabel("Pick one of its lanes").selectOption({ label: "Store" });
  await awaitTexts(page, "#picked-facts", ["lane · blocked"]);

  await page.getByRole("button", { name: "r6", exact: true }).click();
  await awaitTexts(page, "#picked-facts", ["charging · at Dock · 20 % charge"]);
  await page.getByLabel("Level").selectOption("L1");
  await page.setViewportSize({ width: 390, height: 800 });
  await assertFitsItsWindow(page);
  assert.deepEqual(problems, []);
} finally {
  await browser.close();
}
