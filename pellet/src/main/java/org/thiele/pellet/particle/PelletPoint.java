package org.thiele.pellet.particle;

import java.util.List;

/**
 * The state at one depth in a pellet.
 *
 * @param position 0 at the centre and 1 at the surface
 * @param temperature K
 * @param concentrations mol/m3, in the order of the species
 */
public record PelletPoint(double position, double temperature, List<Double> concentrations) {
  /** Copies the list. */
  public PelletPoint {
    concentrations = List.copyOf(concentrations);
  }
}
