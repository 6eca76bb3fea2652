package org.thiele.engine.time;

import java.util.Locale;

/** Why a transient ended. */
public enum Ending {
  /** It ran for its whole duration. */
  TIME_REACHED,
  /** Its {@link Until} was met. */
  CONDITION_MET,
  /** No value of the input within its bounds keeps the {@link Hold} any longer. */
  BOUND_REACHED,
  /** It failed, ran past its time limit or was interrupted. The history so far is good. */
  FAILED;

  /** Returns the name used in files, such as {@code time-reached}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
