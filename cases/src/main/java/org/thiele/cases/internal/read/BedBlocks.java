package org.thiele.cases.internal.read;

/** The keys that hold for each bed of a case: its own, over those that all beds share. */
record BedBlocks(Block root) {
  int count() {
    return Math.max(1, root.items("beds").size());
  }

  Block at(int index) {
    return root.items("beds").isEmpty()
        ? root.section("bed")
        : root.item("beds", index).over(root.section("bed"));
  }

  /** Its kinetics, pellet or film. */
  Block part(int index, String name) {
    Block own = at(index).section(name);
    return name.equals("kinetics") && !own.entries.isEmpty() ? own : own.over(root.section(name));
  }
}
