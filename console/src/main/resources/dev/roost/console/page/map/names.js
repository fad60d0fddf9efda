// Finds room for the names of the sites that matter. One that would cover something waits for a
// closer zoom. A waypoint is named only while it is picked or in trouble.

import { font } from "../theme.js";
import { LEGIBLE_RADIUS, distanceBetween, matters } from "./layout.js";
import { outlinedText } from "./shapes.js";

/** @import { Layout, MapDrawing, Spot, Way } from "./data.d.ts" */
/** @typedef {Spot & {width: number, height: number}} Area around its middle */
/** @typedef {Area & {text: string, font: string, ink: string}} Name */
/** @typedef {{place: number, note: string, ink: string}} Urgent a place that is always named */

const MAX_NAME_PIXELS = 130;
/** With more sites of a kind in view, their names would hide the map. */
const MOST_MAIN_NAMES = 60;
const MOST_OTHER_NAMES = 30;
/** With this spacing in pixels, there is room for every site's name. */
const ROOMY_SPACING = 50;
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0.75, 0.75],
  [-0.75, 0.75],
  [0.75, -0.75],
  [-0.75, -0.75],
];

/**
 * @param {CanvasRenderingContext2D} context
 * @param {MapDrawing} drawing
 * @param {Way[]} drawnLanes
 * @param {Layout} layout
 * @param {Urgent[]} urgent
 * @returns {Name[]}
 */
export function placeNames(context, { sites }, drawnLanes, layout, urgent) {
  const { spots, radii, spacing } = layout;
  const { clientWidth, clientHeight } = context.canvas;
  /** @type {(area: Spot & Partial<Area>) => boolean} */
  const inView = ({ x, y, width = 0, height = 0 }) =>
    x >= width / 2 &&
    x <= clientWidth - width / 2 &&
    y >= height / 2 &&
    y <= clientHeight - height / 2;
  /** @type {(place: number) => number} */
  const reach = (place) =>
    radii[place] < LEGIBLE_RADIUS ? 7 : 1.07 * radii[place] + 2 * layout.robotRadius + 1;

  const shown = sites.flatMap(({ waypoint }, place) =>
    !waypoint && inView(spots[place]) ? place : [],
  );
  const main = shown.filter((place) => matters(sites[place]));
  const others = shown.filter((place) => !matters(sites[place]));
  /** @type {(places: number[], most: number, ink: string) => Urgent[]} */
  const ifFew = (places, most, ink) =>
    places.length <= most || spacing >= ROOMY_SPACING
      ? places.map((place) => ({ place, note: "", ink }))
      : [];
  const wanted = [
    ...urgent.filter(({ place }) => inView(spots[place])),
    ...ifFew(
      main.sort((a, b) => sites[b].weight - sites[a].weight),
      MOST_MAIN_NAMES,
      "text",
    ),
    ...ifFew(others, MOST_OTHER_NAMES - main.length, "muted"),
  ];

  const rings = shown.filter((place) => matters(sites[place]) || radii[place] >= LEGIBLE_RADIUS);
  /** @type {Area[]} */
  const taken = [];
  const named = new Set();
  return wanted.flatMap((each) => {
    const { place, note, ink } = each;
    if (named.has(place)) return [];
    named.add(place);
    const height = radii[place] >= 20 ? 13 : 11;
    const nameFont = font(height, radii[place] >= 20 || urgent.includes(each) ? 600 : 400);
    context.font = nameFont;
    const text = clipped(context, sites[place].name) + (note && ` · ${note}`);
    const { width } = context.measureText(text);
    const areas = SIDES.map(([right, down]) => ({
      x: spots[place].x + right * reach(place) + (Math.sign(right) * width) / 2,
      y: spots[place].y + down * reach(place) + (Math.sign(down) * height) / 2,
      width,
      height,
    })).filter(inView);
    /** @type {(area: Area, site: number) => number} */
    const gap = (area, site) => distanceToArea(spots[site], area) - radii[site];
    // A name that lies nearer to another ring would seem to be that one's.
    const free = areas.filter(
      (area) =>
        !taken.some((other) => overlap(area, other)) &&
        rings.every((other) => gap(area, other) >= gap(area, place)),
    );
    const stubs = stubsOf(place, drawnLanes, spots, reach(place) + height / 2);
    const best =
      free.find((area) => !stubs.some((stub) => overlap(area, stub))) ??
      free.at(0) ??
      (urgent.includes(each) ? areas.at(0) : undefined);
    if (!best) return [];
    taken.push(best);
    return { ...best, text, font: nameFont, ink };
  });
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Name[]} names
 */
export function paintNames(context, names) {
  for (const name of names) {
    context.font = name.font;
    outlinedText(context, name.text, name, name.ink);
  }
}

/**
 * Where the lanes of a place pass at this distance from it.
 * @type {(place: number, drawnLanes: Way[], spots: Spot[], distance: number) => Area[]}
 */
function stubsOf(place, drawnLanes, spots, distance) {
  const here = spots[place];
  return drawnLanes
    .filter(({ from, to }) => from === place || to === place)
    .map(({ from, to }) => {
      const there = spots[from === place ? to : from];
      const share = distance / (distanceBetween(here, there) || 1);
      const [x, y] = [here.x + share * (there.x - here.x), here.y + share * (there.y - here.y)];
      return { x, y, width: 0, height: 0 };
    });
}

/** @type {(spot: Spot, area: Area) => number} */
function distanceToArea({ x, y }, area) {
  const [across, down] = [
    Math.abs(x - area.x) - area.width / 2,
    Math.abs(y - area.y) - area.height / 2,
  ];
  return Math.hypot(Math.max(0, across), Math.max(0, down));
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
  if (width <= MAX_NAME_PIXELS) return text;
  const letters = [...text];
  const half = Math.max(1, Math.floor((letters.length * MAX_NAME_PIXELS) / width / 2) - 1);
  return [...letters.slice(0, half), "…", ...letters.slice(-half)].join("");
}
