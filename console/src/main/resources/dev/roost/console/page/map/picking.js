// Finds what the pointer is on, and says what that is called.

import { distanceBetween } from "./layout.js";

/** @import { Layout, MapDrawing, Picked, Spot, Way } from "./data.d.ts" */
/** @import { Dot } from "./robots.js" */

const FINGER_PIXELS = 16;

/**
 * A robot or a place right under the pointer, or else the nearest thing within a finger's width.
 * @param {Spot} pointer
 * @param {Dot[]} dots
 * @param {Way[]} drawnLanes
 * @param {Layout} layout
 * @returns {Picked | null}
 */
export function pickAt(pointer, dots, drawnLanes, { spots, radii, spacing }) {
  const dot = nearestOf(dots, (each) => distanceBetween(each, pointer) - each.radius - 1.5);
  if (dot.gap <= 0) return { kind: "robot", id: dots[dot.index].robot.id };
  const waypointRadius = Math.min(8, spacing / 4);
  const place = nearestOf(
    spots,
    (spot, index) => distanceBetween(spot, pointer) - (1.1 * radii[index] || waypointRadius),
  );
  const lane = nearestOf(drawnLanes, ({ from, to }) => toSegment(pointer, spots[from], spots[to]));
  const least = Math.min(dot.gap, place.gap, lane.gap);
  if (least > FINGER_PIXELS) return null;
  if (least === place.gap) return { kind: "place", place: place.index };
  if (least === dot.gap) return { kind: "robot", id: dots[dot.index].robot.id };
  return { kind: "lane", from: drawnLanes[lane.index].from, to: drawnLanes[lane.index].to };
}

/**
 * @param {Picked} picked
 * @param {MapDrawing} drawing
 */
export function nameOf(picked, { sites }) {
  if (picked.kind === "robot") return picked.id;
  if (picked.kind === "place") return sites[picked.place].name;
  return `${sites[picked.from].name} - ${sites[picked.to].name}`;
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item, index: number) => number} gapTo
 */
function nearestOf(items, gapTo) {
  let nearest = { index: -1, gap: Infinity };
  items.forEach((item, index) => {
    const gap = gapTo(item, index);
    if (gap < nearest.gap) nearest = { index, gap };
  });
  return nearest;
}

/** @type {(spot: Spot, from: Spot, to: Spot) => number} */
function toSegment(spot, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const projected = ((spot.x - from.x) * dx + (spot.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, projected));
  return distanceBetween(spot, { x: from.x + share * dx, y: from.y + share * dy });
}
