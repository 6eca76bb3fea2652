package org.thiele.engine.result;

import java.util.Locale;

/** How a run ended. */
public enum Status {
  OK,
  TARGET_NOT_REACHED,
  PRESSURE_EXHAUSTED,
  /** A solver did not converge. */
  FAILED;

  /** Returns a name such as {@code target-not-reached}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
