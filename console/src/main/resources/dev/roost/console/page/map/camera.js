// Turns positions into pixels, and lets the viewer zoom and pan.

/** @import { Bounds, Spot } from "./data.d.ts" */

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
    canvas.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    canvas.addEventListener("pointerdown", (event) => this.#onPress(event));
  }

  /**
   * @param {Spot[]} positions in any unit, with y downward
   * @param {boolean} toScale whether the axes must keep one scale
   * @param {number} margin in pixels, kept free on every side when all is in view
   * @returns {Spot[]}
   */
  project(positions, toScale, margin) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const { left, right, top, bottom } = boundsOf(positions);
    const fitAcross = Math.max(1, width - 2 * margin) / Math.max(right - left, 1e-6);
    const fitDown = Math.max(1, height - 2 * margin) / Math.max(bottom - top, 1e-6);
    const limit = Math.min(fitAcross, fitDown) * (toScale ? 1 : MAX_STRETCH);
    const [scaleX, scaleY] = [fitAcross, fitDown].map((fit) => this.#zoom * Math.min(fit, limit));
    return positions.map(({ x, y }) => ({
      x: width / 2 + this.#pan.x + (x - (left + right) / 2) * scaleX,
      y: height / 2 + this.#pan.y + (y - (top + bottom) / 2) * scaleY,
    }));
  }

  /**
   * @param {number} factor
   * @param {Spot} fixed the spot that stays put, from the middle of the canvas
   */
  zoomBy(factor, fixed = { x: 0, y: 0 }) {
    const before = this.#zoom;
    this.#zoom = Math.max(1, Math.min(MAX_ZOOM, before * factor));
    // Until there is something to pan, a finger on the map scrolls the page.
    this.#canvas.classList.toggle("zoomed", this.#zoom > 1);
    this.#panTo({
      x: fixed.x + ((this.#pan.x - fixed.x) * this.#zoom) / before,
      y: fixed.y + ((this.#pan.y - fixed.y) * this.#zoom) / before,
    });
  }

  /** @param {Bounds} bounds the part of the canvas that is to fill it */
  fill({ left, right, top, bottom }) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    this.#pan = this.#panFor({ x: (left + right) / 2, y: (top + bottom) / 2 });
    this.zoomBy(0.9 * Math.min(width / (right - left), height / (bottom - top)));
  }

  /** @param {Spot} spot comes to the middle if it is out of view */
  reveal(spot) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    if (spot.x < 0 || spot.x > width || spot.y < 0 || spot.y > height) {
      this.#panTo(this.#panFor(spot));
    }
  }

  /** @param {Spot} middle */
  #panFor(middle) {
    return {
      x: this.#pan.x + this.#canvas.clientWidth / 2 - middle.x,
      y: this.#pan.y + this.#canvas.clientHeight / 2 - middle.y,
    };
  }

  /**
   * A plain wheel is left to scroll the page. Browsers report a pinch as one with Control.
   * @param {WheelEvent} event
   */
  #onWheel(event) {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.zoomBy(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100), {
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

/**
 * @param {Spot[]} spots
 * @returns {Bounds}
 */
export function boundsOf(spots, margin = 0) {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { x, y } of spots) {
    bounds.left = Math.min(bounds.left, x - margin);
    bounds.right = Math.max(bounds.right, x + margin);
    bounds.top = Math.min(bounds.top, y - margin);
    bounds.bottom = Math.max(bounds.bottom, y + margin);
  }
  return bounds;
}
