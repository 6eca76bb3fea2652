package org.thiele.engine.study;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.NoSolutionException;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.History;
import org.thiele.engine.time.TimedSolution;
import org.thiele.engine.time.Transient;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;

/**
 * One run of a study, which may have been refused before it began.
 *
 * @param solution the run as far as it went; null if the problem was invalid, or a transient failed
 * @param reason why it did not end well; empty if it did
 */
public record Outcome(@Nullable Solution solution, String reason) {
  /** Builds and solves a problem, and turns a refusal into an outcome. */
  public static Outcome of(Supplier<Problem> problem, Method method) {
    try {
      Solution solution = Reactor.attempt(problem.get(), method);
      return new Outcome(solution, solution.reason());
    } catch (InvalidProblemException | ConvergenceException e) {
      return new Outcome(null, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Builds and follows a transient. The solution is its end, as a {@link TimedSolution}. One that
   * failed has none, since the time at which it did so is no result.
   */
  public static Outcome ofTransient(Supplier<Transient> asked, Method method) {
    try {
      Transient run = asked.get();
      History history = Reactor.follow(run.hasNamedTimes() ? run : run.reportingAt(), method);
      return history.ending() == Ending.FAILED
          ? new Outcome(null, history.reason())
          : new Outcome(TimedSolution.atEnd(run, history), "");
    } catch (NoSolutionException | ConvergenceException e) {
      return new Outcome(null, "at the start, " + e.getMessage());
    } catch (InvalidProblemException e) {
      return new Outcome(null, String.valueOf(e.getMessage()));
    }
  }

  /** Returns how the run ended. */
  public Status status() {
    return solution == null ? Status.FAILED : solution.status();
  }

  /** Returns the solution if the march reached the end of the bed, whatever the targets say. */
  public Optional<Solution> throughTheBed() {
    return Optional.ofNullable(solution)
        .filter(
            found -> {
              boolean sized =
                  found.problem().beds().stream().allMatch(bed -> bed.volume().isPresent());
              return found.status() == Status.OK
                  || (sized && found.status() == Status.TARGET_NOT_REACHED);
            });
  }
}
