"use strict";
// Where a case's keys and values stand in its text, also while that is half typed. Only the server judges a case.

class Outline {
  static #QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*'/y;
  static #KEY = /(?:"[^"\n]*"|'[^'\n]*'|[^\s#{}[\],"'](?:[^\n:#]|:(?=\S))*?)(?= *:(?:\s|$))/y;
  static #FLOW_KEY = /(?:"[^"\n]*"|'[^'\n]*'|[^\s#{}[\],:"'][^\n:#{}[\],]*?)(?= *:(?:[\s,}]|$))/y;
  static #PLAIN = /[^\s#](?:[ \t]*[^\s#]|#)*/y;
  static #FLOW_PLAIN = /[^\s#{}[\],](?:[ \t]*[^\s#{}[\],]|#)*/y;
  static #NUMBER = /(?:(?<=^|[(,*/^<>=+-] *)-|(?<![\w.$]))(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/g;
  static #NO_NUMBERS = ["format", "name", "source", "species-files"];
  static #MAX_DEPTH = 40;

  #at = 0;

  /** A token is a key, a value, or a bare word that may become either. Its path ends in its own key. */
  constructor(text) {
    this.text = text;
    this.tokens = [];
    const open = [{ indent: -1, path: [], items: 0 }];
    while (this.#at < text.length) {
      this.#line(open);
      this.#take(/[^\n]*\n?/y);
    }
  }

  #take(pattern) {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #token(kind, path, text, flow) {
    const token = { kind, path, text, flow, from: this.#at - text.length, to: this.#at };
    this.tokens.push(token);
    return token;
  }

  #line(open) {
    let indent = this.#take(/ */y).length;
    if (this.#take(/(?=#|\n|$)/y) !== undefined) return;
    const last = open.at(-1);
    if (last.value && indent > last.indent) {
      last.value.continued = true;
      this.#token("value", last.path, this.#take(Outline.#PLAIN) ?? "").continued = true;
      return;
    }
    // A list may stand at the depth of its key.
    const dash = this.#take(/(?=-(?:\s|$))/y) !== undefined;
    while (open.at(-1).indent > indent || (open.at(-1).indent === indent && (!dash || open.at(-1).isItem))) open.pop();
    for (let mark; open.length < Outline.#MAX_DEPTH && (mark = this.#take(/-(?: +|(?=\n|$))/y)); indent += mark.length) {
      open.push({ indent, path: [...open.at(-1).path, open.at(-1).items++], items: 0, isItem: true });
    }
    const keyPath = this.#key(open.at(-1).path, false);
    if (keyPath) open.push({ indent, path: keyPath, items: 0 });
    const value = this.#value(keyPath ? "value" : "bare", open.at(-1).path, false);
    if (keyPath) open.at(-1).value = value;
  }

  #key(parent, flow) {
    const key = this.#take(flow ? Outline.#FLOW_KEY : Outline.#KEY);
    if (!key) return undefined;
    const { path } = this.#token("key", [...parent, key.replace(/^(["'])(.*)\1$/, "$2")], key, flow);
    this.#take(/ *: */y);
    return path;
  }

  #value(kind, path, flow) {
    this.#take(/&[^\s,{}[\]]+ */y);
    const bracket = path.length < Outline.#MAX_DEPTH && this.#take(/[{[]/y);
    if (bracket) return this.#collection(path, bracket === "[");
    const text = this.#take(Outline.#QUOTED) ?? this.#take(flow ? Outline.#FLOW_PLAIN : Outline.#PLAIN);
    return text && this.#token(kind, path, text, flow);
  }

  #collection(path, isList) {
    for (let items = 0, before = -1; this.#at > before; ) {
      before = this.#at;
      this.#take(/(?:[\s,]|#.*)*/y);
      if (this.#take(/[}\]]/y)) return;
      const own = isList ? [...path, items++] : this.#key(path, true);
      this.#value(own ? "value" : "bare", own ?? path, true);
    }
  }

  tokenAt(offset) {
    return this.tokens.find((token) => token.from <= offset && offset <= token.to);
  }

  /** Every number that means one, with an id that stays while its digits change, and how many its value has. */
  numbers() {
    const counts = new Map();
    return this.tokens.filter(({ kind, path }) => kind !== "key" && path.length && !Outline.#NO_NUMBERS.includes(path[0])).flatMap((token) =>
      [...token.text.matchAll(Outline.#NUMBER)].filter((found) => !Outline.#isPartOfUnit(token, found.index)).map((found) => {
        const path = token.path.join(".");
        counts.set(path, (counts.get(path) ?? 0) + 1);
        const rest = token.text.slice(found.index + found[0].length);
        return {
          id: counts.get(path) > 1 ? `${path} (${counts.get(path)})` : path,
          path,
          text: found[0],
          unit: found.index === 0 && /^ *([\p{L}%°]|1\/)/u.test(rest) ? rest.trim() : "",
          from: token.from + found.index,
          to: token.from + found.index + found[0].length,
        };
      })).map((number) => ({ ...number, siblings: counts.get(number.path) }));
  }

  /** As the 3 in m^3, and the 1 in 1/s. */
  static #isPartOfUnit({ path, text }, index) {
    const isFormula = path.some((key) => ["define", "rate", "formula"].includes(key));
    return path.includes("units") || path.at(-1) === "unit"
      || (!isFormula && /\p{L}\^?\(?-?$/u.test(text.slice(0, index)) && !/\$\w+\^?$/.test(text.slice(0, index)))
      || (/\d +$/.test(text.slice(0, index)) && text.startsWith("1/", index));
  }

  /** The path=value settings that make an earlier text into this one, or null if there are none that do. */
  settingsSince(earlier) {
    const same = (one, k) => one.kind === earlier.tokens[k].kind && String(one.path) === String(earlier.tokens[k].path);
    if (this.tokens.length !== earlier.tokens.length || !this.tokens.every(same)) return null;
    const changed = this.tokens.filter((one, k) => one.text !== earlier.tokens[k].text);
    // A value with an alias stands in places that --set would not reach.
    const shared = this.text !== earlier.text && /[:-] +&\S/.test(this.text);
    const settable = ({ kind, continued, text, path }) => kind !== "key" && !continued && !/^["'*|>]/.test(text) && !/[.=]/.test(path.join(""));
    return !shared && changed.every(settable) ? changed.map(({ path, text }) => `${path.join(".")}=${text}`) : null;
  }
}
