package org.thiele.cases.message;

import java.util.List;
import java.util.stream.Collectors;
import org.thiele.pellet.error.InvalidProblemException;

/** An input cannot be used. It holds all the faults that were found. */
public final class InputException extends InvalidProblemException {
  private static final long serialVersionUID = 1;

  private final transient List<Fault> faults;

  /** Takes at least one fault. */
  public InputException(List<Fault> faults) {
    super(faults.stream().map(Fault::cause).collect(Collectors.joining("; ")));
    this.faults = List.copyOf(faults);
  }

  /** Takes one fault. */
  public InputException(Place place, String cause, String remedy) {
    this(List.of(new Fault(place, cause, remedy)));
  }

  /** Returns the faults, in the order of the input. */
  public List<Fault> faults() {
    return faults;
  }
}
