// The report's charts. They share one time axis: its zoom, its scale, its cursor and its events.

import { Chart, legendKey } from "../page/chart.js";
import { find } from "../page/dom.js";
import { formatNumber, formatSeconds } from "../page/format.js";
import { colour } from "../page/theme.js";

/** @import { Plan, Key, Hint } from "../page/chart.js" */
/** @import { Column, Run, RunEvent } from "./data.d.ts" */

/**
 * @typedef {Pick<Plan, "curves" | "hint" | "valueAxis" | "valueScale">} Drawing
 * @typedef {Drawing & {keys: Key[], paint?: (plot: uPlot) => void}} Figure
 */

/** @type {Record<RunEvent["kind"], string>} */
export const EVENT_COLOURS = { fault: "bad", revision: "series-4" };

export class Figures {
  #run;
  #onZoom;
  #logarithmic = false;
  /** @type {[number, number] | null} */
  #zoom = null;
  /** @type {Map<string, {chart: Chart, figure: Figure}>} */
  #shown = new Map();
  #zoomOut = find("zoom-out", HTMLButtonElement);

  /**
   * @param {Run} run
   * @param {(zoom: [number, number] | null) => void} onZoom
   */
  constructor(run, onZoom) {
    this.#onZoom = onZoom;
    this.#run = run;
    const scale = find("logarithmic", HTMLInputElement);
    scale.addEventListener("change", () => {
      this.#logarithmic = scale.checked;
      this.#zoomTo(null);
      this.#shown.forEach(({ figure }, id) => this.show(id, figure));
    });
    this.#zoomOut.addEventListener("click", () => this.#zoomTo(null));
  }

  /**
   * Fills the section with this id, and reveals it.
   * @param {string} id
   * @param {Figure} figure
   */
  show(id, figure) {
    find(id, HTMLElement).hidden = false;
    find(`${id}-legend`, HTMLElement).replaceChildren(...figure.keys.map(legendKey));
    const chart = this.#shown.get(id)?.chart ?? new Chart(find(`${id}-chart`, HTMLElement));
    this.#shown.set(id, { chart, figure });
    const [first] = this.#wholeSpan();
    chart.show({
      ...figure,
      // A logarithmic axis has no place for time 0, so the first sample stands at its edge.
      seconds: this.#run.seconds.map((seconds) => Math.max(seconds, first)),
      hint: (row, plot) => this.#withEvents(figure.hint(row, plot), plot),
      timeScale: {
        time: false,
        distr: this.#logarithmic ? 3 : 1,
        range: () => this.#zoom ?? this.#wholeSpan(),
      },
      timeAxis: {
        values: (_plot, ticks) => ticks.map((tick) => (tick === null ? "" : tickLabel(tick))),
        ...(this.#logarithmic && { space: 30, grid: { show: false } }),
      },
      cursor: { sync: { key: "time" }, drag: { setScale: false, dist: 4 } },
      hooks: {
        drawAxes: [(plot) => figure.paint?.(plot)],
        draw: [(plot) => this.#paintEvents(plot)],
        setSelect: [(plot) => this.#zoomToSelection(plot)],
        init: [(plot) => plot.over.addEventListener("dblclick", () => this.#zoomTo(null))],
      },
    });
  }

  /**
   * Shows columns of the run, each under its own key, or nothing if they hold no values.
   * @param {string} id
   * @param {[Key, Column | undefined][]} columns
   * @param {(value: number | null) => string} format
   * @param {uPlot.Axis} valueAxis
   */
  showColumns(id, columns, format, valueAxis) {
    const curves = columns.flatMap(([key, values]) =>
      values && hasValues(values) ? [{ ...key, values }] : [],
    );
    if (curves.length === 0) return;
    this.show(id, {
      keys: curves,
      curves,
      valueAxis,
      hint: (row) => ({
        title: formatSeconds(this.#run.seconds[row]),
        rows: curves.map((curve) => [curve, format(curve.values[row])]),
      }),
    });
  }

  /** @returns {[number, number]} */
  #wholeSpan() {
    const { seconds } = this.#run;
    const first = this.#logarithmic ? seconds[1] || 0.01 : 0;
    return [first, Math.max(seconds[seconds.length - 1], first + 0.01)];
  }

  /** @param {uPlot} plot */
  #zoomToSelection(plot) {
    const { left, width } = plot.select;
    if (width > 0 && plot.cursor.event) {
      this.#zoomTo([plot.posToVal(left, "x"), plot.posToVal(left + width, "x")]);
    }
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  }

  /** @param {[number, number] | null} zoom */
  #zoomTo(zoom) {
    this.#zoom = zoom;
    this.#onZoom(zoom);
    this.#zoomOut.disabled = zoom === null;
    const [min, max] = zoom ?? this.#wholeSpan();
    this.#shown.forEach(({ chart }) => chart.plot?.setScale("x", { min, max }));
  }

  /** @param {uPlot} plot */
  #paintEvents(plot) {
    const { ctx, bbox } = plot;
    const size = 4 * devicePixelRatio;
    ctx.save();
    for (const event of this.#run.events) {
      const x = Math.round(plot.valToPos(event.seconds, "x", true));
      if (!(x >= bbox.left && x <= bbox.left + bbox.width + 1)) continue;
      ctx.fillStyle = colour(EVENT_COLOURS[event.kind]);
      ctx.globalAlpha = 0.5;
      ctx.fillRect(x, bbox.top, devicePixelRatio, bbox.height);
      ctx.globalAlpha = 1;
      ctx.beginPath();
      ctx.moveTo(x - size, bbox.top - 2 * size);
      ctx.lineTo(x + size + devicePixelRatio, bbox.top - 2 * size);
      ctx.lineTo(x + devicePixelRatio / 2, bbox.top);
      ctx.fill();
    }
    ctx.restore();
  }

  /**
   * @param {Hint} hint
   * @param {uPlot} plot
   * @returns {Hint}
   */
  #withEvents(hint, plot) {
    /** @type {Hint["rows"]} */
    const events = this.#run.events
      .filter(({ seconds }) => Math.abs(plot.valToPos(seconds, "x") - (plot.cursor.left ?? 0)) < 6)
      .slice(0, 5)
      .map((event) => [
        { label: event.kind, colour: EVENT_COLOURS[event.kind], look: "block" },
        event.description,
      ]);
    return { title: hint.title, rows: [...hint.rows, ...events] };
  }
}

/**
 * A pale band behind the truth, or a line where there is no truth to show.
 * @param {Run} run
 * @param {string} colour
 * @returns {Key}
 */
export function meanFieldKey(run, colour) {
  return { label: "mean field", colour, look: run.swarm.moves ? "band" : "smooth" };
}

/** @param {Column} column */
export function hasValues(column) {
  return column.some((value) => value !== null);
}

/**
 * Keeps every figure, since ticks lie close together after a zoom.
 * @param {number} seconds
 */
function tickLabel(seconds) {
  return `${Number.isInteger(seconds) ? formatNumber(seconds) : +seconds.toFixed(4)} s`;
}
