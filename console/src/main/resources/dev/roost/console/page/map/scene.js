// How the sites look, and what is closed, blocked or queued for. Detail drops out on a crowded map.

import { colour, font } from "../theme.js";
import { BALANCE_COLOURS, balanceOf } from "./balance.js";
import { LEGIBLE_RADIUS, along, matters } from "./layout.js";
import { cross, disc, outlinedText, polygon, ring, strokeLines } from "./shapes.js";

/** @import { Layout, MapDrawing, Picked, Scene, Spot, Way } from "./data.d.ts" */
/** @import { Context } from "./shapes.js" */

const ROOMY_RADIUS = 20;
const SIGN_RADIUS = 7;
const MAX_QUEUE_TAGS = 5;
const BOLT = [
  [0.25, -1],
  [-0.6, 0.15],
  [-0.05, 0.15],
  [-0.25, 1],
  [0.6, -0.2],
  [0.05, -0.2],
];

/**
 * @param {Context} context
 * @param {MapDrawing} drawing
 * @param {Scene} scene
 * @param {Layout} layout
 * @param {Picked | null} picked
 */
export function paintScene(context, { sites }, scene, layout, picked) {
  const { spots, radii } = layout;
  /** @type {(lanes: Way[]) => Spot[][]} */
  const lines = (lanes) => lanes.map(({ from, to }) => [spots[from], spots[to]]);

  context.globalAlpha = 0.35;
  if (picked?.kind === "lane") strokeLines(context, lines([picked]), "accent", 10);
  context.globalAlpha = 1;
  strokeLines(context, lines(scene.blockedLanes), "bad", 3);
  strokeLines(context, lines(scene.closures.lanes), "text", 3, [5, 4]);
  scene.deadSpots.forEach((place) => paintDeadSpot(context, spots[place], radii[place]));

  // The sites that matter come last, and so lie on top.
  for (const onTop of [false, true]) {
    sites.forEach((site, place) => {
      if (site.waypoint || matters(site) !== onTop) return;
      const [count, target] = [scene.counts[place], scene.targets[place]];
      if (site.chargers && !count && !target) {
        paintCharger(context, spots[place], radii[place]);
      } else {
        paintSite(context, spots[place], radii[place], count, target);
        paintComing(context, spots[place], radii[place], scene.coming?.[place] ?? 0);
        if (site.chargers) paintCharger(context, corner(layout, place, -1), SIGN_RADIUS);
      }
    });
  }

  scene.closures.places.forEach((place) => paintNoEntry(context, corner(layout, place, 1)));
  scene.closures.lanes.forEach((lane) => paintNoEntry(context, along(layout, lane)(0.5)));
  for (const lane of scene.blockedLanes) {
    disc(context, along(layout, lane)(0.5), SIGN_RADIUS, "bad");
    cross(context, along(layout, lane)(0.5), 3, "card", 2);
  }
  if (picked?.kind === "place") {
    ring(context, spots[picked.place], 1.08 * Math.max(4, radii[picked.place]) + 3, "text", 2);
  }
}

/**
 * Tags the longest queues, above what they wait for.
 * @param {Context} context
 * @param {Scene["queues"]} queues
 * @param {Layout} layout
 */
export function paintQueues(context, queues, layout) {
  context.font = font(11, 600);
  for (const { at, robots } of queues.slice(0, MAX_QUEUE_TAGS)) {
    if (!at || robots < 2) continue;
    const isPlace = at.from === at.to;
    const { x, y } = isPlace ? layout.spots[at.from] : along(layout, at)(0.5);
    const middle = y - 26 - (isPlace ? layout.radii[at.from] : 0);
    const text = `${robots} waiting`;
    const width = context.measureText(text).width + 12;
    const tip = [
      { x: x - 4, y: middle + 7 },
      { x: x + 4, y: middle + 7 },
      { x, y: middle + 14 },
    ];
    polygon(context, tip, "waiting");
    context.beginPath();
    context.roundRect(x - width / 2, middle - 8, width, 16, 8);
    context.fill();
    context.fillStyle = colour("on-waiting");
    context.fillText(text, x, middle + 0.5);
  }
}

/**
 * A ring that closes as the site reaches its target, around its count.
 * @param {Context} context
 * @param {Spot} spot
 * @param {number} radius
 * @param {number | null} count
 * @param {number | null} target
 */
function paintSite(context, spot, radius, count, target) {
  const balance = balanceOf(count, target);
  const tint = BALANCE_COLOURS[balance];
  const roomy = radius >= ROOMY_RADIUS;
  const legible = radius >= LEGIBLE_RADIUS;

  disc(context, spot, radius, "card");
  if (balance === "unknown") {
    context.setLineDash([3, 3]);
    ring(context, spot, radius, tint, 1.25);
    context.setLineDash([]);
  } else {
    const width = Math.max(1.5, radius / 7);
    const share = balance === "under" && legible ? Number(count) / Number(target) : 1;
    context.globalAlpha = legible ? 0.13 : 0.3;
    disc(context, spot, radius, tint);
    context.globalAlpha = 0.45;
    ring(context, spot, radius, tint, width);
    context.globalAlpha = 1;
    ring(context, spot, radius, tint, width, share);
  }

  if (legible && (roomy || balance !== "empty")) {
    context.font = font(roomy ? 0.6 * radius : Math.min(13, radius + 1), 600);
    context.fillStyle = colour(count ? "text" : "muted");
    const y = spot.y + (roomy ? -0.14 : 0.06) * radius;
    context.fillText(`${count ?? "?"}`, spot.x, y, 1.5 * radius);
  }
  if (roomy) {
    context.font = font(Math.max(10, 0.32 * radius));
    context.fillStyle = colour("muted");
    context.fillText(`of ${target ?? "?"}`, spot.x, spot.y + 0.42 * radius, 1.4 * radius);
  }
}

/** @type {(context: Context, spot: Spot, radius: number, robots: number) => void} */
function paintComing(context, { x, y }, radius, robots) {
  if (robots === 0 || radius < LEGIBLE_RADIUS) return;
  context.font = font(11, 600);
  outlinedText(context, `+${robots}`, { x: x + radius + 10, y: y + 0.6 * radius }, "robot");
}

/** @type {(context: Context, spot: Spot, radius: number) => void} */
function paintCharger(context, spot, radius) {
  disc(context, spot, radius, "card");
  ring(context, spot, radius, "charging", Math.max(1.5, radius / 10));
  const size = 0.6 * radius;
  const corners = BOLT.map(([x, y]) => ({ x: spot.x + size * x, y: spot.y + size * y }));
  polygon(context, corners, "charging");
}

/** @type {(context: Context, spot: Spot, radius: number) => void} */
function paintDeadSpot(context, spot, radius) {
  context.globalAlpha = 0.16;
  disc(context, spot, radius + 17, "bad");
  context.globalAlpha = 1;
  context.setLineDash([4, 3]);
  ring(context, spot, radius + 17, "bad", 1.5);
  context.setLineDash([]);
}

/** @type {(context: Context, spot: Spot) => void} */
function paintNoEntry(context, { x, y }) {
  disc(context, { x, y }, SIGN_RADIUS, "text");
  strokeLines(
    context,
    [
      [
        { x: x - 4, y },
        { x: x + 4, y },
      ],
    ],
    "card",
    2.5,
  );
}

/**
 * Where a sign goes on a place's ring, to the right or to the left. It covers a small place.
 * @type {(layout: Layout, place: number, side: 1 | -1) => Spot}
 */
function corner({ spots, radii }, place, side) {
  const offset = radii[place] < LEGIBLE_RADIUS ? 0 : 0.75 * radii[place];
  return { x: spots[place].x + side * offset, y: spots[place].y + offset };
}
