"use strict";
// Asks for runs as the case changes, and shows what comes back.

class Results {
  /** A run this young is left to finish, so that a drag shows results on its way. */
  static #PATIENCE_MILLISECONDS = 400;

  report = new LiveReport(byId("report"));
  #latest = 0;
  #running = false;
  #begun = 0;
  #timer;
  #waiting = false;
  #lastGood;

  /** `request` gives the fields of a run of the present text. */
  constructor(editor, controls, request) {
    Object.assign(this, { editor, controls, request });
    byId("pin").onclick = () => this.togglePin();
    byId("stop").onclick = () => this.stop("Stopped.");
    byId("again").onclick = () => this.run();
    byId("copy").onclick = () => navigator.clipboard.writeText(byId("command-line").textContent);
    byId("download").ontoggle = () => byId("download").open && this.#offerFiles();
  }

  runAfter(milliseconds) {
    clearTimeout(this.#timer);
    const patience = this.#running ? this.#begun + Results.#PATIENCE_MILLISECONDS - performance.now() : 0;
    this.#waiting = milliseconds === 0 && patience > 0;
    // A key that is being chosen from the list is no fault yet.
    const due = () => (milliseconds > 0 && this.editor.isCompleting ? this.runAfter(milliseconds) : this.run());
    if (milliseconds > 0 || patience > 0) this.#timer = setTimeout(due, Math.max(milliseconds, patience));
    else this.run();
  }

  async run() {
    clearTimeout(this.#timer);
    const request = this.request();
    if (request.lacks) {
      this.stop("");
      this.#showFaults([]);
      return this.#showProgress(request.lacks);
    }
    const turn = ++this.#latest;
    [this.#running, this.#waiting, this.#begun] = [true, false, performance.now()];
    const ticker = setInterval(() => this.#askForProgress(turn), 600);
    const answer = await Server.ask("run", request.fields).catch((refusal) => ({ refused: true, faults: [{ cause: refusal.message, remedy: "" }] }));
    clearInterval(ticker);
    if (turn !== this.#latest) return;
    this.#running = false;
    // The server solves the next one while this one is drawn.
    if (this.#waiting) this.run();
    this.#show(answer, request);
  }

  async #askForProgress(turn) {
    const { stage } = await Server.ask("progress").catch(() => ({}));
    if (stage && this.#running && turn === this.#latest) this.#showProgress(stage, "stop");
  }

  stop(label) {
    clearTimeout(this.#timer);
    this.#latest++;
    // With keepalive the request outlives a page that is closing.
    if (this.#running) Server.ask("stop", {}, true).catch(() => {});
    this.#running = false;
    this.#showProgress(label, "again");
  }

  clear() {
    this.stop("");
    this.#showProgress("");
    this.#showFaults([]);
    this.report.clear();
    this.#lastGood = undefined;
    byId("command-line").textContent = "";
    byId("watch").hidden = true;
    this.#showPin();
  }

  #showProgress(label, button) {
    byId("progress").textContent = label;
    ["stop", "again"].forEach((id) => (byId(id).hidden = id !== button));
    if (button) byId("report").classList.add("stale");
  }

  #show({ report, faults, command, refused }, request) {
    this.#showProgress("", refused && "again");
    // A failure with nothing to plot is no reason to take the last plots away.
    const failed = report && !report.good && report.blocks.every(({ type, verbatim }) => type === "heading" || verbatim);
    this.#showFaults(failed ? [{ cause: report.answer, remedy: "" }] : faults);
    byId("report").classList.toggle("stale", failed || !report);
    if (failed || !report) return;
    this.#lastGood = { request, report: request.fields.command === "run" || request.fields.command === "transient" ? Results.#plotsFirst(report) : report };
    this.#draw();
    this.#showPin();
    byId("watch").hidden = !this.report.player;
    this.controls.offerSteadyStates(report.blocks.find(({ title }) => title === "Steady states")?.rows.length ?? 0);
    byId("command-line").textContent = command;
    byId("repeat-note").hidden = request.repeatable;
    byId("download").open = false;
    byId("report").dispatchEvent(new Event("drawn"));
  }

  /** Beside an editor the plots are what one watches, the hot spot most, so the tables ahead of them follow them. */
  static #plotsFirst(report) {
    const first = report.blocks.findIndex(({ type }) => type !== "table");
    const after = report.blocks.findLastIndex(({ type }) => type !== "table" && type !== "heading") + 1;
    if (after === 0) return report;
    const [tables, plots] = [report.blocks.slice(0, first), report.blocks.slice(first, after)];
    const temperature = plots.findIndex(({ title, marks }) => title === "Temperature" && marks.some(({ y }) => y != null));
    const section = plots.findLastIndex(({ type }, k) => type === "heading" && k < temperature);
    if (temperature > 0) plots.splice(section + 1, 0, ...plots.splice(temperature, 1));
    return { ...report, blocks: [...plots, { type: "heading", title: "In numbers" }, ...tables, ...report.blocks.slice(after)] };
  }

  #draw() {
    this.report.show(this.#lastGood.report);
  }

  #showFaults(faults) {
    if (!faults.length && !byId("faults").hasChildNodes()) return;
    this.editor.mark(faults);
    const link = (fault) => element("button", { type: "button", title: "Go there (F8)", onclick: () => this.editor.goTo(fault) }, `Line ${fault.line}`);
    byId("faults").replaceChildren(...faults.map((fault) =>
      element("li", {}, fault.line ? link(fault) : fault.where ? `${fault.where}: ` : "", ...Editor.describe(fault))));
  }

  togglePin() {
    if (!this.#lastGood) return;
    this.report.pinned = this.report.pinned ? undefined : new Pinned(this.report.data);
    this.#showPin();
    this.#draw();
  }

  #showPin() {
    Object.assign(byId("pin"), { ariaPressed: String(Boolean(this.report.pinned)), textContent: this.report.pinned ? "Unpin" : "Pin", disabled: !this.#lastGood });
  }

  /** The files that --out would write for the result on screen. */
  async #offerFiles() {
    const [list, shown] = [byId("files"), this.#lastGood];
    list.querySelectorAll("a").forEach((link) => URL.revokeObjectURL(link.href));
    list.replaceChildren(shown ? "Making the files…" : "There is no result yet.");
    if (!shown) return;
    const { files, faults } = await Server.ask("files", shown.request.fields).catch((refusal) => ({ faults: [{ cause: refusal.message }] }));
    const link = ([name, text]) => element("a", { download: name, href: URL.createObjectURL(new Blob([text], { type: "application/octet-stream" })) }, name);
    const note = byId("report").matches(".stale") ? [element("strong", {}, "Of the greyed result, not of the present text:")] : [];
    if (shown === this.#lastGood) list.replaceChildren(...note, ...(files ? Object.entries(files).map(link) : [faults[0].cause]));
  }
}
