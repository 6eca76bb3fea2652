package org.thiele.engine.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thiele.pellet.error.InvalidProblemException;

/**
 * The fluid at one section.
 *
 * @param temperature K
 * @param pressure Pa
 * @param flows mol/s, in the order of the species
 */
public record FluidState(double temperature, double pressure, Map<String, Double> flows) {
  /** Copies the map. */
  public FluidState {
    flows = Collections.unmodifiableMap(new LinkedHashMap<>(flows));
  }

  /** Returns a species' flow, mol/s. */
  public double flow(String species) {
    Double flow = flows.get(species);
    if (flow == null) {
      throw new InvalidProblemException("there is no species '" + species + "'");
    }
    return flow;
  }

  /** Returns a species' share of the molar flow. */
  public double moleFraction(String species) {
    double total = 0;
    for (double flow : flows.values()) {
      total += flow;
    }
    return flow(species) / total;
  }
}
