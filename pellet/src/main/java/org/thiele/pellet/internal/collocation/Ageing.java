package org.thiele.pellet.internal.collocation;

/**
 * How long Newton's method keeps its factors. They cost the cube of the fields, and an iteration on
 * old ones only the square.
 *
 * @param oldest a solve starts on them if the pellet has moved by less than this since, relatively
 * @param largestStep they are renewed after a larger step
 * @param slow and after a step that shrank by less than this
 * @param useless and before a step that shrank by less than this
 */
record Ageing(double oldest, double largestStep, double slow, double useless) {
  /** From so many fields on, factors cost as much as five iterations. */
  private static final int MANY_FIELDS = 6;

  /** Cheap factors serve only the march's second look at one place. */
  private static final Ageing CHEAP = new Ageing(1e-3, 0.02, 0.03, 0.2);

  private static final Ageing DEAR = new Ageing(1, 0.3, 0.15, 0.4);

  static Ageing of(int fields) {
    return fields < MANY_FIELDS ? CHEAP : DEAR;
  }
}
