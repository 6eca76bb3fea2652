package org.thiele.pellet.shared.formula;

/**
 * A function of temperature that a formula uses but does not spell out: an equilibrium constant.
 */
public interface TemperatureFunction {
  double value(double temperature);

  /** The derivative of the logarithm, 1/K. */
  double relativeSlope(double temperature);
}
