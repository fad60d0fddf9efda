// The sites: counts of a chosen few, an overview of all, and the table in which to choose.

import { WHOLE_NUMBERS } from "../page/chart.js";
import { element, find } from "../page/dom.js";
import { formatCount, formatNumber, formatSeconds } from "../page/format.js";
import { PALETTE_SIZE, colour, seriesColour } from "../page/theme.js";
import { hasValues, meanFieldKey } from "./figure.js";
import { lanes } from "./lanes.js";

/** @import { Curve, Key } from "../page/chart.js" */
/** @import { Figure, Figures } from "./figure.js" */
/** @import { Run, Site } from "./data.d.ts" */

const FIRST_CHOICE = 5;

/**
 * @param {Run} run
 * @param {Figures} figures
 */
export function showSites(run, figures) {
  const many = run.sites.length > PALETTE_SIZE;
  const furthest = [...run.sites].sort((a, b) => b.widestGap - a.widestGap);
  const chosen = new Set(many ? furthest.slice(0, FIRST_CHOICE) : run.sites);
  const showChosen = () => figures.show("counts", countsFigure(run, chosen));
  showChosen();

  // In a field log the robots may turn up one by one, so the start is just before the first move.
  const startRow = Math.max(0, run.swarm.moves?.lastIndexOf(0) ?? 0);
  const rows = run.sites.map((site) => {
    const tick = element("input", { type: "checkbox", checked: chosen.has(site) });
    tick.addEventListener("change", () => {
      if (tick.checked) chosen.add(site);
      else chosen.delete(site);
      showChosen();
    });
    return siteRow(site, startRow, tick);
  });
  find("site-rows", HTMLElement).append(...rows);

  if (many) {
    find("counts-note", HTMLElement).append(
      ` These ${FIRST_CHOICE} sites strayed furthest; tick others in the table of sites.`,
    );
    const pixels = Math.min(16 * run.sites.length, Math.max(400, 3 * run.sites.length));
    find("overview-chart", HTMLElement).style.height = `${pixels + 34}px`;
    figures.show("overview", overviewFigure(run));
  }
  if (run.sites.length < run.siteCount) {
    find("sites-note", HTMLElement).append(
      `The ${run.sites.length} of ${formatCount(run.siteCount, "site")} that strayed furthest.`,
    );
  }
}

/**
 * The true counts, or for the mean field its own.
 * @param {Site} site
 */
function countsOf(site) {
  return hasValues(site.count) ? site.count : site.predicted;
}

/**
 * @param {Run} run
 * @param {Set<Site>} chosen
 * @returns {Figure}
 */
function countsFigure(run, chosen) {
  const shown = run.sites
    .filter((site) => chosen.has(site))
    .map((site, order) => {
      const index = run.sites.length > PALETTE_SIZE ? order : run.sites.indexOf(site);
      /** @type {Key} */
      const key = { label: site.name, colour: seriesColour(index), look: "block" };
      return { site, key };
    });
  /** @type {["predicted" | "target" | "count", Key][]} */
  const kinds = [
    ["predicted", meanFieldKey(run, "muted")],
    ["target", { label: "target", colour: "muted", look: "dashed" }],
    ["count", { label: "count", colour: "muted", look: "line" }],
  ];
  const present = kinds.filter(([kind]) => hasValues(run.sites[0][kind]));
  /** @type {Curve[]} */
  const curves = present.flatMap(([kind, { look }]) =>
    shown.map(({ site, key }) => ({ colour: key.colour, look, values: site[kind] })),
  );
  present.reverse();
  return {
    keys: [...shown.map(({ key }) => key), ...present.map(([, key]) => key)],
    curves,
    valueAxis: WHOLE_NUMBERS,
    hint: (row) => ({
      title: `${formatSeconds(run.seconds[row])}: ${present.map(([, k]) => k.label).join(" / ")}`,
      rows: shown.map(({ site, key }) => [
        key,
        present.map(([kind]) => formatNumber(site[kind][row])).join(" / "),
      ]),
    }),
  };
}

/**
 * @param {Run} run
 * @returns {Figure}
 */
function overviewFigure(run) {
  const { seconds, sites } = run;
  const counts = sites.map(countsOf);
  const widest = Math.max(1, ...sites.map((site) => site.widestGap));
  /** @type {(lane: number, row: number) => number} */
  const gapAt = (lane, row) => (counts[lane][row] ?? NaN) - (sites[lane].target[row] ?? NaN);
  return {
    keys: [
      { label: "over its target", colour: "over", look: "block" },
      { label: "under its target", colour: "under", look: "block" },
    ],
    ...lanes(
      sites.map((site) => site.name),
      (context, lane, locate) => {
        for (let row = 0; row + 1 < seconds.length; row++) {
          const gap = gapAt(lane, row);
          const box = Math.abs(gap) >= 0.5 && locate(seconds[row], seconds[row + 1]);
          if (!box) continue;
          context.fillStyle = colour(gap > 0 ? "over" : "under");
          // On a log scale, so that one robot shows beside a site that holds them all.
          context.globalAlpha = Math.log1p(Math.abs(gap)) / Math.log1p(widest);
          context.fillRect(box.left, box.top, box.width, box.height);
        }
      },
      (lane, at) => {
        const row = Math.max(0, seconds.findLastIndex((each) => each <= at));
        const gap = gapAt(lane, row);
        const shade = gap > 0 ? "over" : gap < 0 ? "under" : "edge";
        return {
          title: formatSeconds(seconds[row]),
          rows: [
            [
              { label: sites[lane].name, colour: shade, look: "block" },
              `${formatNumber(counts[lane][row])} of ${formatNumber(sites[lane].target[row])}`,
            ],
          ],
        };
      },
    ),
  };
}

/**
 * @param {Site} site
 * @param {number} startRow
 * @param {HTMLInputElement} tick
 */
function siteRow(site, startRow, tick) {
  const counts = countsOf(site);
  const name = element("span", { className: "name", title: site.name }, site.name);
  const gap = Math.round(100 * ((counts.at(-1) ?? 0) - (site.target.at(-1) ?? 0))) / 100;
  return element(
    "tr",
    {},
    element("td", {}, element("label", { className: "key" }, tick, name)),
    ...[counts[startRow], counts.at(-1), site.target.at(-1)].map((value) =>
      element("td", { className: "number" }, formatNumber(value)),
    ),
    element(
      "td",
      { className: `number ${gap === 0 ? "muted" : "warn"}` },
      gap === 0 ? "0" : `${gap > 0 ? "+" : "−"}${formatNumber(Math.abs(gap))}`,
    ),
  );
}
