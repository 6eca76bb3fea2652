"use strict";
// Joins the parts of the page, and follows its address.

class Workbench {
  /** A pause in typing, so that a half-typed word is not marked as a fault. */
  static #TYPING_MILLISECONDS = 250;

  #kept = true;
  #saving = Promise.resolve();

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
    addEventListener("keydown", (event) => this.#press(event));
    addEventListener("click", ({ target }) => byId("download").contains(target) || (byId("download").open = false));
    addEventListener("hashchange", () => this.#follow());
    addEventListener("pagehide", () => this.results.stop("Stopped."));
    addEventListener("beforeunload", (event) => this.#kept || event.preventDefault());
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
    if (opened.outdated) Workbench.notify({ message: `This is your unsaved text, and ${opened.name} has changed on disk since. Use Save as to keep your text, or Revert to take the file's.` });
    scrollTo(0, 0);
    this.#changed(false);
  }

  #changed(typed) {
    this.results.runAfter(typed ? Workbench.#TYPING_MILLISECONDS : 0);
    this.#keep();
  }

  #keep() {
    const { opened, editor: { text } } = this;
    const unsaved = text !== opened.saved.text;
    this.#kept = opened.keep(text, { sliders: this.sliders.state, controls: this.controls.state }) || !unsaved;
    const label = unsaved ? "Unsaved changes" : opened.isExample ? "An example" : "Saved";
    if (byId("saved").textContent !== label) byId("saved").textContent = label;
    byId("case-name").textContent = opened.fileName;
    document.title = `${unsaved ? "• " : ""}${opened.fileName} – Thiele`;
  }

  #request() {
    const { opened, editor, controls } = this;
    const unsaved = opened.outdated ? null : editor.outline.settingsSince(opened.savedOutline);
    return {
      repeatable: unsaved !== null,
      fields: {
        name: opened.name, example: opened.isExample ? "yes" : [], text: editor.text,
        command: controls.state.command, option: controls.options(), unsaved: unsaved ?? [],
      },
    };
  }

  #save() {
    if (this.opened.isExample) return this.#askForName();
    // One at a time, since each starts from the version that the last one made.
    this.#saving = this.#saving.then(() => this.opened.save(this.editor.text)).then(() => this.#fileChanged(), Workbench.notify);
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
      await this.opened.saveAs(/\.ya?ml$/i.test(name) ? name : `${name}.yaml`, this.editor.text);
    } catch (refusal) {
      byId("save-fault").textContent = refusal.message;
      return;
    }
    byId("save-dialog").close();
    history.replaceState(null, "", OpenCase.address("file", this.opened.name));
    this.#fileChanged();
  }

  async #revert() {
    await this.opened.reread();
    this.editor.replace({ from: 0, to: this.editor.text.length }, this.opened.saved.text, "revert");
    this.#fileChanged();
  }

  /** The command line now has another file to start from. */
  #fileChanged() {
    Workbench.notify();
    this.#changed(false);
  }

  #press(event) {
    if (!this.opened || byId("save-dialog").open) return;
    const control = event.ctrlKey || event.metaKey;
    // With Alt a key gives another letter on a Mac, and with both it is AltGr.
    const chord = event.altKey ? !control && `Alt+${event.code}` : `${control ? "Ctrl+" : ""}${event.key}`;
    const action = {
      "Ctrl+s": () => this.#save(),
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
