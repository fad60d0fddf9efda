// The orders for the whole swarm: pause, resume and a new target.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { explain, notify, orderAndNotify } from "./notice.js";
import { order } from "./server.js";

/** @import { MapDrawing } from "../page/map/data.d.ts" */
/** @import { Frame } from "./data.d.ts" */

export class Orders {
  #pause = find("pause", HTMLButtonElement);
  #retarget = find("retarget", HTMLButtonElement);
  #dialog = find("target-dialog", HTMLDialogElement);
  #send = find("send-target", HTMLButtonElement);
  /** @type {{place: number, input: HTMLInputElement, share: HTMLElement, robots: HTMLElement}[]} */
  #fields = [];
  /** @type {MapDrawing | undefined} */
  #drawing;
  /** The revision that the dialog was opened on, so that nobody's later change is overwritten. */
  #editedRevision = 0;
  #editedPlaces = 0;
  /** @type {Frame | undefined} */
  #frame;
  #pausing = false;

  constructor() {
    this.#pause.addEventListener("click", () => this.#togglePause());
    this.#retarget.addEventListener("click", () => this.#open());
    this.#dialog.addEventListener("input", () => this.#preview());
    this.#dialog.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#sendTarget();
    });
    find("cancel-target", HTMLElement).addEventListener("click", () => this.#dialog.close());
    find("even-target", HTMLElement).addEventListener("click", () => {
      this.#fields.forEach(({ input }) => (input.value = "1"));
      this.#preview();
    });
  }

  /** @param {MapDrawing} drawing */
  setDrawing(drawing) {
    this.#drawing = drawing;
  }

  /** @param {Frame | undefined} frame none while the monitor is out of reach */
  show(frame) {
    this.#frame = frame;
    const reachable = frame !== undefined && frame.status !== "offline";
    this.#retarget.disabled = !reachable;
    this.#pause.disabled = !reachable || this.#pausing;
    if (frame) setText(this.#pause, frame.paused ? "Resume" : "Pause");
  }

  async #togglePause() {
    const path = this.#frame?.paused ? "api/resume" : "api/pause";
    this.#pausing = this.#pause.disabled = true;
    await orderAndNotify(path, {});
    this.#pausing = false;
  }

  #open() {
    if (!this.#drawing) return;
    this.#editedRevision = this.#drawing.revision;
    this.#editedPlaces = this.#drawing.sites.length;
    this.#fields = [];
    const rows = this.#drawing.sites.flatMap(({ name, weight, waypoint }, place) => {
      if (waypoint) return [];
      const input = element("input", { type: "number", min: "0", step: "any", required: true });
      Object.assign(input, { value: `${weight}`, ariaLabel: name });
      const [share, robots] = [0, 1].map(() => element("td", { className: "number muted" }));
      this.#fields.push({ place, input, share, robots });
      const label = element("td", { className: "name", title: name }, name);
      return element("tr", {}, label, element("td", {}, input), share, robots);
    });
    find("target-rows", HTMLElement).replaceChildren(...rows);
    this.#preview();
    this.#dialog.showModal();
  }

  #preview() {
    const weights = this.#fields.map(({ input }) => Math.max(0, input.valueAsNumber || 0));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const swarm = this.#frame?.robots.inService ?? 0;
    this.#fields.forEach(({ share, robots }, site) => {
      const part = weights[site] / total || 0;
      setText(share, `${(100 * part).toFixed(1)} %`);
      setText(robots, formatNumber(Math.round(10 * part * swarm) / 10));
    });
    setText(find("target-problem", HTMLElement), "");
  }

  async #sendTarget() {
    const weights = new Array(this.#editedPlaces).fill(0);
    this.#fields.forEach(({ place, input }) => (weights[place] = input.valueAsNumber));
    this.#send.disabled = true;
    try {
      const { message } = await order("api/target", { revision: this.#editedRevision, weights });
      this.#dialog.close();
      notify(message);
    } catch (problem) {
      setText(find("target-problem", HTMLElement), explain(problem));
    }
    this.#send.disabled = false;
  }
}
