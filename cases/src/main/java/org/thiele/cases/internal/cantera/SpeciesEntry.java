package org.thiele.cases.internal.cantera;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.engine.fluid.CriticalPoint;
import org.thiele.engine.fluid.Elements;
import org.thiele.engine.fluid.LennardJones;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.fluid.Thermo;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;

/** One species of a file: its thermodynamic data, transport parameters and critical constants. */
public final class SpeciesEntry {
  private static final double ATMOSPHERE = 101325;
  private static final List<String> SPECIES_KEYS =
      List.of("thermo", "transport", "equation-of-state", "critical-parameters", "units");
  private static final List<String> CRITICAL_KEYS =
      List.of("critical-temperature", "critical-pressure", "acentric-factor");
  private static final List<String> THERMO_KEYS =
      List.of("reference-pressure", "units", "T0", "h0", "s0", "cp0", "T-min", "T-max");

  private final String name;
  private final Node.Mapping entry;
  private final DefaultUnits units;
  private final Matter matter;
  private final boolean inPhase;

  /** The file's own elements, by symbol. */
  private final Map<String, Node> elements;

  SpeciesEntry(
      String name,
      Node.Mapping entry,
      DefaultUnits units,
      List<String> phaseModels,
      Map<String, Node> elements) {
    this.name = name;
    this.entry = entry;
    this.units = units.within(entry);
    matter = Matter.of(name, entry, phaseModels);
    inPhase = !phaseModels.isEmpty();
    this.elements = elements;
  }

  public Matter matter() {
    return matter;
  }

  public boolean isInPhase() {
    return inPhase;
  }

  public Place place() {
    return entry.place();
  }

  /** The atoms and the molar mass alone, which hold in any state. */
  public Species composition() {
    return placed(this::atoms);
  }

  public Species species() {
    return placed(
        () -> {
          refuseSlips(entry, SPECIES_KEYS);
          Species found = atoms();
          if (entry.get("thermo") != null) {
            Thermo thermo = thermo(mapping(entry, "thermo"));
            found = found.withThermo(matter.mayBeGas() ? thermo.ofGas() : thermo);
          }
          return entry.get("transport") instanceof Node.Mapping transport && matter.mayBeGas()
              ? found.withLennardJones(collision(transport))
              : found;
        });
  }

  /** The entry's critical constants, with those that it lacks from others; none unless complete. */
  public Optional<CriticalPoint> criticalPoint(Optional<CriticalPoint> others) {
    return entry.get("critical-parameters") == null
        ? others
        : placed(() -> critical(mapping(entry, "critical-parameters"), others));
  }

  private Optional<CriticalPoint> critical(Node.Mapping given, Optional<CriticalPoint> others) {
    refuseSlips(given, CRITICAL_KEYS);
    DefaultUnits here = units.within(given);
    double temperature =
        value(
            given,
            "critical-temperature",
            here::temperature,
            others.map(CriticalPoint::temperature).orElse(Double.NaN));
    double pressure =
        value(
            given,
            "critical-pressure",
            here::pressure,
            others.map(CriticalPoint::pressure).orElse(Double.NaN));
    // Cantera also takes the acentric factor from the transport data.
    Node.Mapping holder =
        given.get("acentric-factor") == null && entry.get("transport") instanceof Node.Mapping other
            ? other
            : given;
    double acentric =
        value(
            holder,
            "acentric-factor",
            SpeciesEntry::number,
            others.map(CriticalPoint::acentricFactor).orElse(Double.NaN));
    return Double.isNaN(temperature + pressure + acentric)
        ? Optional.empty()
        : Optional.of(new CriticalPoint(temperature, pressure, acentric));
  }

  private <T> T placed(Supplier<T> read) {
    try {
      return read.get();
    } catch (InputException e) {
      throw e;
    } catch (InvalidProblemException | TextException e) {
      throw new InputException(
          entry.place(),
          "cannot use the species " + name + ": " + e.getMessage(),
          "Correct its entry, or give its data in the case.");
    }
  }

  /** An entry may hold any key, so that a misspelt one would leave its default in force. */
  private static void refuseSlips(Node.Mapping mapping, List<String> keys) {
    mapping
        .entries()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key) && Spelling.nearest(key, keys).isPresent()) {
                throw new InputException(
                    value.place(),
                    "Cantera has no key '" + key + "' here",
                    Spelling.suggest(key, keys) + "Correct it or remove it.");
              }
            });
  }

  /** Cantera takes AR for Ar. */
  static String symbol(String written) {
    return written.length() < 2
        ? written.toUpperCase(Locale.ROOT)
        : written.substring(0, 1).toUpperCase(Locale.ROOT)
            + written.substring(1).toLowerCase(Locale.ROOT);
  }

  private Species atoms() {
    Map<String, Double> atoms = new HashMap<>();
    mapping(entry, "composition")
        .entries()
        .forEach((key, count) -> atoms.merge(symbol(key), number(count.value()), Double::sum));
    atoms.values().removeIf(count -> count == 0);
    Species species = Species.named(name).withAtoms(atoms);
    double mass = 0;
    for (Map.Entry<String, Double> atom : atoms.entrySet()) {
      mass += atom.getValue() * weight(atom.getKey());
    }
    if (atoms.keySet().stream().noneMatch(elements::containsKey)) {
      return species;
    }
    Require.that(!Double.isNaN(mass), "one of its elements has no known atomic weight");
    return species.withMolarMass(mass);
  }

  private double weight(String symbol) {
    Node own = elements.get(symbol);
    if (own == null) {
      return Elements.molarMass(Map.of(symbol, 1.0)).orElse(Double.NaN);
    }
    Node weight = own instanceof Node.Mapping element ? element.get("atomic-weight") : null;
    if (weight == null) {
      throw new InputException(
          own.place(),
          "this file gives no atomic-weight for its element " + symbol,
          "Give it in an elements section of this file.");
    }
    return number(weight) / 1000;
  }

  /** These are always in angstroms, kelvins and debyes. */
  private static LennardJones collision(Node.Mapping transport) {
    refuseSlips(transport, List.of("dipole"));
    return new LennardJones(
        1e-10 * number(child(transport, "diameter")),
        number(child(transport, "well-depth")),
        value(transport, "dipole", SpeciesEntry::number, 0));
  }

  private Thermo thermo(Node.Mapping thermo) {
    refuseSlips(thermo, THERMO_KEYS);
    DefaultUnits here = units.within(thermo);
    String model = child(thermo, "model") instanceof Node.Scalar text ? text.text() : "";
    double pressure = value(thermo, "reference-pressure", here::pressure, ATMOSPHERE);
    if (List.of("NASA7", "NASA9", "Shomate").contains(model)) {
      return Thermo.nasa(
          items(child(thermo, "temperature-ranges")).stream()
              .mapToDouble(here::temperature)
              .toArray(),
          items(child(thermo, "data")).stream()
              .map(range -> coefficients(range, model))
              .toArray(double[][]::new),
          pressure);
    }
    if (!model.equals("constant-cp")) {
      throw new InputException(
          thermo.place(),
          "the thermo model '" + model + "' is not supported",
          "Use NASA7, NASA9, Shomate or constant-cp data.");
    }
    double capacity = value(thermo, "cp0", node -> here.molar(node, "J/(mol*K)"), 0);
    double at = value(thermo, "T0", here::temperature, Thermo.REFERENCE_TEMPERATURE);
    Require.positive(at, "its T0");
    return Thermo.polynomial(capacity)
        .withRange(
            value(thermo, "T-min", here::temperature, 0),
            value(thermo, "T-max", here::temperature, Double.POSITIVE_INFINITY))
        .withEnthalpyOfFormation(
            value(thermo, "h0", node -> here.molar(node, "J/mol"), 0)
                + capacity * (Thermo.REFERENCE_TEMPERATURE - at))
        .withEntropy(
            value(thermo, "s0", node -> here.molar(node, "J/(mol*K)"), 0)
                + capacity * Math.log(Thermo.REFERENCE_TEMPERATURE / at),
            pressure);
  }

  private static double[] coefficients(Node range, String model) {
    int count = model.equals("NASA9") ? 9 : 7;
    Require.that(
        items(range).size() == count,
        model + " needs " + count + " coefficients on line " + range.place().line());
    double[] given = items(range).stream().mapToDouble(SpeciesEntry::number).toArray();
    return model.equals("Shomate") ? shomateAsNasa(given) : given;
  }

  /** Shomate's A to G are in T/1000, J/(mol K) and kJ/mol, whatever units the file declares. */
  private static double[] shomateAsNasa(double[] c) {
    return DoubleStream.of(
            1e6 * c[4],
            0,
            c[0],
            1e-3 * c[1],
            1e-6 * c[2],
            1e-9 * c[3],
            0,
            1e3 * c[5],
            c[6] - c[0] * Math.log(1000))
        .map(term -> term / GAS_CONSTANT)
        .toArray();
  }

  private static double value(
      Node.Mapping parent, String key, ToDoubleFunction<Node> read, double otherwise) {
    Node value = parent.get(key);
    return value == null ? otherwise : read.applyAsDouble(value);
  }

  private static Node child(Node.Mapping parent, String key) {
    Node child = parent.get(key);
    if (child == null) {
      throw new InvalidProblemException("it has no " + key);
    }
    return child;
  }

  private static Node.Mapping mapping(Node.Mapping parent, String key) {
    if (child(parent, key) instanceof Node.Mapping mapping) {
      return mapping;
    }
    throw new InvalidProblemException("its " + key + " is not a section");
  }

  private static List<Node> items(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items();
    }
    throw new InvalidProblemException("a list is expected on line " + node.place().line());
  }

  private static double number(Node node) {
    if (node instanceof Node.Scalar scalar && scalar.isNumber()) {
      return scalar.quantity().si();
    }
    throw new InvalidProblemException("a plain number is expected on line " + node.place().line());
  }
}
