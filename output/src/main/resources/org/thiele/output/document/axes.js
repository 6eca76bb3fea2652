"use strict";
// Ranges, ticks and labels of linear and logarithmic axes.
const Axes = (() => {
  const MAX_DECADES = 16;
  const FONT = "12px system-ui, sans-serif";

  function number(value, digits = 6) {
    if (value == null) return "";
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential().replace("e+", "e") : String(rounded);
  }

  function usable(value, log) {
    return value != null && (!log || value > 0);
  }

  function range(values, log, margin) {
    const kept = values.filter((value) => usable(value, log)).map((value) => (log ? Math.log10(value) : value));
    if (!kept.length) return log ? [0.1, 10] : [0, 1];
    const high = kept.reduce((a, b) => Math.max(a, b));
    const low = Math.max(kept.reduce((a, b) => Math.min(a, b)), log ? high - MAX_DECADES : -Infinity);
    // A constant, give or take the solver's tolerance, is drawn as one.
    const flat = high - low <= 1e-6 * (log ? 1 : Math.abs(high));
    const pad = flat ? (log ? 0.5 : Math.abs(high) * 0.02 || 1) : (high - low) * margin;
    return log ? [10 ** (low - pad), 10 ** (high + pad)] : [low >= 0 && !flat ? Math.max(0, low - pad) : low - pad, high + pad];
  }

  /** Lets a spike at the inlet run off the top, rather than flatten every curve. */
  function ceiling(series) {
    const highest = (skipped) => Math.max(0, ...series.flatMap((one) => one.y.filter((y, k) => one.x[k] >= skipped * one.x.at(-1))));
    const later = Math.max(1, highest(0.05));
    return highest(0) > 10 * later ? 1.5 * later : Infinity;
  }

  function logTicks(min, max) {
    const decades = Math.log10(max / min);
    const steps = decades < 0.25 ? [] : decades < 0.9 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : decades < 2.6 ? [1, 2, 5] : [1];
    const stride = Math.ceil(decades / 7);
    const ticks = [];
    for (let power = Math.floor(Math.log10(min)); power <= Math.log10(max); power++) {
      if (power % stride === 0) ticks.push(...steps.map((step) => step * 10 ** power));
    }
    const inside = ticks.filter((tick) => tick >= min * 0.9999 && tick <= max * 1.0001);
    return inside.length > 1 ? inside : [0.1, 0.5, 0.9].map((share) => Number((min + share * (max - min)).toPrecision(4)));
  }

  /** `rows` names the whole numbers of a y axis of categories. */
  function axis(label, log, vertical, rows) {
    const options = {
      label: label || null,
      font: FONT,
      labelFont: FONT,
      labelSize: 20,
      stroke: "#3a4554",
      grid: { stroke: "#e8ecf0", width: 1 },
      ticks: { stroke: "#c5ccd5", width: 1, size: 5 },
      space: vertical ? 32 : 56,
      filter: (chart, ticks) => ticks,
      values: (chart, ticks) => ticks.map((tick) => (rows ? rows[tick] : number(tick))),
      size: (chart, labels) => (vertical ? 18 + 6.6 * Math.max(5, ...(labels || []).map((text) => text.length)) : 28),
    };
    if (log) options.splits = (chart, index, min, max) => logTicks(min, max);
    if (rows) options.splits = () => rows.map((row, index) => index);
    return options;
  }

  return { number, usable, range, ceiling, axis, FONT };
})();
