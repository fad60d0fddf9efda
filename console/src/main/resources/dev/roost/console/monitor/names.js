// Finds room for the sites' names. One that would cover something waits for a closer zoom.

import { font } from "../page/theme.js";

/** @import { Spot } from "./camera.js" */
/** @import { MapDrawing } from "./data.d.ts" */
/** @import { Sizes } from "./paint.js" */
/** @typedef {Spot & {width: number, height: number}} Area around its middle */
/** @typedef {Area & {text: string, font: string, fits: boolean}} Name */

const MAX_PIXELS = 130;
const LEAST_SPACING = 24;
/** With this much, names are larger, and stand below or above their sites, clear of the edges. */
const ROOMY_SPACING = 110;
const ROOMY_GAP = 17;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {MapDrawing} drawing
 * @param {Spot[]} spots
 * @param {Sizes} sizes
 * @returns {(Name | undefined)[]} by site; none for those out of view
 */
export function placeNames(context, { sites, edges }, spots, { radius, spacing }) {
  const { clientWidth, clientHeight } = context.canvas;
  /** @type {(spot: Spot, margin: number) => boolean} */
  const inView = ({ x, y }, margin) =>
    x >= margin && x <= clientWidth - margin && y >= 0 && y <= clientHeight;
  const roomy = spacing >= ROOMY_SPACING;
  const height = roomy ? 13 : radius >= 20 ? 12 : 10;
  const nameFont = font(height, roomy ? 600 : 400);
  context.font = nameFont;

  /** @type {Area[]} */
  const taken = spots
    .filter((spot) => inView(spot, -radius))
    .map((spot) => ({ ...spot, width: 1.6 * radius, height: 1.6 * radius }));
  const reach = radius + ROOMY_GAP;
  for (const { from, to } of roomy ? edges : []) {
    const ends = [stub(spots[from], spots[to], reach), stub(spots[to], spots[from], reach)];
    taken.push(...ends.filter((end) => inView(end, 0)));
  }
  return spots.map((spot, site) => {
    if (!inView(spot, 0)) return undefined;
    const text = clipped(context, sites[site].name);
    const { width } = context.measureText(text);
    const [across, up] = [0.8 * radius + 3 + width / 2, 0.8 * radius + 2 + height / 2];
    const corners = [[across, -up], [-across, -up], [across, up], [-across, up]];
    const areas = [...(roomy ? [[0, reach], [0, -reach]] : []), ...corners].map(([right, down]) => ({
      x: spot.x + right,
      y: spot.y + down,
      width,
      height,
    }));
    // A name much longer than the spacing could belong to either of two sites.
    const clear = spacing >= Math.max(LEAST_SPACING, 0.8 * width);
    const free = areas.find(
      (area) => clear && inView(area, width / 2) && !taken.some((other) => overlap(area, other)),
    );
    if (free) taken.push(free);
    return { ...(free ?? areas[0]), text, font: nameFont, fits: free !== undefined };
  });
}

/**
 * Where an edge passes at this distance from its site.
 * @type {(from: Spot, to: Spot, distance: number) => Area}
 */
function stub(from, to, distance) {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
  return { x, y, width: 0, height: 0 };
}

/** @type {(a: Area, b: Area) => boolean} */
function overlap(a, b) {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 4 &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 1
  );
}

/**
 * Keeps both ends, since names often differ only in their last letters.
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 */
function clipped(context, text) {
  const { width } = context.measureText(text);
  if (width <= MAX_PIXELS) return text;
  const letters = [...text];
  const half = Math.max(1, Math.floor((letters.length * MAX_PIXELS) / width / 2) - 1);
  return [...letters.slice(0, half), "…", ...letters.slice(-half)].join("");
}
