package org.thiele.pellet.error;

/** A pellet model was asked for a pellet outside its range. */
public final class NotApplicableException extends InvalidProblemException {
  private static final long serialVersionUID = 1;

  private final String reason;

  /** Takes the model's name and why it does not apply. */
  public NotApplicableException(String model, String reason) {
    super("the " + model + " model is not applicable here: " + reason);
    this.reason = reason;
  }

  /** Returns why the model does not apply. */
  public String reason() {
    return reason;
  }
}
