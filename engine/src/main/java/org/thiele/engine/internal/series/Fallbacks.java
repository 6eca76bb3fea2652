package org.thiele.engine.internal.series;

import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;

/** Says that a fast model did not solve every pellet itself. */
public final class Fallbacks {
  private Fallbacks() {}

  public static Warning warning(Work work) {
    return Warning.of(
        Warning.Kind.FALLBACK,
        "The fast model does not cover all of this bed, and handed "
            + work.fallbacks()
            + " of "
            + work.pelletSolves()
            + " pellets to collocation");
  }
}
