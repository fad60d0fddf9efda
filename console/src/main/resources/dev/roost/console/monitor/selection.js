// The bar above the map: what is known of the picked place, lane or robot, and the orders for it.

import { element, find, setText } from "../page/dom.js";
import { formatCount, formatNumber } from "../page/format.js";
import { nameOf } from "../page/map/picking.js";
import { orderAndNotify } from "./notice.js";

/** @import { MapDrawing, Picked, Way } from "../page/map/data.d.ts" */
/** @import { Frame } from "./data.d.ts" */

const HINT = "Pick a site, a lane or a robot to give orders.";

export class Selection {
  #controls = find("picked-orders", HTMLFieldSetElement);
  #weight = find("picked-weight", HTMLInputElement);
  #lanes = find("picked-lanes", HTMLSelectElement);
  #recallTo = find("recall-site", HTMLSelectElement);
  /** @type {MapDrawing | undefined} */
  #drawing;
  /** @type {Picked | null} */
  #picked = null;
  #reachable = false;
  #sending = false;

  /** @param {(picked: Picked | null) => void} onPick */
  constructor(onPick) {
    /** @type {(id: string, body: () => object) => void} */
    const orderOnClick = (id, body) =>
      find(id, HTMLElement).addEventListener("click", () => this.#send(`api/${id}`, body()));
    orderOnClick("close", () => this.#placeOrLane());
    orderOnClick("open", () => this.#placeOrLane());
    orderOnClick("recall", () => ({ robot: this.#name(), site: this.#recallTo.value }));
    orderOnClick("release", () => ({ robot: this.#name() }));
    find("taken-away", HTMLElement).addEventListener("click", () => {
      const robot = this.#name();
      if (
        confirm(`Other robots will drive into the places that ${robot} holds. Is it off the floor?`)
      ) {
        this.#send("api/release", { robot, gone: true });
      }
    });
    find("picked-target", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send("api/retarget", { targets: { [this.#name()]: this.#weight.valueAsNumber } });
    });
    this.#lanes.addEventListener("change", () => {
      if (this.#picked?.kind !== "place") return;
      onPick({ kind: "lane", from: this.#picked.place, to: Number(this.#lanes.value) });
    });
    find("pick-none", HTMLElement).addEventListener("click", () => onPick(null));
  }

  /**
   * A revision leaves alone what the operator has typed or chosen for the same thing.
   * @param {MapDrawing} drawing
   * @param {Picked | null} picked
   */
  choose(drawing, picked) {
    const [nameBefore, kindBefore, siteBefore] = [
      this.#name(),
      this.#picked?.kind,
      this.#recallTo.value,
    ];
    [this.#drawing, this.#picked] = [drawing, picked];
    const { sites, edges } = drawing;
    if (picked?.kind === "place") {
      const typing = this.#weight.form?.contains(document.activeElement);
      if (!typing || nameBefore !== this.#name() || kindBefore !== "place") {
        this.#weight.value = `${sites[picked.place].weight}`;
      }
      const ends = edges.flatMap(({ from, to }) =>
        from === picked.place ? to : to === picked.place ? from : [],
      );
      const options = [...new Set(ends)].map((end) =>
        element("option", { value: `${end}` }, sites[end].name),
      );
      this.#lanes.replaceChildren(element("option", { hidden: true }, "Lane to…"), ...options);
    } else if (picked?.kind === "robot") {
      const names = sites.filter(({ waypoint }) => !waypoint).map(({ name }) => name);
      this.#recallTo.replaceChildren(
        ...names.map((name) => element("option", { value: name }, name)),
      );
      if (names.includes(siteBefore)) this.#recallTo.value = siteBefore;
    }
  }

  /** @param {Frame | undefined} frame none while the monitor is out of reach */
  show(frame) {
    this.#reachable = frame !== undefined && frame.status !== "offline";
    this.#controls.disabled = !this.#reachable || this.#sending;
    if (!frame || !this.#drawing) return;
    const picked = this.#picked;
    const { facts, controls } = picked
      ? about(picked, this.#drawing, frame)
      : { facts: [HINT], controls: [] };
    const line = find("picked-facts", HTMLElement);
    setText(find("picked-name", HTMLElement), picked ? this.#name() : "Map");
    line.title = facts.filter(Boolean).join(" · ");
    setText(line, line.title);
    find("pick-none", HTMLElement).hidden = picked === null;
    for (const control of this.#controls.children) {
      control.toggleAttribute("hidden", !controls.includes(control.id));
    }
  }

  #name() {
    return this.#picked && this.#drawing ? nameOf(this.#picked, this.#drawing) : "";
  }

  #placeOrLane() {
    const [picked, sites] = [this.#picked, this.#drawing?.sites ?? []];
    return picked?.kind === "lane"
      ? { from: sites[picked.from].name, to: sites[picked.to].name }
      : { place: this.#name() };
  }

  /** @type {(path: string, body: object) => Promise<void>} */
  async #send(path, body) {
    this.#sending = this.#controls.disabled = true;
    await orderAndNotify(path, body);
    this.#sending = false;
    this.#controls.disabled = !this.#reachable;
  }
}

/**
 * @typedef {object} About
 * @property {(string | false | 0 | null | undefined)[]} facts of which only the texts are shown
 * @property {string[]} controls by their ids
 */

/** @type {(picked: Picked, drawing: MapDrawing, frame: Frame) => About} */
function about(picked, drawing, frame) {
  if (picked.kind === "place") return aboutPlace(picked.place, drawing, frame);
  return picked.kind === "lane"
    ? aboutLane(picked, drawing, frame)
    : aboutRobot(picked.id, drawing, frame);
}

/** @type {(place: number, drawing: MapDrawing, frame: Frame) => About} */
function aboutPlace(place, { sites }, { counts, targets, floor }) {
  const { waypoint, level, capacity, atLeast, chargers } = sites[place];
  const closed = floor.closures.places.includes(place);
  return {
    facts: [
      waypoint ? "waypoint" : `${formatNumber(counts[place])} of ${formatNumber(targets[place])}`,
      closed && "closed",
      floor.deadSpots.includes(place) && "dead spot",
      floor.missing[place] && `${floor.missing[place]} missing`,
      waitingFor({ from: place, to: place }, floor),
      capacity && `holds ${capacity}`,
      atLeast && `at least ${atLeast}`,
      chargers && formatCount(chargers, "charger"),
      level && `level ${level}`,
    ],
    controls: [...(waypoint ? [] : ["picked-target"]), "picked-lanes", closed ? "open" : "close"],
  };
}

/** @type {(lane: Way, drawing: MapDrawing, frame: Frame) => About} */
function aboutLane(lane, { narrowLanes }, { floor }) {
  /** @type {(other: Way) => boolean} */
  const isIt = (other) => sameEnds(lane, other);
  const closed = floor.closures.lanes.some(isIt);
  const narrow = narrowLanes.find(isIt);
  return {
    facts: [
      "lane",
      closed && "closed",
      floor.blockedLanes.some(isIt) && "blocked",
      floor.suspectLanes.some(isIt) && "a move has failed here",
      waitingFor(lane, floor),
      narrow && `holds ${narrow.capacity}`,
    ],
    controls: [closed ? "open" : "close"],
  };
}

/** @type {(id: string, drawing: MapDrawing, frame: Frame) => About} */
function aboutRobot(id, { sites }, { marks, floor }) {
  const mark = marks.find((each) => each.id === id);
  const recalled = Object.hasOwn(floor.recalled, id);
  const underWay = mark?.places.some((place) => sites[place].name !== mark.site);
  const silent = mark?.state === "lost" || mark?.state === "missing";
  return {
    facts: [
      mark?.state ?? "not on the map",
      mark && `${underWay ? "bound for" : "at"} ${mark.site}`,
      mark?.waitsFor && `waits for ${mark.waitsFor}`,
      typeof mark?.charge === "number" && `${mark.charge} % charge`,
      recalled && `recalled to ${floor.recalled[id]}`,
    ],
    controls: [
      ...(recalled ? ["release"] : ["recall-site", "recall"]),
      ...(silent ? ["taken-away"] : []),
    ],
  };
}

/** @type {(way: Way, floor: Frame["floor"]) => string} */
export function waitingFor(way, { queues }) {
  const robots = queues.reduce(
    (sum, { at, robots }) => sum + (at && sameEnds(at, way) ? robots : 0),
    0,
  );
  return robots > 0 ? `${robots} waiting` : "";
}

/** @type {(a: Way, b: Way) => boolean} */
function sameEnds(a, b) {
  return (a.from === b.from && a.to === b.to) || (a.from === b.to && a.to === b.from);
}
