// Keeps the link to the monitor up, and hands what it sends to the parts of the page.

import { find, setText } from "../page/dom.js";
import { SiteMap } from "./map.js";
import { Orders } from "./orders.js";
import { RobotList } from "./robots.js";
import { Refusal, follow, hasToken, useToken } from "./server.js";
import { SiteTable } from "./sites.js";
import { showLinkLost, showMission, showSummary } from "./summary.js";
import { Trend } from "./trend.js";

/** @import { MapDrawing, Frame } from "./data.d.ts" */
/** @import { Listener } from "./server.js" */

const RETRY_MILLIS = 1000;
const UNAUTHORIZED = 401;

const map = new SiteMap(select);
const sites = new SiteTable(select);
const trend = new Trend();
const robots = new RobotList();
const orders = new Orders();

/** @type {MapDrawing | undefined} */
let drawing;
/** @type {Frame | undefined} */
let frame;
/** @type {number | null} */
let selected = null;
let redraw = 0;

/** @type {Listener} */
const listener = {
  atlas(next) {
    const selectedName = selected === null ? undefined : drawing?.sites[selected].name;
    const stillThere = next.sites.findIndex(({ name }) => name === selectedName);
    [drawing, frame] = [next, undefined];
    showMission(next);
    [map, sites, orders].forEach((part) => part.setDrawing(next));
    select(stillThere < 0 ? null : stillThere);
  },
  history(points) {
    trend.setHistory(points);
  },
  frame(next) {
    frame = next;
    trend.add(next);
    drawSoon();
  },
};

/** @param {number | null} site */
function select(site) {
  if (!drawing) return;
  selected = site;
  trend.choose(drawing, site);
  robots.restrictTo(site === null ? undefined : drawing.sites[site].name);
  find("select-none", HTMLElement).hidden = site === null;
  drawSoon();
}

/** A hidden tab draws nothing, and a slow device skips frames. */
function drawSoon() {
  cancelAnimationFrame(redraw);
  redraw = requestAnimationFrame(() => {
    if (!frame) return;
    showSummary(frame);
    orders.show(frame);
    map.show(frame, selected);
    sites.show(frame, selected);
    trend.draw();
    robots.refresh();
  });
}

/** @param {unknown} problem */
async function recoverFrom(problem) {
  if (frame) map.show({ ...frame, flows: [] }, selected);
  frame = undefined;
  orders.show(undefined);
  if (problem instanceof Refusal && problem.status === UNAUTHORIZED) {
    useToken(await askForToken());
    return;
  }
  const reason = problem instanceof Refusal ? problem.message : "The monitor does not answer.";
  showLinkLost(`${reason} What you see is out of date; the swarm does not need this page.`);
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

find("select-none", HTMLElement).addEventListener("click", () => select(null));
for (;;) {
  await follow(listener).then(recoverFrom, recoverFrom);
}
