"use strict";
// What the browser keeps of a case: its unsaved text, sliders and options.

/** Each tab has its own draft. One copy outlives the tabs, and no tab writes over another's text in it. */
class Drafts {
  static keyOf(folder, kind, name) {
    return JSON.stringify([folder, kind, name]);
  }

  static #read(storage, key) {
    try {
      return JSON.parse(window[storage].getItem(key));
    } catch {
      return null;
    }
  }

  static #write(storage, key, draft) {
    try {
      window[storage].setItem(key, JSON.stringify(draft));
      return true;
    } catch {
      // The storage is full, or switched off.
      return false;
    }
  }

  static recall(key) {
    return Drafts.#read("sessionStorage", key) ?? Drafts.#read("localStorage", key) ?? {};
  }

  /** Returns whether the draft will be there after a reload. */
  static keep(key, draft) {
    Drafts.#share(key, draft, Drafts.recall(key).text);
    return Drafts.#write("sessionStorage", key, draft);
  }

  static #share(key, draft, ownText) {
    const shared = Drafts.#read("localStorage", key)?.text;
    return (shared === undefined || shared === ownText) && Drafts.#write("localStorage", key, draft);
  }

  /** Returns whether all unsaved text of this tab will be there once it is closed. */
  static outliveTheTab() {
    try {
      return Object.keys(sessionStorage).map((key) => [key, Drafts.recall(key)])
        .filter(([key, draft]) => draft.text !== undefined && !Drafts.#share(key, draft, draft.text)).length === 0;
    } catch {
      return true;
    }
  }
}
