// Measures how smoothly a running monitor's page draws: node smoothness.js URL [SECONDS]

import { launch, open } from "./chromium.js";

const [url, seconds = "10"] = process.argv.slice(2);
const browser = await launch();
try {
  const { page } = await open(browser, url);
  await page.locator("#robot-rows tr").first().waitFor();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  /** @type {() => Promise<Record<string, number>>} */
  const readMetrics = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };

  const before = await readMetrics();
  const { gapsMillis, travelling } = await page.evaluate(async (millis) => {
    const nextFrame = () => new Promise(requestAnimationFrame);
    const times = [await nextFrame()];
    let travelling = 0;
    while (times.at(-1) - times[0] < millis) {
      times.push(await nextFrame());
      const shown = document.querySelector("#travelling b").textContent.replaceAll(",", "");
      travelling += Number(shown) || 0;
    }
    const gapsMillis = times.slice(1).map((time, frame) => time - times[frame]);
    return { gapsMillis, travelling: travelling / gapsMillis.length };
  }, 1000 * Number(seconds));
  const after = await readMetrics();

  gapsMillis.sort((a, b) => a - b);
  const cpuSeconds = after.TaskDuration - before.TaskDuration;
  console.table({
    robots: await page.locator("#robots b").textContent(),
    sites: await page.locator("#site-rows tr").count(),
    "mean travelling": Math.round(travelling),
    "frames per second": Math.round(gapsMillis.length / Number(seconds)),
    "99th percentile gap, ms": Math.round(gapsMillis[Math.floor(0.99 * gapsMillis.length)]),
    "main thread CPU per frame, ms": +((1000 * cpuSeconds) / gapsMillis.length).toFixed(1),
    "script heap, MB": Math.round(after.JSHeapUsedSize / 1e6),
  });
} finally {
  await browser.close();
}
