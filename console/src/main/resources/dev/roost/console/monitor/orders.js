// The buttons for the whole swarm: pause, resume and a new target.

import { find, setText } from "../page/dom.js";
import { orderAndNotify } from "./notice.js";
import { TargetDialog } from "./target.js";

/** @import { MapDrawing } from "../page/map/data.d.ts" */
/** @import { Frame } from "./data.d.ts" */

export class Orders {
  #pause = find("pause", HTMLButtonElement);
  #retarget = find("retarget", HTMLButtonElement);
  #dialog = new TargetDialog();
  /** @type {MapDrawing | undefined} */
  #drawing;
  /** @type {Frame | undefined} */
  #frame;
  #pausing = false;

  constructor() {
    this.#pause.addEventListener("click", () => this.#togglePause());
    this.#retarget.addEventListener("click", () => {
      if (this.#drawing) this.#dialog.open(this.#drawing);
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
}
