package org.thiele.cases.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.InputException;
import org.thiele.cases.units.Unit;
import org.thiele.engine.fluid.Fluid;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Equation;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.RateBasis;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.shared.formula.Formula;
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
    // Units or definitions with no list of reactions are a slip, not a pipe.
    if ((!block.has("reactions") && !block.entries.isEmpty())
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
    if (count == 0) {
      if (!block.has("reactions")) {
        reading.warn(block.place, "There are no 'kinetics', so nothing reacts in the bed.");
      }
      block.ignore("nothing reacts", "ageing");
      return Kinetics.of(species, List.of());
    }
    // First, since a value with a fault ends the reading below and would hide the formulas' faults.
    Compiled compiled = reading.thorough ? compile(true) : null;
    Map<String, Double> numbers = new HashMap<>();
    List<Object> structure =
        new ArrayList<>(
            List.of(
                species,
                fluid.liquidDensity().isPresent(),
                block.text("basis", ""),
                new Memory.Same(block.entries.get("units"))));
    for (int j = 0; j < species.size(); j++) {
      if (fluid.species(species.get(j)).isSolid()) {
        structure.add(j);
      }
    }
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
      if (reaction.isSection("enthalpy")) {
        Block heat = reaction.section("enthalpy");
        structure.add(List.of(heat.text("formula", ""), heat.text("unit", "")));
        equilibria |= usesEquilibrium(heat.text("formula", ""));
        enthalpies[i] = Double.NaN;
      } else {
        enthalpies[i] = reaction.value("enthalpy", Double.NaN);
      }
    }
    AgeingReader ageing = new AgeingReader(block);
    for (List<String> law : ageing.structure()) {
      structure.add(law);
      equilibria |= law.stream().anyMatch(KineticsReader::usesEquilibrium);
    }
    structure.add(equilibria ? speciesData : "");
    Compiled shared =
        memory.recall(structure, Compiled.class, () -> compiled != null ? compiled : compile(true));
    Kinetics kinetics =
        ageing.withStarts(
            (compiled != null ? compiled : shared).kinetics().withValues(numbers, enthalpies));
    if (reading.thorough) {
      new ChemistryCheck(block, kinetics, fluid).run(shared.equations());
    }
    return kinetics;
  }

  private static boolean usesEquilibrium(String formula) {
    return formula.contains("Keq") || formula.contains("Kc");
  }

  /** Records the faults that can be found without the species' data. */
  Kinetics checkWithoutData() {
    return compile(false).kinetics();
  }

  private Compiled compile(boolean hasData) {
    List<@Nullable Equation> equations = new ArrayList<>();
    Map<String, Equation> named = new HashMap<>();
    for (int i = 0; i < count; i++) {
      equations.add(ofReaction(i, reaction -> equation(reaction, named)));
    }
    FormulaScope scope = scope(named, hasData && !equations.contains(null));
    List<@Nullable Reaction> reactions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      scope.current = equations.get(i);
      reactions.add(ofReaction(i, reaction -> reaction(reaction, scope)));
    }
    scope.current = null;
    List<@Nullable AgeingLaw> laws = new AgeingReader(block).laws(scope);
    if (fluid.isRealGas() && scope.usesEquilibrium && !scope.usesFugacity) {
      reading.warn(
          block.placeOf("reactions"),
          "The equilibrium constants are the ideal gas's, and no formula uses a fugacity, so the"
              + " reactions stop at the ideal gas's equilibrium. Write f() for p(), with Keq.");
    }
    List<Equation> sound = equations.stream().map(Reading::needed).toList();
    return new Compiled(
        Kinetics.of(species, reactions.stream().map(Reading::needed).toList())
            .withAgeing(laws.stream().map(Reading::needed).toArray(AgeingLaw[]::new)),
        sound);
  }

  /** Reads a part of one reaction; null if it has a fault. */
  private <T> @Nullable T ofReaction(int index, Function<Block, T> part) {
    return reading.attempt(
        block.items("reactions").get(index).place(),
        () -> part.apply(block.item("reactions", index)));
  }

  private Equation equation(Block reaction, Map<String, Equation> named) {
    Equation equation = equation(reaction);
    if (reaction.has("name") && named.put(reaction.text("name", ""), equation) != null) {
      throw reaction.fault("name", "two reactions have this name", "Rename one.");
    }
    return equation;
  }

  private Equation equation(Block reaction) {
    Node.Scalar text = reaction.scalar("equation");
    try {
      return Equation.parse(text.text(), species);
    } catch (TextException e) {
      throw new InputException(List.of(text.fault(e)));
    }
  }

  /** Reads a formula from outside this section. */
  Formula formula(Node.Scalar text) {
    // The definitions' own equilibrium constants are checked with the kinetics.
    FormulaScope scope =
        scope(Map.of(), FormulaInputs.uses(text, block, KineticsReader::usesEquilibrium));
    return scope.parse(text);
  }

  /** The names of this section, with every definition read. */
  private FormulaScope scope(Map<String, Equation> named, boolean knowsEquilibria) {
    Block define = block.section("define");
    FormulaScope scope = new FormulaScope(block.section("units"), species, fluid, named, define);
    scope.knowsEquilibria = knowsEquilibria;
    new AgeingReader(block).declareIn(scope);
    for (String name : define.entries.keySet()) {
      scope.defining = name;
      Formula formula =
          reading.attempt(define.keyPlace(name), () -> definition(name, define, scope));
      // A definition with a fault keeps its name, so that its users are not blamed too.
      scope.defined.put(name, formula == null ? FormulaScope.STAND_IN : formula);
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
    if (!FormulaScope.isName(name)) {
      throw reading.fault(
          define.keyPlace(name),
          "'" + name + "' cannot be used in a formula",
          FormulaScope.NAME_RULE);
    }
    Node.Scalar value = define.scalar(name);
    return value.isNumber() ? Formula.parameter(name, value.quantity().si()) : scope.parse(value);
  }

  private Reaction reaction(Block reaction, FormulaScope scope) {
    Formula rate =
        reading.attempt(reaction.placeOf("rate"), () -> scope.parse(reaction.scalar("rate")));
    boolean heatVaries =
        reaction.has("enthalpy")
            && requireNonNull(reaction.entries.get("enthalpy")).value() instanceof Node.Mapping;
    Formula heat =
        heatVaries
            ? reading.attempt(
                reaction.placeOf("enthalpy"), () -> enthalpy(reaction.section("enthalpy"), scope))
            : null;
    Unit unit =
        Unit.parse(
            reaction.has("rate-unit")
                ? reaction.text("rate-unit", "")
                : block.section("units").scalar("rate").text());
    RateBasis basis = basis(reaction, unit);
    Reaction read =
        Reaction.of(reaction.text("equation", ""), Reading.needed(rate).times(unit.factor()))
            .per(basis);
    return heatVaries ? read.withEnthalpy(Reading.needed(heat)) : read;
  }

  private Formula enthalpy(Block heat, FormulaScope scope) {
    Formula written = reading.attempt(heat.place, () -> scope.parse(heat.scalar("formula")));
    Unit unit = Unit.parse(heat.scalar("unit").text());
    return Reading.needed(written).times(unit.factor());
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
