package org.thiele.output.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.Reading;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.Rounded;

/** A history with what its text, plots and files must agree on: units, times and what is shown. */
final class Timeline {
  /** Temperatures that differ by less, K, count as one. */
  private static final double SAME_TEMPERATURE = 1e-3;

  /** Pellets that peak this far above the fluid, K, are worth a mention. */
  private static final double NOTABLY_HOTTER = 2;

  private static final int MOST_LEADING = 3;

  final History history;
  final TimeRequest request;
  final Problem problem;
  final DisplayUnit clock;
  final DisplayUnit degrees;
  final DisplayUnit concentration;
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
    concentration = units.of("mol/m^3");
    places = new Places(history.end().solution(), units);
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

  boolean hasHotSpot() {
    return history.readings().stream().anyMatch(this::hasHotSpot);
  }

  boolean hasHotSpot(Reading reading) {
    return HotSpots.isInside(reading.hotSpot(), history.end().solution())
        && reading.hotSpot().temperature() > reading.outlet().temperature() + HotSpots.LEAST_RISE;
  }

  /** The pellets' peak, if the fluid's would understate it. */
  Optional<History.Peak> notablePelletPeak() {
    return history
        .pelletPeak()
        .filter(peak -> peak.temperature() > history.peak().temperature() + NOTABLY_HOTTER);
  }

  Map<String, Object> peakJson() {
    Map<String, Object> json = json(history.peak());
    history.pelletPeak().ifPresent(peak -> json.put("pellet", json(peak)));
    return json;
  }

  private static Map<String, Object> json(History.Peak peak) {
    return Json.object(
        "temperature", peak.temperature(), "time", peak.time(), "volume", peak.volume());
  }

  /** A time that was asked for keeps its digits; one that the run found is a result. */
  String number(double time, DisplayUnit unit) {
    boolean asked =
        time == request.duration()
            || (request.namedIn().isPresent()
                && history.times().stream().anyMatch(one -> one.time() == time));
    return asked
        ? Numbers.rounded(unit.convert(time))
        : Rounded.of(time, unit).beside(request.duration()).number();
  }

  /** A result of the run, clear of the limit of any condition on it. */
  Rounded rounded(Axis result, double value) {
    return Stream.concat(request.until().stream(), request.hold().stream())
        .filter(watched -> watched.axis().path().equals(result.path()))
        .findFirst()
        .map(watched -> result.rounded(value).beside(watched.limit()))
        .orElseGet(() -> result.rounded(value));
  }

  static Axis conversionOf(String species) {
    return new Axis("conversion." + species, "", DisplayUnit.PERCENT);
  }

  Axis temperature(String of) {
    return new Axis(of + ".temperature", "K", degrees);
  }
}
