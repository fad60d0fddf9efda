// The only ways in which the page changes the swarm: pause, resume and a new target.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { Refusal, order } from "./server.js";

/** @import { MapDrawing, Frame } from "./data.d.ts" */

const NOTICE_MILLIS = 6000;

export class Orders {
  #pause = find("pause", HTMLButtonElement);
  #retarget = find("retarget", HTMLButtonElement);
  #dialog = find("target-dialog", HTMLDialogElement);
  #send = find("send-target", HTMLButtonElement);
  /** @type {{input: HTMLInputElement, share: HTMLElement, robots: HTMLElement}[]} */
  #fields = [];
  /** @type {MapDrawing | undefined} */
  #drawing;
  /** The revision that the dialog was opened on, so that nobody's later change is overwritten. */
  #editedRevision = 0;
  /** @type {Frame | undefined} */
  #frame;
  #pausing = false;
  #noticeTimer = 0;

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
    try {
      this.#notify((await order(path, {})).message, "");
    } catch (problem) {
      this.#notify(explain(problem), "bad");
    }
    this.#pausing = false;
  }

  #open() {
    if (!this.#drawing) return;
    this.#editedRevision = this.#drawing.revision;
    this.#fields = [];
    const rows = this.#drawing.sites.map(({ name, weight }) => {
      const input = element("input", { type: "number", min: "0", step: "any", required: true });
      Object.assign(input, { value: `${weight}`, ariaLabel: name });
      const [share, robots] = [0, 1].map(() => element("td", { className: "number muted" }));
      this.#fields.push({ input, share, robots });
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
    const weights = this.#fields.map(({ input }) => input.valueAsNumber);
    this.#send.disabled = true;
    try {
      const { message } = await order("api/target", { revision: this.#editedRevision, weights });
      this.#dialog.close();
      this.#notify(message, "");
    } catch (problem) {
      setText(find("target-problem", HTMLElement), explain(problem));
    }
    this.#send.disabled = false;
  }

  /**
   * @param {string} message
   * @param {string} className
   */
  #notify(message, className) {
    const notice = find("notice", HTMLElement);
    Object.assign(notice, { textContent: message, className, hidden: false });
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => (notice.hidden = true), NOTICE_MILLIS);
  }
}

/** @param {unknown} problem */
function explain(problem) {
  if (problem instanceof Refusal) return problem.message;
  return "The monitor did not answer, so the order may not have been sent.";
}
