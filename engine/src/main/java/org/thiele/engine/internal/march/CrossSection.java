package org.thiele.engine.internal.march;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.result.HotSpot;

/**
 * What a {@link BedMarch} asks of a model of the bed's section. Its state begins with the
 * mixing-cup mean in the {@link StateLayout}, which is all that targets and closures read. What
 * describes the profile across the tube stands behind that, and is zero at the inlet.
 */
public interface CrossSection {
  /** The fluid's highest temperature, at this share of the radius. */
  record Peak(HotSpot spot, double position) {}

  /** The balances of the mean. */
  PlugFlowEquations mean();

  /** From the axis outward. */
  List<Streamline> lines();

  int size();

  /** The components that some slope depends on, ascending. */
  int[] driving();

  /** The first of those, which are enough to carry a small error along the bed. */
  int[] leading();

  /** The components whose slopes are not always zero, ascending. */
  default int[] moving() {
    return IntStream.range(0, size()).toArray();
  }

  /** The state at a share of the radius, in the mean's layout. It is linear in y, and may be y. */
  double[] at(double[] y, double position);

  /** The state that a line's pellet sees. */
  double[] onLine(int line, double[] y);

  /** Finds the rates at a state, and if asked their derivatives; false if it cannot. */
  boolean solvePellets(double[] y, boolean derivatives);

  /** Writes the slopes at the state that was solved last; false if it cannot. */
  boolean writeSlopes(double[] y, double[] slope, double @Nullable [][] jacobian);

  /** What a change of one line's rates adds to the slopes there. */
  double[] changeOfSlopes(int line, double[] rates, double[] y);

  /** The error that a step may make in a component of this size. */
  double tolerance(Tolerances ofMean, int component, double size);

  /** How much of the last Jacobian's spectral radius may be gone a step later. */
  double fleetingRadius(double radius);

  /** Hears that the step which was solved last stands. */
  void accept();

  /** Whether a reactant runs out all over the section at once, as {@link RunOut} needs. */
  boolean isUniform();

  Peak hottest(Trajectory trajectory, double tolerance);

  /** The enthalpy that the lines hold beyond the mean's, W; zero but for the march's error. */
  double surplusEnthalpy(double[] y);
}
