"use strict";
// Saves a plot as an image, or its data as CSV.
const Save = (() => {
  function download(blob, title, ending) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(blob);
    link.download = (title.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "") || "plot") + ending;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 10000);
  }

  /** An apostrophe keeps a spreadsheet from taking a text for a formula. */
  function cell(value) {
    if (typeof value !== "string") return value ?? "";
    return `"${value.replace(/^\s*[=+@-]/, "'$&").replace(/"/g, '""')}"`;
  }

  function csvText(plot) {
    const map = plot.map;
    const rows = map
      ? [[plot.xLabel, plot.yLabel, map.label], ...map.z.map((z, k) => [map.x[k % map.x.length], map.y[Math.floor(k / map.x.length)], z])]
      : [["series", plot.xLabel, plot.yLabel], ...plot.series.flatMap((one) => one.x.map((x, k) => [one.label, x, plot.rows ? plot.rows[one.y[k]] : one.y[k]]))];
    return rows.filter((row) => map || row[2] != null).map((row) => row.map(cell).join(",") + "\n").join("");
  }

  function csv(plot) {
    download(new Blob([csvText(plot)], { type: "text/csv" }), plot.title, ".csv");
  }

  /** The plot's canvas on white, with its title above and its legend below. */
  function image(plot, chart) {
    const ratio = chart.ctx.canvas.width / chart.width;
    const canvas = document.createElement("canvas");
    canvas.width = chart.ctx.canvas.width;
    canvas.height = (chart.height + 36 + 18 * plot.series.length) * ratio;
    const pen = canvas.getContext("2d");
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(chart.ctx.canvas, 0, 28 * ratio);
    pen.scale(ratio, ratio);
    Object.assign(pen, { fillStyle: "#1c2430", font: "bold " + Axes.FONT, textBaseline: "middle", lineWidth: 2 });
    pen.fillText(plot.map ? plot.map.label : plot.title, 10, 15);
    pen.font = Axes.FONT;
    plot.series.forEach((one, k) => {
      const y = chart.height + 38 + 18 * k;
      pen.strokeStyle = Paint.colour(one);
      pen.setLineDash(Paint.dash(one));
      pen.strokeRect(60, y, Paint.isLine(one) ? 24 : 3, 0);
      pen.fillText(one.label, 92, y);
    });
    canvas.toBlob((blob) => download(blob, plot.title, ".png"));
  }

  return { csv, csvText, image };
})();
