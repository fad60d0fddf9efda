// Turns the sites' positions into pixels, and lets the operator zoom and pan.

import { find } from "../page/dom.js";

/** @import { MapDrawing } from "./data.d.ts" */
/** @typedef {{x: number, y: number}} Spot */

const MAX_ZOOM = 64;
const MAX_STRETCH = 2.5;
const DRAG_PIXELS = 4;

export class Camera {
  #canvas;
  #onChange;
  #zoom = 1;
  /** @type {Spot} */
  #pan = { x: 0, y: 0 };
  /** Whether the pointer's last press was a drag, and so no click. */
  dragged = false;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} onChange
   */
  constructor(canvas, onChange) {
    this.#canvas = canvas;
    this.#onChange = onChange;
    find("zoom-in", HTMLElement).addEventListener("click", () => this.#zoomBy(1.6));
    find("zoom-out", HTMLElement).addEventListener("click", () => this.#zoomBy(1 / 1.6));
    canvas.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    canvas.addEventListener("pointerdown", (event) => this.#onPress(event));
  }

  /**
   * @param {MapDrawing} drawing
   * @param {number} margin in pixels, kept free on every side when all is in view
   * @returns {Spot[]}
   */
  project({ sites, surveyed }, margin) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const [across, up] = [extent(sites.map(({ x }) => x)), extent(sites.map(({ y }) => y))];
    const fitAcross = Math.max(1, width - 2 * margin) / across.span;
    const fitUp = Math.max(1, height - 2 * margin) / up.span;
    const limit = Math.min(fitAcross, fitUp) * (surveyed ? 1 : MAX_STRETCH);
    const [scaleX, scaleY] = [fitAcross, fitUp].map((fit) => this.#zoom * Math.min(fit, limit));
    return sites.map(({ x, y }) => ({
      x: width / 2 + this.#pan.x + (x - across.middle) * scaleX,
      y: height / 2 + this.#pan.y - (y - up.middle) * scaleY,
    }));
  }

  /**
   * A plain wheel is left to scroll the page. Browsers report a pinch as one with Control.
   * @param {WheelEvent} event
   */
  #onWheel(event) {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.#zoomBy(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100), {
      x: event.offsetX - this.#canvas.clientWidth / 2,
      y: event.offsetY - this.#canvas.clientHeight / 2,
    });
  }

  /** @param {PointerEvent} press */
  #onPress(press) {
    const start = this.#pan;
    this.dragged = false;
    this.#canvas.setPointerCapture(press.pointerId);
    this.#canvas.onlostpointercapture = () => (this.#canvas.onpointermove = null);
    this.#canvas.onpointermove = (move) => {
      const [x, y] = [move.clientX - press.clientX, move.clientY - press.clientY];
      this.dragged ||= Math.hypot(x, y) > DRAG_PIXELS;
      if (this.dragged) this.#panTo({ x: start.x + x, y: start.y + y });
    };
  }

  /**
   * @param {number} factor
   * @param {Spot} fixed the spot that stays put, from the middle of the canvas
   */
  #zoomBy(factor, fixed = { x: 0, y: 0 }) {
    const before = this.#zoom;
    this.#zoom = Math.max(1, Math.min(MAX_ZOOM, before * factor));
    // Until there is something to pan, a finger on the map scrolls the page.
    this.#canvas.classList.toggle("zoomed", this.#zoom > 1);
    this.#panTo({
      x: fixed.x + ((this.#pan.x - fixed.x) * this.#zoom) / before,
      y: fixed.y + ((this.#pan.y - fixed.y) * this.#zoom) / before,
    });
  }

  /** @param {Spot} pan */
  #panTo(pan) {
    /** @type {(offset: number, size: number) => number} */
    const inBounds = (offset, size) =>
      Math.sign(offset) * Math.min(Math.abs(offset), ((this.#zoom - 1) * size) / 2);
    this.#pan = {
      x: inBounds(pan.x, this.#canvas.clientWidth),
      y: inBounds(pan.y, this.#canvas.clientHeight),
    };
    this.#onChange();
  }
}

/** @param {number[]} values */
function extent(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return { middle: (low + high) / 2, span: Math.max(high - low, 1e-6) };
}
