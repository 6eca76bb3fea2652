package org.thiele.pellet;

import java.util.List;
import org.thiele.pellet.particle.PelletState;

/**
 * The steady states of a pellet in given surroundings.
 *
 * @param states from the least converted centre to the most
 * @param warnings why the list may be inexact or incomplete
 */
public record SteadyStates(List<PelletState> states, List<String> warnings) {
  /** Copies the lists. */
  public SteadyStates {
    states = List.copyOf(states);
    warnings = List.copyOf(warnings);
  }
}
