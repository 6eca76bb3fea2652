package org.thiele.output.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Result;
import org.thiele.engine.result.Solution;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.Reading;
import org.thiele.output.format.Csv;
import org.thiele.pellet.error.ConvergenceException;

/** A transient's readings, and its profiles at the reported times, as CSV in SI units. */
final class HistoryFiles {
  private static final String TIME = "time [s]";

  final Map<String, String> files = new LinkedHashMap<>();

  /** What is missing from the profiles; the history stands without them. */
  final List<String> doubts = new ArrayList<>();

  private final Timeline line;
  private final Problem problem;
  private final List<String> ageing;

  HistoryFiles(Timeline line) {
    this.line = line;
    problem = line.problem;
    ageing = line.ageingNames();
    files.put("history.csv", history());
    files.put("profile.csv", profiles());
    if (line.history.end().solution().radialMesh().isPresent()) {
      files.put("field.csv", fields());
    }
  }

  private String history() {
    List<String> reactants = Result.Scope.REACTANTS.species(problem);
    List<String> headings = new ArrayList<>(List.of(TIME));
    line.request.scheduled().forEach(axis -> headings.add(axis.siHeading()));
    line.request.moved().ifPresent(axis -> headings.add(axis.siHeading()));
    reactants.forEach(name -> headings.add("conversion." + name));
    headings.addAll(
        List.of(
            "outlet.temperature [K]",
            "outlet.pressure [Pa]",
            "hot-spot.temperature [K]",
            problem.beds().get(0).isByMass()
                ? "hot-spot.catalyst-mass [kg]"
                : "hot-spot.volume [m^3]"));
    problem.species().forEach(name -> headings.add("outlet.flows." + name + " [mol/s]"));
    problem.species().forEach(name -> headings.add("cumulative." + name + " [mol]"));
    ageing.forEach(name -> headings.add("ageing." + name));
    if (line.history.storesHeat()) {
      headings.add("hottest-pellet.temperature [K]");
    }
    Csv csv = new Csv(headings);
    for (int k = 0; k < line.history.readings().size(); k++) {
      Reading reading = line.history.readings().get(k);
      List<Object> row = new ArrayList<>(List.of(reading.time()));
      Arrays.stream(line.scheduledAt(k)).forEach(row::add);
      line.request.moved().ifPresent(axis -> row.add(reading.input().orElse(Double.NaN)));
      row.addAll(inOrder(reading.conversions(), reactants));
      row.addAll(
          List.of(
              reading.outlet().temperature(),
              reading.outlet().pressure(),
              reading.hotSpot().temperature(),
              reading.hotSpot().volume()));
      row.addAll(inOrder(reading.outlet().flows(), problem.species()));
      row.addAll(inOrder(reading.cumulative(), problem.species()));
      row.addAll(inOrder(reading.meanAgeing(), ageing));
      if (line.history.storesHeat()) {
        row.add(reading.hottestPellet().orElse(Double.NaN));
      }
      csv.add(row);
    }
    return csv.toString();
  }

  private static List<Double> inOrder(Map<String, Double> values, List<String> names) {
    return names.stream().map(name -> values.getOrDefault(name, Double.NaN)).toList();
  }

  private String profiles() {
    List<String> headings = ProfileFiles.axialHeadings(problem);
    headings.add(0, TIME);
    ageing.forEach(name -> headings.add("ageing." + name));
    Csv csv = new Csv(headings);
    List<String> lacking = new ArrayList<>();
    for (Moment moment : line.moments()) {
      List<AxialPoint> points = profileOf(moment.solution());
      if (points.isEmpty()
          || points.get(points.size() - 1).volume() < moment.solution().volume() * (1 - 1e-9)) {
        lacking.add(line.clock.show(moment.time()));
      }
      for (AxialPoint point : points) {
        List<Object> row = ProfileFiles.axialRow(problem, point);
        row.add(0, moment.time());
        row.addAll(inOrder(moment.ageingAt(point), ageing));
        csv.add(row);
      }
    }
    if (!lacking.isEmpty()) {
      doubts.add(
          "In profile.csv, the profile at "
              + lacking.get(0)
              + (lacking.size() > 1 ? " and at " + (lacking.size() - 1) + " later times" : "")
              + " is left out or ends early: its pellets were not all solved again.");
    }
    return csv.toString();
  }

  private static List<AxialPoint> profileOf(Solution solution) {
    try {
      return solution.profile(RunView.FULL_POINTS, 0);
    } catch (ConvergenceException e) {
      return List.of();
    }
  }

  private String fields() {
    List<String> headings = ProfileFiles.fieldHeadings(problem);
    headings.add(0, TIME);
    Csv csv = new Csv(headings);
    // All times share the rows that a few would take, lest 200 of them fill the memory.
    int sections = Math.max(20, Math.min(RunView.FULL_POINTS, 2000 / line.moments().size()));
    for (Moment moment : line.moments()) {
      List<RadialProfile> field = moment.solution().field(sections, RunView.RADII);
      for (List<Object> row : ProfileFiles.fieldRows(problem, field)) {
        row.add(0, moment.time());
        csv.add(row);
      }
    }
    return csv.toString();
  }
}
