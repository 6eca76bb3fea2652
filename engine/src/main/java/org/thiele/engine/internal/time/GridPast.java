package org.thiele.engine.internal.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.thiele.engine.internal.physics.Past;

/**
 * The {@link Past} of a bed, from values on its {@link Grid}.
 *
 * <p>A variable that starts above zero, such as an activity, is spent at zero and reads no lower.
 * One that overshoots 0 or 1 by no more than its error reads as that bound, since a law such as
 * {@code (1 - coverage)^1.5} has no value past it.
 */
final class GridPast implements Past {
  /** What a spent variable reads, which keeps its rates' orders and logarithms defined. */
  private static final double SPENT = 1e-30;

  /** An overshoot of up to so many tolerances is an error, and not the law's doing. */
  private static final double OVERSHOOT = 100;

  /** A step of a march may cover this share of a panel, which has a point at about every ninth. */
  private static final double STEP_SHARE = 0.5;

  private static final double[] ONE_RING = {1};

  final Grid grid;

  private final double[] values;
  private final double[] history;
  private final double gamma;
  private final double tolerance;
  private final double[] lowest;
  private final double[] highest;

  /** Keeps both states, which nothing may write to any more. */
  GridPast(Grid grid, double[] values, double[] history, double gamma, double tolerance) {
    this.grid = grid;
    this.values = values;
    this.history = history;
    this.gamma = gamma;
    this.tolerance = tolerance;
    lowest = new double[grid.carried.laws().size()];
    highest = new double[lowest.length];
    for (int m = 0; m < lowest.length; m++) {
      double start = grid.carried.laws().get(m).start();
      DoubleSummaryStatistics range = grid.range(values, m);
      double slack = Math.min(0.1, OVERSHOOT * tolerance) * range.getMax();
      boolean positive = start == 0 && range.getMin() >= -slack;
      lowest[m] = start > 0 ? SPENT * start : positive ? 0 : Double.NEGATIVE_INFINITY;
      highest[m] = start < 1 && range.getMax() <= 1 + slack ? 1 : Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public Storage storage() {
    return grid.carried.storage();
  }

  @Override
  public boolean sharesMesh() {
    return grid.carried.sharesMesh();
  }

  @Override
  public double gamma() {
    return gamma;
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  @Override
  public void ageingAt(double volume, double position, double[] out) {
    if (out.length > 0) {
      write(volume, grid.across.size == 1 ? ONE_RING : grid.across.at(position * position), out);
    }
  }

  /** The means of the ageing variables over the section at a volume. */
  double[] meanAgeingAt(double volume) {
    double[] means = new double[lowest.length];
    write(volume, grid.across.weights, means);
    Arrays.setAll(means, m -> shown(m, means[m]));
    return means;
  }

  private void write(double volume, double[] ofRings, double[] out) {
    double place = volume / grid.carried.volume();
    int panel = grid.panelAt(place);
    double[] basis = grid.basisAt(panel, place);
    for (int m = 0; m < out.length; m++) {
      out[m] = bounded(m, grid.value(values, m, panel, basis, ofRings));
    }
  }

  private double bounded(int variable, double value) {
    return Math.max(lowest[variable], Math.min(highest[variable], value));
  }

  private double shown(int variable, double read) {
    return read == lowest[variable] ? 0 : read;
  }

  /** An ageing variable's mean over the bed. */
  double meanOf(int variable) {
    double[] read = values.clone();
    for (int i = grid.index(variable, 0, 0); i < grid.end(variable); i++) {
      read[i] = shown(variable, bounded(variable, read[i]));
    }
    return grid.mean(read, variable);
  }

  /** Whether a law has taken a variable that started above zero well past it. */
  boolean isOverdrawn(int variable) {
    return lowest[variable] > 0
        && grid.range(values, variable).getMin()
            < -OVERSHOOT * tolerance * grid.carried.laws().get(variable).start();
  }

  @Override
  public double temperatureAt(double volume, boolean inert) {
    return temperature(history, volume, inert);
  }

  @Override
  public double expectedAt(double volume) {
    return temperature(values, volume, false);
  }

  /** The active pellets' own temperature, K. */
  double pelletTemperatureAt(double[] y, double volume) {
    return temperature(y, volume, false);
  }

  private double temperature(double[] state, double volume, boolean inert) {
    return grid.value(
        state, grid.carried.temperature(inert), volume / grid.carried.volume(), ONE_RING);
  }

  @Override
  public double longestStep(double volume) {
    if (grid.size == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double place = volume / grid.carried.volume();
    double longest = 1;
    for (int panel = grid.panelAt(place);
        panel < grid.panels() && grid.edges[panel] - place < longest;
        panel++) {
      double ahead = Math.max(0, grid.edges[panel] - place);
      longest = Math.min(longest, ahead + STEP_SHARE * grid.width(panel));
    }
    return longest * grid.carried.volume();
  }

  @Override
  public double[] edges() {
    return grid.edges;
  }
}
