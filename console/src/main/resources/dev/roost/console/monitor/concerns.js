// The list of what needs attention. Each line leads to its place, lane or robot.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";

/** @import { Picked } from "../page/map/data.d.ts" */
/** @import { Concern } from "./data.d.ts" */

export class ConcernList {
  #list = find("concerns", HTMLUListElement);
  #onPick;
  /** @type {Map<string, HTMLElement>} */
  #lines = new Map();

  /** @param {(picked: Picked | null) => void} onPick */
  constructor(onPick) {
    this.#onPick = onPick;
  }

  /**
   * Lines that stay are left alone, so that they keep the focus and take a click.
   * @param {Concern[]} concerns
   */
  show(concerns) {
    const lines = new Map(
      concerns.map((concern) => {
        const key = JSON.stringify(concern);
        return [key, this.#lines.get(key) ?? this.#line(concern)];
      }),
    );
    this.#lines.forEach((line, key) => lines.has(key) || line.remove());
    [...lines.values()].forEach((line, index) => {
      if (this.#list.children[index] !== line)
        this.#list.insertBefore(line, this.#list.children[index]);
    });
    this.#lines = lines;
    setText(
      find("concern-count", HTMLElement),
      lines.size > 0 ? formatNumber(lines.size) : "Nothing",
    );
  }

  /** @param {Concern} concern */
  #line(concern) {
    const button = element(
      "button",
      { className: "plain name", title: concern.text },
      concern.text,
    );
    button.addEventListener("click", () => this.#onPick(subjectOf(concern)));
    return element("li", { className: concern.severity }, button);
  }
}

/**
 * @param {Concern} concern
 * @returns {Picked | null}
 */
function subjectOf({ at, robot }) {
  if (at) return at.from === at.to ? { kind: "place", place: at.to } : { kind: "lane", ...at };
  return robot === null ? null : { kind: "robot", id: robot };
}
