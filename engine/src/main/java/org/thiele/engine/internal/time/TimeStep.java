package org.thiele.engine.internal.time;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.ode.StepSolver;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;

/**
 * Solves one implicit step through time. The pellets' temperatures are implicit in the solve of the
 * fluid itself. The ageing variables are iterated by Newton's method with each point's own
 * derivatives: they act on other points only through the fluid, and little within a step.
 */
final class TimeStep implements StepSolver {
  /** After this many, a shorter step is cheaper. */
  private static final int MAX_ITERATIONS = 5;

  /** The share of the tolerance that may be left of the iteration. */
  private static final double LEFT = 0.1;

  /** The fluid of the last iteration is shown and summed, so its pellets must be this near. */
  private static final double NEAR = 5;

  /** An iteration that contracts by less than this is given up. */
  private static final double DIVERGING = 0.7;

  /** The contraction is taken to be no better than this, and to worsen so much with each step. */
  private static final double BEST = 0.01;

  private static final double WORSENING = 1.5;

  /** What a pellet does to the fluid, and that to the next, can double its own pace. */
  private static final double COUPLING = 2;

  /** A step may take a panel to this many times its allowed error before the panel is split. */
  private static final double ROUGHEST = 10;

  /** At a start, a step of this share of the fastest time stands for none at all. */
  private static final double NO_TIME = 1e-9;

  /** Hears of each step that is thrown away, and throws if there have been too many. */
  interface Judge {
    /** Takes the step's length, s, and why it could not be solved; null if it erred too much. */
    void reject(double length, @Nullable RuntimeException fault);
  }

  Layout layout;

  /** That of the last solve, and of the last step that stands. */
  private @Nullable Instant trial;

  private @Nullable Changes changes;
  private @Nullable Changes standing;
  private Fluids.Guess guess;

  private final InputTrend inputs = new InputTrend();
  private final AgeingJacobian jacobian = new AgeingJacobian();

  double gamma;
  long pelletSolves;

  private final Fluids fluids;
  private final Allowance allowance;
  private final Judge judge;
  private final double shortestTime;
  private double[] y;
  private double[] slope;
  private double[] lastSlope;
  private double[] weights;
  private double radius;
  private double contraction = 1;

  private double from;
  private double length;

  /** By how much the ageing's slopes missed their prediction, in tolerances a second. */
  private double surprise;

  private @Nullable RuntimeException fault;

  /** Takes a solution to start from, and a time within which little happens, s. */
  TimeStep(
      Layout layout,
      Fluids fluids,
      Allowance allowance,
      Solution steady,
      double shortestTime,
      Judge judge) {
    this.layout = layout;
    this.fluids = fluids;
    this.allowance = allowance;
    this.shortestTime = shortestTime;
    this.judge = judge;
    guess = new Fluids.Guess(steady, Optional.empty(), true);
    y = new double[layout.size];
    slope = y;
    lastSlope = y;
    weights = y;
  }

  /** The fluid of the last solve. */
  Instant instant() {
    return requireNonNull(trial);
  }

  /** Those of the last state that stands, in its own layout. */
  double[] lastSlope() {
    return lastSlope;
  }

  String caution() {
    return requireNonNull(changes).caution;
  }

  void use(Layout other) {
    layout = other;
    jacobian.discard();
  }

  /**
   * Solves the fluid and the slopes of a state, just after any change of the inputs.
   *
   * @throws ConvergenceException if it cannot
   */
  void begin(double time, double[] state) {
    gamma = NO_TIME * shortestTime;
    jacobian.discard();
    contraction = 1;
    inputs.clear();
    y = state.clone();
    slope = evaluate(time, state, state, new Fluids.Guess(guess.solution(), guess.held(), true));
    weights = allowance.weights(layout, y, y, 0);
    stand(time, 0);
  }

  /** {@link #begin} has done the work. */
  @Override
  public boolean start(double time, double[] state) {
    return true;
  }

  private double[] evaluate(double time, double[] state, double[] history, Fluids.Guess near) {
    Instant instant =
        fluids.at(time, layout.pasts(state, history, gamma, allowance.tolerance()), near);

    Changes found = new Changes(layout, instant, fluids.settings).find(allowance, jacobian.isDue());
    trial = instant;
    changes = found;
    pelletSolves += found.pelletSolves;
    radius = COUPLING * Math.max(found.fastestWarming, jacobian.take(layout, found));
    return found.slope;
  }

  @Override
  public boolean solve(double to, Prediction prediction, double[] previous) {
    gamma = prediction.gamma();
    length = to - from;
    fault = null;
    try {
      if (iterate(to, prediction, previous)) {
        return true;
      }
    } catch (ConvergenceException | InvalidProblemException | Holding.Lost e) {
      // A trial step may reach a state that the true beds never do.
      fault = e;
    }
    jacobian.discard();
    contraction = 1;
    return false;
  }

  private boolean iterate(double to, Prediction prediction, double[] previous) {
    double[] history = new double[layout.size];
    Arrays.setAll(history, i -> prediction.state()[i] - gamma * prediction.slope()[i]);
    y = prediction.state().clone();
    slope = prediction.slope().clone();
    jacobian.countStep();
    contraction = Math.min(1, WORSENING * contraction);
    Fluids.Guess near =
        new Fluids.Guess(guess.solution(), guess.held().map(held -> inputs.at(to, held)), false);
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] change = evaluate(to, y.clone(), history, near).clone();
      near = new Fluids.Guess(instant().solution(), instant().held(), false);
      Arrays.setAll(change, i -> change[i] - slope[i]);
      if (!jacobian.divide(layout, gamma, change)) {
        return false;
      }
      for (int i = 0; i < y.length; i++) {
        slope[i] += change[i];
        y[i] = prediction.state()[i] + gamma * (slope[i] - prediction.slope()[i]);
      }
      weights = allowance.weights(layout, previous, y, to);
      double size = gamma * sizeOfAgeing(change);
      contraction = iteration == 0 ? contraction : Math.max(BEST, size / last);
      if (size <= NEAR && (size * contraction <= LEFT || (iteration > 0 && size <= 1))) {
        Arrays.setAll(change, i -> slope[i] - prediction.slope()[i]);
        surprise = sizeOfAgeing(change);
        return true;
      }
      if (!(iteration == 0 ? Double.isFinite(size) : contraction < DIVERGING)) {
        return false;
      }
      last = size;
    }
    return false;
  }

  private double sizeOfAgeing(double[] change) {
    double sum = 0;
    for (Grid grid : layout.grids) {
      for (int i = grid.first; i < grid.index(grid.carried.laws().size(), 0, 0); i++) {
        sum += (weights[i] * change[i]) * (weights[i] * change[i]);
      }
    }
    return Math.sqrt(sum);
  }

  /** How well the panels hold the state that was found, and its slopes over a time, s. */
  Resolution resolution(double ahead) {
    return new Resolution(layout, allowance, instant().beds(), y, slope, ahead);
  }

  @Override
  public boolean permits(double[] start, double[] end) {
    int turned = requireNonNull(changes).turnedSince(requireNonNull(standing));
    // Slopes that are alike at both ends say nothing of a window between them.
    boolean skips = turned > 1 && length > allowance.tolerance() * (from + length);
    // A formula's own estimate takes the slopes to be smooth, and makes light of a jump.
    if (skips || (turned > 0 && length * surprise > 1)) {
      return false;
    }
    double roughness = resolution(0).worst();
    return roughness <= ROUGHEST
        || roughness
            <= ROUGHEST
                * new Resolution(layout, allowance, instant().beds(), start, slope, 0).worst();
  }

  @Override
  public void reject() {
    judge.reject(length, fault);
  }

  @Override
  public void accept(Step step) {
    stand(step.to, step.to - step.from);
  }

  private void stand(double time, double step) {
    from = time;
    lastSlope = slope;
    standing = changes;
    guess = new Fluids.Guess(instant().solution(), instant().held(), false);
    instant().held().ifPresent(held -> inputs.add(time, held));
    allowance.observe(layout, y, slope, step);
  }

  /** The time in which the state would change by its own size at its slopes, s. */
  double naturalTime() {
    double pace = 0;
    for (int i = 0; i < layout.firstOutflow; i++) {
      pace = Math.max(pace, Math.abs(slope[i]) * weights[i] * allowance.tolerance());
    }
    return 1 / pace;
  }

  @Override
  public double[] state() {
    return y;
  }

  @Override
  public double[] slope() {
    return slope;
  }

  @Override
  public double[] weights() {
    return weights;
  }

  @Override
  public double radius() {
    return radius;
  }
}
