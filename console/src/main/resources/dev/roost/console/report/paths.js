// Where single robots were: one lane each, coloured by site, and thin while on the way there.

import { find } from "../page/dom.js";
import { formatCount, formatSeconds } from "../page/format.js";
import { PALETTE_SIZE, colour, font, seriesColour } from "../page/theme.js";
import { lanes } from "./lanes.js";

/** @import { Hint, Key } from "../page/chart.js" */
/** @import { Figures } from "./figure.js" */
/** @import { Box } from "./lanes.js" */
/** @import { Duty, Path, Run } from "./data.d.ts" */

const LANE_PIXELS = 21;

/** @type {Record<Duty, string>} */
const DUTY_WORDS = {
  work: "",
  going_to_charge: "going to charge",
  waiting_to_charge: "waiting for a charger",
  charging: "charging",
  recalled: "recalled",
};

/**
 * @param {Run} run
 * @param {Figures} figures
 */
export function showPaths(run, figures) {
  const { paths } = run;
  if (paths.length === 0) return;
  const visited = paths.flatMap((path) => path.stays.flatMap((stay) => stay.site ?? []));
  const places = run.playback?.drawing.sites ?? [];
  const waypoints = new Set(places.flatMap(({ name, waypoint }) => (waypoint ? name : [])));
  const sites = visited.filter((name) => !waypoints.has(name));
  const names = [...new Set([...run.sites.map((site) => site.name), ...sites])];
  const colours = new Map(names.map((name, index) => [name, seriesColour(index)]));
  /** @type {(label: string) => Key} */
  const keyOf = (label) => ({ label, colour: colours.get(label) ?? "edge", look: "block" });
  const end = run.seconds[run.seconds.length - 1];

  find("paths-note", HTMLElement).append(
    `A sample of ${formatCount(paths.length, "robot")} from those that moved, coloured by site.`,
    showsTravel(paths) ? " A thin line is the way to a site." : "",
    sites.length < visited.length ? " Waypoints are grey." : "",
    paths.some((path) => path.thinned) ? " The shortest stays are left out." : "",
  );
  find("paths-chart", HTMLElement).style.height = `${LANE_PIXELS * paths.length + 34}px`;
  figures.show("paths", {
    keys: names.length > PALETTE_SIZE ? [] : names.map(keyOf),
    ...lanes(
      paths.map((path) => path.robot),
      (context, lane, locate) => {
        paths[lane].stays.forEach((stay, index, stays) => {
          const box = locate(stay.since, stays[index + 1]?.since ?? end);
          if (box && stay.site !== null) paintStay(context, box, keyOf(stay.site), stay.travelling);
        });
      },
      (lane, seconds) => pathHint(paths[lane], seconds, keyOf),
    ),
  });
}

/** @param {Path[]} paths */
function showsTravel(paths) {
  return paths.some((path) => path.stays.some((stay) => stay.travelling));
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Box} box
 * @param {Key} site
 * @param {boolean} travelling
 */
function paintStay(context, box, site, travelling) {
  const scale = devicePixelRatio;
  const height = travelling ? 3 * scale : box.height - 4 * scale;
  const middle = box.top + box.height / 2;
  context.fillStyle = colour(site.colour);
  context.globalAlpha = travelling ? 1 : 0.5;
  context.fillRect(box.left, Math.round(middle - height / 2), box.width, height);
  context.globalAlpha = 1;
  context.font = font(11 * scale);
  if (!travelling && context.measureText(site.label).width + 10 * scale < box.width) {
    context.fillStyle = colour("text");
    context.textAlign = "left";
    context.textBaseline = "middle";
    context.fillText(site.label, box.left + 5 * scale, middle + scale / 2);
  }
}

/**
 * @param {Path} path
 * @param {number} seconds
 * @param {(site: string) => Key} keyOf
 * @returns {Hint}
 */
function pathHint(path, seconds, keyOf) {
  const stay = path.stays.findLast((each) => each.since <= seconds);
  const title = `${formatSeconds(seconds)}: ${path.robot}`;
  if (!stay || stay.site === null) return { title: `${title} is absent`, rows: [] };
  const duty = DUTY_WORDS[stay.duty];
  const state = stay.travelling ? "on its way" : "here";
  return {
    title: duty ? `${title} is ${duty}` : title,
    rows: [[keyOf(stay.site), `${state} since ${formatSeconds(stay.since)}`]],
  };
}
