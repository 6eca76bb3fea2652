"use strict";
// The case's text, with its faults at their lines.

class Editor {
  #outline;
  #marks = [];

  /** `changed` is told whether a slider made the change. */
  constructor(schema, changed) {
    const completion = new Completion(schema);
    const complete = () => this.view.showHint({ hint: (view) => completion.hints(view), completeSingle: false });
    this.view = CodeMirror(byId("editor"), {
      mode: "yaml",
      lineNumbers: true,
      lineWrapping: true,
      screenReaderLabel: "The case, in YAML",
      // Tab moves on, so that the keyboard is not trapped here.
      extraKeys: { "Ctrl-Space": complete, Tab: false, "Shift-Tab": false, Enter: () => this.#newLine() },
    });
    this.view.on("change", () => (this.#outline = undefined));
    this.view.on("changes", (view, [{ origin }]) => origin !== "setValue" && changed(origin === "*slider"));
    this.view.on("inputRead", (view, { origin, text }) => origin === "+input" && /^[a-z-]+$/.test(text.join("\n")) && !view.state.completionActive && complete());
    // A key that was picked may have words to pick from.
    this.view.on("changes", (view, [{ origin, text }]) => origin === "complete" && text.at(-1).endsWith(": ") && setTimeout(complete));
    this.view.on("cursorActivity", () => {
      byId("meaning").textContent = completion.meaning(this.outline.tokenAt(this.cursor)?.path ?? [])
        || "Ctrl+Space lists the keys that fit. Alt+S, or a click with Alt held, makes a number a slider.";
    });
  }

  get text() {
    return this.view.getValue();
  }

  get outline() {
    return (this.#outline ??= new Outline(this.text));
  }

  get isCompleting() {
    return Boolean(this.view.state.completionActive?.widget);
  }

  get cursor() {
    return this.view.indexFromPos(this.view.getCursor());
  }

  load(text) {
    this.view.setValue(text);
    this.view.clearHistory();
    this.view.refresh();
  }

  /** Changes of an origin that starts with * are undone together. */
  replace({ from, to }, text, origin) {
    this.view.replaceRange(text, this.view.posFromIndex(from), this.view.posFromIndex(to), origin);
  }

  highlight({ from, to }, className) {
    return this.view.markText(this.view.posFromIndex(from), this.view.posFromIndex(to), { className });
  }

  #newLine() {
    const { line, ch } = this.view.getCursor("from");
    const before = this.view.getLine(line).slice(0, ch);
    const depth = /^ *(- +)?/.exec(before)[0].length + (/^[^#]*: *$/.test(before) ? 2 : 0);
    this.view.replaceSelection("\n" + " ".repeat(depth), "end", "+input");
    this.view.scrollIntoView();
  }

  goTo({ line, column }) {
    this.view.focus();
    this.view.setCursor(line - 1, column - 1);
    this.view.scrollIntoView(null, 80);
  }

  static describe({ cause, remedy }) {
    return [element("strong", {}, /[.?]$/.test(cause) ? cause : cause + "."), " " + remedy];
  }

  mark(faults) {
    this.view.operation(() => {
      this.#marks.forEach((mark) => mark.clear());
      this.#marks = faults.filter(({ line }) => line > 0).flatMap((fault) => {
        const line = Math.min(fault.line, this.view.lineCount()) - 1;
        const from = this.view.indexFromPos({ line, ch: fault.column - 1 });
        const handle = this.view.addLineClass(line, "background", "faulty-line");
        return [
          { clear: () => this.view.removeLineClass(handle, "background", "faulty-line") },
          this.highlight({ from, to: this.outline.tokenAt(from)?.to ?? from + 1 }, "faulty-text"),
          this.view.addLineWidget(line, element("div", { className: "fault-note" }, ...Editor.describe(fault))),
        ];
      });
    });
  }
}
