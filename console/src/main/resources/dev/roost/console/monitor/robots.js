// The list of robots. The server searches and sorts, so the page's work does not grow with them.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { ask } from "./server.js";

/** @import { Robot, RobotMatches } from "./data.d.ts" */

const PAGE_ROWS = 50;
const MAX_ROWS = 1000;
const REFRESH_MILLIS = 900;

export class RobotList {
  #search = find("robot-search", HTMLInputElement);
  #rows = find("robot-rows", HTMLTableSectionElement);
  #more = find("more-robots", HTMLButtonElement);
  #limit = PAGE_ROWS;
  /** @type {string | undefined} */
  #site;
  #lastQuestion = 0;
  #waiting = false;
  #askedMillis = -Infinity;

  constructor() {
    this.#search.addEventListener("input", () => this.#askFor(PAGE_ROWS));
    this.#more.addEventListener("click", () => this.#askFor(Math.min(MAX_ROWS, 4 * this.#limit)));
  }

  /** @param {string | undefined} site the only one to list the robots of */
  restrictTo(site) {
    if (site === this.#site) return;
    this.#site = site;
    this.#askFor(PAGE_ROWS);
  }

  refresh() {
    const due = performance.now() - this.#askedMillis >= REFRESH_MILLIS;
    if (due && !this.#waiting) this.#askFor(this.#limit);
  }

  /** @param {number} limit */
  async #askFor(limit) {
    const question = ++this.#lastQuestion;
    this.#limit = limit;
    this.#waiting = true;
    this.#askedMillis = performance.now();
    const query = new URLSearchParams({ search: this.#search.value, limit: `${limit}` });
    if (this.#site !== undefined) query.set("site", this.#site);
    // The event stream reports a lost link, and the next frame asks again.
    const matches = await ask(`api/robots?${query}`).catch(() => undefined);
    if (question !== this.#lastQuestion) return;
    this.#waiting = false;
    if (matches) this.#show(matches);
  }

  /** @param {RobotMatches} matches */
  #show({ matches, robots }) {
    const { rows } = this.#rows;
    while (rows.length > robots.length) rows[robots.length].remove();
    while (rows.length < robots.length) this.#rows.append(blankRow());
    robots.forEach((robot, index) => fill(rows[index], robot));
    const part = robots.length < matches ? `${formatNumber(robots.length)} of ` : "";
    const where = this.#site === undefined ? "" : ` at ${this.#site}`;
    setText(find("robot-matches", HTMLElement), `${part}${formatNumber(matches)}${where}`);
    this.#more.hidden = robots.length >= Math.min(matches, MAX_ROWS);
  }
}

function blankRow() {
  const classes = ["name", "name", "", "number muted", "number muted", "muted"];
  return element("tr", {}, ...classes.map((className) => element("td", { className })));
}

/**
 * @param {HTMLTableRowElement} row
 * @param {Robot} robot
 */
function fill(row, robot) {
  const [id, site, state, moves, seen, version] = row.cells;
  id.title = robot.id;
  site.title = robot.origin ? `from ${robot.origin} to ${robot.site}` : robot.site;
  setText(id, robot.id);
  setText(site, robot.origin ? `→ ${robot.site}` : robot.site);
  const unremarkable = robot.state === "standing" && robot.alerts.length > 0;
  setText(state, (unremarkable ? robot.alerts : [robot.state, ...robot.alerts]).join(", "));
  state.className = robot.alerts.length > 0 || robot.state === "lost" ? "bad" : "muted";
  setText(moves, formatNumber(robot.moves));
  setText(seen, ago(robot.lastSeenSeconds));
  setText(version, robot.version);
}

/** @param {number} seconds */
function ago(seconds) {
  return seconds < 120 ? `${Math.round(seconds)} s ago` : `${Math.round(seconds / 60)} min ago`;
}
