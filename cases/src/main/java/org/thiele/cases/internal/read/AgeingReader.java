package org.thiele.cases.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.message.Fault;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.shared.formula.Formula;

/**
 * Reads the ageing variables of a kinetics section. Their starts stay free, as named numbers do.
 */
final class AgeingReader {
  /** Each is one more unknown at every place of a bed in time. */
  static final int MAX_VARIABLES = 50;

  private static final Set<String> BUILT_IN = Set.of("T", "P", "R", "pi", "Keq", "Kc");

  private final Block variables;
  private final Block definitions;
  private final Reading reading;

  AgeingReader(Block kinetics) {
    variables = kinetics.section("ageing");
    definitions = kinetics.section("define");
    reading = kinetics.reading;
    if (variables.entries.size() > MAX_VARIABLES) {
      throw kinetics.fault(
          "ageing",
          variables.path + " is past the limit of " + MAX_VARIABLES + " variables",
          "Lump some together.");
    }
  }

  /** Lets every formula use the names. One with a fault is kept, lest its users be blamed too. */
  void declareIn(FormulaScope scope) {
    for (String name : variables.entries.keySet()) {
      scope.defined.put(name, isSound(name) ? Formula.ageing(name) : FormulaScope.STAND_IN);
    }
  }

  private boolean isSound(String name) {
    if (BUILT_IN.contains(name)) {
      return refuse(name, name + " has a fixed meaning in formulas", "Choose another name.");
    }
    if (!FormulaScope.isName(name) || name.contains("$")) {
      return refuse(name, "'" + name + "' cannot be used in a formula", FormulaScope.NAME_RULE);
    }
    return !definitions.has(name)
        || refuse(
            name,
            "'" + name + "' is both an ageing variable and a definition",
            "Remove it from "
                + definitions.path
                + ", since its first value is its start, or rename one of the two.");
  }

  private boolean refuse(String name, String cause, String remedy) {
    reading.fault(new Fault(variables.keyPlace(name), cause, remedy));
    return false;
  }

  /** What the compiled laws depend on. */
  List<List<String>> structure() {
    List<List<String>> parts = new ArrayList<>();
    for (String name : variables.entries.keySet()) {
      Block variable = variables.section(name);
      parts.add(List.of(name, variable.text("rate", ""), variable.text("per", "")));
    }
    return parts;
  }

  /** A law with a fault is null. */
  List<@Nullable AgeingLaw> laws(FormulaScope scope) {
    List<@Nullable AgeingLaw> laws = new ArrayList<>();
    for (String name : variables.entries.keySet()) {
      laws.add(
          reading.attempt(
              variables.keyPlace(name), () -> law(name, variables.section(name), scope)));
    }
    return laws;
  }

  private AgeingLaw law(String name, Block variable, FormulaScope scope) {
    requireKey(
        variable,
        "start",
        "Add the value in the fresh catalyst, as in 'start: 1' for an activity or 'start: 0' for coke.");
    requireKey(
        variable, "rate", "Add the formula for its change, as in 'rate: -0.01 * " + name + "'.");
    requireKey(
        variable,
        "per",
        "Add the time that its rate is a change in, as in 'per: h'. It is not taken from the unit of the reactions' rates.");
    Formula rate = variable.has("rate") ? scope.parse(variable.scalar("rate")) : null;
    if (rate == null || !variable.has("start") || !variable.has("per")) {
      throw new Reading.Abandoned();
    }
    return new AgeingLaw(
        name, variable.value("start"), rate.times(1 / timeUnit(variable).factor()));
  }

  static Unit timeUnit(Block variable) {
    return Unit.parse(variable.scalar("per").text());
  }

  private void requireKey(Block variable, String key, String remedy) {
    if (!variable.has(key)) {
      reading.fault(new Fault(variable.place, variable.pathOf(key) + " is missing", remedy));
    }
  }

  /** Gives kinetics that were compiled for another point of a study this point's starts. */
  Kinetics withStarts(Kinetics compiled) {
    if (compiled.ageing().isEmpty()) {
      return compiled;
    }
    return compiled.withAgeing(
        compiled.ageing().stream()
            .map(
                law ->
                    new AgeingLaw(
                        law.name(), variables.section(law.name()).value("start"), law.rate()))
            .toArray(AgeingLaw[]::new));
  }
}
