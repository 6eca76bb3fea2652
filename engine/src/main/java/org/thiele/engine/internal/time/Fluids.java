package org.thiele.engine.internal.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Work;
import org.thiele.engine.time.Hold;
import org.thiele.engine.time.Schedule;
import org.thiele.pellet.error.ConvergenceException;

/** Solves the fluid at any time among pellets of a given past, and counts that work. */
final class Fluids {
  /**
   * The errors of the solves are noise to the steps, whose estimates magnify it. So they are this
   * many times tighter, but no tighter than rounding allows.
   */
  private static final double MARGIN = 5;

  private static final double TIGHTEST = 1e-10;

  long solves;
  Work work = Work.NONE;

  Settings settings;

  private final Conditions conditions;

  /** Takes the settings of the run. */
  Fluids(Conditions conditions, Settings asked) {
    this.conditions = conditions;
    settings = asked;
    serve(asked.tolerance());
  }

  /** Sets the tolerance of each solve for steps that keep to this one. */
  void serve(double tolerance) {
    settings = settings.withTolerance(Math.max(TIGHTEST, tolerance / MARGIN));
  }

  /**
   * Where a solve starts from.
   *
   * @param solution the fluid a moment ago
   * @param held the guess of a held input, and the slope that it had; empty at first
   * @param afresh whether the time is just after a change of the schedule or a jump of the beds, so
   *     that the state may be far from the last
   */
  record Guess(Solution solution, Optional<Instant.Held> held, boolean afresh) {}

  /**
   * Solves at a time, s.
   *
   * @throws ConvergenceException if it cannot
   */
  Instant at(double time, List<GridPast> pasts, Guess guess) {
    Schedule schedule = conditions.run.schedule();
    double[] inputs = guess.afresh() ? schedule.after(time) : schedule.before(time);
    Settings own = settings.withPasts(List.copyOf(pasts));
    Optional<Hold> hold = conditions.run.hold();
    if (hold.isEmpty()) {
      return new Instant(time, solve(inputs, own, guess), pasts, Optional.empty());
    }
    double[] all = Arrays.copyOf(inputs, inputs.length + 1);
    Holding holding =
        new Holding(
            hold.get(),
            own.runTolerance(),
            input -> {
              all[inputs.length] = input;
              return solve(all.clone(), own, guess);
            });
    Instant.Held held = holding.find(guess.held(), guess.afresh());
    return new Instant(time, holding.solution(), pasts, Optional.of(held));
  }

  private Solution solve(double[] inputs, Settings own, Guess guess) {
    solves++;
    Solution found =
        new Series(conditions.with(inputs), own).resume(guess.solution(), guess.afresh());
    work = work.plus(found.work());
    if (found.status() != Status.OK) {
      throw new ConvergenceException(found.reason());
    }
    return found;
  }
}
