// The style sheet's colours and font, for drawing on canvases.

/** How many series the palette can tell apart. */
export const PALETTE_SIZE = 8;

/** @type {Map<string, string>} */
const knownColours = new Map();
const darkScheme = matchMedia("screen and (prefers-color-scheme: dark)");
darkScheme.addEventListener("change", () => knownColours.clear());

/** @param {string} name a variable of theme.css, without the dashes */
export function colour(name) {
  const value =
    knownColours.get(name) ??
    getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  knownColours.set(name, value);
  return value;
}

/** @param {number} index */
export function seriesColour(index) {
  return `series-${index % PALETTE_SIZE}`;
}

/** @param {number} pixels */
export function font(pixels, weight = 400) {
  return `${weight} ${pixels}px system-ui, sans-serif`;
}

/** @param {() => void} redraw */
export function onThemeChange(redraw) {
  darkScheme.addEventListener("change", redraw);
}
