"use strict";
// Builds the page from the report's data. A user's text only ever becomes a text node.

class Report {
  constructor(page) {
    this.page = page;
  }

  /** Powers of units are raised, but not in the inputs, which stand as they were written. */
  static raised(value) {
    if (typeof value === "string") return value.replace(/\b([cdm]?m|ft|Nm)\^([23])\b/g, (all, unit, power) => unit + "²³"[power - 2]);
    if (Array.isArray(value)) return typeof value[0] === "number" ? value : value.map(Report.raised);
    if (value === null || typeof value !== "object" || value.verbatim) return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, Report.raised(part)]));
  }

  show(data) {
    this.data = Report.raised(data);
    const { title, answer, good, warnings, blocks } = this.data;
    this.figures = [];
    this.nodes = [
      element("h1", {}, title),
      element("p", { className: good ? "answer" : "answer failed" }, answer),
      ...warnings.map((warning) => element("p", { className: "warning" }, "Warning: " + warning)),
    ];
    blocks.forEach((block) => this[block.type](block));
    this.place(this.nodes);
    this.figures.forEach((figure) => figure.draw());
    return this;
  }

  /** A part is an element, or the list of the figures that share a grid. */
  place(parts) {
    this.page.replaceChildren(...parts.map(Report.nodeOf));
  }

  static nodeOf(part) {
    return Array.isArray(part) ? element("div", { className: "plots" }, ...part) : part;
  }

  newFigure(plot) {
    return new Figure(plot);
  }

  heading(block) {
    this.nodes.push(element("h2", {}, block.title));
  }

  table(block) {
    const width = Math.max(block.headings.length, ...block.rows.map((row) => row.length));
    // A row that ends early runs on into the columns that it lacks; a column with nothing goes.
    const runsOn = (row, k) => k === row.length - 1 && row.length < width;
    const used = [...Array(width).keys()].filter((k) => block.rows.some((row) => row[k]));
    const cell = (row, k) => element("td", { colSpan: runsOn(row, k) ? width - k : 1, className: row[k].length > 34 ? "long" : "short" }, row[k]);
    const node = element("table", {}, ...(block.title ? [element("caption", {}, block.title)] : []));
    if (block.headings.length) node.append(element("tr", {}, ...used.map((k) => element("th", { scope: "col" }, block.headings[k]))));
    node.append(...block.rows.map((row) => element("tr", {}, ...used.filter((k) => k < row.length).map((k) => cell(row, k)))));
    this.nodes.push(element("div", { className: "table" }, node));
  }

  plot(block) {
    if (!Array.isArray(this.nodes.at(-1))) this.nodes.push([]);
    const figure = this.newFigure(block);
    this.nodes.at(-1).push(figure.node);
    this.figures.push(figure);
    return figure;
  }

  slider(block) {
    const range = (id, count) => element("input", { type: "range", min: 0, max: count - 1, value: 0, id });
    const radii = Math.max(...block.frames.map((across) => across.length));
    const [along, outward] = [range("position", block.frames.length), range("radius", radii)];
    const output = element("output", {}, block.frames[0][0].label);
    const labels = [element("label", { className: "slider" }, "Position along the bed", along)];
    if (radii > 1) labels.push(element("label", { className: "slider" }, "From the axis to the wall", outward));
    labels.at(-1).append(output);
    this.nodes.push(element("h2", {}, block.title), ...labels);
    const own = block.frames[0][0].plots.map((plot) => this.plot(plot));
    along.oninput = outward.oninput = () => {
      const across = block.frames[along.value];
      const frame = across[Math.min(outward.value, across.length - 1)];
      output.textContent = frame.label;
      own.forEach((figure, k) => figure.draw(frame.plots[k]));
      this.figures.filter((figure) => figure.plot.linked).forEach((figure) => figure.markPosition(frame.position));
      const [bed, x, y] = frame.onMap;
      for (const figure of this.figures.filter((one) => "field" in one.plot)) {
        figure.draw({ ...figure.plot, marks: figure.plot.field === bed ? [{ label: "pellet", x, y }] : [] });
      }
    };
    return { along, outward };
  }

  film(block) {
    const player = new Film(block);
    this.nodes.push(element("h2", {}, block.title), player.node);
    player.profiles = player.stills().map((plot) => this.plot(plot));
    if (block.maps.length) this.heading({ title: block.mapsTitle });
    player.maps = player.mapPlots().map((plot) => this.plot(plot));
    player.histories = this.figures.filter((figure) => figure.plot.linked);
    return player;
  }
}
