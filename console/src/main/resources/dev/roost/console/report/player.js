// Plays the run back on the map, with a slider for the time.

import { element, find, setText } from "../page/dom.js";
import { formatClock, formatCount, formatNumber, formatSeconds } from "../page/format.js";
import { FloorMap } from "../page/map/map.js";
import { nameOf } from "../page/map/picking.js";
import { EVENT_COLOURS } from "./figure.js";
import { Recording } from "./recording.js";

/** @import { Picked, Scene } from "../page/map/data.d.ts" */
/** @import { Playback, RecordedRobot, Run } from "./data.d.ts" */

const SPEEDS = [0.25, 1, 2, 5, 10, 30, 100, 300, 1000, 3000];
/** At the speed that is first offered, the run takes at most this long. */
const PLAY_SECONDS = 45;
const SLIDER_STEPS = 1000;
/** A move that takes no time is still seen to go somewhere. */
const GLIDE_MILLIS = 50;

export class Player {
  #run;
  #recording;
  #drawing;
  #map;
  #slider = find("play-time", HTMLInputElement);
  #speed = find("play-speed", HTMLSelectElement);
  #robotChoice = find("play-robot", HTMLSelectElement);
  #button = find("play", HTMLButtonElement);
  #first = 0;
  #last;
  #seconds = 0;
  #animation = 0;
  /** @type {Picked | null} */
  #picked = null;
  #shownScene = "";

  /**
   * @param {Run} run
   * @param {Playback} playback
   */
  constructor(run, playback) {
    this.#run = run;
    this.#last = this.#runSeconds();
    this.#recording = new Recording(playback, run.seconds);
    this.#drawing = this.#recording.drawing();
    find("playback", HTMLElement).hidden = false;
    find("playback-note", HTMLElement).append(aboutLimits(playback));
    this.#map = new FloorMap(find("playback-map", HTMLElement), (picked) => this.#pick(picked));
    this.#map.setDrawing(this.#drawing);
    this.#robotChoice.append(
      ...playback.tracks.map(({ robot }) => element("option", { value: robot }, robot)),
    );
    this.#robotChoice.addEventListener("change", () => {
      const id = this.#robotChoice.value;
      this.#pick(id ? { kind: "robot", id } : null);
    });
    this.#speed.append(
      ...SPEEDS.map((speed) => element("option", { value: `${speed}` }, `${speed} ×`)),
    );
    this.#slider.max = `${SLIDER_STEPS}`;
    this.#slider.addEventListener("input", () => {
      const share = this.#slider.valueAsNumber / SLIDER_STEPS;
      this.#stop();
      this.#show((1 - share) * this.#first + share * this.#last);
    });
    this.#button.addEventListener("click", () => (this.#animation ? this.#stop() : this.#play()));
    this.span(null);
  }

  /** @param {[number, number] | null} zoom the part of the run that the slider covers */
  span(zoom) {
    [this.#first, this.#last] = zoom ?? [0, this.#runSeconds()];
    const length = this.#last - this.#first;
    const fitting = SPEEDS.find((speed) => speed >= 1 && length / speed <= PLAY_SECONDS);
    this.#speed.value = `${fitting ?? SPEEDS.at(-1)}`;
    const marks = this.#run.events
      .filter(({ seconds }) => seconds >= this.#first && seconds <= this.#last)
      .map(({ seconds, kind, description }) => {
        const mark = element("i", { title: description });
        mark.style.left = `${(100 * (seconds - this.#first)) / length}%`;
        mark.style.background = `var(--${EVENT_COLOURS[kind]})`;
        return mark;
      });
    find("play-events", HTMLElement).replaceChildren(...marks);
    this.#show(Math.max(this.#first, Math.min(this.#last, this.#seconds)));
  }

  /** @param {number} seconds */
  goTo(seconds) {
    this.#stop();
    this.#show(seconds);
    find("playback", HTMLElement).scrollIntoView({ block: "nearest" });
  }

  /** @param {Picked | null} picked */
  #pick(picked) {
    this.#picked = picked;
    this.#robotChoice.value = picked?.kind === "robot" ? picked.id : "";
    this.#map.mark(picked);
    this.#show(this.#seconds);
  }

  #runSeconds() {
    return this.#run.seconds[this.#run.seconds.length - 1];
  }

  #play() {
    if (this.#seconds >= this.#last) this.#show(this.#first);
    setText(this.#button, "Pause");
    /** @type {number | undefined} */
    let lastMillis;
    /** @param {number} millis */
    const step = (millis) => {
      // A tab that was hidden goes on from where it was.
      const elapsed = Math.min(250, millis - (lastMillis ?? millis));
      lastMillis = millis;
      const seconds = this.#seconds + (Number(this.#speed.value) * elapsed) / 1000;
      this.#animation = requestAnimationFrame(step);
      if (seconds >= this.#last) this.#stop();
      this.#show(
        Math.min(seconds, this.#last),
        this.#animation ? 1 - Math.exp(-elapsed / GLIDE_MILLIS) : 1,
      );
    };
    this.#animation = requestAnimationFrame(step);
  }

  #stop() {
    cancelAnimationFrame(this.#animation);
    this.#animation = 0;
    setText(this.#button, "Play");
  }

  /** @param {number} seconds */
  #show(seconds, catchUp = 1) {
    this.#seconds = seconds;
    const robots = this.#recording.robotsAt(seconds);
    const scene = this.#recording.sceneAt(seconds, robots);
    const key = JSON.stringify(scene);
    if (key !== this.#shownScene) this.#map.showScene(scene);
    this.#shownScene = key;
    this.#map.showRobots(robots, catchUp);

    const clock = formatClock(seconds, this.#runSeconds());
    const share = (seconds - this.#first) / (this.#last - this.#first) || 0;
    this.#slider.value = `${SLIDER_STEPS * share}`;
    this.#slider.ariaValueText = clock;
    setText(find("play-clock", HTMLElement), clock);
    setText(find("play-state", HTMLElement), this.#describe(scene, robots));
    const event = this.#run.events.findLast((each) => each.seconds <= seconds);
    const latest = event
      ? `${formatClock(event.seconds, this.#runSeconds())} ${event.description}`
      : "";
    setText(find("play-event", HTMLElement), latest);
  }

  /**
   * @param {Scene} scene
   * @param {RecordedRobot[]} robots
   */
  #describe({ counts, targets, queues }, robots) {
    const picked = this.#picked;
    const { sites } = this.#drawing;
    if (!picked) {
      const moving = robots.filter(({ from, to }) => from !== to).length;
      const waiting = queues.reduce((sum, queue) => sum + queue.robots, 0);
      const awaited = queues.length === 1 ? ` for ${queues[0].name}` : "";
      const waits = waiting > 0 ? `, ${formatNumber(waiting)} waiting${awaited}` : "";
      return `${formatNumber(moving)} of ${formatCount(robots.length, "robot")} moving${waits}`;
    }
    const name = nameOf(picked, this.#drawing);
    if (picked.kind === "lane") return `The lane ${name}`;
    if (picked.kind === "place") {
      const { place } = picked;
      if (sites[place].waypoint) return `The waypoint ${name}`;
      return `${name}: ${counts[place]} of ${targets[place]}`;
    }
    const robot = robots.find(({ id }) => id === picked.id);
    if (!robot) return `${name} has not started yet`;
    const where = robot.from === robot.to ? "at" : `from ${sites[robot.from].name} to`;
    const { state, wait, charge } = robot;
    return [
      `${name}: ${where} ${sites[robot.to].name}`,
      state,
      wait && `waits for room at ${wait.name} since ${formatClock(wait.since, this.#runSeconds())}`,
      charge !== null && `battery ${charge} %`,
    ]
      .filter(Boolean)
      .join(", ");
  }
}

/** @param {Playback} playback */
function aboutLimits({ tracks, counts, sliceSeconds, waitSliceSeconds }) {
  const sample = counts
    ? ` A sample of ${formatCount(tracks.length, "robot")} is drawn; the counts are of all.`
    : "";
  const slice = formatSeconds(sliceSeconds);
  const thinned = ` Only a robot's last move in every ${slice} is kept, so robots may jump.`;
  const waits = ` Waits are shown only to within ${formatSeconds(waitSliceSeconds)}.`;
  return sample + (sliceSeconds > 0 ? thinned : "") + (waitSliceSeconds > 0 ? waits : "");
}
