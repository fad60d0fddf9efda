// How a site, an edge and the moves along it look. Detail drops out as the map gets crowded.

import { colour, font } from "../page/theme.js";
import { BALANCE_COLOURS, balanceOf } from "./balance.js";

/** @import { Spot } from "./camera.js" */
/** @import { Frame } from "./data.d.ts" */
/** @import { Name } from "./names.js" */
/** @typedef {{radius: number, spacing: number}} Sizes in pixels */
/** @typedef {CanvasRenderingContext2D} Context */

const TURN = 2 * Math.PI;
const TOP = -TURN / 4;
const CROSSING_SECONDS = 1.6;

/**
 * A ring that closes as the site reaches its target, around its count.
 * @param {Context} context
 * @param {Spot} spot
 * @param {{count: number | null, target: number | null, selected: boolean}} site
 * @param {Sizes} sizes
 */
export function paintSite(context, spot, { count, target, selected }, { radius }) {
  const balance = balanceOf(count, target);
  const tint = colour(BALANCE_COLOURS[balance]);
  const roomy = radius >= 20;
  const legible = radius >= 8;

  disc(context, spot, radius, colour("card"));
  if (balance === "unknown") {
    context.setLineDash([3, 3]);
    ring(context, spot, radius, 1, tint, 1.25);
    context.setLineDash([]);
  } else {
    const width = Math.max(1.5, radius / 7);
    context.globalAlpha = legible ? 0.13 : 0.8;
    disc(context, spot, radius, tint);
    context.globalAlpha = 0.25;
    ring(context, spot, radius, 1, tint, width);
    context.globalAlpha = 1;
    const share = balance === "under" ? Number(count) / Number(target) : 1;
    ring(context, spot, radius, share, tint, width);
  }
  if (selected) ring(context, spot, 1.08 * radius + 4, 1, colour("text"), 1.5);

  if (legible) {
    const size = roomy ? 0.6 * radius : Math.min(13, radius);
    context.font = font(size, 600);
    context.fillStyle = colour(count ? "text" : "muted");
    const y = spot.y + (roomy ? -0.14 : 0.06) * radius;
    context.fillText(`${count ?? "?"}`, spot.x, y, 1.5 * radius);
  }
  if (roomy) {
    context.font = font(Math.max(10, 0.32 * radius));
    context.fillStyle = colour("muted");
    context.fillText(`of ${target ?? "?"}`, spot.x, spot.y + 0.42 * radius, 1.4 * radius);
  }
}

/**
 * @param {Context} context
 * @param {Name} name
 */
export function paintName(context, name) {
  context.font = name.font;
  label(context, name.text, name, "text");
}

/**
 * @param {Context} context
 * @param {Spot} from
 * @param {Spot} to
 * @param {boolean} twoWay
 * @param {Sizes} sizes
 */
export function paintEdge(context, from, to, twoWay, { radius }) {
  const at = along(from, to, radius);
  context.strokeStyle = colour("edge");
  context.lineWidth = radius >= 20 ? 2 : 1;
  context.beginPath();
  trace(context, [at(0, 0), at(1, 0)]);
  if (!twoWay) {
    const size = Math.max(3, radius / 5);
    trace(context, [at(1, size, -2 * size - 2), at(1, 0, -2), at(1, -size, -2 * size - 2)]);
  }
  context.stroke();
}

/**
 * Arrows that keep to the right of the edge, more for more moves, and the number in flight. Robots
 * do not say how far they have got, so the arrows show a direction and no position.
 * @param {Context} context
 * @param {Spot} from
 * @param {Spot} to
 * @param {Frame["flows"][number]} flow
 * @param {number} seconds
 * @param {Sizes} sizes
 */
export function paintFlow(context, from, to, flow, seconds, { radius }) {
  const at = along(from, to, radius);
  const size = Math.max(3, Math.min(5, radius / 5));
  const room = Math.ceil((Math.hypot(to.x - from.x, to.y - from.y) - 2 * radius) / (3.5 * size));
  const arrows = Math.max(1, Math.min(room, Math.max(flow.travelling, flow.begun)));
  context.fillStyle = colour("series-4");
  for (let arrow = 0; arrow < arrows; arrow++) {
    const share = (seconds / CROSSING_SECONDS + (arrow + 0.5) / arrows) % 1;
    context.globalAlpha = Math.min(1, 6 * share, 6 * (1 - share));
    context.beginPath();
    const tip = at(share, 1 + size, size);
    trace(context, [at(share, 1, -size), tip, at(share, 1 + 2 * size, -size)]);
    context.fill();
  }
  context.globalAlpha = 1;
  if (flow.travelling > 0 && radius >= 20) {
    context.font = font(12, 600);
    label(context, `${flow.travelling}`, at(0.5, 2 * size + 13), "series-4");
  }
}

/**
 * Locates spots on the part of an edge that lies between the two rings.
 * @param {Spot} from
 * @param {Spot} to
 * @param {number} radius
 * @returns {(share: number, rightPixels: number, aheadPixels?: number) => Spot}
 */
function along(from, to, radius) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return (share, right, ahead = 0) => {
    const distance = radius + share * Math.max(0, length - 2 * radius) + ahead;
    return { x: from.x + dx * distance - dy * right, y: from.y + dy * distance + dx * right };
  };
}

/** @type {(context: Context, spots: Spot[]) => void} */
function trace(context, [first, ...rest]) {
  context.moveTo(first.x, first.y);
  rest.forEach(({ x, y }) => context.lineTo(x, y));
}

/** @type {(context: Context, spot: Spot, radius: number, fill: string) => void} */
function disc(context, { x, y }, radius, fill) {
  context.fillStyle = fill;
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  context.fill();
}

/** @type {(c: Context, at: Spot, radius: number, share: number, ink: string, w: number) => void} */
function ring(context, { x, y }, radius, share, stroke, width) {
  context.strokeStyle = stroke;
  context.lineWidth = width;
  context.beginPath();
  context.arc(x, y, radius, TOP, TOP + share * TURN);
  context.stroke();
}

/** @type {(context: Context, text: string, spot: Spot, ink: string) => void} */
function label(context, text, { x, y }, ink) {
  context.strokeStyle = colour("card");
  context.lineWidth = 3;
  context.lineJoin = "round";
  context.strokeText(text, x, y);
  context.fillStyle = colour(ink);
  context.fillText(text, x, y);
}
