package org.thiele.cases.internal.read;

import static java.util.Objects.requireNonNull;
import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.units.Unit;
import org.thiele.engine.fluid.Equilibrium;
import org.thiele.engine.fluid.Fluid;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.kinetics.Equation;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.FormulaParser;
import org.thiele.pellet.shared.formula.TemperatureFunction;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;
import org.thiele.pellet.shared.text.Typography;

/** The names in a case's formulas, each converted from SI to the units that the case states. */
final class FormulaScope {
  static final Set<String> RESERVED = Set.of("T", "P", "R");
  static final String NAME_RULE = "Make a name of letters, digits and _, with a letter first.";
  private static final Set<String> OF_SPECIES = Set.of("c", "p", "y", "f", "conversion");

  /** Only fractions that are usual orders: T^3/3 is meant as it stands. */
  private static final Pattern BARE_FRACTION =
      Pattern.compile("(?:\\^|\\*\\*) *(-?(?:1/[2-9]|3/2|2/3))(?![\\d.])");

  /** Takes the place of a part whose fault is on record. */
  static final Formula STAND_IN = Formula.constant(1);

  final Map<String, Formula> defined = new LinkedHashMap<>();

  /** The reaction whose rate is being read, for a bare Keq. */
  @Nullable Equation current;

  /** The definition that is being read. */
  String defining = "";

  /** False if the species or an equation have a fault, which is then not blamed on Keq too. */
  boolean knowsEquilibria = true;

  /** Whether some formula so far has an equilibrium constant, and whether a fugacity. */
  boolean usesEquilibrium;

  boolean usesFugacity;

  private boolean usesShiftedDegree;
  private final Block units;
  private final List<String> species;
  private final Fluid fluid;
  private final Map<String, Equation> named;
  private final Block definitions;
  private final Map<String, Set<String>> uses = new HashMap<>();

  FormulaScope(
      Block units,
      List<String> species,
      Fluid fluid,
      Map<String, Equation> named,
      Block definitions) {
    this.units = units;
    this.species = species;
    this.fluid = fluid;
    this.named = named;
    this.definitions = definitions;
  }

  static boolean isName(String name) {
    return !name.isEmpty()
        && !Character.isDigit(name.charAt(0))
        && name.chars().allMatch(c -> FormulaParser.isNamePart((char) c));
  }

  /** Records each fault at its place in the text, and gives up if there was one. */
  Formula parse(Node.Scalar text) {
    Map<String, TextException> found = new LinkedHashMap<>();
    Formula formula = STAND_IN;
    usesShiftedDegree = false;
    try {
      formula = FormulaParser.parse(text.text(), new Lenient(found));
    } catch (TextException e) {
      found.putIfAbsent(e.problem(), e);
    }
    found.values().forEach(e -> units.reading.fault(text.fault(e)));
    if (!found.isEmpty()) {
      throw new Reading.Abandoned();
    }
    Matcher fraction = BARE_FRACTION.matcher(text.text());
    if (fraction.find()) {
      units.reading.warn(
          text.place(),
          "'"
              + fraction.group()
              + "' raises first and then divides. For a fractional power write ^("
              + fraction.group(1)
              + ").");
    }
    if (usesShiftedDegree) {
      units.reading.warn(
          text.place(),
          "T is in "
              + stated("temperature")
              + ", which does not start at absolute zero, and this formula uses R."
              + " If R multiplies T, state K or degR as the unit, or add the scale's zero to T.");
    }
    return formula;
  }

  /** Reads on past a bad name, so that a formula's other faults come in the same round. */
  private final class Lenient implements FormulaParser.Scope {
    private static final int MAX_FAULTS = 5;

    private final Map<String, TextException> found;

    Lenient(Map<String, TextException> found) {
      this.found = found;
    }

    @Override
    public Formula name(String name, int offset) {
      try {
        return FormulaScope.this.name(name, offset);
      } catch (TextException e) {
        return noted(e);
      }
    }

    @Override
    public @Nullable Formula lookup(String function, String argument, int offset) {
      try {
        return FormulaScope.this.lookup(function, argument, offset);
      } catch (TextException e) {
        return noted(e);
      }
    }

    private Formula noted(TextException fault) {
      if (found.size() + 1 >= MAX_FAULTS) {
        throw fault;
      }
      found.putIfAbsent(fault.problem(), fault);
      return STAND_IN;
    }
  }

  private Formula name(String name, int offset) {
    Formula known = defined.get(name);
    if (known != null) {
      return known;
    }
    if (definitions.has(name)) {
      throw tooEarly(name, offset);
    }
    return switch (name) {
      case "T" -> {
        Unit scale = stated("temperature");
        yield Formula.TEMPERATURE.minus(scale.offset()).times(1 / scale.factor());
      }
      case "P" -> Formula.PRESSURE.times(1 / unit("pressure", "P", offset));
      case "R" -> {
        Unit scale = stated("temperature");
        usesShiftedDegree |= scale.offset() != 0;
        yield Formula.constant(GAS_CONSTANT * scale.factor() / stated("energy").factor());
      }
      case "pi" -> Formula.constant(Math.PI);
      case "Keq", "Kc" -> equilibrium(name, current, offset);
      default -> throw new TextException(offset, "unknown name '" + name + "'", remedyFor(name));
    };
  }

  private String remedyFor(String name) {
    if (species.contains(name)) {
      return "For the species write c(" + name + "), p(" + name + ") or y(" + name + ").";
    }
    if (name.equals("t") || name.equals("time")) {
      return "For the temperature write T. For the time on stream, add a clock to kinetics.ageing: "
          + name
          + ": {start: 0, rate: 1, per: h}.";
    }
    if (name.equals("e") || name.equals("RT")) {
      return name.equals("e") ? "For e^x write exp(x)." : "Write (R * T), with its brackets.";
    }
    if (units.reading.parameters.contains(name)) {
      return "For the parameter write $" + name + ".";
    }
    return Shorthand.remedy(name, species)
        .orElseGet(
            () ->
                Spelling.suggest(
                        name,
                        Stream.concat(defined.keySet().stream(), Stream.of("T", "P", "R", "Keq"))
                            .toList())
                    + "Define it under kinetics.define.");
  }

  private TextException tooEarly(String name, int offset) {
    if (name.equals(defining)) {
      return new TextException(
          offset,
          "'" + name + "' is defined by itself",
          "A name has one value. Write the number in its place, or define that under another name, as in "
              + name
              + "_0.");
    }
    return leadsBack(name)
        ? new TextException(
            offset,
            "'" + defining + "' and '" + name + "' are defined by each other",
            "Write one of them without the other: definitions are not solved as equations.")
        : new TextException(
            offset,
            "'" + name + "' is used above its definition",
            "Move its definition up: each may use only those above it.");
  }

  /** Whether a definition uses the one being read, directly or through others. */
  private boolean leadsBack(String name) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(name));
    while (!open.isEmpty() && !seen.contains(defining)) {
      for (String used : uses.computeIfAbsent(open.pop(), this::definitionsIn)) {
        if (seen.add(used)) {
          open.push(used);
        }
      }
    }
    return seen.contains(defining);
  }

  private Set<String> definitionsIn(String name) {
    Set<String> words = new HashSet<>();
    UnusedKeys.collect(requireNonNull(definitions.entries.get(name)).value(), words);
    words.retainAll(definitions.entries.keySet());
    return words;
  }

  private @Nullable Formula lookup(String function, String argument, int offset) {
    if (function.equals("Keq") || function.equals("Kc")) {
      return equilibrium(function, named.get(argument), offset);
    }
    String kind = function.toLowerCase(Locale.ROOT);
    String name = species.contains(argument) ? argument : Typography.withoutSubscripts(argument);
    if (!OF_SPECIES.contains(kind) || (!kind.equals(function) && defined.containsKey(function))) {
      return null;
    }
    if ((kind.equals("f") || kind.equals("conversion")) && definitions.has(function)) {
      throw new TextException(
          offset,
          "'" + function + "' is a definition of this case, and so is not a function",
          "For a product write "
              + function
              + " * (...). For the built-in "
              + function
              + "(A), rename the definition.");
    }
    if (!species.contains(name)) {
      throw new TextException(
          offset,
          "unknown species '" + argument + "'",
          Spelling.suggest(argument, species) + "Declare it under species.");
    }
    if (kind.equals("conversion")) {
      return Formula.conversion(name);
    }
    if (fluid.species(name).isSolid()) {
      throw new TextException(
          offset,
          name + " is a solid, and has no " + function + "() in the fluid",
          "Leave it out of the formula: a solid's activity is 1.");
    }
    if (kind.equals("c")) {
      return Formula.concentration(name).times(1 / unit("concentration", "c()", offset));
    }
    if (fluid.liquidDensity().isPresent()) {
      throw new TextException(
          offset,
          function + "() is for a gas, and this fluid is a liquid",
          "Write the rate law with c().");
    }
    usesFugacity |= kind.equals("f");
    return kind.equals("y")
        ? Formula.moleFraction(name)
        : kind.equals("f")
            ? Formula.fugacity(name, unit("pressure", "f()", offset))
            : Formula.partialPressure(name, unit("pressure", "p()", offset));
  }

  private double unit(String kind, String user, int offset) {
    if (!units.has(kind)) {
      throw new TextException(
          offset,
          "the unit of " + user + " is not stated",
          "Add '"
              + kind
              + ": "
              + (kind.equals("pressure") ? "bar" : "mol/m^3")
              + "', or the unit that you mean, under "
              + units.path
              + ".");
    }
    return stated(kind).factor();
  }

  /** SI if the unit is absent, or has a fault of its own. */
  private Unit stated(String kind) {
    Node.Entry entry = units.entries.get(kind);
    return entry == null || units.reading.isRejected(entry.value())
        ? Unit.NONE
        : Unit.parse(units.text(kind, ""));
  }

  /** Keq is in the pressure unit and Kc in the concentration unit, each to the change in moles. */
  private Formula equilibrium(String function, @Nullable Equation equation, int offset) {
    usesEquilibrium = true;
    if (!knowsEquilibria) {
      return STAND_IN;
    }
    if (equation == null) {
      throw new TextException(
          offset,
          function + " does not name a reaction here",
          "Give the reaction a name and write "
              + function
              + "(name). In a reaction's own rate, "
              + function
              + " alone is enough.");
    }
    Equilibrium data;
    try {
      data = new Equilibrium(equation, fluid);
    } catch (InvalidProblemException e) {
      throw new TextException(
          offset,
          String.valueOf(e.getMessage()),
          fluid.liquidDensity().isPresent()
              ? "Define the constant as a formula of T. A gas's data do not hold for a liquid."
              : "Give these data under species, or define the constant as a formula of T.");
    }
    double change = data.moleChange();
    boolean concentrations = function.equals("Kc");
    double logUnit =
        change == 0
            ? 0
            : Math.log(unit(concentrations ? "concentration" : "pressure", function, offset));
    return Formula.external(
        function,
        new TemperatureFunction() {
          @Override
          public double value(double t) {
            return Math.exp(
                data.logConstant(t)
                    - change * (logUnit + (concentrations ? Math.log(GAS_CONSTANT * t) : 0)));
          }

          @Override
          public double relativeSlope(double t) {
            return (data.enthalpy(t) / (GAS_CONSTANT * t) - (concentrations ? change : 0)) / t;
          }
        });
  }
}
