package org.thiele.pellet.shared.text;

import java.util.List;

/** Parts of sentences that several modules write. */
public final class Words {
  private Words() {}

  /** Such as "A, B and C". Takes at least one item. */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }
}
