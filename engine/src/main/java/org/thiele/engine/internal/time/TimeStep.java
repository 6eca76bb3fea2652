package org.thiele.engine.internal.time;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.ode.StepSolver;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.matrix.DenseMatrix;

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

  /** Derivatives that cost a pellet solve are renewed after so many steps. */
  private static final int OLDEST = 8;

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

  /** The last times and values of a held input. */
  private final Deque<double[]> inputs = new ArrayDeque<>();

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
  private double[] @Nullable [] @Nullable [] derivatives = new double[0][][];
  private double radius;
  private double contraction = 1;
  private int age;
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
    age = OLDEST;
  }

  /**
   * Solves the fluid and the slopes of a state, just after any change of the inputs.
   *
   * @throws ConvergenceException if it cannot
   */
  void begin(double time, double[] state) {
    gamma = NO_TIME * shortestTime;
    age = OLDEST;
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
    boolean renew = age >= OLDEST;
    Changes found = new Changes(layout, instant, fluids.settings).find(allowance, renew);
    trial = instant;
    changes = found;
    pelletSolves += found.pelletSolves;
    derivatives = renew ? found.derivatives : derivatives;
    age = renew ? 0 : age;
    double fastest = found.fastestWarming;
    for (int b = 0; b < derivatives.length; b++) {
      derivatives[b] = found.derivatives[b] == null ? derivatives[b] : found.derivatives[b];
      fastest = Math.max(fastest, fastestAgeing(layout.grids.get(b), derivatives[b]));
    }
    radius = COUPLING * fastest;
    return found.slope;
  }

  /** By the diagonal, which is free of the variables' units. */
  private static double fastestAgeing(Grid grid, double @Nullable [][] by) {
    double fastest = 0;
    for (int m = 0; by != null && m < by.length; m++) {
      DoubleSummaryStatistics range = grid.range(by[m], m);
      fastest = Math.max(fastest, Math.max(range.getMax(), -range.getMin()));
    }
    return fastest;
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
    age = OLDEST;
    contraction = 1;
    return false;
  }

  private boolean iterate(double to, Prediction prediction, double[] previous) {
    double[] history = new double[layout.size];
    Arrays.setAll(history, i -> prediction.state()[i] - gamma * prediction.slope()[i]);
    y = prediction.state().clone();
    slope = prediction.slope().clone();
    age++;
    contraction = Math.min(1, WORSENING * contraction);
    Fluids.Guess near = new Fluids.Guess(guess.solution(), heldAt(to), false);
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] change = evaluate(to, y.clone(), history, near).clone();
      near = new Fluids.Guess(instant().solution(), instant().held(), false);
      Arrays.setAll(change, i -> change[i] - slope[i]);
      if (!divide(change)) {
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

  /**
   * Divides each point's change of the ageing variables by I - gamma J. Returns false if the step
   * is so long that it would turn growth into decay.
   */
  private boolean divide(double[] change) {
    for (int b = 0; b < derivatives.length; b++) {
      double[][] by = derivatives[b];
      if (by == null || by.length == 0) {
        continue;
      }
      Grid grid = layout.grids.get(b);
      int stride = grid.end(0) - grid.first;
      DenseMatrix matrix = new DenseMatrix(by.length);
      double[] own = new double[by.length];
      for (int at = grid.first; at < grid.end(0); at++) {
        for (int law = 0; law < by.length; law++) {
          own[law] = change[at + law * stride];
          for (int m = 0; m < by.length; m++) {
            matrix.rows[law][m] = (law == m ? 1 : 0) - gamma * by[m][at + law * stride];
          }
        }
        matrix.factor();
        // A variable that rests at zero has no growth to lose.
        if (matrix.isNegative() && Arrays.stream(own).anyMatch(part -> part != 0)) {
          return false;
        }
        matrix.solve(own);
        for (int law = 0; law < by.length; law++) {
          change[at + law * stride] = own[law];
        }
      }
    }
    return true;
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

  /** The parabola through the last values of a held input. */
  private Optional<Instant.Held> heldAt(double time) {
    double sum = 0;
    for (double[] one : inputs) {
      double term = one[1];
      for (double[] other : inputs) {
        term *= other[0] == one[0] ? 1 : (time - other[0]) / (one[0] - other[0]);
      }
      sum += term;
    }
    double input = sum;
    return guess.held().map(held -> new Instant.Held(input, held.slope(), held.margin()));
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
    instant().held().ifPresent(held -> inputs.addLast(new double[] {time, held.input()}));
    if (inputs.size() > 3) {
      inputs.removeFirst();
    }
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
