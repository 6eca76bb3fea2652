package org.thiele.cases.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.InputException;
import org.thiele.cases.units.Unit;
import org.thiele.engine.fluid.Fluid;
import org.thiele.pellet.kinetics.Equation;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.FormulaParser;
import org.thiele.pellet.shared.text.TextException;

/** Reads a kinetics section. Its formulas compile once; named numbers and enthalpies stay free. */
final class KineticsReader {
  static final int MAX_REACTIONS = 200;
  static final int MAX_DEFINITIONS = 2000;

  /** Compiled kinetics, with the names that other formulas of the case may use. */
  record Compiled(Kinetics kinetics, List<Equation> equations) {}

  private final Block block;
  private final Reading reading;
  private final List<String> species;
  private final Fluid fluid;
  private final int count;

  KineticsReader(Block block, List<String> species, Fluid fluid) {
    this.block = block;
    this.reading = block.reading;
    this.species = species;
    this.fluid = fluid;
    count = block.items("reactions").size();
    if (count == 0
        || count > MAX_REACTIONS
        || block.section("define").entries.size() > MAX_DEFINITIONS) {
      throw block.fault(
          "reactions",
          count == 0
              ? block.path + " has no reactions"
              : block.path
                  + " is past the limit of "
                  + MAX_REACTIONS
                  + " reactions or "
                  + MAX_DEFINITIONS
                  + " definitions",
          count == 0
              ? "List them under reactions, each with an equation and a rate."
              : "Lump the mechanism.");
    }
  }

  /** {@code speciesData} stands for the species' data, which an equilibrium constant depends on. */
  Kinetics read(Memory memory, Object speciesData) {
    Map<String, Double> numbers = new HashMap<>();
    List<Object> structure =
        new ArrayList<>(
            List.of(
                species,
                fluid.liquidDensity().isPresent(),
                block.text("basis", ""),
                new Memory.Same(block.entries.get("units"))));
    Block define = block.section("define");
    boolean equilibria = false;
    for (String name : define.entries.keySet()) {
      Node.Scalar value = define.scalar(name);
      structure.add(name);
      if (value.isNumber()) {
        numbers.put(name, value.quantity().si());
      } else {
        structure.add(List.of(value.text()));
        equilibria |= usesEquilibrium(value.text());
      }
    }
    double[] enthalpies = new double[count];
    for (int i = 0; i < count; i++) {
      Block reaction = block.item("reactions", i);
      structure.add(
          List.of(
              reaction.text("name", ""),
              reaction.text("equation", ""),
              reaction.text("rate", ""),
              reaction.text("rate-unit", ""),
              reaction.text("basis", ""),
              reaction.has("enthalpy")));
      equilibria |= usesEquilibrium(reaction.text("rate", ""));
      enthalpies[i] = reaction.value("enthalpy", Double.NaN);
    }
    structure.add(equilibria ? speciesData : "");
    Compiled compiled = reading.thorough ? compile() : null;
    Compiled shared =
        memory.recall(structure, Compiled.class, () -> compiled != null ? compiled : compile());
    Kinetics kinetics =
        (compiled != null ? compiled : shared).kinetics().withValues(numbers, enthalpies);
    if (reading.thorough) {
      new ChemistryCheck(block, kinetics, fluid).run(shared.equations());
    }
    return kinetics;
  }

  private static boolean usesEquilibrium(String formula) {
    return formula.contains("Keq") || formula.contains("Kc");
  }

  private Compiled compile() {
    List<@Nullable Equation> equations = new ArrayList<>();
    Map<String, Equation> named = new HashMap<>();
    for (int i = 0; i < count; i++) {
      Block reaction = block.item("reactions", i);
      Equation equation = reading.attempt(reaction.place, () -> equation(reaction));
      equations.add(equation);
      if (equation != null
          && reaction.has("name")
          && named.put(reaction.text("name", ""), equation) != null) {
        throw reaction.fault("name", "two reactions have this name", "Rename one.");
      }
    }
    FormulaScope scope = scope(named);
    List<@Nullable Reaction> reactions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Block reaction = block.item("reactions", i);
      scope.current = equations.get(i);
      reactions.add(reading.attempt(reaction.place, () -> reaction(reaction, scope)));
    }
    List<Equation> sound = equations.stream().map(Reading::needed).toList();
    return new Compiled(
        Kinetics.of(species, reactions.stream().map(Reading::needed).toList()), sound);
  }

  private Equation equation(Block reaction) {
    Node.Scalar text = reaction.scalar("equation");
    try {
      return Equation.parse(text.text(), species);
    } catch (TextException e) {
      throw new InputException(List.of(text.fault(e)));
    }
  }

  /** The names of this section, with every definition read. */
  FormulaScope scope(Map<String, Equation> named) {
    Block define = block.section("define");
    FormulaScope scope = new FormulaScope(block.section("units"), species, fluid, named, define);
    for (String name : define.entries.keySet()) {
      scope.defining = name;
      Formula formula =
          reading.attempt(define.keyPlace(name), () -> definition(name, define, scope));
      // A definition with a fault keeps its name, so that its users are not blamed too.
      scope.defined.put(name, formula == null ? Formula.constant(1) : formula);
    }
    return scope;
  }

  private Formula definition(String name, Block define, FormulaScope scope) {
    if (FormulaScope.RESERVED.contains(name)) {
      throw reading.fault(
          define.keyPlace(name),
          name + " has a fixed meaning in formulas",
          name.equals("R")
              ? "Remove it, and set its unit with kinetics.units.energy, as in cal/mol."
              : "Choose another name.");
    }
    if (name.isEmpty()
        || Character.isDigit(name.charAt(0))
        || !name.chars().allMatch(c -> FormulaParser.isNamePart((char) c))) {
      throw reading.fault(
          define.keyPlace(name),
          "'" + name + "' cannot be used in a formula",
          "Make a name of letters, digits and _, with a letter first.");
    }
    Node.Scalar value = define.scalar(name);
    return value.isNumber() ? Formula.parameter(name, value.quantity().si()) : scope.parse(value);
  }

  private Reaction reaction(Block reaction, FormulaScope scope) {
    Node.Scalar law = reaction.scalar("rate");
    Formula rate = reading.attempt(law.place(), () -> scope.parse(law));
    Unit unit =
        Unit.parse(
            reaction.has("rate-unit")
                ? reaction.text("rate-unit", "")
                : block.section("units").scalar("rate").text());
    RateBasis basis = basis(reaction, unit);
    return Reaction.of(reaction.text("equation", ""), Reading.needed(rate).times(unit.factor()))
        .per(basis);
  }

  private RateBasis basis(Block reaction, Unit unit) {
    int per = Measure.RATE.alternative(unit);
    if (per > 0) {
      if (reaction.has("basis")) {
        throw reaction.fault(
            "basis",
            "a basis is for a rate per volume, and this one is in " + unit,
            "Give the reaction its own rate-unit, as in mol/(m^3*s).");
      }
      if (IntStream.range(0, count).noneMatch(i -> block.item("reactions", i).has("rate-unit"))) {
        block.ignore("the rates are not per volume", "basis");
      }
      return per == 1 ? RateBasis.CATALYST_MASS : RateBasis.CATALYST_AREA;
    }
    if (!reaction.has("basis")) {
      block.require("; a rate per volume must say of what", "basis");
    }
    String basis = reaction.text("basis", block.text("basis", ""));
    return basis.equals("pellet")
        ? RateBasis.PELLET_VOLUME
        : basis.equals("bed") ? RateBasis.BED_VOLUME : RateBasis.FLUID_VOLUME;
  }
}
