// Keeps the link to the monitor up, and hands what it sends to the parts of the page.

import { find, setText } from "../page/dom.js";
import { FloorMap } from "../page/map/map.js";
import { ConcernList } from "./concerns.js";
import { LiveRobots } from "./live.js";
import { Orders } from "./orders.js";
import { RobotList } from "./robots.js";
import { Selection } from "./selection.js";
import { Refusal, follow, hasToken, noteClock, useToken } from "./server.js";
import { SiteTable } from "./sites.js";
import { showLinkLost, showMission, showSummary } from "./summary.js";
import { Trend } from "./trend.js";

/** @import { MapDrawing, Picked } from "../page/map/data.d.ts" */
/** @import { Frame } from "./data.d.ts" */
/** @import { Listener } from "./server.js" */

const RETRY_MILLIS = 1000;
const UNAUTHORIZED = 401;

const map = new FloorMap(find("map", HTMLElement), pick);
const liveRobots = new LiveRobots(map);
const selection = new Selection(pick, (id) => robots.listed(id));
const concerns = new ConcernList(pickAndShow);
const sites = new SiteTable(pickAndShow, drawSoon);
const trend = new Trend();
const robots = new RobotList(pickAndShow);
const orders = new Orders();

/** @type {MapDrawing | undefined} */
let drawing;
/** @type {Frame | undefined} */
let frame;
let frameMillis = 0;
/** @type {number | undefined} */
let frameWallMillis;
/** @type {Picked | null} */
let picked = null;
let redraw = 0;

/** @type {Listener} */
const listener = {
  atlas(next) {
    const stillPicked = drawing && picked && findAgain(picked, drawing, next);
    [drawing, frame] = [next, undefined];
    showMission(next);
    liveRobots.show([], 0);
    [map, sites, orders].forEach((part) => part.setDrawing(next));
    pick(stillPicked ?? null, false);
  },
  history(points) {
    trend.setHistory(points);
  },
  frame(next) {
    [frame, frameMillis, frameWallMillis] = [next, performance.now(), Date.now()];
    noteClock(next);
    trend.add(next);
    drawSoon();
  },
};

/** @param {Picked | null} next */
function pick(next, reveal = true) {
  if (!drawing) return;
  picked = next;
  const place = pickedPlace();
  map.mark(next, reveal);
  selection.choose(drawing, next);
  trend.choose(drawing, place);
  robots.mark(next?.kind === "robot" ? next.id : undefined);
  // Picking one of a site's robots keeps the list that it was picked from.
  if (next?.kind !== "robot")
    robots.restrictTo(place === null ? undefined : drawing.sites[place].name);
  drawSoon();
}

/**
 * On a phone the lists lie far from the map, where what is picked is described.
 * @param {Picked | null} next
 */
function pickAndShow(next) {
  pick(next);
  if (next) find("map-card", HTMLElement).scrollIntoView({ block: "nearest" });
}

function pickedPlace() {
  return picked?.kind === "place" ? picked.place : null;
}

/**
 * The same thing on a revised map, where its places may have other indexes.
 * @type {(old: Picked, before: MapDrawing, after: MapDrawing) => Picked | null}
 */
function findAgain(old, before, after) {
  if (old.kind === "robot") return old;
  const [from, to] = (old.kind === "lane" ? [old.from, old.to] : [old.place, old.place]).map(
    (place) => after.sites.findIndex(({ name }) => name === before.sites[place].name),
  );
  if (from < 0 || to < 0) return null;
  return old.kind === "lane" ? { kind: "lane", from, to } : { kind: "place", place: to };
}

/** A hidden tab draws nothing, and a slow device skips frames. */
function drawSoon() {
  cancelAnimationFrame(redraw);
  redraw = requestAnimationFrame(() => {
    if (!frame) return;
    showSummary(frame);
    orders.show(frame);
    selection.show(frame);
    concerns.show(frame.concerns);
    const { floor, there, coming, targets } = frame;
    map.showScene({ ...floor, counts: there, coming, targets });
    liveRobots.show(frame.marks, frameMillis);
    sites.show(frame, pickedPlace());
    trend.draw();
    robots.refresh();
  });
}

/** @param {unknown} problem */
async function recoverFrom(problem) {
  frame = undefined;
  orders.show(undefined);
  selection.show(undefined);
  concerns.showUnknown();
  if (problem instanceof Refusal && problem.status === UNAUTHORIZED) {
    useToken(await askForToken());
    return;
  }
  const reason = problem instanceof Refusal ? problem.message : "The monitor does not answer.";
  showLinkLost(reason, frameWallMillis);
  await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
}

/** @returns {Promise<string>} */
function askForToken() {
  const dialog = find("token-dialog", HTMLDialogElement);
  const token = find("token", HTMLInputElement);
  setText(find("token-problem", HTMLElement), hasToken() ? "That token was refused." : "");
  token.value = "";
  dialog.showModal();
  return new Promise((resolve) => {
    // Escape closes the dialog without the form's check, and a header takes only such letters.
    dialog.onclose = () => resolve(token.validity.valid ? token.value.trim() : "");
  });
}

for (;;) {
  await follow(listener).then(recoverFrom, recoverFrom);
}
