// Says where the robots were, and how the floor stood, at any time of the run.

/** @import { MapDrawing, RobotLook, Scene } from "../page/map/data.d.ts" */
/** @import { Playback, RecordedRobot } from "./data.d.ts" */

/** @type {[RobotLook, words: string][]} in the order of RobotTrack.State */
const STATES = [
  ["working", ""],
  ["charging", "charging"],
  ["recalled", "recalled"],
  ["faulty", "out of service"],
  ["lost", "lost"],
  ["charging", "on its way to charge"],
  ["charging", "waiting for a charger"],
];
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
   * @returns {RecordedRobot[]}
   */
  robotsAt(seconds) {
    return this.#playback.tracks.flatMap(({ robot, steps, waits, charges }, track) => {
      const starts = this.#starts[track];
      const step = lastUpTo(starts.length, (index) => starts[index], seconds);
      if (step < 0) return [];
      const [, millis, from, to, state] = steps.slice(
        STEP_NUMBERS * step,
        STEP_NUMBERS * (step + 1),
      );
      const share = millis > 0 ? Math.min(1, (1000 * (seconds - starts[step])) / millis) : 1;
      const [look, words] = STATES[state];
      const [waitMillis = 0, awaited = -1] = pairAt(waits, 1000 * seconds);
      const wait =
        awaited < 0 ? null : { ...this.#playback.awaited[awaited], since: waitMillis / 1000 };
      return {
        id: robot,
        from: share < 1 ? from : to,
        to,
        share,
        look: wait ? "waiting" : look,
        charge: pairAt(charges, 1000 * seconds)[1] ?? null,
        state: words,
        counts: look === "working",
        wait,
      };
    });
  }

  /**
   * @param {number} seconds
   * @param {RecordedRobot[]} robots at that time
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
    const valueNow = (changes) => pairAt(changes, row)[1] ?? 0;
    const tallies = targets.map(() => 0);
    robots.forEach((robot) => (tallies[robot.to] += Number(robot.counts)));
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
      queues: queuesOf(robots),
    };
  }
}

/** @param {RecordedRobot[]} robots */
function queuesOf(robots) {
  /** @type {Map<string, Scene["queues"][number]>} */
  const queues = new Map();
  for (const { name, at = null } of robots.flatMap(({ wait }) => wait ?? [])) {
    queues.set(name, { name, at, robots: (queues.get(name)?.robots ?? 0) + 1 });
  }
  return [...queues.values()].sort((a, b) => b.robots - a.robots);
}

/**
 * Of pairs of a rising key and a value, the last whose key is not above the limit, or nothing.
 * @param {number[]} pairs
 * @param {number} limit
 */
function pairAt(pairs, limit) {
  const pair = lastUpTo(pairs.length / 2, (index) => pairs[2 * index], limit);
  return pair < 0 ? [] : pairs.slice(2 * pair, 2 * pair + 2);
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
