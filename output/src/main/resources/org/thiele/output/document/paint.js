"use strict";
// What uPlot does not draw itself: folded curves, scattered points, maps and marks.
const Paint = (() => {
  // Okabe and Ito's palette, without its yellow, and three of Tol's colours.
  const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#882255", "#999933", "#332288"];
  const VIRIDIS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];
  const DASHES = { dashed: [7, 5], dotted: [2, 4] };
  const INK = "#1c2430";
  const NO_VALUE = "#d5d9de";
  const KEY_WIDTH = 84;

  const colour = (series) => (series.colour < 0 ? "#77808c" : PALETTE[series.colour % PALETTE.length]);
  const dash = (series) => DASHES[series.style] || [];
  const isLine = (series) => ["line", "dashed", "dotted"].includes(series.style);

  function shade(share) {
    const at = Math.min(Math.max(share, 0), 0.9999) * (VIRIDIS.length - 1);
    const [from, to] = VIRIDIS.slice(Math.floor(at));
    return `rgb(${from.map((part, k) => Math.round(part + (to[k] - part) * (at % 1)))})`;
  }

  /** Runs `draw` in CSS pixels, with functions from values to positions. */
  function inPlot(chart, draw) {
    const ratio = chart.ctx.canvas.width / chart.width;
    const box = Object.fromEntries(Object.entries(chart.bbox).map(([side, pixels]) => [side, pixels / ratio]));
    const position = (scale) => (value) =>
      Axes.usable(value, chart.scales[scale].distr === 3) ? chart.valToPos(value, scale, true) / ratio : NaN;
    chart.ctx.save();
    chart.ctx.scale(ratio, ratio);
    chart.ctx.font = Axes.FONT;
    chart.ctx.textBaseline = "middle";
    draw(chart.ctx, position("x"), position("y"), box);
    chart.ctx.restore();
  }

  function clip(pen, box, room) {
    pen.beginPath();
    pen.rect(box.left - room, box.top - room, box.width + 2 * room, box.height + 2 * room);
    pen.clip();
  }

  function symbol(pen, x, y, cross) {
    pen.beginPath();
    if (cross) {
      for (const side of [4, -4]) {
        pen.moveTo(x - 4, y - side);
        pen.lineTo(x + 4, y + side);
      }
      pen.stroke();
    } else {
      pen.arc(x, y, 3.6, 0, 2 * Math.PI);
      pen.fill();
    }
  }

  /** Puts a label beside a point, inside the plot and clear of the labels and points in `taken`, if there is room. */
  function label(pen, text, x, y, box, taken) {
    if (!text || Number.isNaN(x + y)) return;
    const width = pen.measureText(text).width;
    const isFree = ([left, at]) => left >= box.left && left + width <= box.left + box.width && at > box.top + 4 && at < box.top + box.height - 4
      && taken.every((old) => !(Math.abs(old.y - at) < old.reach) || old.right < left || old.left > left + width);
    const sides = [x + 8, Math.max(box.left, x - 8 - width)];
    const place = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5].flatMap((lines) => sides.map((left) => [left, y + 13 * lines])).find(isFree);
    if (!place) return;
    const [left, at] = place;
    taken.push({ left, right: left + width, y: at, reach: 13 });
    pen.save();
    pen.setLineDash([]);
    Object.assign(pen, { textAlign: "left", strokeStyle: "#fff", lineWidth: 3, lineJoin: "round" });
    pen.strokeText(text, left, at);
    pen.fillText(text, left, at);
    pen.restore();
  }

  function series(chart, plot, taken) {
    inPlot(chart, (pen, x, y, box) => {
      clip(pen, box, 5);
      for (const one of plot.series.filter(({ style }) => style === "labelled")) {
        taken.push({ left: x(one.x[0]) - 4, right: x(one.x[0]) + 4, y: y(one.y[0]), reach: 10 });
      }
      plot.series.forEach((one, index) => {
        if (!chart.series[index + 1].show) return;
        Object.assign(pen, { strokeStyle: colour(one), fillStyle: colour(one), lineWidth: 2 });
        pen.setLineDash(dash(one));
        const points = one.x.map((value, k) => [x(value), y(one.y[k])]);
        const drawn = (point) => point && !Number.isNaN(point[0] + point[1]);
        pen.beginPath();
        if (isLine(one)) points.forEach((point, k) => drawn(point) && (drawn(points[k - 1]) ? pen.lineTo(...point) : pen.moveTo(...point)));
        pen.stroke();
        if (!isLine(one) || plot.dots) points.filter(drawn).forEach((point) => symbol(pen, ...point, one.style === "crosses"));
        if (one.style === "labelled" && drawn(points[0])) label(pen, one.label, ...points[0], box, taken);
      });
    });
  }

  function marks(chart, plot, taken) {
    inPlot(chart, (pen, x, y, box) => {
      clip(pen, box, 5);
      Object.assign(pen, { strokeStyle: "#566070", fillStyle: INK, lineWidth: 1 });
      for (const mark of plot.marks) {
        const [across, up] = [x(mark.x), y(mark.y)];
        pen.beginPath();
        if (mark.y == null && mark.x != null) pen.rect(across, box.top, 0, box.height);
        else if (mark.x == null) pen.rect(box.left, up, box.width, 0);
        else symbol(pen, across, up, false);
        pen.stroke();
        label(pen, mark.label, mark.x == null ? box.left : across, mark.y == null ? box.top + 9 : up - 9, box, taken);
      }
    });
  }

  /** The edges of the cell round each value, halfway to its neighbours. */
  function cellEdges(values, log) {
    const scaled = values.map((value) => (log ? Math.log(value) : value));
    const sorted = [...new Set(scaled)].sort((a, b) => a - b);
    return scaled.map((value) => {
      const k = sorted.indexOf(value);
      const below = value - sorted[k - 1] || sorted[k + 1] - value || 1;
      const above = sorted[k + 1] - value || below;
      return [value - below / 2, value + above / 2].map((edge) => (log ? Math.exp(edge) : edge));
    });
  }

  /** A continuous field, linear between its points, in patches of a few pixels. */
  function blend(pen, { x: xs, y: ys, z }, box, share) {
    const PATCH = 2;
    const locate = (values, part) => {
      const value = values[0] + part * (values.at(-1) - values[0]);
      const k = Math.max(0, values.findIndex((one) => one >= value) - 1);
      return [k, (value - values[k]) / (values[k + 1] - values[k])];
    };
    const centre = (at, size) => (at + Math.min(PATCH, size - at) / 2) / size;
    for (let left = 0; left < box.width; left += PATCH) {
      const [column, across] = locate(xs, centre(left, box.width));
      const inRow = (row) => (1 - across) * z[row * xs.length + column] + across * z[row * xs.length + column + 1];
      for (let top = 0; top < box.height; top += PATCH) {
        const [row, up] = locate(ys, 1 - centre(top, box.height));
        const known = z[row * xs.length + column] != null && z[row * xs.length + column + 1] != null;
        pen.fillStyle = !known ? NO_VALUE : shade(share((1 - up) * inRow(row) + up * inRow(row + 1)));
        pen.fillRect(box.left + left, box.top + top, PATCH + 0.6, PATCH + 0.6);
      }
    }
  }

  function map(chart, plot) {
    const { x: xs, y: ys, z, failed } = plot.map;
    const [columns, rows] = [cellEdges(xs, plot.xLog), cellEdges(ys, plot.yLog)];
    const [least, most] = Axes.range(z, false, 0);
    const field = "field" in plot;
    const log = !field && least > 0 && most > 30 * least;
    const share = (value) => (log ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least));
    const lost = new Set(failed);
    inPlot(chart, (pen, x, y, box) => {
      if (field) blend(pen, plot.map, box, share);
      else z.forEach((value, cell) => {
        const [left, right] = columns[cell % xs.length].map(x);
        const [bottom, top] = rows[Math.floor(cell / xs.length)].map(y);
        pen.fillStyle = value == null ? NO_VALUE : shade(share(value));
        pen.fillRect(left, top, right - left + 0.6, bottom - top + 0.6);
        if (lost.has(cell) && Math.min(right - left, bottom - top) > 11) {
          Object.assign(pen, { strokeStyle: INK, lineWidth: 1 });
          symbol(pen, (left + right) / 2, (top + bottom) / 2, true);
        }
      });
      const left = box.left + box.width + 10;
      for (let row = 0; row < box.height; row++) {
        pen.fillStyle = shade(1 - row / box.height);
        pen.fillRect(left, box.top + row, 12, 1.6);
      }
      Object.assign(pen, { fillStyle: INK, textAlign: "left" });
      for (const tick of log ? Axes.logTicks(least, most) : Axes.linearTicks(least, most, 7)) {
        const level = box.top + (1 - share(tick)) * box.height;
        pen.fillRect(left + 12, level - 0.5, 3, 1);
        pen.fillText(Axes.number(tick), left + 18, level);
      }
    });
  }

  return { colour, dash, isLine, cellEdges, series, marks, map, KEY_WIDTH };
})();
