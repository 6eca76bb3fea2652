"use strict";
// Sliders that edit numbers in the text. The text is the truth: a slider follows what is typed.

class NumberSlider {
  static #STEPS = 100;
  static #made = 0;

  constructor({ id, siblings, min, max }, editor, { changed, remove }) {
    Object.assign(this, { id, siblings, editor });
    const bound = (name, value) => element("input", {
      value: Axes.number(value), ariaLabel: `${name} of ${id}`, inputMode: "decimal",
      onchange: () => {
        this.#setBounds(...[this.least, this.most].map((input) => Number(input.value.trim() || NaN)));
        this.range.value = this.#number()?.text;
        changed();
      },
    });
    [this.least, this.most] = [bound("Least value", min), bound("Greatest value", max)];
    this.range = element("input", { type: "range", id: `slider-${++NumberSlider.#made}`, oninput: () => this.#write() });
    this.label = element("label", { htmlFor: this.range.id }, id);
    this.output = element("output", { ariaLive: "off" });
    const close = element("button", { type: "button", ariaLabel: `Remove the slider of ${id}`, onclick: () => remove(this) }, "×");
    this.node = element("div", { className: "number-slider" },
      element("div", {}, this.label, this.output, close), this.least, this.range, this.most);
    this.#setBounds(min, max);
  }

  /** A temperature moves by tens of degrees, since rates are exponential in it, and all else by half. */
  static boundsAround({ text, unit }) {
    const value = Number(text);
    if (/^(K|deg[CFR]|°[CFR])$/.test(unit) && (unit !== "K" || value > 100)) return { min: Math.round(value / 5) * 5 - 25, max: Math.round(value / 5) * 5 + 25 };
    const [min, max] = [0.5 * value, 1.5 * value].map((end) => Number(end.toPrecision(2))).sort((a, b) => a - b);
    return value === 0 ? { min: 0, max: 1 } : { min, max: unit === "%" && value <= 100 ? Math.min(max, 100) : max };
  }

  #setBounds(min, max) {
    if (Number.isFinite(max - min) && min < max) {
      const step = 10 ** Math.floor(Math.log10((max - min) / NumberSlider.#STEPS));
      // A count stays whole.
      const whole = /\.tubes$/.test(this.id);
      Object.assign(this, { min, max });
      Object.assign(this.range, whole ? { min: Math.max(1, Math.round(min)), max, step: Math.max(1, step) } : { min, max, step: step.toPrecision(1) });
    }
    [this.least.value, this.most.value] = [Axes.number(this.min), Axes.number(this.max)];
  }

  /** The one under its highlight. Without that, its id holds only while its formula has as many numbers as before. */
  #number() {
    const [numbers, marked] = [this.editor.outline.numbers(), this.#marked()];
    return (marked && numbers.find(({ from, to }) => from < marked[1] && marked[0] < to))
      ?? numbers.find(({ id, siblings }) => id === this.id && siblings === (this.siblings ?? siblings));
  }

  #marked() {
    const marked = this.mark?.find();
    return marked && [marked.from, marked.to].map((end) => this.editor.view.indexFromPos(end));
  }

  #write() {
    // As one operation, the text and its highlight are drawn once.
    this.editor.view.operation(() => {
      this.editor.replace(this.#number(), Axes.number(Number(this.range.value), 12), "*slider");
      this.follow();
    });
  }

  follow() {
    const number = this.#number();
    if (JSON.stringify([number, this.#marked()]) === this.followed) return;
    this.mark?.clear();
    this.followed = JSON.stringify([number, number && [number.from, number.to]]);
    this.range.disabled = !number;
    this.output.textContent = number ? `${number.text} ${number.unit}` : "not in the text";
    if (!number) return;
    [this.id, this.siblings] = [number.id, number.siblings];
    if (this.label.textContent !== this.id) this.label.textContent = this.id;
    this.range.value = number.text;
    this.range.setAttribute("aria-valuetext", this.output.textContent);
    this.mark = this.editor.highlight(number, "slid");
  }
}

class Sliders {
  #all = [];

  constructor(editor, changed) {
    this.editor = editor;
    this.changed = changed;
    const menu = byId("numbers");
    menu.onfocus = () => this.listNumbers();
    byId("add-slider").onclick = () => this.add(editor.outline.numbers().find(({ id }) => id === menu.value));
    editor.view.on("cursorActivity", () => (menu.value = this.numberAt(editor.cursor)?.id ?? menu.value));
    editor.view.on("mousedown", (view, event) => {
      const number = event.altKey && this.numberAt(view.indexFromPos(view.coordsChar({ left: event.clientX, top: event.clientY }, "window")));
      if (!number) return;
      event.preventDefault();
      this.add(number);
    });
  }

  /** The number at a place, or else the first one of the key or value there. */
  numberAt(offset) {
    const numbers = this.editor.outline.numbers();
    const path = this.editor.outline.tokenAt(offset)?.path.join(".");
    return numbers.find(({ from, to }) => from <= offset && offset <= to) ?? numbers.find(({ id }) => id === path);
  }

  add(number) {
    if (!number) return;
    const slider = this.#all.find(({ id, range }) => id === number.id && !range.disabled) ?? this.#make({ id: number.id, ...NumberSlider.boundsAround(number) });
    this.editor.view.refresh();
    this.editor.view.scrollIntoView(this.editor.view.posFromIndex(number.from), 60);
    slider.range.focus();
    this.changed();
  }

  #make(state) {
    const remove = (slider) => {
      this.#discard(slider);
      byId("numbers").focus();
      this.changed();
    };
    const slider = new NumberSlider(state, this.editor, { changed: this.changed, remove });
    this.#all.push(slider);
    byId("sliders").append(slider.node);
    slider.follow();
    return slider;
  }

  #discard(slider) {
    slider.mark?.clear();
    slider.node.remove();
    this.#all = this.#all.filter((one) => one !== slider);
  }

  follow() {
    this.#all.forEach((slider) => slider.follow());
  }

  listNumbers() {
    const [menu, numbers] = [byId("numbers"), this.editor.outline.numbers()];
    const chosen = [menu.value, "bed.wall.temperature", "feed.temperature"].find((wanted) => numbers.some(({ id }) => id === wanted));
    menu.replaceChildren(...numbers.map(({ id, path, text, siblings }) =>
      element("option", { value: id, selected: id === chosen }, siblings > 1 ? `${path}: ${text}` : id)));
  }

  get state() {
    return this.#all.map(({ id, siblings, min, max }) => ({ id, siblings, min, max }));
  }

  load(states) {
    this.#all.forEach((slider) => this.#discard(slider));
    states.forEach((state) => this.#make(state));
    byId("numbers").replaceChildren();
    this.listNumbers();
  }
}
