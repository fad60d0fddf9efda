// The chart over time: of the selected site, else of every site, or if they are many, of the swarm.

import { Chart, WHOLE_NUMBERS, legendKey } from "../page/chart.js";
import { find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { PALETTE_SIZE, seriesColour } from "../page/theme.js";

/** @import { Curve, Key } from "../page/chart.js" */
/** @import { MapDrawing } from "../page/map/data.d.ts" */
/** @import { Frame, Point } from "./data.d.ts" */

/**
 * @typedef {(point: Point) => number | null} Reading
 * @typedef {Key & {value: Reading, target?: Reading}} Track
 */

const WINDOW_SECONDS = 600;
const LEAST_SECONDS = 20;
const CLOCK = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });

/** @type {Track[]} */
const SWARM_TRACKS = [
  { label: "in place", colour: "good", look: "line", value: (point) => point.inPlace },
  { label: "travelling", colour: "robot", look: "line", value: (point) => point.driving },
];

/** @type {Key} */
const TARGET_KEY = { label: "target", colour: "muted", look: "dashed" };

export class Trend {
  #chart = new Chart(find("trend-chart", HTMLElement));
  /** @type {Point[]} */
  #points = [];
  /** @type {Track[]} */
  #tracks = [];
  /** @type {number[]} those that are sites */
  #places = [];

  /** @param {Point[]} points */
  setHistory(points) {
    this.#points = points;
  }

  /** @param {Frame} frame */
  add({ time, misplaced, travelling, inPlace, driving, ...frame }) {
    const [counts, there, targets] = [frame.counts, frame.there, frame.targets].map((all) =>
      this.#places.map((place) => all[place]),
    );
    const earlier = this.#points.filter((old) => old.time < time);
    // The time before any robot was heard is not worth the room.
    const first = earlier.findIndex(
      (old) => old.time > time - WINDOW_SECONDS && old.counts.some((count) => count !== null),
    );
    this.#points = first < 0 ? [] : earlier.slice(first);
    this.#points.push({ time, counts, targets, misplaced, travelling, there, inPlace, driving });
  }

  /**
   * @param {MapDrawing} drawing
   * @param {number | null} selected
   */
  choose({ sites }, selected) {
    this.#places = sites.flatMap(({ waypoint }, place) => (waypoint ? [] : place));
    const siteTracks = this.#places.map((place, site) => siteTrack(sites[place].name, site));
    const all = siteTracks.length <= PALETTE_SIZE ? siteTracks : SWARM_TRACKS;
    const site = selected === null ? -1 : this.#places.indexOf(selected);
    this.#tracks = site < 0 ? all : [siteTracks[site]];
    const ofSwarm = this.#tracks === SWARM_TRACKS;
    setText(find("trend-title", HTMLElement), ofSwarm ? "Swarm over time" : "Robots there");
    const keys = ofSwarm ? this.#tracks : [...this.#tracks, TARGET_KEY];
    find("trend-legend", HTMLElement).replaceChildren(...keys.map(legendKey));
    this.#chart.show({
      seconds: [],
      curves: this.#curves([]),
      timeScale: { range: (_plot, first, last) => [first, Math.max(last, first + LEAST_SECONDS)] },
      timeAxis: { values: (_plot, ticks) => ticks.map((tick) => CLOCK.format(1000 * tick)) },
      valueAxis: { ...WHOLE_NUMBERS, size: 46, space: 16 },
      cursor: { drag: { x: false } },
      hint: (row) => this.#hint(this.#points[Math.min(row, this.#points.length - 1)]),
    });
  }

  draw() {
    const seconds = this.#points.map((point) => point.time);
    this.#chart.update(seconds, this.#curves(this.#points));
  }

  /**
   * @param {Point[]} points
   * @returns {Curve[]}
   */
  #curves(points) {
    return this.#tracks.flatMap(({ colour, value, target }) => {
      /** @type {Curve} */
      const count = { colour, look: "line", values: points.map(value) };
      return target ? [{ colour, look: "dashed", values: points.map(target) }, count] : [count];
    });
  }

  /** @param {Point} point */
  #hint(point) {
    /** @type {[Key, string][]} */
    const rows = this.#tracks.map((track) => {
      const value = track.value(point);
      const against = track.target ? ` of ${formatNumber(track.target(point))}` : "";
      return [track, value === null ? "unknown" : formatNumber(value) + against];
    });
    return { title: CLOCK.format(1000 * point.time), rows };
  }
}

/**
 * @param {string} name
 * @param {number} site
 * @returns {Track}
 */
function siteTrack(name, site) {
  return {
    label: name,
    colour: seriesColour(site),
    look: "block",
    value: (point) => point.there[site],
    target: (point) => point.targets[site],
  };
}
