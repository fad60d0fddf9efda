// The site graph. Sites are painted once a frame; the moves, on a layer below, are animated.

import { find } from "../page/dom.js";
import { onThemeChange } from "../page/theme.js";
import { Camera } from "./camera.js";
import { placeNames } from "./names.js";
import { paintEdge, paintFlow, paintName, paintSite } from "./paint.js";

/** @import { MapDrawing, Frame } from "./data.d.ts" */
/** @import { Spot } from "./camera.js" */
/** @import { Name } from "./names.js" */
/** @import { Sizes } from "./paint.js" */

const MAX_RADIUS = 38;
const FINGER_PIXELS = 22;
const stillPreferred = matchMedia("(prefers-reduced-motion: reduce)");

export class SiteMap {
  #canvas = find("map-sites", HTMLCanvasElement);
  #flowCanvas = find("map-flows", HTMLCanvasElement);
  #camera = new Camera(this.#canvas, () => this.#arrange());
  /** @type {MapDrawing | undefined} */
  #drawing;
  /** @type {Frame | undefined} */
  #frame;
  /** @type {number | null} */
  #selected = null;
  /** @type {Set<string>} */
  #edges = new Set();
  /** @type {Spot[]} */
  #spots = [];
  /** @type {(Name | undefined)[]} */
  #names = [];
  /** @type {Sizes} */
  #sizes = { radius: 0, spacing: 0 };
  #animation = 0;

  /** @param {(site: number | null) => void} onSelect */
  constructor(onSelect) {
    new ResizeObserver(() => this.#arrange()).observe(this.#canvas);
    onThemeChange(() => this.#paint());
    this.#canvas.addEventListener("click", (event) => {
      if (!this.#camera.dragged) onSelect(this.#siteAt(event));
    });
    this.#canvas.addEventListener("mousemove", (event) => {
      const site = this.#siteAt(event);
      this.#canvas.title = site === null ? "" : (this.#drawing?.sites[site].name ?? "");
    });
  }

  /** @param {MapDrawing} drawing */
  setDrawing(drawing) {
    this.#drawing = drawing;
    this.#frame = undefined;
    this.#edges = new Set(drawing.edges.map(({ from, to }) => `${from} ${to}`));
    this.#arrange();
  }

  /**
   * @param {Frame} frame
   * @param {number | null} selected
   */
  show(frame, selected) {
    this.#frame = frame;
    this.#selected = selected;
    this.#paint();
  }

  #arrange() {
    if (!this.#drawing) return;
    const roughly = sizesFor(this.#camera.project(this.#drawing, MAX_RADIUS), this.#drawing);
    this.#spots = this.#camera.project(this.#drawing, 1.1 * roughly.radius + 26);
    this.#sizes = sizesFor(this.#spots, this.#drawing);
    this.#names = placeNames(blank(this.#canvas), this.#drawing, this.#spots, this.#sizes);
    this.#paint();
  }

  #paint() {
    const [drawing, frame] = [this.#drawing, this.#frame];
    if (!drawing || !frame) return;
    const context = blank(this.#canvas);
    for (const { from, to } of drawing.edges) {
      const twoWay = this.#edges.has(`${to} ${from}`);
      if (!twoWay || from < to) {
        paintEdge(context, this.#spots[from], this.#spots[to], twoWay, this.#sizes);
      }
    }
    this.#spots.forEach((spot, site) => {
      const [count, target] = [frame.counts[site], frame.targets[site]];
      const selected = site === this.#selected;
      paintSite(context, spot, { count, target, selected }, this.#sizes);
    });
    this.#names.forEach((name, site) => {
      if (name && (name.fits || site === this.#selected)) paintName(context, name);
    });
    this.#animate(performance.now());
  }

  /** @param {number} millis */
  #animate(millis) {
    cancelAnimationFrame(this.#animation);
    const flows = this.#frame?.flows ?? [];
    const context = blank(this.#flowCanvas);
    const seconds = stillPreferred.matches ? 0 : millis / 1000;
    for (const flow of flows) {
      paintFlow(context, this.#spots[flow.from], this.#spots[flow.to], flow, seconds, this.#sizes);
    }
    if (flows.length > 0 && !stillPreferred.matches) {
      this.#animation = requestAnimationFrame((next) => this.#animate(next));
    }
  }

  /** @param {MouseEvent} event */
  #siteAt({ offsetX, offsetY }) {
    const distances = this.#spots.map(({ x, y }) => Math.hypot(x - offsetX, y - offsetY));
    const nearest = Math.min(...distances);
    const hit = nearest <= Math.max(this.#sizes.radius, FINGER_PIXELS);
    return hit ? distances.indexOf(nearest) : null;
  }
}

/**
 * Sizes the sites by how close the crowded ones stand to a neighbour.
 * @param {Spot[]} spots
 * @param {MapDrawing} drawing
 * @returns {Sizes}
 */
function sizesFor(spots, { edges }) {
  const nearest = spots.map(() => 10 * MAX_RADIUS);
  /** @type {(a: number, b: number) => void} */
  const measure = (a, b) => {
    const distance = Math.hypot(spots[a].x - spots[b].x, spots[a].y - spots[b].y);
    nearest[a] = Math.min(nearest[a], distance);
    nearest[b] = Math.min(nearest[b], distance);
  };
  // All pairs would cost too much on a large map, where the edges tell enough.
  if (spots.length > 300) edges.forEach(({ from, to }) => measure(from, to));
  else spots.forEach((_spot, a) => spots.slice(0, a).forEach((_other, b) => measure(a, b)));
  const spacing = nearest.sort((a, b) => a - b)[Math.floor(spots.length / 4)];
  return { radius: Math.max(2.5, Math.min(MAX_RADIUS, 0.3 * spacing)), spacing };
}

/**
 * Clears the canvas, and makes its units those of the page.
 * @param {HTMLCanvasElement} canvas
 */
function blank(canvas) {
  const width = Math.round(canvas.clientWidth * devicePixelRatio);
  const height = Math.round(canvas.clientHeight * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
  context.textAlign = "center";
  context.textBaseline = "middle";
  return context;
}
