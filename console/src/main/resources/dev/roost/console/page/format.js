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

/**
 * A time within a run, as a clock shows it: 0:07.5, 12:30 or 3:05:00.
 * @param {number} seconds
 * @param {number} longest the run's length, so that all its times have one shape
 */
export function formatClock(seconds, longest) {
  /** @type {(part: number) => string} */
  const padded = (part) => `${Math.floor(part) % 60}`.padStart(2, "0");
  if (longest >= 3600)
    return `${Math.floor(seconds / 3600)}:${padded(seconds / 60)}:${padded(seconds)}`;
  const tenths = longest < 600 ? `.${Math.floor(10 * seconds) % 10}` : "";
  return `${Math.floor(seconds / 60)}:${padded(seconds)}${tenths}`;
}
