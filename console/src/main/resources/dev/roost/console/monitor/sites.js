// The table of sites: each count as a bar, against a mark for its target.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { BALANCE_COLOURS, balanceOf } from "./balance.js";

/** @import { MapDrawing, Frame } from "./data.d.ts" */

export class SiteTable {
  #onSelect;
  /** @type {SiteRow[]} */
  #rows = [];
  /** @type {number | null} */
  #selected = null;

  /** @param {(site: number | null) => void} onSelect */
  constructor(onSelect) {
    this.#onSelect = onSelect;
  }

  /** @param {MapDrawing} drawing */
  setDrawing(drawing) {
    this.#rows = drawing.sites.map(({ name }, site) => {
      const row = new SiteRow(name);
      row.node.addEventListener("click", () =>
        this.#onSelect(site === this.#selected ? null : site),
      );
      return row;
    });
    find("site-rows", HTMLElement).replaceChildren(...this.#rows.map((row) => row.node));
  }

  /**
   * @param {Frame} frame
   * @param {number | null} selected
   */
  show({ counts, targets }, selected) {
    const most = Math.max(1, ...counts.map(Number), ...targets.map(Number));
    this.#rows.forEach((row, site) => {
      row.show(counts[site], targets[site], most);
      row.node.classList.toggle("selected", site === selected);
    });
    if (selected !== null && selected !== this.#selected) this.#reveal(this.#rows[selected].node);
    this.#selected = selected;
  }

  /**
   * Scrolls the table but never the page, so the map stays under the operator's finger.
   * @param {HTMLElement} row
   */
  #reveal(row) {
    const box = find("site-scroll", HTMLElement);
    const top = row.offsetTop - box.scrollTop;
    if (top < row.offsetHeight || top + row.offsetHeight > box.clientHeight) {
      box.scrollTop = row.offsetTop - box.clientHeight / 2;
    }
  }
}

class SiteRow {
  #bar = element("i");
  #mark = element("b");
  #count = element("td", { className: "number" });
  #target = element("td", { className: "number muted" });
  #gap = element("td", { className: "number" });

  /** @param {string} name */
  constructor(name) {
    this.node = element(
      "tr",
      {},
      element("td", {}, element("button", { className: "name plain", title: name }, name)),
      element("td", {}, element("div", { className: "gauge" }, this.#bar, this.#mark)),
      this.#count,
      this.#target,
      this.#gap,
    );
  }

  /**
   * @param {number | null} count
   * @param {number | null} target
   * @param {number} most the count that fills the bar
   */
  show(count, target, most) {
    const tint = `var(--${BALANCE_COLOURS[balanceOf(count, target)]})`;
    const gap = count === null || target === null ? 0 : count - target;
    this.#bar.style.width = `${(100 * (count ?? 0)) / most}%`;
    this.#bar.style.background = this.#gap.style.color = tint;
    this.#mark.style.left = `${(100 * (target ?? 0)) / most}%`;
    this.#mark.hidden = target === null;
    setText(this.#count, count === null ? "?" : formatNumber(count));
    setText(this.#target, target === null ? "?" : formatNumber(target));
    setText(this.#gap, gap === 0 ? "" : `${gap > 0 ? "+" : "−"}${formatNumber(Math.abs(gap))}`);
  }
}
