// The plain shapes that a map is made of. Inks are the names of the theme's colours.

import { colour } from "../theme.js";

/** @import { Spot } from "./data.d.ts" */
/** @typedef {CanvasRenderingContext2D} Context */

export const TURN = 2 * Math.PI;
export const TWELVE_O_CLOCK = -TURN / 4;

/**
 * Clears the canvas, and makes its units those of the page.
 * @param {HTMLCanvasElement} canvas
 */
export function blank(canvas) {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = /** @type {Context} */ (canvas.getContext("2d"));
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineJoin = "round";
  return context;
}

/** @type {(context: Context, spot: Spot, radius: number, ink: string, share?: number) => void} */
export function disc(context, { x, y }, radius, ink, share = 1) {
  context.fillStyle = colour(ink);
  context.beginPath();
  if (share < 1) context.moveTo(x, y);
  context.arc(x, y, radius, TWELVE_O_CLOCK, TWELVE_O_CLOCK + share * TURN);
  context.fill();
}

/** @type {(c: Context, at: Spot, r: number, ink: string, width: number, share?: number) => void} */
export function ring(context, { x, y }, radius, ink, width, share = 1) {
  context.strokeStyle = colour(ink);
  context.lineWidth = width;
  context.beginPath();
  context.arc(x, y, radius, TWELVE_O_CLOCK, TWELVE_O_CLOCK + share * TURN);
  context.stroke();
}

/** @type {(c: Context, lines: Spot[][], ink: string, width: number, dash?: number[]) => void} */
export function strokeLines(context, lines, ink, width, dash = []) {
  context.strokeStyle = colour(ink);
  context.lineWidth = width;
  context.setLineDash(dash);
  context.beginPath();
  lines.forEach((line) => trace(context, line));
  context.stroke();
  context.setLineDash([]);
}

/** @type {(context: Context, corners: Spot[], ink: string) => void} */
export function polygon(context, corners, ink) {
  context.fillStyle = colour(ink);
  context.beginPath();
  trace(context, corners);
  context.fill();
}

/** @type {(context: Context, spot: Spot, size: number, ink: string, width: number) => void} */
export function cross(context, { x, y }, size, ink, width) {
  const strokes = [size, -size].map((rise) => [
    { x: x - size, y: y - rise },
    { x: x + size, y: y + rise },
  ]);
  strokeLines(context, strokes, ink, width);
}

/**
 * Text that stays legible over lines.
 * @type {(context: Context, text: string, spot: Spot, ink: string) => void}
 */
export function outlinedText(context, text, { x, y }, ink) {
  context.strokeStyle = colour("card");
  context.lineWidth = 3;
  context.strokeText(text, x, y);
  context.fillStyle = colour(ink);
  context.fillText(text, x, y);
}

/** @type {(context: Context, spots: Spot[]) => void} */
function trace(context, [first, ...rest]) {
  context.moveTo(first.x, first.y);
  rest.forEach(({ x, y }) => context.lineTo(x, y));
}
