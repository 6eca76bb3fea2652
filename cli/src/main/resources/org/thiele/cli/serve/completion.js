"use strict";
// Keys and keywords from the case's schema, with their meaning and units.

class Completion {
  /** Stands for the word to come, so that an empty place is in the outline too. */
  static #CURSOR = "\u0001";

  constructor(schema) {
    this.schema = schema;
  }

  #schemaAt(path) {
    const child = (schema, key) => (typeof key === "number" ? schema.items
      : Object.hasOwn(schema.properties ?? {}, key) ? schema.properties[key] : schema.additionalProperties);
    return path.reduce((schema, key) => schema && child(schema, key), this.schema) || {};
  }

  meaning(path) {
    const { description, enum: words } = this.#schemaAt(path);
    return description && path.length ? `${path.join(".")}: ${description}${words ? `. One of ${words.join(", ")}` : ""}` : "";
  }

  /** What may stand at the cursor, in the form of CodeMirror's hints. */
  hints(editor) {
    const [text, at] = [editor.getValue(), editor.indexFromPos(editor.getCursor())];
    const outline = new Outline(text.slice(0, at) + Completion.#CURSOR + text.slice(at));
    const token = outline.tokenAt(at);
    if (!token) return null;
    const typed = text.slice(token.from, at);
    const offers = token.kind === "value" ? this.#words(token) : this.#keys(token, outline);
    const fitting = offers.filter(({ name, text: inserted }) => name.startsWith(typed) && inserted !== typed);
    // A longer key can still be reached by typing on, and a shorter one cannot.
    if (typed) fitting.sort((one, other) => one.name.length - other.name.length);
    const list = fitting.map(({ name, text: inserted, description }) => ({
      text: inserted,
      render: (item) => item.append(element("code", {}, name), description ?? ""),
    }));
    return { list, from: editor.posFromIndex(token.from), to: editor.posFromIndex(token.to - 1) };
  }

  #words(token) {
    return (this.#schemaAt(token.path).enum ?? []).map((name) => ({ name, text: name }));
  }

  #keys(token, outline) {
    const parent = token.kind === "key" ? token.path.slice(0, -1) : token.path;
    const present = new Set(outline.tokens.filter(({ kind }) => kind === "key").map(({ path }) => String(path)));
    return Object.entries(this.#schemaAt(parent).properties ?? {})
      .filter(([name]) => !present.has(String([...parent, name])))
      .map(([name, { description }]) => ({ name, description, text: token.kind === "key" ? name : `${name}: ` }));
  }
}
