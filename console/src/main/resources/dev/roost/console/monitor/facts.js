// What there is to say of a picked place, lane or robot, and which orders apply to it.

import { formatCount, formatNumber } from "../page/format.js";

/** @import { MapDrawing, Way } from "../page/map/data.d.ts" */
/** @import { Frame, Mark, Robot } from "./data.d.ts" */

/**
 * @typedef {object} About
 * @property {(string | false | 0 | null | undefined)[]} facts of which only the texts are shown
 * @property {string[]} controls by their ids
 */

/** @type {(place: number, drawing: MapDrawing, frame: Frame) => About} */
export function aboutPlace(place, { sites }, { there, coming, targets, floor }) {
  const { waypoint, level, capacity, atLeast, chargers } = sites[place];
  const closed = floor.closures.places.includes(place);
  return {
    facts: [
      waypoint ? "waypoint" : `${formatNumber(there[place])} of ${formatNumber(targets[place])}`,
      coming[place] && `${coming[place]} coming`,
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
export function aboutLane(lane, { narrowLanes }, { floor }) {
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

/** @type {(id: string, robot: Mark | Robot | undefined, frame: Frame) => About} */
export function aboutRobot(id, robot, { floor }) {
  const recalled = Object.hasOwn(floor.recalled, id);
  if (!robot && !recalled) return { facts: ["not heard"], controls: [] };
  const silent = !robot || robot.state === "lost" || robot.state === "missing";
  const { where = "", alerts = [], holds = [] } = robot?.details ?? {};
  return {
    facts: [
      robot?.state ?? "not heard",
      where && (silent ? `last ${where}` : where),
      holds.length > 0 && `holds ${holds.join(", ")}`,
      !silent && robot.waitsFor && `waits for ${robot.waitsFor}`,
      ...alerts.map((alert) => `alert: ${alert}`),
      typeof robot?.charge === "number" && `${robot.charge} % charge`,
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
