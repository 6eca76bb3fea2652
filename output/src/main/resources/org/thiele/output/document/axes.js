"use strict";
// Ranges, ticks and labels of linear and logarithmic axes.
const Axes = (() => {
  const MAX_DECADES = 16;
  const CHARACTER_WIDTH = 7;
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

  /** The values of a curve beyond a share of its length from its start, and from any break, as at a pole. */
  function calm({ x, y }, share) {
    const reach = share * (x.at(-1) - x[0]);
    const breaks = (k) => y[k] == null && (y[k - 1] ?? y[k + 1]) != null;
    const spikes = [x[0], ...x.filter((place, k) => breaks(k))];
    return y.filter((value, k) => value != null && spikes.every((place) => Math.abs(x[k] - place) >= reach));
  }

  /** The limits past which spikes run off a linear axis, rather than flatten every curve; infinite if none does. */
  function cutOff(series) {
    const extent = (values) => [Math.min(0, ...values), Math.max(0, ...values)];
    const size = (values) => Math.max(0, ...values.map(Math.abs));
    // A spike has wide flanks, which would flatten the other curves too.
    const [low, high] = extent(series.flatMap((one) => (size(one.y) > 4 * size(calm(one, 0.05)) ? calm(one, 0.15) : one.y)));
    const [least, most] = extent(series.flatMap((one) => one.y));
    const span = high - low;
    if (span === 0 || most - least < 4 * span) return [-Infinity, Infinity];
    return [least < low - span / 2 ? low - span / 4 : -Infinity, most > high + span / 2 ? high + span / 4 : Infinity];
  }

  /** At most about `count` round values in a range: multiples of 1, 2 or 5 times a power of ten. */
  function linearTicks(min, max, count) {
    const power = 10 ** Math.floor(Math.log10((max - min) / count));
    const step = power * [1, 2, 5, 10].find((factor) => (max - min) / (factor * power) <= count);
    const first = Math.ceil(min / step - 1e-9);
    return Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (unused, k) => (first + k) * step);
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
    return inside.length > 1 ? inside : linearTicks(min, max, 5);
  }

  /** Blanks each label of an x axis that would touch the one before it. */
  function spaced(chart, ticks) {
    let edge = -Infinity;
    return ticks.map((tick) => {
      const [centre, half] = [chart.valToPos(tick, "x"), (CHARACTER_WIDTH * number(tick).length) / 2];
      if (centre - half < edge + 6) return "";
      edge = centre + half;
      return number(tick);
    });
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
      values: (chart, ticks) => (vertical ? ticks.map((tick) => (rows ? rows[tick] : number(tick))) : spaced(chart, ticks)),
      size: (chart, labels) => (vertical ? 18 + CHARACTER_WIDTH * Math.max(5, ...(labels || []).map((text) => text.length)) : 28),
    };
    if (log) options.splits = (chart, index, min, max) => logTicks(min, max);
    if (rows) options.splits = () => rows.map((row, index) => index);
    return options;
  }

  return { number, usable, range, cutOff, linearTicks, logTicks, axis, FONT };
})();
