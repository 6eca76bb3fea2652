package org.thiele.engine.study;

import java.util.Arrays;
import java.util.List;
import org.thiele.engine.problem.Method;
import org.thiele.engine.result.Solution;
import org.thiele.engine.study.Experiment.Measurement;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.TimedSolution;
import org.thiele.engine.time.Transient;

/**
 * The model's value for each measurement of an experiment.
 *
 * @param values NaN where it has none
 * @param whyNot the reason for any such
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Prediction(double[] values, String whyNot) {
  /**
   * A series of more times than a run can report is followed again for each part of it. Reported
   * times do not move the steps, so the parts lie on one curve.
   */
  static Prediction of(Experiment experiment, double[] parameters, Method method) {
    List<Measurement> measurements = experiment.measurements();
    double[] values = new double[measurements.size()];
    Arrays.fill(values, Double.NaN);
    if (!Arrays.stream(parameters).allMatch(Double::isFinite)) {
      return new Prediction(values, "a parameter has overflowed");
    }
    double[] times =
        measurements.stream().flatMapToDouble(m -> m.time().stream()).sorted().distinct().toArray();
    for (int first = 0; first == 0 || first < times.length; first += Transient.MAX_TIMES) {
      double[] part =
          Arrays.copyOfRange(times, first, Math.min(times.length, first + Transient.MAX_TIMES));
      Outcome outcome = experiment.simulation().reportingAt(part).run(method, parameters);
      Solution end = outcome.throughTheBed().orElse(null);
      if (end == null) {
        return new Prediction(values, outcome.reason());
      }
      List<Moment> reached = part.length == 0 ? List.of() : TimedSolution.of(end).history().times();
      if (reached.size() < part.length) {
        return new Prediction(values, "it ended before its last measurement");
      }
      for (int m = 0; m < values.length; m++) {
        Measurement one = measurements.get(m);
        if (one.time().isEmpty()) {
          values[m] = one.measure().applyAsDouble(end);
          continue;
        }
        int index = Arrays.binarySearch(part, one.time().getAsDouble());
        if (index >= 0) {
          values[m] = one.measure().applyAsDouble(TimedSolution.of(end).at(reached.get(index)));
        }
      }
    }
    return new Prediction(values, "the case lacks the data for a measured column");
  }
}
