// Fills the report from the data that it carries.

import { WHOLE_NUMBERS, legendKey } from "../page/chart.js";
import { element, find, setText } from "../page/dom.js";
import { formatCount, formatNumber, formatSeconds } from "../page/format.js";
import { EVENT_COLOURS, Figures, meanFieldKey } from "./figure.js";
import { showPaths } from "./paths.js";
import { Player } from "./player.js";
import { showSites } from "./sites.js";

/** @import { Run } from "./data.d.ts" */

/** @param {Run} run */
function showHeading(run) {
  document.title = `${run.mission} · Roost report`;
  find("mission", HTMLElement).append(run.mission);
  find("description", HTMLElement).append(`${run.description} · ${run.law} law`);
}

/** @param {Run} run */
function showTiles(run) {
  /** @type {(column: string) => number | null} */
  const last = (column) => run.swarm[column]?.at(-1) ?? null;
  const duration = formatSeconds(run.seconds.at(-1));
  const [moves, fewest] = [last("moves"), last("fewest_moves")];
  const robots = tile("Robots", formatNumber(last("robots")), aboutRobots(run));
  const tiles = find("tiles", HTMLElement);
  if (moves === null) {
    const misplaced = formatNumber(last("predicted_misplaced"));
    tiles.append(tile("Duration", duration, "mission time"), robots);
    tiles.append(tile("Misplaced", misplaced, "at the end"));
    return;
  }
  const bounded = !run.hasOffDutyMoves;
  tiles.append(
    resultTile(run, duration),
    robots,
    tile("Misplaced", formatNumber(last("misplaced")), "at the end"),
    tile("Moves", formatNumber(moves), bounded ? againstFewest(moves, fewest) : "edges crossed"),
  );
  if (run.travel > 0) {
    const note =
      bounded && run.leastTravel
        ? againstLeast(run.travel, run.leastTravel)
        : "summed over all robots";
    tiles.append(tile("Travel", formatSeconds(run.travel), note));
  }
  tiles.append(...floorTiles(run));
}

/** @param {Run} run */
function floorTiles({ floor, hasCapacities, hasBattery }) {
  if (!floor) return [];
  /** @type {(label: string, faults: number, note: string) => HTMLElement} */
  const faultTile = (label, faults, note) =>
    tile(label, formatNumber(faults), note, faults > 0 ? "bad" : "good");
  const room = faultTile("Over capacity", floor.overCapacity, "entries into a full place or lane");
  const charge = [
    faultTile(
      "Stranded",
      floor.stranded,
      `at most ${formatCount(floor.mostCharges, "charge")} a robot`,
    ),
    tile(
      "Working share",
      `${(100 * floor.workingShare).toFixed(1)} %`,
      "of the time stood at work",
    ),
  ];
  return [...(hasCapacities ? [room] : []), ...(hasBattery ? charge : [])];
}

/**
 * A swarm with batteries never comes to rest.
 * @param {Run} run
 * @param {string} duration
 */
function resultTile(run, duration) {
  if (run.hasBattery) return tile("Duration", duration, "mission time");
  if (run.settledAt === null) return tile("Result", "Not settled", `after ${duration}`, "warn");
  return tile("Settled at", formatSeconds(run.settledAt), aboutFinish(run, duration), "good");
}

/** @param {Run} run */
function aboutRobots(run) {
  /** @type {[number, string][]} */
  const uncounted = [
    [run.swarm.off_duty?.at(-1) ?? 0, "charging or recalled"],
    [run.outOfService, "out of service"],
    [run.lost, "lost"],
  ];
  const others = uncounted.flatMap(([robots, words]) =>
    robots > 0 ? `${formatNumber(robots)} ${words}` : [],
  );
  return (
    formatCount(run.siteCount, "site") + (others.length > 0 ? `; also ${others.join(", ")}` : "")
  );
}

/**
 * @param {Run} run
 * @param {string} duration
 */
function aboutFinish(run, duration) {
  const comparable = !run.hasOffDutyMoves && run.travel > 0 && run.settledAt && run.leastFinish;
  return comparable
    ? againstLeast(run.settledAt ?? 0, run.leastFinish ?? 0)
    : `the run lasted ${duration}`;
}

/**
 * @param {number} seconds
 * @param {number} least
 */
function againstLeast(seconds, least) {
  return `${(seconds / least).toFixed(2)} × the least, ${formatSeconds(least)}`;
}

/**
 * @param {number} moves
 * @param {number | null} fewest
 */
function againstFewest(moves, fewest) {
  if (fewest === null) return "the target was out of reach";
  if (fewest === 0) return "none were needed";
  return `${(moves / fewest).toFixed(2)} × the fewest, ${formatNumber(fewest)}`;
}

/**
 * @param {string} label
 * @param {string} value
 * @param {string} note
 */
function tile(label, value, note, className = "") {
  return element(
    "div",
    {},
    element("dt", {}, label),
    element("dd", {}, element("b", { className }, value), element("small", {}, note)),
  );
}

/**
 * @param {Run} run
 * @param {Figures} figures
 */
function showSwarm(run, figures) {
  const { swarm } = run;
  const travelling = swarm.travelling?.some(Boolean) ? swarm.travelling : undefined;
  const fewest = run.hasOffDutyMoves ? undefined : swarm.fewest_moves;
  if (run.hasOffDutyMoves)
    setText(find("moves-note", HTMLElement), "With the trips to chargers, and recalls.");
  const offDuty = run.hasOffDutyMoves ? swarm.off_duty : undefined;
  figures.showColumns(
    "error",
    [
      [meanFieldKey(run, "accent"), swarm.predicted_misplaced],
      [{ label: "travelling", colour: "muted", look: "line" }, travelling],
      [{ label: "charging or recalled", colour: "charging", look: "line" }, offDuty],
      [{ label: "misplaced", colour: "accent", look: "line" }, swarm.misplaced],
    ],
    formatNumber,
    WHOLE_NUMBERS,
  );
  figures.showColumns(
    "moves",
    [
      [{ label: "moves", colour: "accent", look: "line" }, swarm.moves],
      [{ label: "fewest possible", colour: "text", look: "dashed" }, fewest],
    ],
    formatNumber,
    WHOLE_NUMBERS,
  );
  figures.showColumns(
    "census-age",
    [[{ label: "age", colour: "series-5", look: "line" }, swarm.census_age_seconds]],
    formatSeconds,
    { values: (_plot, ticks) => ticks.map((tick) => `${formatNumber(tick)} s`) },
  );
  figures.showColumns(
    "census-error",
    [[{ label: "robots", colour: "series-5", look: "line" }, swarm.census_error]],
    formatNumber,
    WHOLE_NUMBERS,
  );
}

/**
 * @param {Run} run
 * @param {Player | null} player
 */
function showEvents({ events, omittedEvents }, player) {
  find("events", HTMLElement).hidden = events.length === 0;
  for (const { seconds, kind, description } of events) {
    const time = `${seconds.toFixed(2)} s`;
    const link = element("button", { className: "plain", title: "Show on the map" }, time);
    link.addEventListener("click", () => player?.goTo(seconds));
    find("event-rows", HTMLElement).append(
      element(
        "tr",
        {},
        element("td", { className: "number" }, player ? link : time),
        element("td", {}, legendKey({ label: kind, colour: EVENT_COLOURS[kind], look: "block" })),
        element("td", { className: "prose" }, description),
      ),
    );
  }
  if (omittedEvents > 0) {
    find("events-note", HTMLElement).append(` ${formatNumber(omittedEvents)} more are left out.`);
  }
}

/** @param {Run} run */
function showReport(run) {
  const player = run.playback && new Player(run, run.playback);
  const figures = new Figures(run, (zoom) => player?.span(zoom));
  find("no-playback", HTMLElement).hidden = !run.mapIsTooLarge;
  showHeading(run);
  showTiles(run);
  showSites(run, figures);
  showSwarm(run, figures);
  showPaths(run, figures);
  showEvents(run, player);
}

showReport(JSON.parse(find("run", HTMLScriptElement).text));
