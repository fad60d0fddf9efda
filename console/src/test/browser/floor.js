// Looks at the floor that StagedFloor.java publishes.

import assert from "node:assert/strict";
import { assertFitsItsWindow, awaitInk, awaitTexts, launch, open } from "./chromium.js";

const browser = await launch();
try {
  const { page, problems } = await open(browser, process.argv[2]);
  await awaitTexts(page, "#concerns .fault .cause", [
    "forklift-0007 is silent and holds lift, for which 1 robot waits",
    "Dead spot at Cellar",
    "Lane w3 - Store is blocked",
  ]);
  await awaitTexts(page, "#site-rows button", ["Cellar", "Hall", "Dock", "Store"]);
  await awaitTexts(page, "#site-rows td:nth-child(3)", ["0", "1", "0", "0"]);
  await awaitTexts(page, "#site-rows td:nth-child(5)", ["", "+1", "", "+4"]);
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

  await page.getByLabel("Search the places").fill("");
  await page.getByRole("button", { name: "Hall", exact: true }).click();
  await page.getByLabel("Search the robots").fill("r4");
  await page.getByRole("button", { name: "r4", exact: true }).click();
  await awaitTexts(page, "#picked-facts", [
    "waiting · at w2, bound for Store · waits for lift · alert: stuck (lift)",
  ]);

  // Hall holds 3, and the recalled robot takes one of those.
  await page.getByRole("button", { name: "Change target" }).click();
  await page.getByRole("spinbutton", { name: "Hall" }).fill("1000");
  await awaitTexts(page, "#target-rows td:last-child", ["2", "0", "3", "2"]);
  await page.getByRole("button", { name: "Cancel" }).click();

  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByLabel("Search the robots").fill("lift");
  const holder = page.getByRole("button", { name: "forklift-0007", exact: true });
  await holder.click();
  assert.ok(await holder.evaluate((id) => id.scrollWidth <= id.clientWidth));
  await awaitTexts(page, "#picked-facts", ["lost · last between w2 and w3 · holds lift"]);
  const facts = await page.locator("#picked-facts").boundingBox();
  assert.ok(facts.y >= 0 && facts.y < 800, "the facts have come into view");
  await page.locator("#concerns").getByRole("button", { name: "Taken off the floor" }).click();
  await awaitTexts(page, "#question-title", ["Is forklift-0007 off the floor?"]);
  await page.getByRole("button", { name: "Cancel" }).click();
  await assertFitsItsWindow(page);
  assert.deepEqual(problems, []);
} finally {
  await browser.close();
}
