// The table of sites: the robots there as a bar, against a mark for its target. Sites in trouble come
// first. A waypoint is listed only while it is closed or picked, or matches the search.

import { element, find, setText } from "../page/dom.js";
import { formatNumber } from "../page/format.js";
import { BALANCE_COLOURS, balanceOf } from "../page/map/balance.js";
import { matters } from "../page/map/layout.js";
import { waitingFor } from "./facts.js";

/** @import { MapDrawing, Picked, Place } from "../page/map/data.d.ts" */
/** @import { Frame } from "./data.d.ts" */

const MAX_ROWS = 200;
/** A table this short is seen whole, so it need not be ordered by the gaps. */
const FEW_SITES = 6;

export class SiteTable {
  #search = find("site-search", HTMLInputElement);
  #body = find("site-rows", HTMLTableSectionElement);
  #onPick;
  /** @type {Place[]} */
  #places = [];
  /** @type {Map<number, SiteRow>} in the order shown */
  #rows = new Map();
  /** @type {number | null} */
  #selected = null;
  /** @type {number | undefined} */
  #selectedRow;
  #searched = "";

  /**
   * @param {(picked: Picked | null) => void} onPick
   * @param {() => void} onSearch
   */
  constructor(onPick, onSearch) {
    this.#onPick = onPick;
    this.#search.addEventListener("input", onSearch);
  }

  /** @param {MapDrawing} drawing */
  setDrawing({ sites }) {
    if ([...this.#rows.keys()].some((place) => sites[place]?.name !== this.#places[place].name)) {
      this.#rows.clear();
    }
    this.#places = sites;
  }

  /**
   * @param {Frame} frame
   * @param {number | null} selected
   */
  show(frame, selected) {
    const { counts, there, coming, targets } = frame;
    const search = this.#search.value.trim().toLowerCase();
    const inUse =
      this.#body.matches(":hover, :has(:focus-visible)") && !matchMedia("(hover: none)").matches;
    // Rows must not slip away from under the pointer.
    if (!inUse || this.#rows.size === 0 || search !== this.#searched)
      this.#order(frame, selected, search);
    const most = [...this.#rows.keys()].reduce(
      (max, at) => Math.max(max, counts[at] ?? 0, targets[at] ?? 0),
      1,
    );
    this.#rows.forEach((row, place) => {
      row.show(there[place], coming[place] ?? 0, targets[place], most);
      row.annotate(...noteOn(place, this.#places[place], frame));
      row.node.classList.toggle("selected", place === selected);
    });
    const row = selected === null ? undefined : this.#rows.get(selected)?.node;
    if (row && (selected !== this.#selected || row.rowIndex !== this.#selectedRow))
      this.#reveal(row);
    this.#selectedRow = row?.rowIndex;
    this.#selected = selected;
  }

  /**
   * @param {Frame} frame
   * @param {number | null} selected
   * @param {string} search
   */
  #order({ there, targets, floor }, selected, search) {
    const troubled = new Set([
      ...floor.deadSpots,
      ...Object.keys(floor.missing).map(Number),
      ...floor.closures.places,
    ]);
    const listed = this.#places.flatMap(({ name, waypoint }, place) => {
      const usual = !waypoint || troubled.has(place) || place === selected;
      return (search ? name.toLowerCase().includes(search) : usual) ? place : [];
    });
    /** @type {(place: number) => number} */
    const rank = (place) => {
      if (troubled.has(place)) return 0;
      if (listed.length <= FEW_SITES) return 1;
      const main = matters(this.#places[place]);
      if (there[place] !== targets[place]) return main ? 1 : 2;
      return main ? 3 : 4;
    };
    listed.sort((a, b) => rank(a) - rank(b));
    const shown = listed.filter((place, index) => index < MAX_ROWS || place === selected);
    this.#rows = new Map(shown.map((place) => [place, this.#rows.get(place) ?? this.#row(place)]));
    const nodes = [...this.#rows.values()].map((row) => row.node);
    if (
      nodes.length !== this.#body.rows.length ||
      nodes.some((node, index) => node !== this.#body.rows[index])
    ) {
      this.#body.replaceChildren(...nodes);
    }
    const part = shown.length < listed.length ? `${formatNumber(shown.length)} of ` : "";
    setText(find("site-matches", HTMLElement), part + formatNumber(listed.length));
    this.#searched = search;
  }

  /** @param {number} place */
  #row(place) {
    const row = new SiteRow(this.#places[place].name);
    row.node.addEventListener("click", () =>
      this.#onPick(place === this.#selected ? null : { kind: "place", place }),
    );
    return row;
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

/**
 * What there is to say of a place that its bar does not.
 * @type {(place: number, site: Place, frame: Frame) => [note: string, tone: string]}
 */
function noteOn(place, { name, waypoint, chargers, weight }, { floor, marks }) {
  const faults = [
    floor.deadSpots.includes(place) && "dead spot",
    floor.missing[place] && `${floor.missing[place]} missing`,
  ].filter(Boolean);
  const closed = floor.closures.places.includes(place) && "closed";
  if (faults.length > 0 || closed) {
    return [[...faults, closed].filter(Boolean).join(", "), faults.length > 0 ? "bad" : ""];
  }
  if (chargers && !weight) {
    const charging = marks.filter(
      ({ site, state }) => site === name && state === "charging",
    ).length;
    return [`${charging} of ${chargers} charging`, "muted"];
  }
  return [waypoint ? waitingFor({ from: place, to: place }, floor) || "waypoint" : "", "muted"];
}

class SiteRow {
  #bar = element("i");
  #mark = element("b");
  #comingBar = element("i", { className: "coming" });
  #gauge = element("div", { className: "gauge" }, this.#bar, this.#comingBar, this.#mark);
  #note = element("div");
  #count = element("td", { className: "number" });
  #target = element("td", { className: "number muted" });
  #coming = element("td", { className: "number" });

  /** @param {string} name */
  constructor(name) {
    this.node = element(
      "tr",
      {},
      element("td", {}, element("button", { className: "plain whole" }, name)),
      element("td", {}, this.#gauge, this.#note),
      this.#count,
      this.#target,
      this.#coming,
    );
  }

  /**
   * @param {string} note takes the place of the bar
   * @param {string} tone
   */
  annotate(note, tone) {
    this.#gauge.hidden = note !== "";
    Object.assign(this.#note, { className: `name ${tone}`, title: note });
    setText(this.#note, note);
  }

  /**
   * @param {number | null} count of the robots that are there
   * @param {number} coming
   * @param {number | null} target
   * @param {number} most the count that fills the bar
   */
  show(count, coming, target, most) {
    const tint = `var(--${BALANCE_COLOURS[balanceOf(count, target)]})`;
    this.#bar.style.width = `${(100 * (count ?? 0)) / most}%`;
    this.#comingBar.style.width = `${(100 * coming) / most}%`;
    this.#bar.style.background = tint;
    this.#count.style.color = count === target ? "" : tint;
    this.#mark.style.left = `${(100 * (target ?? 0)) / most}%`;
    this.#mark.hidden = target === null;
    setText(this.#count, count === null ? "?" : formatNumber(count));
    setText(this.#target, target === null ? "?" : formatNumber(target));
    setText(this.#coming, coming === 0 ? "" : `+${formatNumber(coming)}`);
  }
}
