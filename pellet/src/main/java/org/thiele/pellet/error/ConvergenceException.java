package org.thiele.pellet.error;

/** A solver did not reach its tolerance, so there is no result. */
public final class ConvergenceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what did not converge. */
  public ConvergenceException(String message) {
    super(message);
  }
}
