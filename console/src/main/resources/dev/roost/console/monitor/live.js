// Keeps the robots on the map moving between frames, along the ways that the monitor expects.

/** @import { FloorMap } from "../page/map/map.js" */
/** @import { RobotLook, RobotOnMap } from "../page/map/data.d.ts" */
/** @import { Mark } from "./data.d.ts" */

/** A robot that turns out to be elsewhere glides there in about this time. */
const GLIDE_MILLIS = 110;
const stillPreferred = matchMedia("(prefers-reduced-motion: reduce)");

/** @type {Record<string, RobotLook | undefined>} */
const LOOKS = {
  "out of service": "faulty",
  recalled: "recalled",
  charging: "charging",
  "waiting to charge": "charging",
  "going to charge": "charging",
  waiting: "waiting",
};

export class LiveRobots {
  #map;
  /** @type {Mark[]} */
  #marks = [];
  #frameMillis = 0;
  #drawnMillis = 0;
  #animation = 0;

  /** @param {FloorMap} map */
  constructor(map) {
    this.#map = map;
  }

  /**
   * @param {Mark[]} marks
   * @param {number} frameMillis when they came, by the page's clock
   */
  show(marks, frameMillis) {
    this.#marks = marks;
    this.#frameMillis = frameMillis;
    this.#draw();
  }

  #draw() {
    cancelAnimationFrame(this.#animation);
    const millis = performance.now();
    const seconds = (millis - this.#frameMillis) / 1000;
    const elapsed = Math.min(50, millis - this.#drawnMillis);
    this.#drawnMillis = millis;
    const robots = this.#marks.map((mark) => positionOf(mark, seconds));
    const catchUp = stillPreferred.matches ? 1 : 1 - Math.exp(-elapsed / GLIDE_MILLIS);
    const gliding = this.#map.showRobots(robots, catchUp);
    const moving = this.#marks.some(
      (mark) => mark.places.length > 1 && seconds < mark.untilSeconds,
    );
    if ((gliding || moving) && !stillPreferred.matches) {
      this.#animation = requestAnimationFrame(() => this.#draw());
    }
  }
}

/**
 * @param {Mark} mark
 * @param {number} sinceFrame in seconds
 * @returns {RobotOnMap}
 */
function positionOf(mark, sinceFrame) {
  const { id, places, seconds, charge } = mark;
  const now = Math.min(sinceFrame, mark.untilSeconds);
  const last = Math.max(
    0,
    seconds.findLastIndex((each) => each <= now),
  );
  const next = Math.min(last + 1, places.length - 1);
  const share = Math.max(0, (now - seconds[last]) / (seconds[next] - seconds[last] || Infinity));
  return { id, from: places[last], to: places[next], share, look: lookOf(mark), charge };
}

/**
 * @param {Mark} mark
 * @returns {RobotLook}
 */
function lookOf({ state, alerting }) {
  if (state === "missing" || state === "lost") return state;
  return alerting ? "faulty" : (LOOKS[state] ?? "working");
}
