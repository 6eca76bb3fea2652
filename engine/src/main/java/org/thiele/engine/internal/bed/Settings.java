package org.thiele.engine.internal.bed;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.engine.internal.physics.Past;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.PelletModel;

/**
 * A method made definite for one run.
 *
 * @param tolerance the relative accuracy of the results
 * @param deadline the value of {@link System#nanoTime} at which to give up, if ever
 * @param progress hears of the volume reached
 * @param pasts of each bed's pellets, in a step through time; empty for steady beds
 */
public record Settings(
    double tolerance, OptionalLong deadline, DoubleConsumer progress, List<Past> pasts) {
  /** A hundredth of the rational model's own error. */
  private static final double FAST_TOLERANCE = 1e-4;

  /** The errors of some tens of steps add up, so each may make this share of the whole. */
  private static final double STEP_SHARE = 0.05;

  /**
   * A step changes the flows by a small share of themselves, and takes in little of a pellet's
   * error.
   */
  private static final double PELLET_SHARE = 0.1;

  public static Settings of(Problem problem, Method method) {
    boolean fast = true;
    for (Bed bed : problem.beds()) {
      // Only where the energy balance closes exactly at any tolerance.
      boolean closes =
          bed.heatExchange().kind() == HeatExchange.Kind.ISOTHERMAL
              || problem.fluid().specificHeat().isPresent();
      fast &=
          bed.solverFactory() == PelletModel.RATIONAL
              && closes
              && !bed.heatExchange().isCounterCurrent();
    }
    OptionalLong deadline =
        method.timeLimit().isEmpty()
            ? OptionalLong.empty()
            : OptionalLong.of(System.nanoTime() + method.timeLimit().get().toNanos());
    return new Settings(
        method.tolerance().orElse(fast ? FAST_TOLERANCE : Method.DEFAULT_TOLERANCE),
        deadline,
        method.progress(),
        List.of());
  }

  public Settings withTolerance(double other) {
    return new Settings(other, deadline, progress, pasts);
  }

  public Settings withPasts(List<Past> others) {
    return new Settings(tolerance, deadline, progress, List.copyOf(others));
  }

  /** Whether the beds are at the end of a step through time. */
  public boolean isInTime() {
    return !pasts.isEmpty();
  }

  /** What the user asked for. Each step through time is solved more tightly. */
  public double runTolerance() {
    return isInTime() ? pasts.get(0).tolerance() : tolerance;
  }

  /** New sources for a bed, with its pellets' past. */
  public LocalSources sourcesOf(BedPhysics physics) {
    return new LocalSources(
        physics, pelletTolerance(), isInTime() ? pasts.get(physics.index) : null);
  }

  /** The error allowed in one axial step. */
  public double stepTolerance() {
    return STEP_SHARE * tolerance;
  }

  /** The error allowed in a pellet's mean rates. */
  public double pelletTolerance() {
    return PELLET_SHARE * tolerance;
  }

  /** Whether the time is up, or the run has been told to stop. */
  public boolean isCutShort() {
    return isOverdue() || Thread.currentThread().isInterrupted();
  }

  public String whyCutShort() {
    return isOverdue() ? "the run is past its time limit" : "the run was stopped";
  }

  public boolean isOverdue() {
    return deadline.isPresent() && System.nanoTime() - deadline.getAsLong() > 0;
  }
}
