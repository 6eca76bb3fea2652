package org.thiele.pellet.internal.formula;

/** Computes a set of functions in a workspace laid out by {@link FunctionSet}. */
interface Program {
  /** Computes the terms that depend on no concentration. */
  void prepare(double[] work);

  void values(double[] work);

  /** Computes the values and their derivatives by concentration. */
  void gradients(double[] work);

  /** Computes the values and their derivatives by concentration and temperature. */
  void thermalGradients(double[] work);
}
