package org.thiele.engine.internal.time;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.ode.Multistep;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.physics.Caloric;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Result;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Transient;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.rates.Network;

/**
 * Takes a transient from its start to its end. Between two changes of the schedule it marches with
 * a {@link Multistep} formula, and lets the panels follow the fronts after each step. Where the
 * beds' branch of steady states ends, it leaps to the one that they fall to, and starts again.
 */
public final class Course {
  private static final Logger LOG = LoggerFactory.getLogger(Course.class);

  /** A run takes at least so many steps, which gives its history a shape and shows its events. */
  private static final int FEWEST_STEPS = 30;

  /** About the root of the share of the tolerance that a first step of first order takes up. */
  private static final double FIRST_STEP = 0.1;

  /**
   * A panel has to hold the slopes over so many steps ahead; at a start, over this share of time.
   */
  private static final double STEPS_AHEAD = 2;

  private static final double FIRST_AHEAD = 0.1;

  /** Panels are joined at one step in so many, so that a front does not split and join by turns. */
  private static final int JOINING_STRIDE = 4;

  /** A start splits panels at most so often, which takes any to its narrowest. */
  private static final int MOST_SPLITS = 24;

  /** A leap passes over so many of the last step that failed; and the budget of leaps. */
  private static final double LEAP = 2;

  private static final int MOST_LEAPS = 100;

  /** A leap that moves the outlet by this share of its feed, or of its T in a rate, is a jump. */
  private static final double JUMP = 0.02;

  /** A run that may end early is taken to last at most so many times as long as it has. */
  private static final double OPEN_END = 20;

  private final Transient run;
  private final double tolerance;
  private final Fluids fluids;
  private final Chronicle chronicle;
  private final Progress progress;
  private final TimeStep stepper;
  private final Allowance allowance;
  private final Solution steady;
  private Snapshot last;
  private @Nullable Ending ending;
  private String reason = "";
  private long steps;
  private int leaps;
  private int mostPoints;

  /**
   * Solves time 0. Takes what finds a problem's steady state, or throws.
   *
   * @throws ConvergenceException if the fluid at time 0 cannot be solved
   */
  public Course(Transient run, Method method, BiFunction<Problem, Method, Solution> solver) {
    this.run = run;
    Settings asked = Settings.of(run.problem(), method.withProgress(volume -> {}));
    tolerance = asked.tolerance();
    Conditions conditions = new Conditions(run, problem -> solver.apply(problem, method));
    fluids = new Fluids(conditions, asked);
    // The tighter tolerance is against noise, and would only give a radial bed more rings.
    steady =
        solver.apply(
            conditions.atStart(),
            method.withTolerance(
                conditions.storesHeat() ? fluids.settings.tolerance() : tolerance));

    progress = new Progress(asked, conditions.storesHeat());
    allowance = new Allowance(conditions.beds, steady.problem(), tolerance);
    Layout layout = Layout.of(conditions.beds, steady);
    stepper = new TimeStep(layout, fluids, allowance, steady, passageOfHeat(layout), progress);
    last = begin(0, null);
    chronicle = new Chronicle(conditions, tolerance, naturalTime());
    chronicle.cautions.startIn(steady);
    // A schedule may yet feed what the result is of.
    Require.that(
        !Double.isNaN(conditionMargin(last)) || run.schedule().times().size() > 1,
        "the result that is to end the run has no value in it");
  }

  /** The time that a front of heat takes through the quickest bed, s; about 1 if there is none. */
  private double passageOfHeat(Layout layout) {
    Caloric caloric = new Caloric(steady.problem().fluid(), steady.problem().species());
    double least = Double.POSITIVE_INFINITY;
    for (int b = 0; b < layout.grids.size(); b++) {
      Carried carried = layout.grids.get(b).carried;
      if (carried.storesHeat()) {
        double own =
            carried.capacity(carried.temperature(false))
                / caloric.capacityFlow(Series.bedsOf(steady).get(b).inlet());
        least = own < least ? own : least;
      }
    }
    return Double.isFinite(least) ? least : 1;
  }

  /** Solves a state, or the first if null, on panels that hold it and its slopes. */
  private Snapshot begin(double time, double @Nullable [] state) {
    double[] y = state;
    for (int splits = 0; ; splits++) {
      Layout layout = stepper.layout;
      y =
          state == null || y == null
              ? Changes.atStart(layout, steady, run.startTemperature(), fluids.settings)
              : y;
      stepper.begin(time, y);
      Layout next = stepper.resolution(FIRST_AHEAD * naturalTime()).next(false);
      if (next.equals(layout) || splits == MOST_SPLITS) {
        return new Snapshot(stepper.instant(), layout, y);
      }
      y = next.take(layout, y);
      stepper.use(next);
    }
  }

  private double naturalTime() {
    return Math.min(stepper.naturalTime(), run.duration());
  }

  public History follow() {
    try {
      while (isUnfinishedAtStart()) {
        double end = Math.min(run.duration(), run.schedule().nextChange(last.time()));
        try {
          march(end);
          if (ending != null) {
            break;
          }
          chronicle.beforeJump(last);
          last = begin(end, unspent(stepper.layout.take(last.layout, last.y)));
        } catch (Progress.Stall stall) {
          leap(stall, end);
        }
      }
    } catch (Holding.Lost e) {
      end(Ending.BOUND_REACHED, String.valueOf(e.getMessage()));
    } catch (ConvergenceException | InvalidProblemException e) {
      String why =
          fluids.settings.isCutShort()
              ? fluids.settings.whyCutShort()
                  + (fluids.settings.isOverdue()
                      ? ". A looser tolerance, such as 1e-4, is several times faster"
                      : "")
              : String.valueOf(e.getMessage());
      end(Ending.FAILED, "at " + Cautions.inWords(last.time()) + ", " + why);
    }
    return chronicle.close(
        requireNonNull(ending),
        reason,
        last,
        allowance.tolerance(),
        new History.Effort(
            steps, fluids.solves, fluids.work.pelletSolves() + stepper.pelletSolves, mostPoints),
        fluids.work);
  }

  private void end(Ending how, String why) {
    ending = how;
    reason = why;
  }

  private double conditionMargin(Snapshot state) {
    return run.until().map(until -> until.margin(state)).orElse(1.0);
  }

  private static double boundMargin(Snapshot state) {
    return state.instant.held().map(Instant.Held::margin).orElse(1.0);
  }

  private boolean isUnfinishedAtStart() {
    if (ending != null) {
      return false;
    }
    chronicle.start(last);
    if (boundMargin(last) < 0) {
      String why = "no value of the input within its bounds holds the result";
      end(Ending.BOUND_REACHED, why + (last.time() == 0 ? ", even at the start" : " any longer"));
      chronicle.cautions.add(Warning.of("N" + reason.substring(1)), last.time());
    } else if (conditionMargin(last) <= 0) {
      end(Ending.CONDITION_MET, "the condition is met" + (last.time() == 0 ? " at the start" : ""));
    } else if (last.time() >= run.duration()) {
      end(Ending.TIME_REACHED, "");
    }
    return ending == null;
  }

  private void march(double end) {
    double natural = naturalTime();
    progress.start(last.time(), natural);
    Multistep integrator = new Multistep(stepper);
    double first = FIRST_STEP * Math.sqrt(tolerance) * Math.min(natural, end - last.time());
    integrator.start(last.time(), last.y, first);
    Recent recent = new Recent(fluids, allowance, last);
    while (ending == null && last.time() < end) {
      integrator.limit(run.duration() / FEWEST_STEPS);
      Step step = integrator.advance(end);
      Layout layout = stepper.layout;
      LOG.debug(
          "{} s, stiff {}: {} points, {} solves",
          step.to,
          step.stiff,
          layout.points(),
          fluids.solves);
      steps++;
      mostPoints = Math.max(mostPoints, layout.points());
      recent.add(step, stepper.gamma, new Snapshot(stepper.instant(), layout, step.end));
      Snapshot reached = reached(recent);
      chronicle.step(recent, reached);
      last = reached;
      noteCaution();
      run.progress().accept(last.time());
      if (ending == null) {
        progress.accept(step.to);
        allowance.requireBounded(layout);
        loosenIfTooSharp(layout);
        Layout next =
            stepper
                .resolution(STEPS_AHEAD * (step.to - step.from))
                .next(steps % JOINING_STRIDE == 0);
        if (!next.equals(layout)) {
          integrator.map(y -> next.take(layout, y));
          stepper.use(next);
        }
      }
    }
  }

  /** An answer to a tolerance that is stated serves better than none in any useful time. */
  private void loosenIfTooSharp(Layout layout) {
    boolean open = run.until().isPresent() || run.hold().isPresent();
    double end = Math.min(run.duration(), open ? OPEN_END * last.time() : run.duration());
    if (progress.isTooSharp(layout, end) && allowance.loosen()) {
      fluids.serve(allowance.tolerance());
      chronicle.cautions.loosened(allowance.tolerance(), last.time());
    }
  }

  private void noteCaution() {
    if (!stepper.caution().isEmpty()) {
      chronicle.cautions.add(
          Warning.of(
                  Warning.Kind.UNRELIABLE_MODEL,
                  "The ageing of the pellets is unreliable where " + stepper.caution())
              .about("ageing"),
          last.time());
    }
  }

  /** The end of the last step, or the first event before it, which ends the run. */
  private Snapshot reached(Recent recent) {
    Optional<Snapshot> met = recent.crossing(this::conditionMargin);
    Optional<Snapshot> bound = recent.crossing(Course::boundMargin);
    if (bound.isPresent() && (met.isEmpty() || bound.get().time() < met.get().time())) {
      end(Ending.BOUND_REACHED, "the input has reached its bound");
      return bound.get();
    }
    if (met.isPresent()) {
      end(Ending.CONDITION_MET, "the condition is met");
      return met.get();
    }
    if (recent.last().time() < run.duration()) {
      return recent.last();
    }
    Snapshot end = recent.at(run.duration());
    end(Ending.TIME_REACHED, "");
    return end;
  }

  /** What a law has overdrawn is forgiven at a change, which may be one that regenerates. */
  private double[] unspent(double[] y) {
    for (Grid grid : stepper.layout.grids) {
      for (int m = 0; m < grid.carried.laws().size(); m++) {
        boolean overdrawn =
            last.instant.pasts().get(stepper.layout.grids.indexOf(grid)).isOverdrawn(m);
        for (int i = grid.index(m, 0, 0); overdrawn && i < grid.end(m); i++) {
          y[i] = Math.max(0, y[i]);
        }
      }
    }
    return y;
  }

  /** The time that it passes over is within the tolerance, and the pellets stay as they are. */
  private void leap(Progress.Stall stall, double end) {
    if (++leaps > MOST_LEAPS) {
      throw new ConvergenceException(String.valueOf(stall.getMessage()));
    }
    Snapshot before = last;
    double time = Math.min(end, before.time() + LEAP * stall.length);
    double[] y = stepper.layout.take(before.layout, before.y);
    double[] slope = stepper.layout.take(before.layout, stepper.lastSlope());
    for (Grid grid : stepper.layout.grids) {
      int temperatures = grid.index(grid.carried.laws().size(), 0, 0);
      Arrays.fill(slope, temperatures, grid.first + grid.size, 0);
    }
    Arrays.setAll(y, i -> y[i] + (time - before.time()) * slope[i]);
    Snapshot after = begin(time, y);
    if (boundMargin(after) < 0) {
      throw new Holding.Lost();
    }
    chronicle.beforeJump(before);
    last = after;
    if (hasJumped(before.solution(), last.solution())) {
      chronicle.cautions.add(
          Warning.of(
                  Warning.Kind.JUMP,
                  "The reactor's branch of steady states ends, and it jumps to another: it "
                      + (last.solution().hotSpot().temperature()
                              > before.solution().hotSpot().temperature()
                          ? "ignites"
                          : "is extinguished"))
              .about("the reactor"),
          time);
    }
  }

  private static boolean hasJumped(Solution before, Solution after) {
    double moved =
        Network.THERMAL_SENSITIVITY
            * Math.abs(after.hotSpot().temperature() / before.hotSpot().temperature() - 1);
    for (String reactant : Result.Scope.REACTANTS.species(before.problem())) {
      moved = Math.max(moved, Math.abs(after.conversion(reactant) - before.conversion(reactant)));
    }
    return moved > JUMP;
  }
}
