"use strict";
// A run that stays in the plots of later ones.

class Pinned {
  constructor(report) {
    this.answer = report.answer;
    const ofType = (type) => report.blocks.filter((block) => block.type === type);
    this.plots = ofType("plot");
    this.frames = ofType("slider")[0]?.frames;
    this.film = ofType("film").map((block) => new Film(block))[0];
  }

  /** What a plot is of, whatever moment it shows. */
  static subject({ title, xLabel, yLabel }) {
    return [title.replace(/ at \d.*/, ""), xLabel, yLabel].join("\n");
  }

  /** Its plots at the same share of the bed and at the same time as the reader's sliders. */
  #plotsAt({ sliders, player }) {
    const plots = [...this.plots];
    if (this.frames && sliders) {
      const pick = (list, { value, max }) => list[Math.round((value / (Number(max) || 1)) * (list.length - 1))];
      plots.push(...pick(pick(this.frames, sliders.along), sliders.outward).plots);
    }
    if (this.film && this.film.block.unit === player?.block.unit && player.time() <= this.film.block.times.at(-1)) {
      this.film.at = this.film.indexAt(player.time());
      plots.push(...this.film.stills());
    }
    return plots;
  }

  /** The plot with the pinned run's series after its own. */
  addTo(plot, report) {
    const twin = !plot.map && !plot.rows && this.#plotsAt(report).find((one) => Pinned.subject(one) === Pinned.subject(plot));
    if (!twin) return plot;
    const pinned = twin.series.map((one) => ({ ...one, label: `${one.label}, pinned`, pinned: true, style: one.style === "line" ? "dashed" : one.style }));
    return { ...plot, series: Pinned.#onOneAxis([...plot.series, ...pinned]) };
  }

  /** Lines that share their x are read out under the cursor, so each gets the others' points too. */
  static #onOneAxis(series) {
    if (!series.every((one) => Paint.isLine(one) && one.x.every((x, k) => k === 0 || x >= one.x[k - 1]))) return series;
    const x = series.map((one) => one.x).reduce(Pinned.#merged);
    return series.map((one) => ({ ...one, x, y: Pinned.#resampled(one, x) }));
  }

  /** An x that stands twice in one list, as at a jump, stays twice. */
  static #merged(first, second) {
    const all = [];
    for (let [i, j] = [0, 0]; i < first.length || j < second.length; ) {
      const next = Math.min(first[i] ?? Infinity, second[j] ?? Infinity);
      all.push(next);
      if (first[i] === next) i++;
      if (second[j] === next) j++;
    }
    return all;
  }

  static #resampled({ x, y }, points) {
    let k = 0;
    return points.map((point) => {
      if (x[k] === point) return y[k++];
      if (x[k - 1] === point) return y[k - 1];
      return y[k - 1] == null || y[k] == null ? null : y[k - 1] + ((y[k] - y[k - 1]) * (point - x[k - 1])) / (x[k] - x[k - 1]);
    });
  }
}
