package org.thiele.output.view;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.Schedule;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.Rounded;

/**
 * What was asked of a transient, in the user's words and units.
 *
 * @param duration s
 * @param timeUnit the one that the duration was given in
 * @param namedIn the unit that the times to report were named in; empty if they were not
 * @param scheduled the schedule's columns
 * @param until the condition that was to end it
 * @param hold the condition that was to be kept
 * @param moved the input that kept it
 */
public record TimeRequest(
    double duration,
    DisplayUnit timeUnit,
    Optional<DisplayUnit> namedIn,
    List<Axis> scheduled,
    Schedule schedule,
    Optional<Watched> until,
    Optional<Watched> hold,
    Optional<Axis> moved) {
  /**
   * A condition on a result.
   *
   * @param text such as "conversion.A &lt;= 90 %"
   * @param limit the value in that text, in SI
   */
  public record Watched(String text, Axis axis, ToDoubleFunction<Moment> result, double limit) {
    Rounded rounded(double value) {
      return axis.rounded(value).beside(limit);
    }
  }
}
