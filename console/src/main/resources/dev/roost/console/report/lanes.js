// A figure of horizontal lanes, one for each site or robot, on which the caller paints spans.

/** @import { Hint } from "../page/chart.js" */
/** @import { Figure } from "./figure.js" */

/**
 * @typedef {{left: number, top: number, width: number, height: number}} Box in canvas pixels
 * @typedef {(fromSeconds: number, toSeconds: number) => Box | null} Locate null if out of view
 */

const LABEL_PIXELS = 11;
const LABEL_LETTERS = 12;

/**
 * @param {string[]} labels
 * @param {(context: CanvasRenderingContext2D, lane: number, locate: Locate) => void} paintLane
 * @param {(lane: number, seconds: number) => Hint} hintAt
 * @returns {Omit<Figure, "keys">}
 */
export function lanes(labels, paintLane, hintAt) {
  const shortLabels = labels.map(shortened);
  const longest = Math.max(...shortLabels.map((label) => label.length));
  return {
    // The library draws no axis for a scale that no curve is on.
    curves: [{ colour: "muted", look: "line", values: [] }],
    valueScale: { dir: -1, range: () => [0, labels.length] },
    valueAxis: {
      size: Math.max(56, 7.5 * longest + 10),
      grid: { show: false },
      splits: (plot) => {
        const lanePixels = plot.bbox.height / devicePixelRatio / labels.length;
        const every = Math.ceil((LABEL_PIXELS + 2) / lanePixels);
        return labels.flatMap((_label, lane) => (lane % every === 0 ? [lane + 0.5] : []));
      },
      values: (_plot, ticks) => ticks.map((tick) => shortLabels[Math.floor(tick)]),
    },
    paint: (plot) => {
      plot.ctx.save();
      labels.forEach((_label, lane) => paintLane(plot.ctx, lane, locator(plot, lane)));
      plot.ctx.restore();
    },
    hint: (_row, plot) => {
      const lane = Math.floor(plot.posToVal(plot.cursor.top ?? 0, "y"));
      const seconds = plot.posToVal(plot.cursor.left ?? 0, "x");
      return hintAt(Math.max(0, Math.min(labels.length - 1, lane)), seconds);
    },
  };
}

/**
 * @param {uPlot} plot
 * @param {number} lane
 * @returns {Locate}
 */
function locator(plot, lane) {
  const { min = 0, max = 0 } = plot.scales.x;
  const top = Math.round(plot.valToPos(lane, "y", true));
  const height = Math.round(plot.valToPos(lane + 1, "y", true)) - top;
  /** @param {number} seconds */
  const x = (seconds) =>
    Math.round(plot.valToPos(Math.max(min, Math.min(max, seconds)), "x", true));
  return (from, to) => {
    const width = x(to) - x(from);
    return width > 0 ? { left: x(from), top, width, height } : null;
  };
}

/**
 * Keeps both ends, since names often differ only in their last letters.
 * @param {string} label
 */
function shortened(label) {
  const letters = [...label];
  if (letters.length <= LABEL_LETTERS) return label;
  return [...letters.slice(0, LABEL_LETTERS - 5), "…", ...letters.slice(-4)].join("");
}
