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
    const kept = Drafts.recall(opened.#key);
    const unsaved = kept.text !== undefined;
    const current = await opened.#fetch().catch((refusal) => (unsaved ? {} : Promise.reject(refusal)));
    // Unsaved text goes with the version that it began from, so that it cannot be saved over a later one.
    opened.#setSaved(unsaved && !opened.isExample ? kept.saved : current);
    opened.#compareWith(current);
    return { opened, kept };
  }

  get isExample() {
    return this.kind === "example";
  }

  get fileName() {
    return this.isExample ? `${this.name}.yaml` : this.name;
  }

  get #key() {
    return Drafts.keyOf(this.folder, this.kind, this.name);
  }

  #setSaved(saved) {
    Object.assign(this, { saved, savedOutline: new Outline(saved.text), outdated: "" });
  }

  #fetch() {
    return Server.ask(this.isExample ? "example" : "open", { name: this.name });
  }

  /** Returns whether the browser took it. */
  keep(text, settings) {
    return Drafts.keep(this.#key, text === this.saved.text ? settings : { ...settings, text, saved: this.saved });
  }

  /** The file as it is now; with no version if it is gone. */
  #onDisk() {
    return this.#fetch().catch((refusal) => (refusal.status === 404 ? {} : Promise.reject(refusal)));
  }

  /** Looks at the file again. It takes a changed one if `isEdited` says no, and returns whether anything is new. */
  async refresh(isEdited) {
    const [current, before] = [await this.#onDisk(), [this.saved, this.outdated]];
    if (current.version !== this.saved.version && current.version !== undefined && !isEdited()) this.#setSaved(current);
    this.#compareWith(current);
    return this.saved !== before[0] || this.outdated !== before[1];
  }

  /** Sets `outdated` to what has become of the file, in words, if it is not the one that the text began from. */
  #compareWith({ version }) {
    this.outdated = version === this.saved.version ? ""
      : version === undefined ? `${this.name} is no longer on disk. Use Save as to keep your text.`
        : `This is your unsaved text, and ${this.name} has changed on disk since. Use Save as to keep your text, or Revert to take the file's.`;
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
