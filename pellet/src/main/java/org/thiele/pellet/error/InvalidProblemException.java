package org.thiele.pellet.error;

/** The problem as posed cannot be computed: a value is missing, out of range or inconsistent. */
public class InvalidProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a message that gives the cause and, where there is one, the remedy. */
  public InvalidProblemException(String message) {
    super(message);
  }
}
