// Talks to the monitor. The token goes in a header, not a cookie, so no other page can use it.

/** @import { MapDrawing } from "../page/map/data.d.ts" */
/** @import { Frame, Point } from "./data.d.ts" */

/**
 * @typedef {object} Listener
 * @property {(drawing: MapDrawing) => void} atlas The event that carries the drawing
 * @property {(points: Point[]) => void} history
 * @property {(frame: Frame) => void} frame
 */

/** Frames come twice a second, so this much silence is a dead link. */
const SILENCE_MILLIS = 8000;
const TOKEN_KEY = "roost-token";
/** An order that a frozen monitor reads later than this is refused. */
const ORDER_LIFE_SECONDS = 15;
/** By then an order has expired, or the robots have had their time to confirm it. */
const ANSWER_MILLIS = 35_000;

/** The monitor's clock less the page's, in seconds. Its orders expire by its own clock. */
let clockOffset = 0;

/** @param {Frame} frame that has just come */
export function noteClock({ clock }) {
  clockOffset = clock - performance.now() / 1000;
}

export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @param {string} token */
export function useToken(token) {
  sessionStorage.setItem(TOKEN_KEY, token);
}

export function hasToken() {
  return sessionStorage.getItem(TOKEN_KEY) !== null;
}

/**
 * @param {string} path
 * @param {object} [body] of an order to preview
 */
export async function ask(path, body) {
  const sent = body && { method: "POST", body: JSON.stringify(body) };
  return (await request(path, { ...sent, signal: AbortSignal.timeout(SILENCE_MILLIS) })).json();
}

/**
 * @param {string} path
 * @param {object} body
 * @returns {Promise<{message: string}>}
 */
export async function order(path, body) {
  const expiry = Math.round(clockOffset + performance.now() / 1000 + ORDER_LIFE_SECONDS);
  const response = await request(path, {
    method: "POST",
    body: JSON.stringify(body),
    headers: { "Roost-Expires": `${expiry}` },
    signal: AbortSignal.timeout(ANSWER_MILLIS),
  });
  return response.json();
}

/**
 * Follows the server-sent events until the link ends. EventSource cannot send a header.
 * @param {Listener} listener
 */
export async function follow(listener) {
  const link = new AbortController();
  let watchdog = setTimeout(() => link.abort(), SILENCE_MILLIS);
  try {
    const { body } = await request("api/events", { signal: link.signal });
    const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = "";
    for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => link.abort(), SILENCE_MILLIS);
      const events = (unfinished + read.value).split("\n\n");
      unfinished = events.pop() ?? "";
      for (const event of events) {
        const [name, data] = event.split("\n").map((line) => line.slice(line.indexOf(" ") + 1));
        listener[/** @type {keyof Listener} */ (name)](JSON.parse(data));
      }
    }
  } finally {
    clearTimeout(watchdog);
    link.abort();
  }
}

/**
 * @param {string} path
 * @param {RequestInit} options
 */
async function request(path, options) {
  const headers = new Headers({ ...options.headers, "Content-Type": "application/json" });
  if (hasToken()) headers.set("Authorization", `Bearer ${sessionStorage.getItem(TOKEN_KEY)}`);
  const response = await fetch(path, { ...options, headers });
  if (!response.ok) throw new Refusal(response.status, (await response.text()).trim());
  return response;
}
