package org.thiele.output.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.Reading;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;

/** A history with what its text, plots and files must agree on: units, times and what is shown. */
final class Timeline {
  /** Temperatures that differ by less, K, count as one. */
  private static final double SAME_TEMPERATURE = 1e-3;

  private static final int MOST_LEADING = 3;

  final History history;
  final TimeRequest request;
  final Problem problem;
  final DisplayUnit clock;
  final DisplayUnit degrees;
  final Places places;

  Timeline(History history, TimeRequest request, DisplayUnits units) {
    this.history = history;
    this.request = request;
    problem = history.end().solution().problem();
    double span = history.end().time();
    clock =
        span == request.duration()
            ? request.timeUnit()
            : DisplayUnits.time(span, request.timeUnit());
    degrees = units.temperature();
    places = Places.preferringLength(history.end().solution(), units);
  }

  /** The reported times, and the end if that is not one of them. */
  List<Moment> moments() {
    List<Moment> moments = new ArrayList<>(history.times());
    if (moments.isEmpty() || moments.get(moments.size() - 1).time() < history.end().time()) {
      moments.add(history.end());
    }
    return moments;
  }

  List<String> ageingNames() {
    return List.copyOf(history.end().reading().meanAgeing().keySet());
  }

  /** The fed reactants, but for those that are only ever made. */
  List<String> converted() {
    return PelletPlots.shown(problem).stream()
        .filter(name -> history.readings().stream().anyMatch(one -> conversion(one, name) >= 0))
        .toList();
  }

  /** The few reactants that a table has room for. The key reactant alone may be a mere poison. */
  List<String> leading() {
    List<String> all = converted();
    return all.stream()
        .sorted(Comparator.comparing(name -> !problem.keyReactant().equals(Optional.of(name))))
        .limit(MOST_LEADING)
        .sorted(Comparator.comparing(all::indexOf))
        .toList();
  }

  static double conversion(Reading reading, String species) {
    return reading.conversions().getOrDefault(species, Double.NaN);
  }

  /** The scheduled inputs at a reading; of two readings at a step, the first is before it. */
  double[] scheduledAt(int index) {
    List<Reading> readings = history.readings();
    double time = readings.get(index).time();
    return index + 1 < readings.size() && readings.get(index + 1).time() == time
        ? request.schedule().before(time)
        : scheduledAfter(time);
  }

  /** Those just after any step at a time, s, unless the run failed in taking that step. */
  double[] scheduledAfter(double time) {
    boolean failedThere =
        history.ending() == Ending.FAILED && time > 0 && time == history.end().time();
    return failedThere && history.readings().stream().filter(one -> one.time() == time).count() < 2
        ? request.schedule().before(time)
        : request.schedule().after(time);
  }

  /** Whether the fluid has more than one temperature, anywhere and at any time. */
  boolean temperatureVaries() {
    DoubleSummaryStatistics all =
        Stream.concat(
                history.frames().stream().flatMap(frame -> frame.temperature().stream()),
                Stream.of(history.peak().temperature()))
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return all.getMax() - all.getMin() > SAME_TEMPERATURE;
  }

  /** Whether the bed is ever hotter inside than at its outlet. */
  boolean hasHotSpot() {
    return history.readings().stream()
        .anyMatch(
            one -> one.hotSpot().temperature() > one.outlet().temperature() + SAME_TEMPERATURE);
  }
}
