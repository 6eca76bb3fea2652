package org.thiele.engine.time;

import java.util.List;
import java.util.OptionalDouble;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.kinetics.AgeingLaw;

/**
 * The results that only a transient has. A sweep's columns and a study's paths follow this list.
 */
public enum TimeResult {
  /** Since the start. */
  TIME("time", "s"),
  /** The fluid's highest in the whole run. */
  PEAK_TEMPERATURE("peak.temperature", "K"),
  /** By species: what has left since time 0. */
  CUMULATIVE("cumulative", "mol"),
  /** By ageing variable: its mean over the beds that have it. */
  AGEING("ageing", "");

  private final String path;
  private final String unit;

  TimeResult(String path, String unit) {
    this.path = path;
    this.unit = unit;
  }

  /** Returns its place in the JSON summary, ahead of any name. */
  public String path() {
    return path;
  }

  /** Returns its SI unit; empty for a plain number. */
  public String unit() {
    return unit;
  }

  /** Returns whether it has a value for each of its {@link #names}, and not just one. */
  public boolean isByName() {
    return this == CUMULATIVE || this == AGEING;
  }

  /** Returns the species or the ageing variables that it is counted for. */
  public List<String> names(Problem problem) {
    return switch (this) {
      case TIME, PEAK_TEMPERATURE -> List.of();
      case CUMULATIVE -> problem.species();
      case AGEING ->
          problem.beds().stream()
              .flatMap(bed -> bed.kinetics().ageing().stream())
              .map(AgeingLaw::name)
              .distinct()
              .toList();
    };
  }

  /**
   * Returns it; empty for a name that it lacks, and for any but a {@link TimedSolution}.
   *
   * @param name ignored if it is one number
   */
  public OptionalDouble of(Solution solution, String name) {
    if (!(solution instanceof TimedSolution timed)) {
      return OptionalDouble.empty();
    }
    return this == PEAK_TEMPERATURE
        ? OptionalDouble.of(timed.history().peak().temperature())
        : at(timed.moment(), name);
  }

  /** The same at any moment; empty for the peak, which is of a whole run. */
  public OptionalDouble at(Moment moment, String name) {
    double found =
        switch (this) {
          case TIME -> moment.time();
          case PEAK_TEMPERATURE -> Double.NaN;
          case CUMULATIVE -> moment.reading().cumulative().getOrDefault(name, Double.NaN);
          case AGEING -> moment.reading().meanAgeing().getOrDefault(name, Double.NaN);
        };
    return Double.isNaN(found) ? OptionalDouble.empty() : OptionalDouble.of(found);
  }
}
