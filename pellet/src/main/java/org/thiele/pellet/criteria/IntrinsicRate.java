package org.thiele.pellet.criteria;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A rate law at one state, free of transport.
 *
 * @param rate per pellet volume, mol/(m3 s); per fluid volume for a reaction in the fluid
 * @param orders d ln r / d ln c for each species present that the rate depends on
 * @param activationEnergy R T^2 d ln r / dT at constant concentrations, J/mol
 */
public record IntrinsicRate(double rate, Map<String, Double> orders, double activationEnergy) {
  /** Copies the map. */
  public IntrinsicRate {
    orders = Collections.unmodifiableMap(new LinkedHashMap<>(orders));
  }
}
