package org.thiele.cases.internal.yaml;

import java.util.function.Supplier;

/** Takes the items of a file's top-level lists one by one, so that no tree need hold them all. */
public interface ItemSink {
  /** What the sink keeps of an item, which is what counts toward the reader's limits. */
  enum Kept {
    /** Not even its faults matter. */
    NOTHING,
    SUPPLIER,
    TREE
  }

  /** The supplier gives the item again later, and holds no more than its position. */
  Kept take(String section, int index, Node item, Supplier<Node> again);
}
