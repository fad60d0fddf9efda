// A chart over time that fills its box, follows the theme and explains itself under the pointer.

import { element } from "./dom.js";
import { formatNumber } from "./format.js";
import { colour, font, onThemeChange } from "./theme.js";

/**
 * @typedef {"line" | "dashed" | "smooth" | "band" | "block"} Look
 * @typedef {{label: string, colour: string, look: Look}} Key
 * @typedef {{colour: string, look: Look, values: (number | null)[]}} Curve
 * @typedef {{title: string, rows: [Key, string][]}} Hint
 *
 * @typedef {object} Plan
 * @property {number[]} seconds
 * @property {Curve[]} curves
 * @property {(row: number, plot: uPlot) => Hint} hint what to say at the pointer
 * @property {uPlot.Scale} timeScale
 * @property {uPlot.Axis} timeAxis
 * @property {uPlot.Axis} [valueAxis]
 * @property {uPlot.Scale} [valueScale]
 * @property {uPlot.Cursor} [cursor]
 * @property {uPlot.Hooks.Arrays} [hooks]
 */

/** @type {uPlot.Axis} */
export const WHOLE_NUMBERS = {
  incrs: [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9].flatMap((x) => [x, 2 * x, 5 * x]),
};

export class Chart {
  /** @type {uPlot | undefined} */
  plot;
  #box;

  /** @param {HTMLElement} box */
  constructor(box) {
    this.#box = box;
    new ResizeObserver(() => this.plot?.setSize(this.#size())).observe(box);
    onThemeChange(() => this.plot?.redraw(false, true));
  }

  /** @param {Plan} plan */
  show(plan) {
    this.plot?.destroy();
    /** @type {uPlot.Axis} */
    const axis = {
      font: font(11),
      stroke: () => colour("muted"),
      grid: { stroke: () => colour("line"), width: 1 },
      ticks: { show: false },
      gap: 6,
    };
    /** @type {uPlot.Options} */
    const options = {
      ...this.#size(),
      padding: [10, 24, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, ...plan.cursor },
      scales: {
        x: plan.timeScale,
        y: plan.valueScale ?? { range: (_plot, _min, max) => [0, 1.06 * (max || 1)] },
      },
      axes: [
        { ...axis, size: 24, space: 90, ...plan.timeAxis },
        {
          ...axis,
          size: 56,
          values: (_plot, ticks) => ticks.map(formatNumber),
          ...plan.valueAxis,
        },
      ],
      series: [{}, ...plan.curves.map(curveStyle)],
      hooks: plan.hooks,
      plugins: [tooltip(plan.hint)],
    };
    this.plot = new uPlot(options, columns(plan.seconds, plan.curves), this.#box);
  }

  /**
   * Gives the curves that are shown new values.
   * @param {number[]} seconds
   * @param {Curve[]} curves
   */
  update(seconds, curves) {
    this.plot?.setData(columns(seconds, curves));
  }

  #size() {
    return { width: this.#box.clientWidth, height: this.#box.clientHeight };
  }
}

/** @param {Key} key */
export function legendKey(key) {
  const swatch = element("i", { className: key.look });
  swatch.style.color = `var(--${key.colour})`;
  return element(
    "span",
    { className: "key", title: key.label },
    swatch,
    element("span", { className: "name" }, key.label),
  );
}

/**
 * @param {number[]} seconds
 * @param {Curve[]} curves
 * @returns {uPlot.AlignedData}
 */
function columns(seconds, curves) {
  return [seconds, ...curves.map((curve) => curve.values)];
}

/**
 * Whole counts and targets change in steps; only the mean field is smooth.
 * @param {Curve} curve
 * @returns {uPlot.Series}
 */
function curveStyle(curve) {
  const plain = { stroke: () => colour(curve.colour), points: { show: false }, width: 1.75 };
  const stepped = { ...plain, paths: uPlot.paths.stepped?.({ align: 1 }) };
  switch (curve.look) {
    case "smooth":
      return { ...plain, width: 2, pxAlign: 0 };
    case "band":
      return { ...plain, width: 6, alpha: 0.28, pxAlign: 0 };
    case "dashed":
      return { ...stepped, width: 1, dash: [5 * devicePixelRatio, 4 * devicePixelRatio] };
    default:
      return stepped;
  }
}

/**
 * @param {Plan["hint"]} hint
 * @returns {uPlot.Plugin}
 */
function tooltip(hint) {
  const box = element("div", { className: "tooltip", hidden: true });
  /** @param {uPlot} plot */
  const follow = (plot) => {
    const { idx: row, left = -1 } = plot.cursor;
    // Charts that share a cursor all hear of it, but only the one under the pointer speaks.
    box.hidden = row === null || row === undefined || left < 0 || !plot.over.matches(":hover");
    if (box.hidden) return;
    const { title, rows } = hint(row ?? 0, plot);
    box.replaceChildren(
      element("b", {}, title),
      ...rows.flatMap(([key, value]) => [
        legendKey(key),
        element("span", { className: "number name" }, value),
      ]),
    );
    const fitsRight = left + 14 + box.offsetWidth < plot.over.clientWidth;
    box.style.left = `${fitsRight ? left + 14 : left - 14 - box.offsetWidth}px`;
  };
  return { hooks: { init: (plot) => plot.over.append(box), setCursor: follow } };
}
