"use strict";
// Profiles that move through time. The slider is even in time, though the frames are not.

class Film {
  static PLAY_MILLISECONDS = 10000;

  constructor(block) {
    this.block = block;
    this.last = block.times.length - 1;
    /** An index into the frames; between two of them the profiles are interpolated. */
    this.at = 0;
    this.playing = false;
    this.input = element("input", {
      type: "range", id: "time", min: block.times[0], max: block.times.at(-1), step: "any", value: block.times[0],
      oninput: () => this.jump(this.indexAt(Number(this.input.value))),
      onkeydown: (event) => this.press(event),
    });
    this.button = element("button", { type: "button", id: "play", onclick: () => (this.playing ? this.pause() : this.play()) }, "Play");
    this.output = element("output", { ariaLive: "off" }, this.label());
    this.input.setAttribute("aria-valuetext", this.label());
    this.node = element("div", { className: "slider film" }, this.button, element("label", { className: "slider" }, "Time", this.input), this.output);
  }

  /** What `value` gives for the frames on either side, weighted by their nearness. */
  between(value) {
    const [before, after] = [value(Math.floor(this.at)), value(Math.ceil(this.at))];
    return before == null || after == null ? null : before + (after - before) * (this.at % 1);
  }

  time() {
    return this.between((frame) => this.block.times[frame]);
  }

  label() {
    return `${Axes.number(this.time(), 4)} ${this.block.unit}`;
  }

  /** At a step, where two frames have one time, this is the later. */
  indexAt(time) {
    const times = this.block.times;
    const next = times.findIndex((one) => one > time);
    return next < 0 ? this.last : next === 0 ? 0 : next - 1 + (time - times[next - 1]) / (times[next] - times[next - 1]);
  }

  /** The plots at the present time. A series of a single frame stands still. */
  stills() {
    const still = (one) => (one.y.length === one.x.length ? one
      : { ...one, allFrames: one.y, y: one.x.map((x, k) => this.between((frame) => one.y[frame * one.x.length + k])) });
    return this.block.plots.map((plot) => ({ ...plot, title: `${plot.title} at ${this.label()}`, series: plot.series.map(still) }));
  }

  mapPlots() {
    return this.block.maps.map(({ label, plot }) => {
      const { xLabel, series: [{ x, y }], marks } = this.block.plots[plot];
      const map = { label, x, y: this.block.times, z: y, failed: [] };
      return { title: label, xLabel, yLabel: `time [${this.block.unit}]`, series: [], marks, map, field: null };
    });
  }

  show(at) {
    this.at = Math.min(Math.max(at, 0), this.last);
    this.input.value = this.time();
    this.input.setAttribute("aria-valuetext", this.label());
    this.output.textContent = this.label();
    this.stills().forEach((plot, k) => this.profiles[k].update(plot));
    this.histories.forEach((figure) => figure.markPosition(this.time()));
    this.maps.forEach((figure) => figure.markPosition(this.time(), "y"));
  }

  jump(at) {
    this.pause();
    this.show(at);
  }

  /** The keys go by frames, which reaches those that are too close in time to drag to. */
  press(event) {
    const [back, on] = [Math.ceil(this.at) - 1, Math.floor(this.at) + 1];
    const to = { ArrowLeft: back, ArrowDown: back, ArrowRight: on, ArrowUp: on, PageDown: back - 9, PageUp: on + 9, Home: 0, End: this.last }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey || (to === undefined && event.key !== " ")) return;
    event.preventDefault();
    if (to === undefined) this.button.click();
    else this.jump(to);
  }

  play() {
    if (this.at === this.last) this.show(0);
    const [from, begun] = [this.time(), performance.now()];
    const pace = (this.block.times.at(-1) - this.block.times[0]) / Film.PLAY_MILLISECONDS;
    const advance = () => {
      this.show(this.indexAt(from + pace * (performance.now() - begun)));
      if (this.at === this.last) this.pause();
      else this.request = requestAnimationFrame(advance);
    };
    this.playing = true;
    this.button.textContent = "Pause";
    advance();
  }

  pause() {
    cancelAnimationFrame(this.request);
    this.playing = false;
    this.button.textContent = "Play";
  }
}
