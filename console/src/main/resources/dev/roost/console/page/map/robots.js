// Draws the robots: on an edge as far as they have got, and around the place where they stand.

import { font } from "../theme.js";
import { LEGIBLE_RADIUS, along, distanceBetween } from "./layout.js";
import { TURN, TWELVE_O_CLOCK, cross, disc, outlinedText, polygon, ring } from "./shapes.js";

/** @import { Layout, RobotLook, RobotOnMap, Spot } from "./data.d.ts" */
/** @import { Context } from "./shapes.js" */

/**
 * A moving robot has `ahead`, the unit vector of its way.
 * @typedef {Spot & {robot: RobotOnMap, radius: number, ahead?: Spot}} Dot
 */

/** @type {Record<RobotLook, string>} */
export const ROBOT_COLOURS = {
  working: "robot",
  waiting: "waiting",
  charging: "charging",
  recalled: "recalled",
  faulty: "bad",
  missing: "bad",
  lost: "muted",
};

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const LEAST_DOT_RADIUS = 2;
const LEAST_RADIUS_FOR_CHARGE = 4;

/**
 * @param {RobotOnMap[]} robots
 * @param {Layout} layout
 * @returns {Dot[]} with the robots at work first, so that they hide no other
 */
export function placeRobots(robots, layout) {
  /** @type {Map<number, RobotOnMap[]>} */
  const standing = new Map();
  /** @type {Dot[]} */
  const moving = [];
  for (const robot of robots) {
    if (robot.from !== robot.to) moving.push(onEdge(robot, layout));
    else if (standing.has(robot.to)) standing.get(robot.to)?.push(robot);
    else standing.set(robot.to, [robot]);
  }
  return [...standing]
    .flatMap(([place, group]) => atPlace(group, place, layout))
    .concat(moving)
    .sort((a, b) => Number(a.robot.look !== "working") - Number(b.robot.look !== "working"));
}

/**
 * @param {Context} context
 * @param {Dot[]} dots
 * @param {string | undefined} pickedId
 */
export function paintRobots(context, dots, pickedId) {
  dots.forEach((dot) => paintRobot(context, dot));
  const picked = dots.find(({ robot }) => robot.id === pickedId);
  if (picked) {
    ring(context, picked, picked.radius + 4, "text", 2);
    context.font = font(12, 600);
    const rise = picked.y > 30 ? 20 : -20;
    outlinedText(context, picked.robot.id, { x: picked.x, y: picked.y - rise }, "text");
  }
}

/**
 * Robots keep to the right, so that two can be seen to pass.
 * @type {(robot: RobotOnMap, layout: Layout) => Dot}
 */
function onEdge(robot, layout) {
  const [from, to] = [layout.spots[robot.from], layout.spots[robot.to]];
  const length = distanceBetween(from, to) || 1;
  const radius = layout.robotRadius;
  const { x, y } = along(layout, robot)(robot.share, layout.spacing >= 40 ? 0.6 * radius : 0);
  return {
    x,
    y,
    robot,
    radius,
    ahead: { x: (to.x - from.x) / length, y: (to.y - from.y) / length },
  };
}

/**
 * Around a ring that shows a count, and else in a heap. A crowd shrinks, and then overlaps.
 * @type {(group: RobotOnMap[], place: number, layout: Layout) => Dot[]}
 */
function atPlace(group, place, { spots, radii, robotRadius }) {
  /** @type {(robot: RobotOnMap, radius: number, distance: number, angle: number) => Dot} */
  const dot = (robot, radius, distance, angle) => ({
    x: spots[place].x + distance * Math.cos(angle),
    y: spots[place].y + distance * Math.sin(angle),
    robot,
    radius,
  });
  if (radii[place] < LEGIBLE_RADIUS) {
    const pitch =
      group.length === 1 ? 0 : robotRadius * Math.min(1.25, 4 / Math.sqrt(group.length));
    return group.map((robot, index) =>
      dot(robot, robotRadius, pitch * Math.sqrt(index + 0.5), index * GOLDEN_ANGLE),
    );
  }
  const rim = 1.07 * radii[place] + 1.5;
  const fitting = (Math.PI * (rim + robotRadius)) / group.length - 0.5;
  const radius = Math.max(LEAST_DOT_RADIUS, Math.min(robotRadius, fitting));
  const step = Math.min(TURN / group.length, (2 * radius + 1.5) / (rim + radius));
  return group.map((robot, index) =>
    dot(robot, radius, rim + radius, TWELVE_O_CLOCK + step * (index - (group.length - 1) / 2)),
  );
}

/**
 * A disc that is filled as far as its battery is, with a point toward where it is going.
 * @type {(context: Context, dot: Dot) => void}
 */
function paintRobot(context, dot) {
  const { x, y, radius, ahead, robot } = dot;
  const ink = ROBOT_COLOURS[robot.look];
  if (robot.look === "missing" || robot.look === "lost") {
    cross(context, dot, Math.max(3, 0.75 * radius), "card", 4);
    cross(context, dot, Math.max(3, 0.75 * radius), ink, 2);
    return;
  }
  if (ahead) {
    const corners = [
      [1.9, 0],
      [0.5, 0.85],
      [0.5, -0.85],
    ].map(([forward, right]) => ({
      x: x + radius * (forward * ahead.x - right * ahead.y),
      y: y + radius * (forward * ahead.y + right * ahead.x),
    }));
    polygon(context, corners, ink);
  }
  disc(context, dot, radius, ink);
  if (robot.charge !== null && radius >= LEAST_RADIUS_FOR_CHARGE) {
    disc(context, dot, radius - 1.25, "card", 1 - robot.charge / 100);
  }
}
