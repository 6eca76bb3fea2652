"use strict";
// The command to run, and its options.

class Controls {
  static #COMMANDS = { run: "Run", pellet: "Pellet", compare: "Compare", diagnose: "Diagnose", transient: "Transient" };

  /** The other pellet models are the textbooks' shortcuts, and share a menu. */
  static #MAIN_MODELS = 3;

  /** Each option of a transient with its label and an example. */
  static #IN_TIME = {
    time: ["For this time", "400 s"],
    from: ["From the steady state of", "feed.temperature=500 K"],
    "from-temperature": ["Or from pellets at", "300 K"],
    schedule: ["Schedule", "feed.csv"],
    until: ["Until", "conversion.A<=90 %"],
    hold: ["Hold", "conversion.A=90 %"],
    vary: ["By moving", "feed.temperature=500 K..600 K"],
  };

  constructor({ pelletModels, bedModels }, changed) {
    this.changed = changed;
    const own = (names) => ({ "": "as written", ...Object.fromEntries(names.map((name) => [name, name])) });
    this.groups = {
      model: this.#choice("model", "Pellet", own(pelletModels.slice(0, Controls.#MAIN_MODELS))),
      bed: this.#choice("bed", "Bed", own(bedModels)),
      compared: this.#choice("compared", "Compare", { "": "pellet models", beds: "bed models" }),
      state: element("div", {}),
      inTime: element("div", { className: "fields" }, ...Object.entries(Controls.#IN_TIME).map(([name, [label, example]]) =>
        element("label", {}, label, element("input", { name, placeholder: `e.g. ${example}`, title: `--${name}`, spellcheck: false, oninput: (event) => this.#set(event, true) })))),
    };
    this.shortcuts = element("select", { name: "model", ariaLabel: "Other pellet models", onchange: (event) => this.#set(event, false) },
      element("option", { disabled: true }, "other…"), ...pelletModels.slice(Controls.#MAIN_MODELS).map((name) => element("option", {}, name)));
    this.groups.model.append(this.shortcuts);
    byId("commands").append(this.#choice("command", "", Controls.#COMMANDS));
    byId("options").append(this.groups.compared, this.groups.model, this.groups.bed, this.groups.state);
    byId("in-time").append(this.groups.inTime);
  }

  /** The command that a case's first comments suggest, as those of the examples do. */
  static suggestedBy(text) {
    const comments = /^(?:#.*\n)*/.exec(text)[0];
    if (comments.includes("For 'thiele pellet'")) return { command: "pellet" };
    // Ideal pellets lack the data for other pellet models.
    const compared = /model: *ideal/.test(text) && /model: *(radial|dispersed)/.test(text) ? "beds" : "";
    if (!comments.includes("thiele transient")) return { command: "run", compared, state: /thiele run --state (\d+)/.exec(comments)?.[1] };
    return { ...Object.fromEntries([...comments.matchAll(/--([a-z-]+) '([^']*)'/g)].map((found) => found.slice(1))), command: "transient" };
  }

  #choice(name, title, labels) {
    const button = ([value, label]) => element("label", {}, element("input", { type: "radio", name, value, onchange: (event) => this.#set(event, false) }), label);
    return element("div", { className: "choice", role: "radiogroup", ariaLabel: title || name },
      ...(title ? [element("span", {}, title)] : []), ...Object.entries(labels).map(button));
  }

  #set({ target }, typed) {
    this.state[target.name] = target.value;
    // Another model has other states.
    if (target.name === "bed" || target.name === "model") [this.state.state, this.steadyStates] = ["", undefined];
    this.load(this.state);
    if (this.lacks() && !typed) this.groups.inTime.querySelector("input").focus();
    this.changed(typed);
  }

  /** What has to be given before the command can run, if anything. */
  lacks() {
    return this.#applies("inTime") && !this.state.time?.trim() ? "Give the time to follow the bed for." : "";
  }

  load(state) {
    if (state !== this.state) this.steadyStates = undefined;
    this.state = state;
    this.offerSteadyStates(this.steadyStates ?? 0);
    this.shortcuts.selectedIndex = Math.max(0, [...this.shortcuts.options].findIndex(({ value }) => value === state.model));
    for (const input of document.querySelectorAll("#controls input, #in-time input")) {
      if (input.type === "radio") input.checked = input.value === (state[input.name] ?? "");
      else if (input.value !== (state[input.name] ?? "")) input.value = state[input.name] ?? "";
    }
    this.#showGroups();
  }

  /** One that is chosen stays on offer, so that it can be left once the reactor has lost it. */
  offerSteadyStates(found) {
    if (this.state.command !== "run" && this.steadyStates !== undefined) return;
    const count = Math.max(found > 1 ? found : 0, Number(this.state.state || 0));
    if (count === this.steadyStates) return;
    this.steadyStates = count;
    const choice = this.#choice("state", "Steady state", { ...Object.fromEntries(Array.from({ length: count }, (none, k) => [k + 1, String(k + 1)])), "": "default" });
    choice.querySelectorAll("input").forEach((input) => (input.checked = input.value === (this.state.state ?? "")));
    this.groups.state.replaceChildren(choice);
    this.#showGroups();
  }

  #applies(group) {
    const { command, compared } = this.state;
    return {
      model: command === "compare" ? Boolean(compared) : command !== "diagnose",
      bed: command === "compare" ? !compared : command === "run" || command === "transient",
      compared: command === "compare",
      state: command === "run" && this.steadyStates > 0,
      inTime: command === "transient",
    }[group];
  }

  #showGroups() {
    Object.entries(this.groups).forEach(([group, node]) => (node.hidden = !this.#applies(group)));
  }

  /** Each as --name=value. */
  options() {
    const given = (group, name, prefix) => (this.#applies(group) && this.state[name]?.trim() ? [prefix + this.state[name].trim()] : []);
    return [
      ...given("compared", "compared", "--"),
      ...given("model", "model", "--model="),
      ...given("bed", "bed", "--set=bed.model="),
      ...given("state", "state", "--state="),
      ...Object.keys(Controls.#IN_TIME).flatMap((name) => given("inTime", name, `--${name}=`)),
    ];
  }
}
