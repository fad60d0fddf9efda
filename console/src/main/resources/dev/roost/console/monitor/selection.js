// The bar above the map: what is known of the picked place, lane or robot, and the orders for it.

import { element, find, setText } from "../page/dom.js";
import { nameOf } from "../page/map/picking.js";
import { aboutLane, aboutPlace, aboutRobot } from "./facts.js";
import { orderAndNotify } from "./notice.js";
import { close, takeOffTheFloor } from "./questions.js";

/** @import { MapDrawing, Picked } from "../page/map/data.d.ts" */
/** @import { Frame, Robot } from "./data.d.ts" */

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
  #listedRobot;

  /**
   * @param {(picked: Picked | null) => void} onPick
   * @param {(id: string) => Robot | undefined} listedRobot for one that the map leaves out
   */
  constructor(onPick, listedRobot) {
    this.#listedRobot = listedRobot;
    /** @type {(id: string, order: () => Promise<void>) => void} */
    const onClick = (id, order) =>
      find(id, HTMLElement).addEventListener("click", () => this.#await(order()));
    onClick("close", () => close(this.#placeOrLane(), this.#name()));
    onClick("open", () => orderAndNotify("api/open", this.#placeOrLane()));
    onClick("recall", () =>
      orderAndNotify("api/recall", { robot: this.#name(), site: this.#recallTo.value }),
    );
    onClick("release", () => orderAndNotify("api/release", { robot: this.#name() }));
    onClick("taken-away", () => takeOffTheFloor(this.#name()));
    find("picked-target", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      const targets = { [this.#name()]: this.#weight.valueAsNumber };
      this.#await(orderAndNotify("api/retarget", { targets }));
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
    const { facts, controls } = this.#about(this.#drawing, frame);
    setText(find("picked-name", HTMLElement), picked ? this.#name() : "Map");
    setText(find("picked-facts", HTMLElement), facts.filter(Boolean).join(" · "));
    if (picked) {
      setText(find("close", HTMLElement), `Close ${closingWords(picked, this.#drawing)}`);
      setText(find("open", HTMLElement), `Open ${closingWords(picked, this.#drawing)}`);
    }
    find("pick-none", HTMLElement).hidden = picked === null;
    for (const control of this.#controls.children) {
      control.toggleAttribute("hidden", !controls.includes(control.id));
    }
  }

  /** @type {(drawing: MapDrawing, frame: Frame) => import("./facts.js").About} */
  #about(drawing, frame) {
    const picked = this.#picked;
    if (!picked) return { facts: [HINT], controls: [] };
    if (picked.kind === "place") return aboutPlace(picked.place, drawing, frame);
    if (picked.kind === "lane") return aboutLane(picked, drawing, frame);
    const robot = frame.marks.find(({ id }) => id === picked.id) ?? this.#listedRobot(picked.id);
    return aboutRobot(picked.id, robot, frame);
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

  /** @param {Promise<void>} order */
  async #await(order) {
    this.#sending = this.#controls.disabled = true;
    await order;
    this.#sending = false;
    this.#controls.disabled = !this.#reachable;
  }
}

/** @type {(picked: Picked, drawing: MapDrawing) => string} */
function closingWords(picked, { sites }) {
  if (picked.kind !== "place") return "this lane";
  return sites[picked.place].waypoint ? "this waypoint" : "this site";
}
