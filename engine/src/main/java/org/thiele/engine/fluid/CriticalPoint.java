package org.thiele.engine.fluid;

import org.thiele.pellet.shared.check.Require;

/**
 * What a cubic equation of state needs to know of a species.
 *
 * @param temperature K
 * @param pressure Pa
 * @param acentricFactor Pitzer's
 */
public record CriticalPoint(double temperature, double pressure, double acentricFactor) {
  /** Checks the ranges. */
  public CriticalPoint {
    Require.positive(temperature, "a critical temperature");
    Require.positive(pressure, "a critical pressure");
    Require.that(Math.abs(acentricFactor) <= 2, "an acentric factor lies between -2 and 2");
  }
}
