"use strict";
// Joins the parts of the page, and follows its address.

class Workbench {
  /** A pause in typing, so that a half-typed word is not marked as a fault. */
  static #TYPING_MILLISECONDS = 250;

  /** A drag draws many results a second, and not each needs a look at the file. */
  static #LOOK_MILLISECONDS = 200;

  #kept = true;
  #usingFile = Promise.resolve();
  #nextLook = 0;

  constructor(start) {
    this.start = start;
    this.editor = new Editor(start.schema, (bySlider) => {
      this.sliders.follow();
      if (!bySlider) this.sliders.listNumbers();
      this.#changed(!bySlider);
    });
    this.sliders = new Sliders(this.editor, () => this.#keep());
    this.controls = new Controls(start, (typed) => this.#changed(typed));
    this.results = new Results(this.editor, this.controls, () => this.#request());
    byId("folder").textContent = start.folder;
    byId("save").onclick = () => this.#save();
    byId("save-as").onclick = () => this.#askForName();
    byId("save-cancel").onclick = () => byId("save-dialog").close();
    byId("save-form").onsubmit = (event) => this.#saveAs(event);
    byId("revert").onclick = () => this.#revert().catch(Workbench.notify);
    byId("watch").onclick = () => this.results.report.watch();
    addEventListener("keydown", (event) => this.#press(event));
    addEventListener("click", ({ target }) => byId("download").contains(target) || (byId("download").open = false));
    addEventListener("hashchange", () => this.#follow());
    addEventListener("pagehide", () => this.results.stop("Stopped."));
    addEventListener("beforeunload", (event) => (this.#kept && Drafts.outliveTheTab()) || event.preventDefault());
    addEventListener("focus", () => this.#lookAtDisk());
    byId("report").addEventListener("drawn", () => this.#lookAtDisk());
    if (!location.href.includes("#") && start.firstCase) history.replaceState(null, "", OpenCase.address("file", start.firstCase));
    this.#follow();
  }

  static notify(problem) {
    Object.assign(byId("notice"), { textContent: problem?.message ?? "", hidden: !problem });
  }

  async #follow() {
    const { hash } = location;
    this.opened = undefined;
    this.results.clear();
    Workbench.notify();
    const found = hash && await OpenCase.at(hash, this.start.folder).catch(Workbench.notify);
    const cases = found || await Server.ask("cases").catch(Workbench.notify);
    if (hash !== location.hash) return;
    byId("gallery").hidden = Boolean(found);
    byId("bench").hidden = byId("file-actions").hidden = !found;
    if (found) return this.#open(found);
    showGallery(this.start, cases?.names ?? []);
    byId("case-name").textContent = byId("saved").textContent = "";
    document.title = "Thiele";
  }

  #open({ opened, kept }) {
    this.opened = opened;
    this.editor.load(kept.text ?? opened.saved.text);
    this.sliders.load(kept.sliders ?? []);
    this.controls.load(kept.controls ?? Controls.suggestedBy(this.editor.text));
    scrollTo(0, 0);
    this.#fileChanged();
  }

  #changed(typed) {
    this.results.runAfter(typed ? Workbench.#TYPING_MILLISECONDS : 0);
    this.#keep();
  }

  #keep() {
    const { opened, editor: { text } } = this;
    const unsaved = text !== opened.saved.text;
    this.#kept = opened.keep(text, { sliders: this.sliders.state, controls: this.controls.state }) || !unsaved;
    const label = unsaved || opened.outdated ? "Unsaved changes" : opened.isExample ? "An example" : "Saved";
    if (byId("saved").textContent !== label) byId("saved").textContent = label;
    byId("case-name").textContent = opened.fileName;
    document.title = `${unsaved ? "• " : ""}${opened.fileName} – Thiele`;
  }

  #request() {
    const { opened, editor, controls } = this;
    const unsaved = opened.outdated ? null : editor.outline.settingsSince(opened.savedOutline);
    return {
      repeatable: unsaved !== null,
      lacks: controls.lacks(),
      fields: {
        name: opened.name, example: opened.isExample ? "yes" : [], text: editor.text,
        command: controls.state.command, option: controls.options(), unsaved: unsaved ?? [],
      },
    };
  }

  #save() {
    if (this.opened.isExample) return this.#askForName();
    this.#inTurn(() => this.opened.save(this.editor.text)).then(() => this.#fileChanged(), Workbench.notify);
  }

  #askForName() {
    const { isExample, fileName } = this.opened;
    byId("save-name").value = isExample ? fileName : fileName.replace(/(\.ya?ml)?$/i, "-copy.yaml");
    byId("save-fault").textContent = "";
    byId("save-dialog").showModal();
  }

  async #saveAs(event) {
    event.preventDefault();
    const name = byId("save-name").value.trim();
    try {
      await this.#inTurn(() => this.opened.saveAs(/\.ya?ml$/i.test(name) ? name : `${name}.yaml`, this.editor.text));
    } catch (refusal) {
      byId("save-fault").textContent = refusal.message;
      return;
    }
    byId("save-dialog").close();
    history.replaceState(null, "", OpenCase.address("file", this.opened.name));
    this.#fileChanged();
  }

  async #revert() {
    await this.#inTurn(() => this.opened.reread());
    this.#showSaved();
  }

  #showSaved() {
    this.editor.replace({ from: 0, to: this.editor.text.length }, this.opened.saved.text, "revert");
    this.#fileChanged();
  }

  /** The command line now has another file to start from. */
  #fileChanged() {
    Workbench.notify(this.opened.outdated ? { message: this.opened.outdated } : undefined);
    this.#changed(false);
  }

  /** Follows a file that another program has changed, unless there is unsaved text to lose. */
  #lookAtDisk() {
    const { opened, editor } = this;
    if (!opened || opened.isExample || performance.now() < this.#nextLook) return;
    this.#nextLook = performance.now() + Workbench.#LOOK_MILLISECONDS;
    this.#inTurn(async () => {
      const { saved } = opened;
      const isEdited = () => opened !== this.opened || editor.text !== saved.text;
      if (!(await opened.refresh(isEdited)) || opened !== this.opened) return;
      if (opened.saved !== saved) this.#showSaved();
      else this.#fileChanged();
    }).catch(() => {});
  }

  /** One at a time, since each use of the file starts from the version that the last one left. */
  #inTurn(work) {
    const done = this.#usingFile.then(work);
    this.#usingFile = done.catch(() => {});
    return done;
  }

  #press(event) {
    if (!this.opened || byId("save-dialog").open) return;
    const control = event.ctrlKey || event.metaKey;
    // With Alt a key gives another letter on a Mac, and with both it is AltGr.
    const chord = event.altKey ? !control && `Alt+${event.code}` : `${control ? "Ctrl+" : ""}${event.key}`;
    const action = {
      "Ctrl+s": () => this.#save(),
      // The editor and the fields undo by themselves.
      ...(!event.target.matches?.("textarea, input:not([type=range], [type=radio])") && {
        "Ctrl+z": () => this.editor.view.undo(),
        "Ctrl+Z": () => this.editor.view.redo(),
        "Ctrl+y": () => this.editor.view.redo(),
      }),
      "Ctrl+Enter": () => this.results.run(),
      "Alt+KeyS": () => this.sliders.add(this.sliders.numberAt(this.editor.cursor)),
      "Alt+KeyP": () => this.results.togglePin(),
      F8: () => byId("faults").querySelector("button")?.click(),
      Escape: () => (byId("download").open = false),
    }[chord];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

let workbench;
Server.ask("start").then((start) => (workbench = new Workbench(start)), Workbench.notify);
