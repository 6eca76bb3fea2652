"use strict";
// Builds the page from the report's data. A user's text only ever becomes a text node.
const figures = [];

(() => {
  // Powers of units are raised, but not in the inputs, which stand as they were written.
  const raise = (text) => text.replace(/\b([cdm]?m|ft|Nm)\^([23])\b/g, (all, unit, power) => unit + "²³"[power - 2]);
  const raised = (key, value) => (typeof value === "string" ? raise(value) : value);
  const data = document.getElementById("data").textContent;
  const report = JSON.parse(data, raised);
  JSON.parse(data).blocks.forEach((block, k) => block.verbatim && (report.blocks[k] = block));
  const page = document.getElementById("report");

  function table(block) {
    const width = Math.max(block.headings.length, ...block.rows.map((row) => row.length));
    // A row that ends early runs on into the columns that it lacks; a column with nothing goes.
    const runsOn = (row, k) => k === row.length - 1 && row.length < width;
    const used = [...Array(width).keys()].filter((k) => block.rows.some((row) => row[k]));
    const cell = (row, k) => element("td", { colSpan: runsOn(row, k) ? width - k : 1, className: row[k].length > 34 ? "long" : "short" }, row[k]);
    const node = element("table", {}, ...(block.title ? [element("caption", {}, block.title)] : []));
    if (block.headings.length) node.append(element("tr", {}, ...used.map((k) => element("th", { scope: "col" }, block.headings[k]))));
    node.append(...block.rows.map((row) => element("tr", {}, ...used.filter((k) => k < row.length).map((k) => cell(row, k)))));
    page.append(element("div", { className: "table" }, node));
  }

  function plot(block) {
    if (!page.lastElementChild.matches(".plots")) page.append(element("div", { className: "plots" }));
    const figure = new Figure(block);
    page.lastElementChild.append(figure.node);
    figures.push(figure);
    return figure;
  }

  function slider(block) {
    const range = (id, count) => element("input", { type: "range", min: 0, max: count - 1, value: 0, id });
    const radii = Math.max(...block.frames.map((across) => across.length));
    const [along, outward] = [range("position", block.frames.length), range("radius", radii)];
    const output = element("output", {}, block.frames[0][0].label);
    const labels = [element("label", { className: "slider" }, "Position along the bed", along)];
    if (radii > 1) labels.push(element("label", { className: "slider" }, "From the axis to the wall", outward));
    labels.at(-1).append(output);
    page.append(element("h2", {}, block.title), ...labels);
    const own = block.frames[0][0].plots.map(plot);
    along.oninput = outward.oninput = () => {
      const across = block.frames[along.value];
      const frame = across[Math.min(outward.value, across.length - 1)];
      output.textContent = frame.label;
      own.forEach((figure, k) => figure.draw(frame.plots[k]));
      figures.filter((figure) => figure.plot.linked).forEach((figure) => figure.markPosition(frame.position));
      const [bed, x, y] = frame.onMap;
      for (const figure of figures.filter((one) => "field" in one.plot)) {
        figure.draw({ ...figure.plot, marks: figure.plot.field === bed ? [{ label: "pellet", x, y }] : [] });
      }
    };
  }

  function film(block) {
    const player = new Film(block);
    page.append(element("h2", {}, block.title), player.node);
    player.profiles = player.stills().map(plot);
    if (block.maps.length) heading({ title: block.mapsTitle });
    player.maps = player.mapPlots().map(plot);
    player.histories = figures.filter((figure) => figure.plot.linked);
  }

  const heading = (block) => page.append(element("h2", {}, block.title));

  page.append(element("h1", {}, report.title), element("p", { className: report.good ? "answer" : "answer failed" }, report.answer));
  page.append(...report.warnings.map((warning) => element("p", { className: "warning" }, "Warning: " + warning)));
  report.blocks.forEach((block) => ({ table, plot, slider, film, heading })[block.type](block));
  figures.forEach((figure) => figure.draw());
})();
