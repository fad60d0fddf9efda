// The list of robots. The server searches and sorts, so the page's work does not grow with them.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { ask } from "./server.js";

/** @import { Picked } from "../page/map/data.d.ts" */
/** @import { Robot, RobotMatches } from "./data.d.ts" */

const PAGE_ROWS = 50;
const MAX_ROWS = 1000;
const REFRESH_MILLIS = 900;
const SEEN_COLUMN = 5;

/**
 * These alerts are about another place than the robot's own.
 * @type {Record<string, string | undefined>}
 */
const REPORTS = { "dead spot": "reports a dead spot", "lane blocked": "reports a blocked lane" };

export class RobotList {
  #search = find("robot-search", HTMLInputElement);
  #rows = find("robot-rows", HTMLTableSectionElement);
  #more = find("more-robots", HTMLButtonElement);
  #limit = PAGE_ROWS;
  /** @type {string | undefined} */
  #site;
  /** @type {string | undefined} */
  #picked;
  #lastQuestion = 0;
  #waiting = false;
  #askedMillis = -Infinity;
  /** @type {Robot[]} */
  #robots = [];
  #shownMillis = 0;

  /** @param {(picked: Picked | null) => void} onPick */
  constructor(onPick) {
    this.#rows.addEventListener("click", ({ target }) => {
      const id = target instanceof Element ? target.closest("tr")?.dataset.robot : undefined;
      if (id !== undefined) onPick(id === this.#picked ? null : { kind: "robot", id });
    });
    this.#search.addEventListener("input", () => this.#askFor(PAGE_ROWS));
    this.#more.addEventListener("click", () => this.#askFor(Math.min(MAX_ROWS, 4 * this.#limit)));
    // The ages must go on rising when the monitor no longer answers.
    setInterval(() => this.#showAges(), 1000);
  }

  /** @param {string | undefined} site the only one to list, unless there is a search */
  restrictTo(site) {
    if (site === this.#site) return;
    this.#site = site;
    this.#askFor(PAGE_ROWS);
  }

  /** @param {string | undefined} id */
  mark(id) {
    this.#picked = id;
    for (const row of this.#rows.rows) row.classList.toggle("selected", row.dataset.robot === id);
  }

  /** @param {string} id */
  listed(id) {
    return this.#robots.find((robot) => robot.id === id);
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
    const site = this.#search.value.trim() === "" ? this.#site : undefined;
    if (site !== undefined) query.set("site", site);
    // The event stream reports a lost link, and the next frame asks again.
    const matches = await ask(`api/robots?${query}`).catch(() => undefined);
    if (question !== this.#lastQuestion) return;
    this.#waiting = false;
    if (matches) this.#show(matches, site);
  }

  #showAges() {
    const elapsed = (performance.now() - this.#shownMillis) / 1000;
    this.#robots.forEach(({ lastSeenSeconds }, index) =>
      setText(
        this.#rows.rows[index].cells[SEEN_COLUMN],
        lastSeenSeconds === null ? "never" : ago(lastSeenSeconds + elapsed),
      ),
    );
  }

  /**
   * @param {RobotMatches} matches
   * @param {string | undefined} site
   */
  #show({ matches, robots }, site) {
    [this.#robots, this.#shownMillis] = [robots, performance.now()];
    const { rows } = this.#rows;
    while (rows.length > robots.length) rows[robots.length].remove();
    while (rows.length < robots.length) this.#rows.append(blankRow());
    robots.forEach((robot, index) => fill(rows[index], robot));
    this.#showAges();
    this.mark(this.#picked);
    const { classList } = find("robots-card", HTMLElement);
    classList.toggle(
      "no-charge",
      robots.every(({ charge }) => charge === null),
    );
    classList.toggle(
      "one-version",
      new Set(robots.map(({ version }) => version).filter(Boolean)).size <= 1,
    );
    const part = robots.length < matches ? `${formatNumber(robots.length)} of ` : "";
    const where = site === undefined ? "" : ` at ${site}`;
    setText(find("robot-matches", HTMLElement), `${part}${formatNumber(matches)}${where}`);
    this.#more.hidden = robots.length >= Math.min(matches, MAX_ROWS);
  }
}

function blankRow() {
  const classes = ["whole", "", "number", "number muted", "number muted", "muted name"];
  const id = element("td", {}, element("button", { className: "plain whole" }));
  return element("tr", {}, id, ...classes.map((className) => element("td", { className })));
}

/**
 * @param {HTMLTableRowElement} row
 * @param {Robot} robot
 */
function fill(row, robot) {
  const [id, site, state, charge, moves, , version] = row.cells;
  row.dataset.robot = robot.id;
  id.title = robot.version && `version ${robot.version}`;
  site.title = robot.details.where;
  setText(id.children[0], robot.id);
  setText(site, robot.origin ? `→ ${robot.site}` : robot.site);
  const unremarkable = robot.state === "standing" && robot.alerts.length > 0;
  const doing = robot.state === "waiting" ? `waits for ${robot.waitsFor}` : robot.state;
  const alerts = robot.alerts.map((alert) => REPORTS[alert] ?? alert);
  const holds = robot.details.holds.length > 0 ? [`holds ${robot.details.holds.join(", ")}`] : [];
  setText(state, (unremarkable ? alerts : [doing, ...holds, ...alerts]).join(", "));
  state.className = robot.troubled ? "bad whole" : "muted whole";
  setText(charge, robot.charge === null ? "" : `${robot.charge} %`);
  setText(moves, robot.lastSeenSeconds === null ? "" : formatNumber(robot.moves));
  setText(version, robot.version);
}

/** @param {number} seconds */
function ago(seconds) {
  return seconds < 120 ? `${Math.round(seconds)} s ago` : `${Math.round(seconds / 60)} min ago`;
}
