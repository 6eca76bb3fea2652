"use strict";
// One figure: a uPlot chart with its title and buttons.

/** Builds an element; a text among the children stays text. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

class Figure {
  constructor(plot) {
    this.log = Boolean(plot.yLog);
    this.title = element("strong", {});
    this.holder = element("div", { className: "chart", role: "img" });
    const button = (text, title, onclick) => element("button", { type: "button", title, onclick }, text);
    const toggle = button("log", "Switch between a linear and a logarithmic axis", () => {
      this.log = !this.log;
      toggle.setAttribute("aria-pressed", this.log);
      this.draw();
    });
    toggle.setAttribute("aria-pressed", this.log);
    const caption = element("figcaption", {}, this.title, ...(plot.canLog ? [toggle] : []),
      button("PNG", "Save as an image", () => Save.image(this.plot, this.chart)),
      button("CSV", "Save the data", () => Save.csv(this.plot)));
    this.node = element("figure", {}, caption, this.holder);
    this.plot = plot;
    new ResizeObserver(() => requestAnimationFrame(() => {
      if (this.chart && this.holder.clientWidth !== this.chart.width && !matchMedia("print").matches) this.draw();
    })).observe(this.holder);
  }

  /** Whether all series are lines over one ascending x, which uPlot draws and reads out itself. */
  isAligned() {
    const [first] = this.plot.series;
    return Boolean(first) && first.x.every((x, k) => k === 0 || x >= first.x[k - 1])
      && this.plot.series.every((one) => Paint.isLine(one) && one.x.length === first.x.length && one.x.every((x, k) => x === first.x[k]));
  }

  range(axis, log, aligned) {
    const plot = this.plot;
    if ("field" in plot) return [plot.map[axis][0], plot.map[axis].at(-1)];
    if (plot.map) return Axes.range(Paint.cellEdges(plot.map[axis], log).flat(), log, 0);
    if (plot.rows && axis === "y") return [-0.6, plot.rows.length - 0.4];
    const shown = plot.series.filter((one, k) => axis === "x" || !this.hidden.has(k));
    // A series of a film keeps its axes still by the values of all its frames.
    const values = [...shown.flatMap((one) => (axis === "y" && one.allFrames) || one[axis]), ...plot.marks.map((mark) => mark[axis])];
    const labelled = axis === "y" && plot.marks.some((mark) => mark.label);
    const [floor, ceiling] = axis === "y" ? this.cutOff() : [-Infinity, Infinity];
    const ends = Axes.range(values.map((value) => value && Math.max(floor, Math.min(value, ceiling))), log, axis === "x" && aligned ? 0 : labelled ? 0.11 : 0.06);
    return [Math.max(floor, ends[0]), Math.min(ceiling, ends[1])];
  }

  cutOff() {
    return this.plot.spiky && !this.log ? Axes.cutOff(this.plot.series.filter((one, k) => !this.hidden.has(k))) : [-Infinity, Infinity];
  }

  showTitle() {
    const { map, title } = this.plot;
    this.title.textContent = map
      ? map.label + (map.failed.length ? "; grey: no solution" : "")
      : title + (this.cutOff().some(Number.isFinite) ? "; spikes are cut off" : "");
  }

  draw(plot = this.plot) {
    this.plot = plot;
    this.hidden = new Set();
    this.showTitle();
    this.holder.setAttribute("aria-label", `${plot.title}: ${plot.yLabel} against ${plot.xLabel}`);
    if (this.chart) this.chart.destroy();
    const aligned = this.isAligned();
    const xRange = this.range("x", plot.xLog, aligned);
    const data = aligned
      ? [plot.series[0].x, ...plot.series.map((one) => one.y.map((y) => (Axes.usable(y, this.log) ? y : null)))]
      : [xRange, ...plot.series.map(() => [null, null])];
    this.chart = new uPlot(this.options(aligned, xRange), plot.map ? [xRange, [null, null]] : data, this.holder);
    this.styleLegend(aligned);
    this.markPosition(this.position, this.positionAxis);
  }

  /** Shows other values of the same lines, and keeps what the reader has hidden or zoomed. */
  update(plot) {
    this.plot = plot;
    this.title.textContent = plot.title;
    this.holder.setAttribute("aria-label", `${plot.title}: ${plot.yLabel} against ${plot.xLabel}`);
    this.chart.setData([plot.series[0].x, ...plot.series.map((one) => one.y)], false);
    this.chart.redraw();
  }

  options(aligned, xRange) {
    const plot = this.plot;
    const value = (chart, number) => Axes.number(number, 5);
    const series = plot.series.map((one) => ({
      label: one.label, stroke: Paint.colour(one), dash: Paint.dash(one).map((length) => length * devicePixelRatio), width: 2, value,
      points: { show: aligned && Boolean(plot.dots), fill: Paint.colour(one) },
      // uPlot draws across a gap and clips it, so a steep line shows beside one that is narrower than itself.
      gaps: (chart, k, first, last, gaps) => gaps.map(([from, to]) => [from - devicePixelRatio, to + devicePixelRatio]),
    }));
    return {
      width: this.holder.clientWidth,
      height: 280,
      pxAlign: 0,
      padding: [12, plot.map ? Paint.KEY_WIDTH : 18, 0, 0],
      series: [{ label: plot.xLabel, value, class: "abscissa" }, ...(plot.map ? [{}] : series)],
      scales: {
        x: { time: false, distr: plot.xLog ? 3 : 1, range: (chart, min, max) => (aligned && min < max ? [min, max] : xRange) },
        y: { distr: this.log ? 3 : 1, range: () => this.range("y", this.log, aligned) },
      },
      axes: [Axes.axis(plot.xLabel, plot.xLog, false), Axes.axis(plot.yLabel, this.log, true, plot.rows)],
      legend: { show: !plot.map && !plot.series.some((one) => one.style === "labelled"), live: aligned },
      cursor: aligned ? { y: false, sync: plot.linked ? { key: "bed", setSeries: false } : undefined } : { show: false },
      hooks: {
        draw: [(chart) => {
          const labels = [];
          if (plot.map) Paint.map(chart, plot);
          else if (!aligned) Paint.series(chart, plot, labels);
          Paint.marks(chart, plot, labels);
        }],
        setLegend: [(chart) => chart.root.querySelector(".u-legend")?.classList.toggle("idle", chart.cursor.idx == null)],
        setSeries: [(chart, index, change) => {
          if (change.show === undefined) return;
          this.hidden[change.show ? "delete" : "add"](index - 1);
          this.showTitle();
          chart.setScale("y", Object.fromEntries(this.range("y", this.log, aligned).map((end, k) => [k ? "max" : "min", end])));
        }],
      },
    };
  }

  styleLegend(aligned) {
    const legend = this.holder.querySelector(".u-legend");
    if (!legend) return;
    legend.classList.add("idle");
    legend.classList.toggle("lone", this.plot.series.length === 1 && this.plot.title.toLowerCase().includes(this.plot.series[0].label.toLowerCase()) && this.plot.series[0].label.length > 4);
    [...legend.querySelectorAll(".u-marker")].slice(aligned ? 1 : 0).forEach((marker, k) => {
      const one = this.plot.series[k];
      marker.classList.add(one.style);
      if (one.style === "dashed" || one.style === "dotted") marker.style.borderStyle = one.style;
      if (one.style === "crosses") Object.assign(marker, { textContent: "×" }).style.color = Paint.colour(one);
    });
  }

  /** Shows where on one of the axes a slider stands. */
  markPosition(position, axis = "x") {
    this.position = position;
    this.positionAxis = axis;
    if (position === undefined) return;
    const line = this.chart.over.querySelector(".position") || this.chart.over.appendChild(element("div", { className: `position on-${axis}` }));
    const place = () => (line.style[axis === "x" ? "left" : "top"] = this.chart.valToPos(this.position, axis) + "px");
    this.chart.hooks.draw[1] = place;
    place();
  }
}
