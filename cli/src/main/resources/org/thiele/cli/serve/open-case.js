"use strict";
// The case in the editor: where it is from, what is saved of it, and what the browser keeps over a reload.

class OpenCase {
  /** `saved` has the text and the version of the file when it was opened or last saved. */
  constructor(folder, kind, name, saved) {
    Object.assign(this, { folder, kind, name });
    this.#setSaved(saved);
  }

  static address(kind, name) {
    return `#${kind}=${encodeURIComponent(name)}`;
  }

  /** The case that an address names, with what the browser has kept of it. */
  static async at(hash, folder) {
    const [kind, name] = [...new URLSearchParams(hash.slice(1))][0];
    const opened = new OpenCase(folder, kind, name, { text: "", version: "" });
    const kept = opened.#recall();
    const unsaved = kept.text !== undefined;
    const current = await opened.#fetch().catch((refusal) => (unsaved ? {} : Promise.reject(refusal)));
    // Unsaved text goes with the version that it began from, so that it cannot be saved over a later one.
    opened.#setSaved(unsaved && !opened.isExample ? kept.saved : current);
    opened.outdated = opened.saved.version !== current.version;
    return { opened, kept };
  }

  get isExample() {
    return this.kind === "example";
  }

  get fileName() {
    return this.isExample ? `${this.name}.yaml` : this.name;
  }

  get #key() {
    return JSON.stringify([this.folder, this.kind, this.name]);
  }

  #setSaved(saved) {
    Object.assign(this, { saved, savedOutline: new Outline(saved.text), outdated: false });
  }

  #fetch() {
    return Server.ask(this.isExample ? "example" : "open", { name: this.name });
  }

  #recall() {
    try {
      return JSON.parse(localStorage.getItem(this.#key)) ?? {};
    } catch {
      return {};
    }
  }

  /** Returns whether the browser took it: its storage may be full, or switched off. */
  keep(text, settings) {
    try {
      localStorage.setItem(this.#key, JSON.stringify(text === this.saved.text ? settings : { ...settings, text, saved: this.saved }));
      return true;
    } catch {
      return false;
    }
  }

  async reread() {
    this.#setSaved(await this.#fetch());
  }

  async save(text) {
    this.#setSaved({ text, ...(await Server.ask("save", { name: this.name, text, version: this.saved.version })) });
  }

  /** Makes a new file, which is the open case from then on. */
  async saveAs(name, text) {
    const { version } = await Server.ask("save", { name, text, version: "" });
    this.keep(this.saved.text, {});
    Object.assign(this, { kind: "file", name });
    this.#setSaved({ text, version });
  }
}
