// Tells the operator how an order has fared.

import { find } from "../page/dom.js";
import { Refusal, order } from "./server.js";

const NOTICE_MILLIS = 8000;
let timer = 0;

/**
 * Gives an order, and shows the answer or the refusal.
 * @param {string} path
 * @param {object} body
 */
export async function orderAndNotify(path, body) {
  notify("Sending…");
  try {
    notify((await order(path, body)).message);
  } catch (problem) {
    notify(explain(problem), "bad");
  }
}

/** @param {string} message */
export function notify(message, className = "") {
  const notice = find("notice", HTMLElement);
  Object.assign(notice, { textContent: message, className, hidden: false });
  clearTimeout(timer);
  timer = setTimeout(() => (notice.hidden = true), NOTICE_MILLIS);
}

/** @param {unknown} problem */
export function explain(problem) {
  if (problem instanceof Refusal) return problem.message;
  return "The monitor did not answer. If it has not sent the order within 15 s, it never will.";
}
