// The part of a map that does not change while robots move: levels, lanes and waypoints.

import { colour, font } from "../theme.js";
import { along, distanceBetween } from "./layout.js";
import { disc, outlinedText, strokeLines } from "./shapes.js";

/** @import { Layout, MapDrawing, Way } from "./data.d.ts" */
/** @typedef {Way & {twoWay: boolean}} DrawnLane */

/** With more edges than this for each place, they would hide the map. */
const DENSE_EDGES = 10;
const LANES_OF_A_DENSE_PLACE = 3;
/** Below this spacing in pixels, lanes get no marks and waypoints no dots. */
const DETAIL_SPACING = 12;

/**
 * Each lane once. Of a dense map, only the shortest few of each place.
 * @param {MapDrawing} drawing
 * @returns {DrawnLane[]}
 */
export function lanesToDraw({ sites, edges }) {
  const keys = new Set(edges.map(({ from, to }) => from * sites.length + to));
  const all = edges
    .map(({ from, to }) => ({ from, to, twoWay: keys.has(to * sites.length + from) }))
    .filter(({ from, to, twoWay }) => !twoWay || from < to);
  if (edges.length <= DENSE_EDGES * sites.length) return all;
  /** @type {(lane: Way) => number} */
  const length = ({ from, to }) => distanceBetween(sites[from], sites[to]);
  const seen = sites.map(() => 0);
  return all
    .sort((a, b) => length(a) - length(b))
    .filter(({ from, to }) => Math.min(seen[from]++, seen[to]++) < LANES_OF_A_DENSE_PLACE);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {MapDrawing} drawing
 * @param {DrawnLane[]} drawn
 * @param {Layout} layout
 */
export function paintFloor(context, { sites, narrowLanes }, drawn, layout) {
  const { spots, spacing } = layout;
  const width = spacing >= 40 ? 2 : 1;
  /** @type {(lane: Way) => boolean} */
  const isLift = ({ from, to }) =>
    layout.levels.length > 0 && sites[from].level !== sites[to].level;
  /** @type {(ways: Way[]) => import("./data.d.ts").Spot[][]} */
  const lines = (ways) => ways.map(({ from, to }) => [spots[from], spots[to]]);

  layout.levels.forEach((level) => paintLevel(context, level));
  // On a fine grid, the lanes merge into the floor's area.
  context.globalAlpha = drawn.length > 1000 && spacing < 2 * DETAIL_SPACING ? 0.55 : 1;
  strokeLines(context, lines(drawn.filter((lane) => !isLift(lane))), "edge", width);
  context.globalAlpha = 1;
  strokeLines(context, lines(drawn.filter(isLift)), "edge", 1, [2, 4]);

  const size = Math.max(3, Math.min(6, spacing / 10));
  /** @type {(lane: Way) => boolean} */
  const hasRoom = ({ from, to }) => distanceBetween(spots[from], spots[to]) >= DETAIL_SPACING;
  const arrows = drawn
    .filter((lane) => !lane.twoWay && hasRoom(lane))
    .map((lane) => along(layout, lane))
    .map((at) => [at(0.6, size, -size), at(0.6, 0, size / 2), at(0.6, -size, -size)]);
  strokeLines(context, arrows, "edge", width);

  // Where most lanes are narrow, marks would tell nothing.
  const gates = (
    narrowLanes.length > 20 && 2 * narrowLanes.length > drawn.length ? [] : narrowLanes
  )
    .filter(hasRoom)
    .map((lane) => along(layout, lane))
    .flatMap((at) =>
      [size + 3, -size - 3].map((side) => [
        at(0.5, 1.6 * side, -1.8 * size),
        at(0.5, side, -size),
        at(0.5, side, size),
        at(0.5, 1.6 * side, 1.8 * size),
      ]),
    );
  strokeLines(context, gates, "muted", 1.5);

  if (spacing >= 2 * DETAIL_SPACING) {
    sites.forEach(
      ({ waypoint }, place) => waypoint && disc(context, spots[place], width + 1, "edge"),
    );
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Layout["levels"][number]} level
 */
function paintLevel(context, { name, left, right, top, bottom }) {
  context.fillStyle = colour("page");
  context.beginPath();
  context.roundRect(left, top, right - left, bottom - top, 8);
  context.fill();
  context.font = font(11, 700);
  context.textAlign = "left";
  outlinedText(context, name, { x: left + 2, y: top - 8 }, "muted");
  context.textAlign = "center";
}
