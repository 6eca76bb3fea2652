package org.thiele.engine.internal.march;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.bed.Roots;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Work;

/**
 * Finds a steady state of {@link CoolantShooting} again with a finer model of the section, or a
 * moment later. It starts from the coolant's known temperature, and so takes a few marches where a
 * scan takes a hundred.
 */
public final class CoolantFollowing {
  /** A coolant is followed by at most this share of its temperature. */
  public static final double FARTHEST = 0.2;

  /** The step, K, that gives the slope of the miss clear of the marches' error. */
  private static final double PROBE = 0.05;

  /** Newton's step is lengthened by this, so that it mostly brackets the root. */
  private static final double OVERSHOOT = 1.2;

  /** The most times that a step that does not is doubled. */
  private static final int DOUBLINGS = 8;

  /** With the slope of a moment ago, the secant method mostly needs two steps, and gets so many. */
  private static final int SECANTS = 4;

  /** Misses that differ by so many times the aim give a slope clear of their noise. */
  private static final double CLEAR = 100;

  /** The budget of Brent's method, in marches. */
  private static final int MOST_TRIALS = 40;

  private final Problem problem;
  private final int index;
  private final Settings settings;
  private final Section inlet;
  private final Function<Section, CrossSection> sections;
  private final Settings tight;
  private final boolean feed;
  private final double supply;
  private final Map<Double, Double> misses = new HashMap<>();
  private OptionalDouble slope = OptionalDouble.empty();
  private @Nullable BedMarch nearest;
  private double leastMiss = Double.POSITIVE_INFINITY;
  private Work work = Work.NONE;

  /** Takes what makes the section for an inlet, the run's settings and those of each march. */
  public CoolantFollowing(
      Problem problem,
      int index,
      Section inlet,
      Function<Section, CrossSection> sections,
      Settings settings,
      Settings tight) {
    this.problem = problem;
    this.index = index;
    this.settings = settings;
    this.inlet = inlet;
    this.sections = sections;
    this.tight = tight;
    HeatExchange exchange = problem.beds().get(index).heatExchange();
    feed = exchange.kind() == HeatExchange.Kind.FEED;
    supply = feed ? inlet.temperature() : exchange.temperature();
  }

  /** The state that follows one of a moment ago, if there is one near it. */
  public Optional<MarchedBed> after(MarchedBed before) {
    double start = before.coolantAt(0);
    double lowest = (1 - FARTHEST) * start;
    double highest = (1 + FARTHEST) * start;
    slope = before.slopeOfMiss;
    double guess = start;
    for (int k = 0; k < SECANTS && slope.isPresent() && Math.abs(miss(guess)) > aim(); k++) {
      double next = guess - miss(guess) / slope.getAsDouble();
      if (!(next > lowest && next < highest && Math.abs(miss(next)) < Math.abs(miss(guess)))) {
        break;
      }
      takeSlope(guess, next);
      guess = next;
    }
    return between(guess, lowest, highest);
  }

  private double aim() {
    return CoolantShooting.AIMED_MISS * settings.tolerance() * supply;
  }

  private void takeSlope(double from, double to) {
    double change = miss(to) - miss(from);
    slope = Math.abs(change) > CLEAR * aim() ? OptionalDouble.of(change / (to - from)) : slope;
  }

  /** The state, if it has its coolant beside the bed's inlet between two temperatures, K. */
  public Optional<MarchedBed> between(double start, double lowest, double highest) {
    if (Math.abs(miss(start)) > aim()) {
      search(start, lowest, highest, aim());
    }
    if (nearest == null
        || leastMiss > CoolantShooting.ALLOWED_MISS * settings.tolerance() * supply) {
      return Optional.empty();
    }
    MarchedBed found = new MarchedBed(problem, index, nearest, settings);
    found.slopeOfMiss = slope;
    return Optional.of(found);
  }

  private void search(double start, double lowest, double highest, double aim) {
    double from = start;
    double probe = Math.min(PROBE, (highest - from) / 2);
    double step = -OVERSHOOT * miss(from) * probe / (miss(from + probe) - miss(from));
    takeSlope(from, from + probe);
    // Beside a runaway the miss is nearly a step, and the probe may have crossed it.
    step = miss(from) * miss(from + probe) < 0 ? probe : step;
    for (int k = 0;
        k < DOUBLINGS && leastMiss > aim && Double.isFinite(step) && !tight.isCutShort();
        k++) {
      double to = Math.max(lowest, Math.min(highest, from + step));
      if (miss(from) * miss(to) < 0) {
        narrow(Math.min(from, to), Math.max(from, to), aim);
        break;
      }
      from = to;
      step *= 2;
    }
  }

  /** Of all marches but the nearest, which counts its own. */
  public Work work() {
    return work;
  }

  private void narrow(double low, double high, double aim) {
    try {
      new BrentSolver(Roots.RELATIVE, Roots.KELVIN, aim)
          .solve(
              MOST_TRIALS,
              guess -> leastMiss <= aim || tight.isCutShort() ? 0 : miss(guess),
              low,
              high);
    } catch (MathRuntimeException e) {
      // The nearest march is judged by its miss, however the search ended.
    }
  }

  private double miss(double guess) {
    return misses.computeIfAbsent(guess, this::shoot);
  }

  private double shoot(double guess) {
    BedMarch march =
        new BedMarch(problem, sections.apply(feed ? inlet.at(guess) : inlet), guess, tight).run();
    double miss = march.trajectory.at(march.trajectory.end)[march.layout.coolant] - supply;
    BedMarch dropped = march;
    if (march.status != Status.FAILED && Math.abs(miss) < leastMiss) {
      dropped = nearest;
      nearest = march;
      leastMiss = Math.abs(miss);
    }
    work = dropped == null ? work : work.plus(dropped.work());
    return miss;
  }
}
