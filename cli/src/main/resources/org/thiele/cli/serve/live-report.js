"use strict";
// The report, shown again for every run. What the reader has set stays: log axes, hidden series, the place and the time.

class LiveFigure extends Figure {
  static #HEIGHT = 230;

  constructor(plot, report) {
    super(plot);
    this.report = report;
    this.own = plot;
    // To ask for the width at each run would lay the page out once for every figure.
    new ResizeObserver(() => (this.width = this.holder.clientWidth)).observe(this.holder);
  }

  /** Takes new values into the chart that it has, if it can: to build one takes several times as long. */
  draw(plot = this.own) {
    this.own = plot;
    const [before, next] = [this.plot, this.report.pinned?.addTo(plot, this.report) ?? { ...plot }];
    const outline = ({ xLog, dots, series }) => JSON.stringify([xLog, dots, series.map(({ label, style, colour }) => [label, style, colour])]);
    const fits = this.chart && this.isAligned() && this.chart.width === this.width && this.drawnAsLog === this.log && outline(before) === outline(next);
    this.plot = next;
    this.drawnAsLog = this.log;
    if (!fits || !this.isAligned()) return super.draw(next);
    // The chart's hooks hold on to the plot that it was built with.
    this.plot = Object.assign(before, next);
    this.showTitle();
    this.chart.setData([next.series[0].x, ...next.series.map((one) => one.y.map((y) => (Axes.usable(y, this.log) ? y : null)))]);
  }

  update(plot) {
    this.draw(plot);
  }

  options(aligned, xRange) {
    const options = super.options(aligned, xRange);
    this.plot.series.forEach((one, k) => one.pinned && Object.assign(options.series[k + 1], { alpha: 0.6, width: 1.5 }));
    return { ...options, height: LiveFigure.#HEIGHT };
  }
}

class LiveReport extends Report {
  figures = [];

  show(data) {
    const { sliders, player } = this;
    const [place, time, playing] = [sliders && [sliders.along.value, sliders.outward.value], player?.time(), player?.playing];
    player?.pause();
    this.sliders = this.player = undefined;
    this.spare = this.figures;
    super.show(data);
    this.spare.forEach((figure) => figure.chart.destroy());
    if (this.sliders && sliders?.moved) {
      [this.sliders.along.value, this.sliders.outward.value] = place;
      this.sliders.along.dispatchEvent(new Event("input"));
    }
    if (this.player && player) this.player.show(this.player.indexAt(time));
    if (this.player && playing) this.player.play();
    return this;
  }

  /** Brings a transient's profiles into sight, and plays them. */
  watch() {
    this.player.node.scrollIntoView();
    if (!this.player.playing) this.player.play();
  }

  clear() {
    this.player?.pause();
    this.figures.forEach((figure) => figure.chart.destroy());
    Object.assign(this, { figures: [], data: undefined, pinned: undefined, sliders: undefined, player: undefined });
    this.page.replaceChildren();
  }

  /** Leaves in the page what has not changed, which spares the browser most of its work. */
  place(parts) {
    if (this.pinned) parts.splice(2, 0, element("p", { className: "answer pinned" }, "Pinned: " + this.pinned.answer));
    const stays = (old, part) => (Array.isArray(part)
      ? old.children.length === part.length && part.every((figure, k) => old.children[k] === figure)
      : !part.querySelector("input") && old.isEqualNode(part));
    parts.forEach((part, k) => {
      const old = this.page.children[k];
      if (!old) this.page.append(Report.nodeOf(part));
      else if (!stays(old, part)) old.replaceWith(Report.nodeOf(part));
    });
    [...this.page.children].slice(parts.length).forEach((old) => old.remove());
  }

  newFigure(plot) {
    const k = this.spare.findIndex((figure) => Pinned.subject(figure.own) === Pinned.subject(plot));
    return k < 0 ? new LiveFigure(plot, this) : Object.assign(this.spare.splice(k, 1)[0], { own: plot });
  }

  slider(block) {
    const sliders = (this.sliders = super.slider(block));
    Object.values(sliders).forEach((input) => input.addEventListener("input", () => (sliders.moved = true)));
  }

  film(block) {
    this.player = super.film(block);
  }
}
