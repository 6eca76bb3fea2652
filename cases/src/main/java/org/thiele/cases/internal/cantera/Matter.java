package org.thiele.cases.internal.cantera;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.thiele.cases.internal.yaml.Node;

/** The state that an entry's thermodynamic data are for. */
public enum Matter {
  GAS("a gas"),
  /** The format does not tell a liquid from a solid; only a name may. */
  CONDENSED("a liquid or a solid"),
  SOLID("a solid"),
  OTHER("a surface species, a solute or of an unsupported phase"),
  UNSTATED("in no stated phase");

  public final String description;

  Matter(String description) {
    this.description = description;
  }

  /** Whether the data may be a gas's, which neither a liquid nor a solid may use. */
  public boolean mayBeGas() {
    return this == GAS || this == UNSTATED;
  }

  /** Goes by the equation of state, then the phases that list the entry, and last by its name. */
  static Matter of(String name, Node.Mapping entry, List<String> phaseModels) {
    Set<Matter> stated = EnumSet.noneOf(Matter.class);
    Node equations = entry.get("equation-of-state");
    if (equations != null) {
      for (Node one : equations instanceof Node.Sequence list ? list.items() : List.of(equations)) {
        if (one instanceof Node.Mapping eos && eos.get("model") instanceof Node.Scalar model) {
          stated.add(ofModel(model.text()));
        }
      }
    }
    if (stated.isEmpty() || stated.contains(GAS)) {
      stated.clear();
      // Cantera's water phase ignores its species' data, and so may share the gas's entry.
      phaseModels.stream()
          .filter(model -> phaseModels.size() == 1 || !model.endsWith("IAPWS95"))
          .forEach(model -> stated.add(ofModel(model)));
      if (stated.isEmpty() && equations != null) {
        stated.add(GAS);
      }
    } else if (phaseModels.stream().anyMatch(model -> ofModel(model) == OTHER)) {
      return OTHER;
    }
    if (stated.size() > 1 || entry.get("sites") != null) {
      return OTHER;
    }
    Matter named = ofName(name);
    if (stated.isEmpty()) {
      return isTransportedAsGas(entry) ? GAS : named;
    }
    return stated.contains(CONDENSED) && named != UNSTATED ? named : stated.iterator().next();
  }

  private static boolean isTransportedAsGas(Node.Mapping entry) {
    return entry.get("transport") instanceof Node.Mapping transport
        && transport.get("model") instanceof Node.Scalar model
        && model.text().equals("gas");
  }

  /** A real fluid's species hold the data of its ideal gas. */
  private static Matter ofModel(String model) {
    return switch (model) {
      case "ideal-gas",
          "IdealGas",
          "ideal-gas-VPSS",
          "plasma",
          "Peng-Robinson",
          "Redlich-Kwong",
          "pure-fluid" ->
          GAS;
      case "fixed-stoichiometry",
          "ideal-condensed",
          "ideal-solution-VPSS",
          "Margules",
          "Redlich-Kister",
          "constant-volume",
          "density-temperature-polynomial",
          "molar-volume-temperature-polynomial" ->
          CONDENSED;
      default -> OTHER;
    };
  }

  /** The endings of NASA's condensed species. CH2(S) is singlet methylene, a gas. */
  private static Matter ofName(String name) {
    if (name.matches("(?i).+\\((l|liq|liquid)\\)")) {
      return CONDENSED;
    }
    if (name.matches("(?i).+\\(aq\\)")) {
      return OTHER;
    }
    boolean solid =
        name.matches(".+\\((?:(?i:s|cr|gr|solid)|[a-d](,[a-d])*|an|[Lh]qz|I{1,3}|IV|V)\\)");
    return solid && !name.equalsIgnoreCase("CH2(S)") ? SOLID : UNSTATED;
  }
}
