// The map's key. An entry appears when the map first shows its thing, and then stays.

import { element } from "../dom.js";
import { ROBOT_COLOURS } from "./robots.js";

/** @import { RobotOnMap, Scene } from "./data.d.ts" */

/** @type {Record<string, [label: string, shape: string, ink: string]>} */
const MAP_KEYS = {
  under: ["under", "hoop", "under"],
  good: ["on target", "hoop", "good"],
  over: ["over", "hoop", "over"],
  working: ["robot", "dot", ROBOT_COLOURS.working],
  waiting: ["waiting", "dot", ROBOT_COLOURS.waiting],
  charging: ["to charge", "dot", ROBOT_COLOURS.charging],
  recalled: ["recalled", "dot", ROBOT_COLOURS.recalled],
  faulty: ["in trouble", "dot", ROBOT_COLOURS.faulty],
  missing: ["missing", "cross", ROBOT_COLOURS.missing],
  lost: ["lost", "cross", ROBOT_COLOURS.lost],
  blocked: ["blocked", "line", "bad"],
  closed: ["closed", "dashed", "text"],
};

export class MapLegend {
  node = element("div", { className: "legend" });
  /** @type {Map<string, HTMLElement>} */
  #entries = new Map();

  constructor() {
    for (const [key, [label, shape, ink]] of Object.entries(MAP_KEYS)) {
      const swatch = element("i", { className: shape });
      swatch.style.color = `var(--${ink})`;
      this.#entries.set(key, element("span", { className: "key", hidden: true }, swatch, label));
    }
    this.node.append(...this.#entries.values());
    ["under", "good", "over", "working"].forEach((key) => this.#reveal(key));
  }

  /** @param {Scene} scene */
  noteScene({ blockedLanes, closures }) {
    if (blockedLanes.length > 0) this.#reveal("blocked");
    if (closures.lanes.length > 0) this.#reveal("closed");
  }

  /** @param {RobotOnMap[]} robots */
  noteRobots(robots) {
    new Set(robots.map(({ look }) => look)).forEach((look) => this.#reveal(look));
  }

  /** @param {string} key */
  #reveal(key) {
    const entry = this.#entries.get(key);
    if (entry?.hidden) entry.hidden = false;
  }
}
