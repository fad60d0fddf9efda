// Says where the robots were, and how the floor stood, at any time of the run.

/** @import { MapDrawing, RobotLook, RobotOnMap, Scene } from "../page/map/data.d.ts" */
/** @import { Playback } from "./data.d.ts" */

/** @type {RobotLook[]} in the order of RobotTrack.State */
const STATE_LOOKS = ["working", "charging", "recalled", "faulty", "lost"];
const STEP_NUMBERS = 5;

export class Recording {
  #playback;
  #sampleSeconds;
  /** For each track, when each of its steps begins, in seconds. */
  #starts;

  /**
   * @param {Playback} playback
   * @param {number[]} sampleSeconds
   */
  constructor(playback, sampleSeconds) {
    this.#playback = playback;
    this.#sampleSeconds = sampleSeconds;
    this.#starts = playback.tracks.map(({ steps }) => {
      let millis = 0;
      return steps
        .filter((_each, at) => at % STEP_NUMBERS === 0)
        .map((gap) => (millis += gap) / 1000);
    });
  }

  /**
   * A site matters to the map if it had a target at any time.
   * @returns {MapDrawing}
   */
  drawing() {
    const { drawing, targets } = this.#playback;
    const sites = drawing.sites.map((site, place) =>
      site.weight === 0 && targets[place].length > 0
        ? { ...site, weight: Number.MIN_VALUE, waypoint: false }
        : site,
    );
    return { ...drawing, sites };
  }

  /**
   * @param {number} seconds
   * @returns {RobotOnMap[]}
   */
  robotsAt(seconds) {
    return this.#playback.tracks.flatMap(({ robot, steps }, track) => {
      const starts = this.#starts[track];
      const step = lastUpTo(starts.length, (index) => starts[index], seconds);
      if (step < 0) return [];
      const [, millis, from, to, state] = steps.slice(
        STEP_NUMBERS * step,
        STEP_NUMBERS * (step + 1),
      );
      const share = millis > 0 ? Math.min(1, (1000 * (seconds - starts[step])) / millis) : 1;
      return {
        id: robot,
        from: share < 1 ? from : to,
        to,
        share,
        look: STATE_LOOKS[state],
        charge: null,
      };
    });
  }

  /**
   * @param {number} seconds
   * @param {RobotOnMap[]} robots at that time
   * @returns {Scene}
   */
  sceneAt(seconds, robots) {
    const { targets, counts, closures } = this.#playback;
    const row = lastUpTo(
      this.#sampleSeconds.length,
      (index) => this.#sampleSeconds[index],
      seconds,
    );
    /** @type {(changes: number[]) => number} */
    const valueNow = (changes) =>
      changes[2 * lastUpTo(changes.length / 2, (index) => changes[2 * index], row) + 1] ?? 0;
    const tallies = targets.map(() => 0);
    robots.forEach(({ to, look }) => (tallies[to] += Number(look === "working")));
    const closed = closures.filter(
      ({ since, until = Infinity }) => since <= seconds && seconds < until,
    );
    return {
      counts: counts?.map(valueNow) ?? tallies,
      targets: targets.map(valueNow),
      closures: {
        places: closed.filter(({ from, to }) => from === to).map(({ to }) => to),
        lanes: closed.filter(({ from, to }) => from !== to),
      },
      deadSpots: [],
      blockedLanes: [],
      queues: [],
    };
  }
}

/**
 * The index of the last of some rising values that is not above the limit, or -1.
 * @param {number} length
 * @param {(index: number) => number} valueAt
 * @param {number} limit
 */
function lastUpTo(length, valueAt, limit) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueAt(middle) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
