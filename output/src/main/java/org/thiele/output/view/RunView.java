package org.thiele.output.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Work;
import org.thiele.output.document.Document;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.criteria.Mechanism;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.ReactionState;

/** A run: its summary, what controls each stretch of the bed, and its profiles. */
public final class RunView implements View {
  private static final int BRIEF_POINTS = 30;
  private static final int FULL_POINTS = 160;
  private static final int PELLET_PROFILES = 21;

  /** A stretch of bed in which one step controls a reaction. */
  private record Stretch(String reaction, Mechanism mechanism, double from, double to) {}

  private final Solution solution;
  private final Context context;
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private @Nullable List<AxialPoint> profile;

  public RunView(Solution solution, Context context) {
    this.solution = solution;
    this.context = context;
    if (solution.problem().beds().stream().anyMatch(bed -> bed.model() != PelletModel.IDEAL)) {
      findStretches(points(BRIEF_POINTS, 0));
    }
  }

  /** The result stands even if its pellets cannot be described. */
  private List<AxialPoint> points(int count, int pellets) {
    try {
      return solution.profile(count, pellets);
    } catch (ConvergenceException e) {
      doubts.add(
          "The "
              + (pellets > 0 ? "profiles inside the pellets are" : "profile along the bed is")
              + " left out: "
              + e.getMessage()
              + ".");
      return pellets > 0 ? points(count, 0) : List.of();
    }
  }

  private List<AxialPoint> profile() {
    if (profile == null) {
      profile = points(FULL_POINTS, PELLET_PROFILES);
    }
    return profile;
  }

  /** The equations, with a mark on those that run in the fluid and a number on any that repeat. */
  static List<String> reactionNames(Kinetics kinetics) {
    List<String> names = new ArrayList<>();
    for (Reaction reaction : kinetics.reactions()) {
      String name =
          reaction.equation()
              + (reaction.basis() == RateBasis.FLUID_VOLUME ? " (in the fluid)" : "");
      names.add(names.contains(name) ? name + " (" + names.size() + ")" : name);
    }
    return names;
  }

  private void findStretches(List<AxialPoint> points) {
    Map<String, List<Stretch>> byReaction = new LinkedHashMap<>();
    for (int k = 0; k < points.size(); k++) {
      AxialPoint point = points.get(k);
      List<String> names = reactionNames(solution.problem().beds().get(point.bed()).kinetics());
      double from = k == 0 ? 0 : (points.get(k - 1).volume() + point.volume()) / 2;
      for (int i = 0; i < names.size(); i++) {
        ReactionState state = point.pellet().reactions().get(i);
        List<Stretch> found = byReaction.computeIfAbsent(names.get(i), name -> new ArrayList<>());
        Stretch last = found.isEmpty() ? null : found.get(found.size() - 1);
        // Where a reaction has all but stopped, its effectiveness is a ratio of rounding errors.
        if (Double.isNaN(state.eta())
            || Math.abs(state.rate()) < 1e-9 * peakRate(points, point.bed(), i)) {
          continue;
        }
        Mechanism mechanism = Mechanism.of(state);
        if (last != null) {
          found.set(
              found.size() - 1,
              new Stretch(
                  last.reaction,
                  last.mechanism,
                  last.from,
                  last.mechanism == mechanism ? point.volume() : from));
        }
        if (last == null || last.mechanism != mechanism) {
          found.add(
              new Stretch(
                  names.get(i), mechanism, last == null && k <= 1 ? 0 : from, point.volume()));
        }
      }
    }
    byReaction.values().forEach(stretches::addAll);
  }

  private static double peakRate(List<AxialPoint> points, int bed, int reaction) {
    double peak = 0;
    for (AxialPoint point : points) {
      peak =
          point.bed() == bed
              ? Math.max(peak, Math.abs(point.pellet().reactions().get(reaction).rate()))
              : peak;
    }
    return peak;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = Json.object("name", context.name());
    json.putAll(Summary.json(solution, context));
    json.put(
        "mechanisms",
        stretches.stream()
            .map(
                s ->
                    Json.object(
                        "reaction",
                        s.reaction,
                        "mechanism",
                        s.mechanism.label(),
                        "from",
                        s.from,
                        "to",
                        s.to))
            .toList());
    json.put("notes", context.notes());
    json.put("version", context.version());
    return json;
  }

  @Override
  public Document document(boolean withPlots) {
    Document document =
        context.begin(Summary.answer(solution, context.units()), solution.status() == Status.OK);
    addTo(document, withPlots);
    return context.end(document);
  }

  /** Adds the run's tables and plots to a document that may have begun with something else. */
  void addTo(Document document, boolean withPlots) {
    DisplayUnits units = context.units();
    document
        .add(Summary.conditions(solution, units))
        .add(Summary.flows(solution, units))
        .add(beds())
        .add(steadyStates());
    if (withPlots && !profile().isEmpty()) {
      new AxialPlots(solution, profile(), units).addTo(document);
    }
    document.add(mechanisms()).add(accuracy());
    document.warnings.addAll(Summary.warnings(solution, units));
    document.warnings.addAll(doubts);
  }

  private Table beds() {
    DisplayUnits units = context.units();
    String key = solution.problem().keyReactant().orElse(solution.problem().species().get(0));
    Table table =
        new Table(
            "",
            "bed",
            "volume",
            "inlet",
            "outlet",
            "pressure out",
            key + " out",
            "exchanger ahead",
            "through the wall");
    for (int k = 0; solution.beds().size() > 1 && k < solution.beds().size(); k++) {
      BedResult bed = solution.beds().get(k);
      table.add(
          String.valueOf(k + 1),
          units.volume(solution.volume()).show(bed.volume(), 5),
          units.temperature().show(bed.inlet().temperature(), 5),
          units.temperature().show(bed.outlet().temperature(), 5),
          units.pressure().show(bed.outlet().pressure(), 5),
          units.of("mol/s").show(bed.outlet().flow(key), 5),
          power(bed.exchangerDuty()),
          power(bed.duty()));
    }
    return table;
  }

  private String power(double watts) {
    return Math.abs(watts) > 0 ? context.units().forResult("", "W", watts).show(watts, 5) : "";
  }

  private Table steadyStates() {
    DisplayUnit degrees = context.units().temperature();
    Optional<String> key = solution.problem().keyReactant();
    Table table =
        new Table(
            "Steady states",
            "",
            "bed inlet",
            "hot spot",
            "outlet",
            "conversion of " + key.orElse(""),
            "status");
    for (int k = 0; solution.steadyStates().size() > 1 && k < solution.steadyStates().size(); k++) {
      Solution state = solution.steadyStates().get(k);
      table.add(
          String.valueOf(k + 1),
          degrees.show(state.beds().get(0).inlet().temperature()),
          degrees.show(state.hotSpot().temperature()),
          degrees.show(state.outlet().temperature()),
          key.map(name -> Numbers.percent(state.conversion(name), 5)).orElse(""),
          state.status() == Status.OK ? "" : state.status().label());
    }
    return table;
  }

  private Table mechanisms() {
    DisplayUnit volume = context.units().volume(solution.volume());
    Table table = new Table("What controls the rate");
    String last = "";
    for (Stretch stretch : stretches) {
      boolean whole = stretch.from == 0 && stretch.to >= solution.volume() * (1 - 1e-9);
      table.add(
          stretch.reaction.equals(last) ? "" : stretch.reaction,
          DiagnosisView.inWords(stretch.mechanism),
          whole
              ? "all along the bed"
              : Numbers.rounded(volume.convert(stretch.from), 3)
                  + " to "
                  + volume.show(stretch.to, 3));
      last = stretch.reaction;
    }
    return table;
  }

  private Table accuracy() {
    Work work = solution.work();
    return new Table("")
        .add(
            "model",
            solution.problem().beds().stream()
                    .map(bed -> bed.model().label())
                    .distinct()
                    .collect(Collectors.joining(", "))
                + ", to a tolerance of "
                + Numbers.rounded(solution.tolerance(), 2))
        .add(
            "closure",
            "mass "
                + Numbers.rounded(solution.balance().mass(), 1)
                + ", energy "
                + Numbers.rounded(solution.balance().energy(), 1))
        .add(
            "work",
            work.steps()
                + " steps"
                + (work.implicitSteps() > 0 ? " (" + work.implicitSteps() + " implicit)" : "")
                + ", "
                + work.pelletSolves()
                + " pellet solves"
                + (work.clippedFlows() > 0
                    ? "; outlet flows just under zero set to zero: " + work.clippedFlows()
                    : ""));
  }

  @Override
  public Map<String, String> files() {
    List<AxialPoint> points = profile();
    List<AxialPoint> detailed =
        points.stream().filter(point -> !point.pellet().profile().isEmpty()).toList();
    List<AxialPoint> listed =
        !detailed.isEmpty()
            ? detailed
            : IntStream.range(0, points.size())
                .filter(k -> k % 8 == 0)
                .mapToObj(points::get)
                .toList();
    return Map.of(
        "profile.csv",
        ProfileFiles.axial(solution.problem(), points),
        "pellet-profiles.csv",
        ProfileFiles.pellets(
            "volume [m^3]",
            listed.stream().map(AxialPoint::volume).toList(),
            listed.stream().map(AxialPoint::pellet).toList(),
            solution.problem().species()));
  }
}
