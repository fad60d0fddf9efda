// The map of the monitor and the report. It has three layers, each painted only when it changes:
// the floor, the sites, and the robots.

import { element } from "../dom.js";
import { onThemeChange } from "../theme.js";
import { Camera } from "./camera.js";
import { lanesToDraw, paintFloor } from "./floor.js";
import { along, distanceBetween, layOut, levelsOf } from "./layout.js";
import { MapLegend } from "./legend.js";
import { paintNames, placeNames } from "./names.js";
import { nameOf, pickAt } from "./picking.js";
import { paintRobots, placeRobots } from "./robots.js";
import { paintQueues, paintScene } from "./scene.js";
import { blank } from "./shapes.js";

/** @import { Layout, MapDrawing, Picked, RobotOnMap, Scene } from "./data.d.ts" */
/** @import { DrawnLane } from "./floor.js" */
/** @import { Name, Urgent } from "./names.js" */
/** @import { Dot } from "./robots.js" */

const ZOOM_STEP = 1.6;

export class FloorMap {
  #floorCanvas = element("canvas", { className: "floor" });
  #sitesCanvas = element("canvas", { className: "sites" });
  #robotsCanvas = element("canvas", { className: "robots", role: "img", ariaLabel: "The map" });
  #levelChoice = element("select", { className: "small", ariaLabel: "Level", hidden: true });
  #legend = new MapLegend();
  #camera = new Camera(this.#robotsCanvas, () => this.#arrange());
  /** @type {MapDrawing | undefined} */
  #drawing;
  /** @type {DrawnLane[]} */
  #lanes = [];
  /** @type {Layout | undefined} */
  #layout;
  /** @type {Scene | undefined} */
  #scene;
  /** @type {RobotOnMap[]} */
  #robots = [];
  /** @type {Dot[]} */
  #dots = [];
  /** @type {Picked | null} */
  #picked = null;
  /** @type {{key: string, names: Name[]} | undefined} */
  #placedNames;

  /**
   * @param {HTMLElement} box
   * @param {(picked: Picked | null) => void} onPick
   */
  constructor(box, onPick) {
    const top = this.#robotsCanvas;
    const layers = element(
      "div",
      { className: "layers" },
      this.#floorCanvas,
      this.#sitesCanvas,
      top,
    );
    const zoom = [
      this.#zoomButton("−", "Zoom out", 1 / ZOOM_STEP),
      this.#zoomButton("+", "Zoom in", ZOOM_STEP),
    ];
    box.append(
      layers,
      element("div", { className: "map-foot" }, this.#legend.node, this.#levelChoice, ...zoom),
    );
    new ResizeObserver(() => this.#arrange()).observe(top);
    onThemeChange(() => this.#arrange());
    this.#levelChoice.addEventListener("change", () => this.#showLevel());
    top.addEventListener("click", (event) => {
      if (!this.#camera.dragged) onPick(this.#pickAt(event));
    });
    top.addEventListener("mousemove", (event) => {
      const under = this.#pickAt(event);
      top.title = under && this.#drawing ? nameOf(under, this.#drawing) : "";
      top.classList.toggle("pointing", under !== null);
    });
  }

  /** @param {MapDrawing} drawing */
  setDrawing(drawing) {
    const levels = levelsOf(drawing);
    if (!this.#drawing || levels.join("\n") !== levelsOf(this.#drawing).join("\n")) {
      const names = ["All levels", ...levels.map((name) => name || "No level")];
      this.#levelChoice.replaceChildren(...names.map((name) => element("option", {}, name)));
      this.#levelChoice.hidden = levels.length === 0;
    }
    this.#drawing = drawing;
    this.#lanes = lanesToDraw(drawing);
    [this.#scene, this.#robots, this.#picked] = [undefined, [], null];
    this.#arrange();
  }

  /** @param {Scene} scene */
  showScene(scene) {
    this.#scene = scene;
    this.#legend.noteScene(scene);
    this.#paintSites();
  }

  /**
   * @param {RobotOnMap[]} robots
   * @param {number} catchUp the share of the way that each goes from where it was last drawn
   * @returns {boolean} whether any has yet to get there
   */
  showRobots(robots, catchUp = 1) {
    this.#robots = robots;
    this.#legend.noteRobots(robots);
    if (!this.#layout) return false;
    const before = new Map(catchUp < 1 ? this.#dots.map((dot) => [dot.robot.id, dot]) : []);
    let lagging = false;
    this.#dots = placeRobots(robots, this.#layout);
    for (const dot of this.#dots) {
      const last = before.get(dot.robot.id);
      if (last && distanceBetween(last, dot) > 0.3) {
        dot.x = last.x + catchUp * (dot.x - last.x);
        dot.y = last.y + catchUp * (dot.y - last.y);
        lagging = true;
      }
    }
    const context = blank(this.#robotsCanvas);
    paintRobots(context, this.#dots, this.#picked?.kind === "robot" ? this.#picked.id : undefined);
    paintQueues(context, this.#scene?.queues ?? [], this.#layout);
    return lagging;
  }

  /** @param {Picked | null} picked is marked, and brought into view */
  mark(picked, reveal = true) {
    this.#picked = picked;
    this.#paintSites();
    this.showRobots(this.#robots);
    const spot = picked && reveal && this.#spotOf(picked);
    if (spot) this.#camera.reveal(spot);
  }

  #arrange() {
    const { clientWidth, clientHeight } = this.#robotsCanvas;
    if (!this.#drawing) return;
    this.#layout = layOut(this.#drawing, this.#camera, clientWidth / clientHeight || 1);
    this.#placedNames = undefined;
    paintFloor(blank(this.#floorCanvas), this.#drawing, this.#lanes, this.#layout);
    this.#paintSites();
    this.showRobots(this.#robots);
  }

  #paintSites() {
    const [drawing, scene, layout] = [this.#drawing, this.#scene, this.#layout];
    if (!drawing || !scene || !layout) return;
    const context = blank(this.#sitesCanvas);
    paintScene(context, drawing, scene, layout, this.#picked);
    /** @type {Urgent[]} */
    const urgent = [
      ...scene.deadSpots.map((place) => ({ place, note: "dead spot", ink: "bad" })),
      ...scene.closures.places.map((place) => ({ place, note: "closed", ink: "text" })),
      ...(this.#picked?.kind === "place"
        ? [{ place: this.#picked.place, note: "", ink: "text" }]
        : []),
    ];
    const key = JSON.stringify(urgent);
    if (this.#placedNames?.key !== key) {
      this.#placedNames = { key, names: placeNames(context, drawing, this.#lanes, layout, urgent) };
    }
    paintNames(context, this.#placedNames.names);
  }

  #showLevel() {
    this.#camera.zoomBy(0);
    const level = this.#layout?.levels[this.#levelChoice.selectedIndex - 1];
    if (level) this.#camera.fill(level);
  }

  /** @type {(sign: string, ariaLabel: string, factor: number) => HTMLElement} */
  #zoomButton(sign, ariaLabel, factor) {
    const button = element("button", { className: "small", ariaLabel }, sign);
    button.addEventListener("click", () => this.#camera.zoomBy(factor));
    return button;
  }

  /** @param {MouseEvent} event */
  #pickAt({ offsetX: x, offsetY: y }) {
    return this.#layout ? pickAt({ x, y }, this.#dots, this.#lanes, this.#layout) : null;
  }

  /** @param {Picked} picked */
  #spotOf(picked) {
    if (picked.kind === "robot") return this.#dots.find(({ robot }) => robot.id === picked.id);
    if (picked.kind === "place") return this.#layout?.spots[picked.place];
    return this.#layout && along(this.#layout, picked)(0.5);
  }
}
