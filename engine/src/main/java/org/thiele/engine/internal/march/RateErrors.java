package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thiele.engine.internal.bed.Drift;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.pellet.solver.Review;

/** Has the pellet model review itself along a march, and keeps the errors that it estimates. */
final class RateErrors {
  /** A model that is still changing after this many reviews of one place is left as it is. */
  private static final int MOST_REVISIONS = 4;

  /** A revision that changes a rate by more than this share of the largest restarts the march. */
  private static final double SLIGHT = 0.05;

  /** One past this share is no error of the old method: the new one is on another branch. */
  private static final double LEAP = 0.1;

  /**
   * The uniform error is this share of the largest in a rate that has the next share of the
   * fastest.
   */
  private static final double UNIFORM_SHARE = 0.5;

  private static final double MAJOR = 0.01;

  /**
   * By reaction: the error of its rate over that rate's {@link #measure}; and the uniform error.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Estimate(double volume, double[] relative, double uniform) {}

  private final List<Estimate> estimates = new ArrayList<>();
  private final PlugFlowEquations equations;
  private final LocalSources sources;
  private final boolean[] reversible;
  private final double[] errors;
  private final double[] before;

  /** The mean rates of the stretch that errors were last written for. */
  private final double[] mean;

  private boolean anyLow;

  RateErrors(PlugFlowEquations equations) {
    this.equations = equations;
    sources = equations.sources;
    reversible = equations.physics.catalyst.network.reversible;
    errors = new double[reversible.length];
    before = new double[reversible.length];
    mean = new double[reversible.length];
  }

  /**
   * Whether there are such errors. A lone rate that never errs downward is its own uniform case.
   */
  boolean has(Drift.Source source) {
    return !estimates.isEmpty()
        && (source == Drift.Source.ESTIMATED || errors.length > 1 || anyLow);
  }

  /** Reviews the last pellet, at this volume. Returns whether its rates have changed. */
  boolean review(double volume) {
    System.arraycopy(sources.rates, 0, before, 0, before.length);
    for (int revisions = 0; ; revisions++) {
      Review review = sources.review(equations.memory, errors);
      if (review != Review.NONE) {
        estimates.add(estimateAt(volume));
      }
      if (review == Review.REVISED) {
        sources.solve(equations.memory, false);
      }
      if (review != Review.REVISED || revisions == MOST_REVISIONS) {
        return revisions > 0;
      }
    }
  }

  private Estimate estimateAt(double volume) {
    double fastest = 0;
    for (double rate : sources.rates) {
      fastest = Math.max(fastest, Math.abs(rate));
    }
    double[] relative = new double[errors.length];
    double largest = 0;
    for (int i = 0; i < errors.length; i++) {
      double measure = measure(sources.rates, i);
      relative[i] = errors[i] == 0 ? 0 : errors[i] / Math.max(measure, Math.abs(errors[i]));
      largest = measure > MAJOR * fastest ? Math.max(largest, Math.abs(relative[i])) : largest;
      anyLow |= errors[i] * sources.rates[i] < 0;
    }
    return new Estimate(volume, relative, UNIFORM_SHARE * largest);
  }

  /** Whether the last review changed the rates so little that the march can go on through it. */
  boolean isSlight() {
    double largest = 0;
    double moved = 0;
    for (int i = 0; i < before.length; i++) {
      largest = Math.max(largest, Math.abs(before[i]));
      moved = Math.max(moved, moved(i));
    }
    return moved <= SLIGHT * largest;
  }

  /** What it changed them by, until the next review. */
  double[] changeOfRates() {
    for (int i = 0; i < before.length; i++) {
      errors[i] = sources.rates[i] - before[i];
    }
    return errors;
  }

  /** The reaction that the last review took to another branch of steady states, or -1. */
  int leapt() {
    double largest = 0;
    int most = 0;
    for (int i = 0; i < before.length; i++) {
      largest = Math.max(largest, Math.max(Math.abs(before[i]), Math.abs(sources.rates[i])));
      most = moved(i) > moved(most) ? i : most;
    }
    return moved(most) > LEAP * largest ? most : -1;
  }

  private double moved(int i) {
    return Math.abs(sources.rates[i] - before[i]);
  }

  /** The size of a rate. Reversible ones pass through zero, and so share the sum of theirs. */
  private double measure(double[] rates, int i) {
    double sum = reversible[i] ? 0 : Math.abs(rates[i]);
    for (int k = 0; reversible[i] && k < reversible.length; k++) {
      sum += reversible[k] ? Math.abs(rates[k]) : 0;
    }
    return sum;
  }

  /** The errors of all lines of a march, each by its share of the section. */
  static ErrorGrowth.Cause of(BedMarch march, Drift.Source source) {
    List<Step> steps = march.trajectory.steps;
    int[] estimates = new int[march.lines.length];
    double[] own = new double[march.equations.sources.rates.length];
    return (from, to, errors) -> {
      Arrays.fill(errors, 0);
      for (int k = 0; k < estimates.length; k++) {
        Streamline line = march.lines[k];
        if (line.errors.has(source)) {
          int earlier = from == 0 ? 0 : estimates[k];
          estimates[k] =
              line.errors.writeFor(steps.get(from), steps.get(to - 1), source, earlier, own);
          for (int i = 0; i < errors.length; i++) {
            errors[i] += line.share * own[i];
          }
        }
      }
    };
  }

  /**
   * Writes the mean errors of the rates from one step to another, between the estimates on either
   * side. Takes the index of an estimate before it, and returns that of the last such.
   */
  private int writeFor(Step from, Step to, Drift.Source source, int earlier, double[] out) {
    double middle = (from.from + to.to) / 2;
    int at = earlier;
    while (at + 1 < estimates.size() && estimates.get(at + 1).volume() < middle) {
      at++;
    }
    Estimate a = estimates.get(at);
    Estimate b = estimates.get(Math.min(at + 1, estimates.size() - 1));
    double share = b.volume() > a.volume() ? (middle - a.volume()) / (b.volume() - a.volume()) : 0;
    int first = equations.layout.firstExtent;
    for (int i = 0; i < out.length; i++) {
      // A step too short to show in the place has no length.
      mean[i] =
          to.to > from.from ? (to.end[first + i] - from.start[first + i]) / (to.to - from.from) : 0;
    }
    for (int i = 0; i < out.length; i++) {
      double relative = a.relative()[i] + Math.max(0, share) * (b.relative()[i] - a.relative()[i]);
      out[i] =
          source == Drift.Source.UNIFORM
              ? Math.max(a.uniform(), b.uniform()) * mean[i]
              : relative * measure(mean, i);
    }
    return at;
  }
}
