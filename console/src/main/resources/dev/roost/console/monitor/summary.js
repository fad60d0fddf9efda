// The head of the page: what the swarm is doing, the brokers, the warnings and the main figures.

import { element, find, setText } from "../page/dom.js";
import { formatCount, formatNumber, formatSeconds } from "../page/format.js";

/** @import { MapDrawing } from "../page/map/data.d.ts" */
/** @import { Frame } from "./data.d.ts" */

const CROWDED_SITES = 12;

/** @type {Record<Frame["status"], [words: string, tone: string]>} */
const STATUSES = {
  offline: ["No broker", "bad"],
  silent: ["No robots heard", "warn"],
  paused: ["Paused", "warn"],
  unknown: ["Counting", "muted"],
  held: ["Held up", "warn"],
  moving: ["Moving", "busy"],
  settled: ["Settled", "good"],
};

/** @param {MapDrawing} drawing */
export function showMission({ name, law, revision, sites }) {
  document.title = `${name} · Roost monitor`;
  setText(find("mission", HTMLElement), name);
  document.querySelector("main")?.classList.toggle("crowded", sites.length > CROWDED_SITES);
  const waypoints = sites.filter(({ waypoint }) => waypoint).length;
  const facts = [
    `${law} law`,
    formatCount(sites.length - waypoints, "site"),
    ...(waypoints > 0 ? [formatCount(waypoints, "waypoint")] : []),
    `revision ${revision}`,
  ];
  setText(find("description", HTMLElement), facts.join(" · "));
}

/** @param {Frame} frame */
export function showSummary(frame) {
  const { robots, brokers } = frame;
  const connected = brokers.filter((broker) => broker.connected).length;
  const unknown = frame.counts.filter((count) => count === null).length;
  /** @type {(...states: string[]) => number} */
  const inState = (...states) =>
    states.reduce((sum, state) => sum + (frame.conditions[state] ?? 0), 0);
  const away = ["missing", "lost", "out of service", "recalled"]
    .filter((state) => inState(state) > 0)
    .map((state) => `${formatNumber(inState(state))} ${state}`);
  const working = inState("standing", "travelling", "waiting", "paused", "behind on orders");
  const waiting = frame.floor.queues.reduce((sum, queue) => sum + queue.robots, 0);
  document.body.classList.remove("stale");
  showStatus(...STATUSES[frame.status]);
  showTile("robots", formatNumber(working), away.join(", ") || "in service");
  showTile(
    "misplaced",
    formatNumber(frame.misplaced),
    unknown > 0 ? `${formatCount(unknown, "site")} unknown` : "over their site's target",
  );
  const moves = `${formatCount(frame.moves, "move")} so far`;
  showTile(
    "travelling",
    formatNumber(frame.travelling),
    waiting > 0 ? `${formatNumber(waiting)} waiting for room` : moves,
  );
  find("charge-tile", HTMLElement).hidden = frame.lowestCharge === null;
  if (frame.lowestCharge !== null) {
    const charging = inState("going to charge", "waiting to charge", "charging");
    showTile("charge", formatNumber(charging), `lowest charge ${frame.lowestCharge} %`);
  }
  showTile("census", formatSeconds(frame.censusAgeSeconds), "mean over the sites");
  showTile(
    "alerts",
    formatNumber(robots.alerting),
    "robots with an alert",
    robots.alerting > 0 ? "bad" : "",
  );
  showTile(
    "broker",
    brokers.length > 1 ? `${connected} of ${brokers.length} up` : connected ? "Up" : "Down",
    `${formatNumber(Math.round(frame.messagesPerSecond))} messages/s`,
    connected === brokers.length ? "good" : "bad",
  );
  find("broker", HTMLElement).title = brokers.map((broker) => broker.url).join("\n");
  showWarnings(frame.warnings);
}

/** @param {string} reason */
export function showLinkLost(reason) {
  document.body.classList.add("stale");
  showStatus("No monitor", "bad");
  showWarnings([reason]);
}

/**
 * @param {string} words
 * @param {string} tone
 */
function showStatus(words, tone) {
  const status = find("status", HTMLElement);
  setText(status, words);
  status.className = tone;
}

/**
 * @param {string} id
 * @param {string} value
 * @param {string} note
 */
function showTile(id, value, note, tone = "") {
  const [figure, small] = find(id, HTMLElement).children;
  setText(figure, value);
  setText(small, note);
  small.setAttribute("title", note);
  figure.className = tone;
}

/** @param {string[]} warnings */
function showWarnings(warnings) {
  const box = find("warnings", HTMLElement);
  box.hidden = warnings.length === 0;
  if (box.textContent !== warnings.join("")) {
    box.replaceChildren(...warnings.map((warning) => element("p", {}, warning)));
  }
}
