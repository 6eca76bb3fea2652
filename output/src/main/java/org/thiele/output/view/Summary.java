package org.thiele.output.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.problem.Target;
import org.thiele.engine.result.FluidState;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.PerBed;
import org.thiele.engine.result.Result;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.study.Outcome;
import org.thiele.output.document.Table;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Json;
import org.thiele.output.format.Rounded;

/** The summary of a run, as JSON and as the tables that several commands show. */
public final class Summary {
  private Summary() {}

  static Map<String, Object> json(Solution solution, Context context) {
    Map<String, Object> json = ofOneState(solution, context);
    if (solution.steadyStates().size() > 1) {
      json.put(
          "steady-states",
          solution.steadyStates().stream().map(state -> ofOneState(state, context)).toList());
    }
    return json;
  }

  private static Map<String, Object> ofOneState(Solution solution, Context context) {
    Problem problem = solution.problem();
    Map<String, Object> json =
        Json.object("status", solution.status().label(), "reason", solution.reason());
    for (Result result : Result.values()) {
      put(json, result.path(), result.scope(), solution, name -> result.of(solution, name));
    }
    List<String> warnings = new ArrayList<>(context.warnings());
    warnings.addAll(warnings(solution, context.units()));
    json.put("key-reactant", problem.keyReactant().orElse(""));
    json.put(
        "beds",
        IntStream.range(0, solution.beds().size()).mapToObj(k -> bed(solution, k)).toList());
    json.put("jumps", solution.jumps());
    json.put("warnings", warnings);
    return json;
  }

  private static Map<String, Object> bed(Solution solution, int index) {
    Map<String, Object> json = Json.object();
    for (PerBed result : PerBed.values()) {
      put(json, result.path(), result.scope(), solution, name -> result.of(solution, index, name));
    }
    return json;
  }

  private static void put(
      Map<String, Object> json,
      String path,
      Result.Scope scope,
      Solution solution,
      Function<String, OptionalDouble> value) {
    Map<String, Object> bySpecies = new LinkedHashMap<>();
    for (String name : scope.species(solution.problem())) {
      bySpecies.put(name, value.apply(name).orElse(Double.NaN));
    }
    Json.put(
        json,
        List.of(path.split("\\.")),
        scope == Result.Scope.REACTOR ? (Object) value.apply("").orElse(Double.NaN) : bySpecies);
  }

  public static List<String> warnings(Solution solution, DisplayUnits units) {
    return warnings(solution.warnings(), new Places(solution, units));
  }

  static List<String> warnings(List<Warning> warnings, Places places) {
    List<String> texts = new ArrayList<>();
    for (Warning warning : warnings) {
      String where =
          warning.stretch().isEmpty()
              ? ""
              : warning.from() == warning.to()
                  ? ", at " + places.show(warning.to(), 4)
                  : ": from "
                      + places.show(warning.from(), 3)
                      + " to "
                      + places.show(warning.to(), 3);
      texts.add(warning.text() + where + ".");
    }
    return texts;
  }

  /** Such as "1010 cm^3 (12.87 cm long, 515.3 g of catalyst)". */
  static String size(Solution solution, DisplayUnits units) {
    if (solution.problem().beds().get(0).isByMass()) {
      return units.mass(solution.catalystMass()).brief(solution.catalystMass()) + " of catalyst";
    }
    StringJoiner more = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (Double.isFinite(solution.length())) {
      more.add(units.of("m").brief(solution.length()) + " long");
    }
    if (Double.isFinite(solution.catalystMass())) {
      more.add(units.mass(solution.catalystMass()).brief(solution.catalystMass()) + " of catalyst");
    }
    return units.place(solution.volume()).brief(solution.volume()) + more;
  }

  /** The answer in a sentence: the size that is needed, what the bed achieves, or why it ended. */
  static String answer(Solution solution, DisplayUnits units) {
    Problem problem = solution.problem();
    if (solution.status() != Status.OK) {
      return "At " + size(solution, units) + ", " + solution.reason() + ".";
    }
    if (problem.beds().get(problem.beds().size() - 1).volume().isEmpty()) {
      return "The target needs a bed of " + size(solution, units) + ".";
    }
    if (problem.beds().stream().allMatch(bed -> bed.kinetics().reactions().isEmpty())) {
      return "Nothing reacts in the bed of "
          + size(solution, units)
          + ". The fluid leaves at "
          + units.degrees(solution.outlet().temperature())
          + " and "
          + units.pressure().brief(solution.outlet().pressure())
          + ".";
    }
    String achieved =
        problem
            .keyReactant()
            .map(key -> " converts " + conversion(solution, key) + " of " + key)
            .orElse(" has no reactant in its feed");
    String met =
        solution.targetVolume().isEmpty()
            ? ""
            : " It meets the target at "
                + new Places(solution, units).show(solution.targetVolume().getAsDouble(), 4)
                + ".";
    return "The bed of " + size(solution, units) + achieved + "." + met;
  }

  static String conversion(Solution run, String species) {
    return Rounded.percent(run.conversion(species))
        .beside(target(Target.Kind.CONVERSION, species, run.problem()))
        .toString();
  }

  /** NaN if the problem has no such target. */
  private static double target(Target.Kind kind, String species, Problem problem) {
    return problem.targets().stream()
        .filter(target -> target.kind() == kind && target.species().equals(species))
        .mapToDouble(Target::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Ends a sentence that names a point of a search with what the run there did. */
  static String there(Outcome outcome, Context context) {
    Solution solution = outcome.solution();
    return solution == null
        ? ", where " + outcome.reason() + "."
        : ". " + answer(solution, context.units());
  }

  static Table conditions(Solution solution, DisplayUnits units) {
    FluidState inlet = solution.beds().get(0).inlet();
    FluidState outlet = solution.outlet();
    double drop = inlet.pressure() - outlet.pressure();
    Table table =
        new Table("")
            .add(
                "temperature",
                units.degrees(inlet.temperature())
                    + " in, "
                    + units.degrees(outlet.temperature())
                    + " out")
            .add(
                "pressure",
                Rounded.of(inlet.pressure(), units.pressure()).resolving(drop)
                    + " in, "
                    + Rounded.of(outlet.pressure(), units.pressure()).resolving(drop)
                    + " out");
    HotSpot peak = solution.hotSpot();
    double ends = Math.max(inlet.temperature(), outlet.temperature()) + HotSpots.LEAST_RISE;
    if (peak.temperature() > ends) {
      table.add(
          HotSpots.name(HotSpots.existsIn(solution)),
          units.degrees(peak.temperature())
              + " at "
              + new Places(solution, units).show(peak.volume(), 4));
      if (solution.radialMesh().isPresent() && solution.hottestMean() > ends) {
        table.add("hottest mean", units.degrees(solution.hottestMean()));
      }
    }
    solution
        .axisEstimate()
        .ifPresent(axis -> table.add("on the axis", "about " + units.degrees(axis)));
    if (Math.abs(solution.duty()) > 0) {
      table.add(
          "heat duty",
          units.forResult("", "W", solution.duty()).brief(Math.abs(solution.duty()))
              + (solution.duty() < 0 ? " removed" : " supplied"));
    }
    if (solution.beds().size() == 1
        && Double.isFinite(solution.beds().get(0).coolantOutletTemperature())) {
      table.add(
          "coolant", units.degrees(solution.beds().get(0).coolantOutletTemperature()) + " out");
    }
    return table;
  }

  private static Rounded ratio(double value, DisplayUnit unit) {
    return unit.equals(DisplayUnit.PERCENT) ? Rounded.percent(value) : Rounded.of(value, unit);
  }

  static Table flows(Solution solution, DisplayUnits units) {
    Problem problem = solution.problem();
    DisplayUnit flow = units.of("mol/s");
    List<String> products = Result.Scope.PRODUCTS.species(problem);
    Table table =
        new Table(
            "",
            "species",
            flow.heading("fed"),
            flow.heading("outlet"),
            "conversion",
            "yield on " + problem.keyReactant().orElse(""),
            "selectivity");
    KeyPaths paths = new KeyPaths(problem);
    for (String name : problem.species()) {
      boolean made = products.contains(name) && solution.productYield(name) > 0;
      boolean formed = made && paths.hasTellingYield(name);
      DisplayUnit unit =
          paths.multiplies(name)
              ? DisplayUnit.MOLE_RATIO
              : DisplayUnits.moleRatio(solution.selectivity(name));
      table.add(
          name,
          Rounded.of(solution.fed(name), flow).number(),
          Rounded.of(solution.outlet().flow(name), flow)
              .beside(target(Target.Kind.FLOW, name, problem))
              .number(),
          problem.isFedReactant(name) && !made ? conversion(solution, name) : "",
          formed
              ? ratio(solution.productYield(name), unit)
                  .beside(target(Target.Kind.YIELD, name, problem))
                  .toString()
              : "",
          formed && products.size() > 1 ? ratio(solution.selectivity(name), unit).toString() : "");
    }
    return table;
  }
}
