// Decides where the places stand on the canvas, and how large the sites and robots can be.

import { boundsOf } from "./camera.js";

/** @import { Camera } from "./camera.js" */
/** @import { Layout, MapDrawing, Place, Spot, Way } from "./data.d.ts" */

const MAX_RADIUS = 38;
/** A site of this size has room for its count, and its robots stand around it. */
export const LEGIBLE_RADIUS = 8;
/** Levels take this much more room than they need, which parts them. */
const LEVEL_PITCH = 1.4;

/**
 * A site that is meant to have robots. The others are drawn smaller, and named last.
 * @param {Place} place
 */
export function matters({ weight, atLeast, chargers }) {
  return Boolean(weight || atLeast || chargers);
}

/**
 * @param {MapDrawing} drawing
 * @returns {string[]} none unless the map has several to draw
 */
export function levelsOf({ sites, surveyed }) {
  const names = [...new Set(sites.map(({ level }) => level ?? ""))];
  names.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return surveyed && names.length > 1 ? names : [];
}

/**
 * @param {MapDrawing} drawing
 * @param {Camera} camera
 * @param {number} aspect the canvas's width over its height
 * @returns {Layout}
 */
export function layOut(drawing, camera, aspect) {
  const positions = levelsSideBySide(drawing, aspect);
  const roughly = sizesFor(drawing, camera.project(positions, drawing.surveyed, MAX_RADIUS));
  const spots = camera.project(positions, drawing.surveyed, 1.1 * roughly.largest + 30);
  const { largest, ...sizes } = sizesFor(drawing, spots);
  const levels = levelsOf(drawing).map((name) => ({
    name,
    ...boundsOf(onLevel(drawing, name, spots), 1.07 * largest + 14),
  }));
  return { spots, levels, ...sizes };
}

/**
 * Locates spots on the part of an edge that lies between the rings at its ends.
 * @param {Layout} layout
 * @param {Way} way
 * @returns {(share: number, rightPixels?: number, aheadPixels?: number) => Spot}
 */
export function along({ spots, radii }, { from, to }) {
  const [start, end] = [spots[from], spots[to]];
  const length = distanceBetween(start, end) || 1;
  const [dx, dy] = [(end.x - start.x) / length, (end.y - start.y) / length];
  // A ring may be wider than a short edge, and robots also cross a small one.
  const [near, far] = [radii[from], radii[to]].map((radius) =>
    radius >= LEGIBLE_RADIUS && radius < length / 2 ? radius : 0,
  );
  return (share, right = 0, ahead = 0) => {
    const distance = near + share * (length - near - far) + ahead;
    return { x: start.x + dx * distance - dy * right, y: start.y + dy * distance + dx * right };
  };
}

/** @type {(a: Spot, b: Spot) => number} */
export function distanceBetween(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * Levels share their coordinates, so each gets a cell of the grid that fills the canvas best.
 * @param {MapDrawing} drawing
 * @param {number} aspect
 * @returns {Spot[]}
 */
function levelsSideBySide(drawing, aspect) {
  const positions = drawing.sites.map(({ x, y }) => ({ x, y: -y }));
  const names = levelsOf(drawing);
  if (names.length === 0) return positions;
  const boxes = names.map((name) => boundsOf(onLevel(drawing, name, positions)));
  const widest = Math.max(...boxes.map(({ left, right }) => right - left));
  const tallest = Math.max(...boxes.map(({ top, bottom }) => bottom - top));
  const gap = (LEVEL_PITCH - 1) * Math.max(widest, tallest) || 1;
  const [width, height] = [widest + gap, tallest + gap];
  /** @type {(columns: number) => number} */
  const extent = (columns) =>
    Math.max((columns * width - gap) / aspect, Math.ceil(names.length / columns) * height - gap);
  const [columns] = names.map((_name, index) => index + 1).sort((a, b) => extent(a) - extent(b));
  return positions.map(({ x, y }, place) => {
    const cell = names.indexOf(drawing.sites[place].level ?? "");
    const { left, right, top, bottom } = boxes[cell];
    return {
      x: x - (left + right) / 2 + (cell % columns) * width,
      y: y - (top + bottom) / 2 + Math.floor(cell / columns) * height,
    };
  });
}

/** @type {(drawing: MapDrawing, name: string, spots: Spot[]) => Spot[]} */
function onLevel({ sites }, name, spots) {
  return spots.filter((_spot, place) => (sites[place].level ?? "") === name);
}

/**
 * Sizes the sites by how close the crowded ones stand. One that matters stays legible if it can,
 * even where it then covers a waypoint.
 * @param {MapDrawing} drawing
 * @param {Spot[]} spots
 */
function sizesFor({ sites }, spots) {
  const places = sites.map((_site, place) => place);
  const toAny = nearestDistances(spots, places);
  const toMain = nearestDistances(
    spots,
    places.filter((place) => matters(sites[place])),
  );
  const spacing = quantile([...toAny.values()], 0.25);
  const besideAny = places.flatMap((place) =>
    sites[place].waypoint ? [] : (toAny.get(place) ?? []),
  );
  const share = besideAny.length < places.length ? 0.36 : 0.3;
  const plain = Math.max(2.5, Math.min(MAX_RADIUS, share * quantile(besideAny, 0.25)));
  const largest = Math.max(plain, Math.min(11, 0.4 * quantile([...toMain.values()], 0.5)));
  const radii = sites.map(({ waypoint }, place) => {
    const room = toMain.get(place);
    if (room === undefined) return waypoint ? 0 : plain;
    return Math.max(plain, Math.min(largest, 0.48 * room));
  });
  const robotRadius = Math.max(2.5, Math.min(5.5, 0.34 * largest));
  return { radii, largest, spacing, robotRadius };
}

/**
 * From each of these places to the nearest other one, by a sweep from left to right.
 * @param {Spot[]} spots
 * @param {number[]} places
 */
function nearestDistances(spots, places) {
  const sorted = places.toSorted((a, b) => spots[a].x - spots[b].x);
  return new Map(
    sorted.map((place, rank) => {
      let nearest = 10 * MAX_RADIUS;
      for (const step of [-1, 1]) {
        for (let other = rank + step; other >= 0 && other < sorted.length; other += step) {
          const dx = spots[sorted[other]].x - spots[place].x;
          const dy = spots[sorted[other]].y - spots[place].y;
          if (Math.abs(dx) >= nearest) break;
          nearest = Math.min(nearest, Math.sqrt(dx * dx + dy * dy));
        }
      }
      return [place, nearest];
    }),
  );
}

/** @type {(values: number[], share: number) => number} */
function quantile(values, share) {
  return values.sort((a, b) => a - b)[Math.floor(share * values.length)] ?? 0;
}
