// Numbers as people read them, alike in every locale.

const FIGURES = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

/** @param {number | null | undefined} value */
export function formatNumber(value) {
  if (value === null || value === undefined) return "–";
  return (Math.abs(value) < 100 ? FIGURES : WHOLE).format(value);
}

/** @param {number | null | undefined} seconds */
export function formatSeconds(seconds) {
  if (seconds === null || seconds === undefined) return "–";
  if (seconds > 0 && seconds < 1) return `${WHOLE.format(seconds * 1000)} ms`;
  return `${formatNumber(seconds)} s`;
}

/**
 * @param {number} count
 * @param {string} noun in the singular
 */
export function formatCount(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
