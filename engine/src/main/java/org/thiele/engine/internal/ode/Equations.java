package org.thiele.engine.internal.ode;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An autonomous system y' = f(y). It may have a memory, such as a pellet's branch, and so hears
 * when a trial step is thrown away.
 */
public interface Equations {
  int size();

  /** The components that some slope depends on, ascending. The others are mere sums. */
  int[] driving();

  /**
   * The components that can change, ascending, with all driving ones among them. The slopes of the
   * others are always zero, and a march spends nothing on them.
   */
  default int[] moving() {
    return IntStream.range(0, size()).toArray();
  }

  /**
   * Writes the slopes and, if asked, their Jacobian by component and driving component, which may
   * be approximate. Returns false at a state that it cannot evaluate.
   */
  boolean evaluate(double[] y, double[] slope, double @Nullable [][] jacobian);

  /** The error that a step may make in a component of this size. */
  double tolerance(int component, double size);

  /**
   * How much of the last Jacobian's spectral radius may be gone a step later. A reaction's
   * stiffness can end at once, and that of conduction cannot.
   */
  default double fleetingRadius(double radius) {
    return radius;
  }

  /** Whether a step that passed the error test, and was evaluated last near its end, may stand. */
  default boolean permits(double[] start, double[] end) {
    return true;
  }

  /** A step was rejected. Throws if there have been too many tries. */
  void reject();

  /** Whether the slopes also follow the place, through a component that drives no Jacobian. */
  default boolean isDriven() {
    return false;
  }
}
