// The dialog that sets every site's weight. The monitor works out the robots that each would get,
// since that takes the capacities, the floors and the closures.

import { element, find, setText } from "../page/dom.js";
import { formatCount, formatNumber } from "../page/format.js";
import { explain, notify } from "./notice.js";
import { Refusal, ask, order } from "./server.js";

/** @import { MapDrawing, Place } from "../page/map/data.d.ts" */

const MAX_ROWS = 100;
/** So few sites need no search. */
const FEW_SITES = 8;

export class TargetDialog {
  #dialog = find("target-dialog", HTMLDialogElement);
  #search = find("target-search", HTMLInputElement);
  #problem = find("target-problem", HTMLElement);
  #send = find("send-target", HTMLButtonElement);
  /** @type {Place[]} */
  #places = [];
  /** The one that the dialog was opened on, so that nobody's later change is overwritten. */
  #revision = 0;
  /** @type {number[]} by place */
  #weights = [];
  /** @type {number[] | null} by place */
  #robots = null;
  /** @type {{place: number, share: HTMLElement, robots: HTMLElement}[]} */
  #rows = [];
  #lastQuestion = 0;

  constructor() {
    this.#search.addEventListener("input", () => this.#list());
    this.#search.addEventListener("keydown", (event) => {
      if (event.key === "Enter") event.preventDefault();
    });
    this.#dialog.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#sendTarget();
    });
    find("cancel-target", HTMLElement).addEventListener("click", () => this.#dialog.close());
    find("even-target", HTMLElement).addEventListener("click", () => {
      this.#weights = this.#places.map(({ waypoint }) => (waypoint ? 0 : 1));
      this.#list();
      this.#preview();
    });
  }

  /** @param {MapDrawing} drawing */
  open({ sites, revision }) {
    [this.#places, this.#revision, this.#robots] = [sites, revision, null];
    this.#weights = sites.map(({ weight }) => weight);
    this.#search.value = "";
    this.#search.hidden = sites.filter(({ waypoint }) => !waypoint).length <= FEW_SITES;
    this.#list();
    this.#preview();
    this.#dialog.showModal();
  }

  #list() {
    const search = this.#search.value.trim().toLowerCase();
    const matches = this.#places.flatMap(({ name, waypoint }, place) =>
      !waypoint && name.toLowerCase().includes(search) ? place : [],
    );
    if (matches.length > FEW_SITES)
      matches.sort((a, b) => Math.sign(this.#weights[b]) - Math.sign(this.#weights[a]));
    this.#rows = [];
    const shown = matches.slice(0, MAX_ROWS).map((place) => this.#row(place));
    find("target-rows", HTMLElement).replaceChildren(...shown);
    const rest = matches.length - shown.length;
    const more = rest > 0 ? `Search to find the ${formatCount(rest, "other site")}.` : "";
    setText(find("target-rest", HTMLElement), matches.length > 0 ? more : "No site matches.");
    this.#showFigures();
  }

  /** @param {number} place */
  #row(place) {
    const { name, capacity, atLeast } = this.#places[place];
    const input = element("input", { type: "number", min: "0", step: "any", required: true });
    Object.assign(input, { value: `${this.#weights[place]}`, ariaLabel: name });
    input.addEventListener("input", () => {
      this.#weights[place] = input.valueAsNumber || 0;
      this.#preview();
    });
    const share = element("td", { className: "number muted" });
    const robots = element("td", { className: "number" });
    this.#rows.push({ place, share, robots });
    const limits = [atLeast && `at least ${atLeast}`, capacity && `holds ${capacity}`];
    const note = element("small", { className: "muted" }, limits.filter(Boolean).join(", "));
    const label = element("td", {}, element("bdi", {}, name), note);
    return element("tr", {}, label, element("td", {}, input), share, robots);
  }

  async #preview() {
    const question = ++this.#lastQuestion;
    /** @type {{robots: number[] | null, withoutRoom: number, problem?: string}} */
    const preview = await ask("api/preview/target", this.#order()).catch((problem) => ({
      robots: null,
      withoutRoom: 0,
      problem: problem instanceof Refusal ? problem.message : "The monitor does not answer.",
    }));
    if (question !== this.#lastQuestion) return;
    this.#robots = preview.robots;
    const crowded = `${formatCount(preview.withoutRoom, "robot")} would find no room.`;
    setText(this.#problem, preview.problem ?? (preview.withoutRoom > 0 ? crowded : ""));
    this.#showFigures();
  }

  #showFigures() {
    const total = this.#weights.reduce((sum, weight) => sum + weight, 0);
    for (const { place, share, robots } of this.#rows) {
      setText(share, `${(100 * (this.#weights[place] / total || 0)).toFixed(1)} %`);
      setText(robots, formatNumber(this.#robots?.[place]));
    }
  }

  #order() {
    return { revision: this.#revision, weights: this.#weights };
  }

  async #sendTarget() {
    this.#send.disabled = true;
    try {
      const { message } = await order("api/target", this.#order());
      this.#dialog.close();
      notify(message);
    } catch (problem) {
      setText(this.#problem, explain(problem));
    }
    this.#send.disabled = false;
  }
}
