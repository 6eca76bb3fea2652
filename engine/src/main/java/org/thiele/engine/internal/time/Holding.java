package org.thiele.engine.internal.time;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.bed.Roots;
import org.thiele.engine.result.Solution;
import org.thiele.engine.time.Hold;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.rates.Network;

/**
 * Finds the input that keeps a {@link Hold} at one time: by the secant method from where it was, or
 * else as the lowest within its bounds. If there is none, the input rests at the nearer bound.
 */
final class Holding {
  /** No value of the input within reach gives the result. */
  static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1;

    Lost() {
      super("no value of the input within its bounds holds the result any longer");
    }
  }

  /** The input is found to this share of the tolerance, so that it puts no noise into the steps. */
  private static final double AIM = 0.1;

  /** The secant method is near its root, and gets there in so many steps or never. */
  private static final int MOST_STEPS = 8;

  /** It moves by no more than this share of the range at a time. */
  private static final double LONGEST_MOVE = 0.1;

  /** Two trials give a slope clear of their noise if they are so many aims apart. */
  private static final double CLEAR = 30;

  /** The range is looked through in so many parts. */
  private static final int PARTS = 16;

  /** The first slope is a difference over this share of the range. */
  private static final double PROBE = 1e-4;

  private final Hold hold;
  private final double tolerance;
  private final DoubleFunction<Solution> solver;
  private final double range;
  private @Nullable Solution last;

  Holding(Hold hold, double tolerance, DoubleFunction<Solution> solver) {
    this.hold = hold;
    this.tolerance = tolerance;
    this.solver = solver;
    range = hold.to() - hold.from();
  }

  /** At the input that was found. */
  Solution solution() {
    return requireNonNull(last);
  }

  /**
   * Takes whether it may look through the whole range.
   *
   * @throws Lost if it may not, and nothing near the guess holds the result
   */
  Instant.Held find(Optional<Instant.Held> guess, boolean anywhere) {
    Optional<Instant.Held> near = guess.flatMap(this::from);
    if (near.isPresent() || anywhere) {
      return near.orElseGet(this::scan);
    }
    throw new Lost();
  }

  private double miss(double input) {
    last = solver.apply(input);
    double miss = hold.result().applyAsDouble(last) - hold.value();
    Require.that(!Double.isNaN(miss), "the result that is to be held has no value in this run");
    return miss;
  }

  private double within(double input) {
    return Math.max(hold.from(), Math.min(hold.to(), input));
  }

  /** An input may be a temperature, which counts as much as it does in a rate. */
  private double aimAt(double input) {
    double scale = Math.max(Math.abs(input), PROBE * range) / Network.THERMAL_SENSITIVITY;
    return AIM * tolerance * Math.min(range, scale);
  }

  private Optional<Instant.Held> from(Instant.Held guess) {
    double input = within(guess.input());
    double slope = guess.slope();
    double miss = miss(input);
    for (int n = 0; n < MOST_STEPS; n++) {
      double root = input - miss / slope;
      boolean noise = n > 1 && Math.abs(miss) <= AIM * tolerance * Math.abs(hold.value());
      if (Math.abs(within(root) - input) <= aimAt(input) || noise) {
        double margin = Math.min(root - hold.from(), hold.to() - root) / range;
        return Optional.of(new Instant.Held(input, slope, margin));
      }
      double reach = LONGEST_MOVE * range;
      double next = within(Math.max(input - reach, Math.min(input + reach, root)));
      if (Double.isNaN(next)) {
        break;
      }
      double nextMiss = miss(next);
      double secant = (nextMiss - miss) / (next - input);
      if (Math.abs(next - input) > CLEAR * aimAt(input)) {
        // Past the most that the input can give, the result answers it the other way.
        if (!(secant * slope > 0)) {
          break;
        }
        slope = secant;
      }
      input = next;
      miss = nextMiss;
    }
    return Optional.empty();
  }

  private Instant.Held scan() {
    double nearest = Double.NaN;
    double leastMiss = Double.POSITIVE_INFINITY;
    double before = Double.NaN;
    ConvergenceException fault = new ConvergenceException("no input gives a finite result");
    for (int k = 0; k <= PARTS; k++) {
      double input = within(hold.from() + range * k / PARTS);
      try {
        double miss = miss(input);
        if (before * miss <= 0) {
          Optional<Instant.Held> root = between(within(input - range / PARTS), input);
          if (root.isPresent()) {
            return root.get();
          }
        }
        nearest = Math.abs(miss) < leastMiss ? input : nearest;
        leastMiss = Math.min(leastMiss, Math.abs(miss));
        before = miss;
      } catch (ConvergenceException e) {
        // A part of the range may well run away, and another hold the result.
        fault = e;
        before = Double.NaN;
      }
    }
    if (Double.isNaN(nearest)) {
      throw fault;
    }
    last = solver.apply(nearest);
    return new Instant.Held(nearest, Double.NaN, -1);
  }

  /** Empty if the result jumps across its value there. */
  private Optional<Instant.Held> between(double low, double high) {
    double root;
    try {
      root =
          new BrentSolver(Roots.RELATIVE, aimAt(high), 0).solve(Roots.STEPS, this::miss, low, high);
    } catch (MathRuntimeException e) {
      return Optional.empty();
    }
    double step = PROBE * range * (root - hold.from() < range / 2 ? 1 : -1);
    return from(new Instant.Held(root, (miss(root + step) - miss(root)) / step, 0));
  }
}
