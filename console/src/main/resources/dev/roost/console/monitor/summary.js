// The head of the page: what the swarm is doing, the brokers, the warnings and the main figures.

import { element, find, setText } from "../page/dom.js";
import { formatCount, formatNumber, formatSeconds } from "../page/format.js";

/** @import { MapDrawing } from "../page/map/data.d.ts" */
/** @import { Frame } from "./data.d.ts" */

/** An operator numbers a revision with the Unix time, if its clock can be right. */
const DATED_REVISIONS = { least: 1e9, most: 4e9 };
const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const TIME = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium" });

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
  const waypoints = sites.filter(({ waypoint }) => waypoint).length;
  const facts = [
    `${law} law`,
    formatCount(sites.length - waypoints, "site"),
    ...(waypoints > 0 ? [formatCount(waypoints, "waypoint")] : []),
    describeRevision(revision),
  ];
  setText(find("description", HTMLElement), facts.join(" · "));
  find("description", HTMLElement).title = `revision ${revision}`;
}

/** @param {number} revision */
function describeRevision(revision) {
  if (revision === 0) return "not revised";
  const dated = revision >= DATED_REVISIONS.least && revision <= DATED_REVISIONS.most;
  return dated ? `revised ${DATE.format(1000 * revision)}` : `revision ${revision}`;
}

/** @param {Frame} frame */
export function showSummary(frame) {
  const { robots, brokers } = frame;
  const connected = brokers.filter((broker) => broker.connected).length;
  /** @type {(...states: string[]) => number} */
  const inState = (...states) =>
    states.reduce((sum, state) => sum + (frame.conditions[state] ?? 0), 0);
  const away = ["missing", "lost", "out of service", "recalled"]
    .filter((state) => inState(state) > 0)
    .map((state) => `${formatNumber(inState(state))} ${state}`);
  const working = inState("standing", "travelling", "waiting", "paused", "behind on orders");
  document.body.classList.remove("stale");
  showStatus(...STATUSES[frame.status]);
  if (connected === 0) showTile("robots", "–", "unknown");
  else showTile("robots", formatNumber(working), away.join(", ") || "in service");
  showInPlace(frame);
  showTravelling(frame);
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

/** @param {Frame} frame */
function showInPlace({ inPlace, misplaced, there, coming, targets }) {
  /** @type {(numbers: (number | null)[]) => number} */
  const sum = (numbers) => numbers.map(Number).reduce((total, each) => total + each, 0);
  const unknown = there.filter((count) => count === null).length;
  const notes = [
    unknown > 0 && `${formatCount(unknown, "site")} unknown`,
    sum(coming) > 0 && `${formatNumber(sum(coming))} coming`,
    misplaced && `${formatNumber(misplaced)} misplaced`,
  ];
  showTile(
    "in-place",
    inPlace === null ? "–" : `${formatNumber(inPlace)} of ${formatNumber(sum(targets))}`,
    notes.filter(Boolean).join(", ") || "at their sites",
  );
}

/** @param {Frame} frame */
function showTravelling({ driving, travelling, paused, moves, floor }) {
  const waiting = floor.queues.reduce((sum, queue) => sum + queue.robots, 0);
  const halted = paused ? Number(travelling) - Number(driving) : 0;
  const notes = [
    halted > 0 && `${formatNumber(halted)} paused on the way`,
    waiting > 0 && `${formatNumber(waiting)} waiting for room`,
  ];
  const note = notes.find(Boolean) || `${formatCount(moves, "move")} so far`;
  showTile("travelling", formatNumber(driving), note);
}

/**
 * @param {string} reason
 * @param {number | undefined} lastMillis when the last frame came, by the page's wall clock
 */
export function showLinkLost(reason, lastMillis) {
  const age = lastMillis ? ` What you see is out of date: it is from ${TIME.format(lastMillis)}.` : "";
  document.body.classList.add("stale");
  showStatus("No monitor", "bad");
  ["census", "broker"].forEach((tile) => showTile(tile, "–", "unknown"));
  showWarnings([`${reason}${age} The swarm does not need this page.`]);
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
