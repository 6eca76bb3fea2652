package org.thiele.engine;

import org.thiele.engine.result.Solution;

/** A run did not end well: its target is beyond reach, its pressure ran out, or a solver failed. */
public final class NoSolutionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Solution partial;

  /** Takes the run as far as it went. */
  public NoSolutionException(Solution partial) {
    super(partial.reason());
    this.partial = partial;
  }

  /** Returns the run as far as it went. */
  public Solution partial() {
    return partial;
  }
}
