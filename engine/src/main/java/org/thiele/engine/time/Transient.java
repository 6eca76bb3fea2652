package org.thiele.engine.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.shared.check.Require;

/**
 * A problem that is followed through time. It starts with fresh pellets in its own steady state.
 * Pellets age by their kinetics' laws, and store heat if they have a heat capacity. A bed with no
 * size is first sized to the targets, which then have no further part. Immutable.
 */
public final class Transient {
  /** Each reported time keeps a whole solution, so their number has a limit. */
  public static final int MAX_TIMES = 200;

  /** Unless times are named, the run is reported at the ends of so many equal parts. */
  private static final int USUAL_PARTS = 10;

  private final Problem problem;
  private final double duration;
  private @Nullable List<Double> times;
  private @Nullable Problem before;
  private OptionalDouble startTemperature = OptionalDouble.empty();
  private @Nullable Function<double[], Problem> inputs;
  private Schedule schedule = Schedule.NONE;
  private @Nullable Hold hold;
  private @Nullable Until until;
  private DoubleConsumer progress = time -> {};

  private Transient(Problem problem, double duration) {
    this.problem = problem;
    this.duration = duration;
  }

  /** Returns a run of a duration, s. At 0 it gives the state just after the start. */
  public static Transient of(Problem problem, double duration) {
    Require.that(
        duration >= 0 && Double.isFinite(duration), "a duration must be finite and not negative");
    return new Transient(problem, duration);
  }

  private Transient copy() {
    Transient copy = new Transient(problem, duration);
    copy.times = times;
    copy.before = before;
    copy.startTemperature = startTemperature;
    copy.inputs = inputs;
    copy.schedule = schedule;
    copy.hold = hold;
    copy.until = until;
    copy.progress = progress;
    return copy;
  }

  /** Returns a copy that reports at these times, s; with none, only at its end. */
  public Transient reportingAt(double... seconds) {
    Require.that(seconds.length <= MAX_TIMES, "at most " + MAX_TIMES + " times can be reported");
    for (double time : seconds) {
      Require.that(time >= 0 && time <= duration, "a reported time must lie within the run");
    }
    Transient copy = copy();
    copy.times = Arrays.stream(seconds).sorted().distinct().boxed().toList();
    return copy;
  }

  /** Returns a copy that starts in the steady state of the same beds under other conditions. */
  public Transient startingFrom(Problem other) {
    Transient copy = copy();
    copy.before = other;
    copy.startTemperature = OptionalDouble.empty();
    return copy;
  }

  /** Returns a copy whose pellets all start at one temperature, K. */
  public Transient startingAt(double temperature) {
    Transient copy = copy();
    copy.before = null;
    copy.startTemperature =
        OptionalDouble.of(Require.positive(temperature, "the pellets' first temperature"));
    return copy;
  }

  /** Returns a copy whose problem at each time is a function of the scheduled inputs. */
  public Transient varying(Function<double[], Problem> problems, Schedule table) {
    Transient copy = copy();
    copy.inputs = problems;
    copy.schedule = table;
    copy.hold = null;
    return copy;
  }

  /** Returns a copy that moves one input to hold a result, and ends when it reaches a bound. */
  public Transient varying(DoubleFunction<Problem> problems, Hold held) {
    return varying(values -> problems.apply(values[0]), Schedule.NONE, held);
  }

  /** Returns a copy with both. The function takes the scheduled inputs, and then the moved one. */
  public Transient varying(Function<double[], Problem> problems, Schedule table, Hold held) {
    Transient copy = varying(problems, table);
    copy.hold = held;
    return copy;
  }

  /** Returns a copy that ends early at a condition. */
  public Transient until(Until condition) {
    Transient copy = copy();
    copy.until = condition;
    return copy;
  }

  /** Returns a copy that tells, after each step and on the solving thread, the time reached, s. */
  public Transient withProgress(DoubleConsumer listener) {
    Transient copy = copy();
    copy.progress = listener;
    return copy;
  }

  /** Returns the problem before any input is varied. */
  public Problem problem() {
    return problem;
  }

  /** Returns the problem with these inputs: the scheduled ones, and then any that is moved. */
  public Problem problemWith(double[] values) {
    return inputs == null ? problem : inputs.apply(values);
  }

  /** Returns the duration, s. */
  public double duration() {
    return duration;
  }

  /** Returns the times to report, s, ascending. */
  public List<Double> times() {
    return times != null
        ? times
        : IntStream.rangeClosed(0, USUAL_PARTS)
            .mapToObj(k -> k == USUAL_PARTS ? duration : duration * k / USUAL_PARTS)
            .distinct()
            .toList();
  }

  /** Returns whether the times to report were named. */
  public boolean hasNamedTimes() {
    return times != null;
  }

  /** Returns the problem whose steady state it starts in, if that is another. */
  public Optional<Problem> before() {
    return Optional.ofNullable(before);
  }

  /** Returns the temperature at which all pellets start, K, if there is one. */
  public OptionalDouble startTemperature() {
    return startTemperature;
  }

  /** Returns the schedule. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns what is held, if anything is. */
  public Optional<Hold> hold() {
    return Optional.ofNullable(hold);
  }

  /** Returns the condition that ends it early, if there is one. */
  public Optional<Until> until() {
    return Optional.ofNullable(until);
  }

  /** Returns what hears of the time reached. */
  public DoubleConsumer progress() {
    return progress;
  }
}
