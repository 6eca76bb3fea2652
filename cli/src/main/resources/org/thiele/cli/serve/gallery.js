"use strict";
// The first page: the cases in the folder, and the examples.

function showGallery({ folder, examples }, files) {
  const section = (title, cards) => (cards.length ? [element("h2", {}, title), element("div", { className: "cards" }, ...cards)] : []);
  const card = (kind, name, ...parts) => element("a", { href: OpenCase.address(kind, name) }, ...parts,
    ...(Drafts.recall(Drafts.keyOf(folder, kind, name)).text === undefined ? [] : [element("em", {}, "Unsaved changes")]));
  const example = ({ name, title, shows }) => card("example", name, element("strong", {}, title), element("span", {}, shows), element("code", {}, name));
  const groups = [...new Set(examples.map(({ group }) => group))];
  byId("gallery").replaceChildren(
    element("h1", {}, "Choose a case"),
    element("p", {}, "Edit it or drag one of its numbers, and the plots follow. Nothing is written until you save."),
    ...section(`In ${folder}`, files.map((name) => card("file", name, element("strong", {}, name)))),
    ...groups.flatMap((group) => section(group, examples.filter((one) => one.group === group).map(example))));
}
