package org.thiele.output.view;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.Schedule;
import org.thiele.output.format.DisplayUnit;

/**
 * What was asked of a transient, in the user's words and units.
 *
 * @param duration s
 * @param timeUnit the one that the duration was given in
 * @param namedTimes whether the times to report were named
 * @param scheduled the schedule's columns
 * @param until the condition that was to end it
 * @param hold the condition that was to be kept
 * @param moved the input that kept it
 */
public record TimeRequest(
    double duration,
    DisplayUnit timeUnit,
    boolean namedTimes,
    List<Axis> scheduled,
    Schedule schedule,
    Optional<Watched> until,
    Optional<Watched> hold,
    Optional<Axis> moved) {
  /**
   * A condition on a result.
   *
   * @param text such as "conversion.A &lt;= 90 %"
   */
  public record Watched(String text, Axis axis, ToDoubleFunction<Moment> result) {}
}
