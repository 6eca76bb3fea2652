package org.thiele.cases.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.internal.yaml.TextFile;
import org.thiele.cases.internal.yaml.YamlReader;
import org.thiele.cases.message.InputException;
import org.thiele.cases.units.Unit;
import org.thiele.engine.fluid.LennardJones;
import org.thiele.engine.fluid.Species;
import org.thiele.engine.fluid.Thermo;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.internal.formula.TextException;

/**
 * The species of a Cantera YAML file: NASA7, NASA9 and constant-cp data, and transport parameters.
 */
public final class CanteraFile {
  public static final int MAX_BYTES = 8 << 20;

  private static final double ATMOSPHERE = 101325;

  private final Map<String, Node.Mapping> species = new LinkedHashMap<>();
  private final @Nullable Node units;

  private CanteraFile(Node.Mapping root) {
    units = root.get("units");
    for (Node.Entry section : root.entries().values()) {
      for (Node item :
          section.value() instanceof Node.Sequence list ? list.items() : List.<Node>of()) {
        if (item instanceof Node.Mapping entry
            && entry.get("name") instanceof Node.Scalar name
            && entry.get("composition") != null) {
          species.putIfAbsent(name.text(), entry);
        }
      }
    }
  }

  public static CanteraFile read(Path path) {
    Node root = YamlReader.read(TextFile.read(path, MAX_BYTES), path.toString(), new ArrayList<>());
    CanteraFile file =
        new CanteraFile(
            root instanceof Node.Mapping mapping
                ? mapping
                : new Node.Mapping(root.place(), Map.of()));
    if (file.species.isEmpty()) {
      throw new InputException(
          root.place(),
          "this file lists no species",
          "Name a Cantera YAML file with a species section.");
    }
    return file;
  }

  public Set<String> names() {
    return species.keySet();
  }

  public Optional<Species> find(String name) {
    Node.Mapping entry = species.get(name);
    if (entry == null) {
      return Optional.empty();
    }
    try {
      Map<String, Double> atoms = new HashMap<>();
      mapping(entry, "composition")
          .entries()
          .forEach(
              (element, count) ->
                  atoms.put(
                      element.length() < 2
                          ? element
                          : element.charAt(0) + element.substring(1).toLowerCase(Locale.ROOT),
                      number(count.value())));
      Species found = Species.named(name).withAtoms(atoms);
      found =
          entry.get("thermo") == null ? found : found.withThermo(thermo(mapping(entry, "thermo")));
      if (entry.get("transport") instanceof Node.Mapping transport) {
        double dipole = transport.get("dipole") == null ? 0 : number(child(transport, "dipole"));
        found =
            found.withLennardJones(
                new LennardJones(
                    1e-10 * number(child(transport, "diameter")),
                    number(child(transport, "well-depth")),
                    dipole));
      }
      return Optional.of(found);
    } catch (InputException e) {
      throw e;
    } catch (InvalidProblemException | TextException e) {
      throw new InputException(
          entry.place(),
          "cannot use the species " + name + ": " + e.getMessage(),
          "Correct its entry, or give its data in the case.");
    }
  }

  private Thermo thermo(Node.Mapping thermo) {
    String model = child(thermo, "model") instanceof Node.Scalar name ? name.text() : "";
    double pressure = value(thermo, "reference-pressure", unit("pressure", 1), ATMOSPHERE);
    if (model.equals("NASA7") || model.equals("NASA9")) {
      return Thermo.nasa(
          numbers(child(thermo, "temperature-ranges")),
          items(child(thermo, "data")).stream().map(CanteraFile::numbers).toArray(double[][]::new),
          pressure);
    }
    if (!model.equals("constant-cp")) {
      throw new InputException(
          thermo.place(),
          "the thermo model '" + model + "' is not supported",
          "Use NASA7, NASA9 or constant-cp data.");
    }
    // Cantera counts in kmol unless the file says otherwise.
    double molar = unit("energy", 1) / unit("quantity", 1000);
    double capacity = value(thermo, "cp0", molar, 0);
    double at = value(thermo, "T0", 1, Thermo.REFERENCE_TEMPERATURE);
    return Thermo.polynomial(capacity)
        .withRange(
            value(thermo, "T-min", 1, 0), value(thermo, "T-max", 1, Double.POSITIVE_INFINITY))
        .withEnthalpyOfFormation(
            value(thermo, "h0", molar, 0) + capacity * (Thermo.REFERENCE_TEMPERATURE - at))
        .withEntropy(
            value(thermo, "s0", molar, 0) + capacity * Math.log(Thermo.REFERENCE_TEMPERATURE / at),
            pressure);
  }

  private double unit(String kind, double otherwise) {
    return units instanceof Node.Mapping given && given.get(kind) instanceof Node.Scalar name
        ? Unit.parse(name.text()).factor()
        : otherwise;
  }

  private static double value(
      Node.Mapping parent, String key, double defaultUnit, double otherwise) {
    if (!(parent.get(key) instanceof Node.Scalar scalar)) {
      return otherwise;
    }
    return scalar.quantity().si() * (scalar.isNumber() ? defaultUnit : 1);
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

  private static double[] numbers(Node node) {
    return items(node).stream().mapToDouble(CanteraFile::number).toArray();
  }

  private static double number(Node node) {
    if (node instanceof Node.Scalar scalar && scalar.isNumber()) {
      return scalar.quantity().si();
    }
    throw new InvalidProblemException("a plain number is expected on line " + node.place().line());
  }
}
