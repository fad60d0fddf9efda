// How a site stands against its target, in the words and colours that every view uses.

/** @typedef {"unknown" | "empty" | "good" | "over" | "under"} Balance */

/** @type {Record<Balance, string>} */
export const BALANCE_COLOURS = {
  unknown: "muted",
  empty: "edge",
  good: "good",
  over: "over",
  under: "under",
};

/**
 * @param {number | null} count
 * @param {number | null} target
 * @returns {Balance}
 */
export function balanceOf(count, target) {
  if (count === null || target === null) return "unknown";
  if (count === target) return count === 0 ? "empty" : "good";
  return count > target ? "over" : "under";
}
