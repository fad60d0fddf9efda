// The list of what needs attention. Each line says what to do, and leads to its place or robot.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { takeOffTheFloor } from "./questions.js";

/** @import { Picked } from "../page/map/data.d.ts" */
/** @import { Concern } from "./data.d.ts" */

export class ConcernList {
  #list = find("concerns", HTMLUListElement);
  #count = find("concern-count", HTMLElement);
  #onPick;
  /** @type {Map<string, HTMLElement>} */
  #lines = new Map();

  /** @param {(picked: Picked | null) => void} onPick */
  constructor(onPick) {
    this.#onPick = onPick;
  }

  /**
   * Lines that stay are kept, so that they keep the focus and take a click while a queue grows.
   * @param {Concern[]} concerns
   */
  show(concerns) {
    /** @type {Map<string, HTMLElement>} */
    const lines = new Map();
    for (const concern of concerns) {
      const lasting = JSON.stringify({ ...concern, text: "", severity: "" });
      const key = lines.has(lasting) ? lasting + concern.text : lasting;
      const line = this.#lines.get(key) ?? this.#line(concern);
      line.className = concern.severity;
      setText(line.children[0], concern.text);
      lines.set(key, line);
    }
    this.#lines.forEach((line, key) => lines.has(key) || line.remove());
    [...lines.values()].forEach((line, index) => {
      if (this.#list.children[index] !== line)
        this.#list.insertBefore(line, this.#list.children[index]);
    });
    this.#lines = lines;
    setText(this.#count, lines.size > 0 ? formatNumber(lines.size) : "Nothing");
  }

  showUnknown() {
    setText(this.#count, "Unknown");
  }

  /** @param {Concern} concern */
  #line(concern) {
    const cause = element("button", { className: "plain cause" });
    cause.addEventListener("click", () => this.#onPick(subjectOf(concern)));
    const line = element("li", {}, cause, element("p", { className: "muted" }, concern.remedy));
    if (concern.offersRemoval) {
      const removal = element("button", { className: "small" }, "Taken off the floor…");
      removal.addEventListener("click", () => takeOffTheFloor(concern.robot));
      line.append(removal);
    }
    return line;
  }
}

/**
 * @param {Concern} concern
 * @returns {Picked | null}
 */
function subjectOf({ at, robot, offersRemoval }) {
  if (at && !(offersRemoval && robot !== null))
    return at.from === at.to ? { kind: "place", place: at.to } : { kind: "lane", ...at };
  return robot === null ? null : { kind: "robot", id: robot };
}
