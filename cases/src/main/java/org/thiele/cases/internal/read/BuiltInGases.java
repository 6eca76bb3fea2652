package org.thiele.cases.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thiele.engine.fluid.CommonGases;
import org.thiele.engine.fluid.Species;

/** Decides which built-in gas, if any, a species of a case or of a file is. */
final class BuiltInGases {
  /** The one built-in name that is the formula of several of them. */
  private static final String BUTANE = "C4H10";

  /**
   * The gases that fill in whatever a case leaves out. Release 0.1.0 had no others, so its cases
   * use the other names for substances of their own, lumped ones included. This set must not grow.
   */
  private static final Set<String> COMPLETING =
      Set.of(
          "H2", "He", "Ar", "N2", "O2", "Cl2", "H2O", "CO", "CO2", "NO", "NO2", "N2O", "NH3", "HCl",
          "H2S", "SO2", "SO3", "CH4", "C2H2", "C2H4", "C2H6", "C3H6", "C3H8", BUTANE, "CH3OH",
          "C2H5OH", "CH2O");

  /** The keys with which a case defines a substance. */
  private static final List<String> DEFINING =
      List.of(
          "formula",
          "molar-mass",
          "heat-capacity",
          "enthalpy-of-formation",
          "entropy",
          "gibbs-energy-of-formation",
          "diffusion-volume",
          "collision-diameter",
          "well-depth");

  private BuiltInGases() {}

  /** The gas that a case's species stands for. Remarks on a formula that leaves the isomer open. */
  static Optional<Species> named(String name, Block block) {
    boolean defined = DEFINING.stream().anyMatch(block::has);
    Optional<Species> gas =
        CommonGases.find(name)
            .filter(found -> !defined || block.has("like") || COMPLETING.contains(name));
    if (name.equals(BUTANE)
        && !(block.has("heat-capacity") && block.has("enthalpy-of-formation"))) {
      block.reading.note(
          block.place,
          "The built-in C4H10 is n-butane. For the other isomer, write 'like: isobutane'.");
    } else if (gas.isEmpty() && !defined && !isomerRemedy(name).isEmpty()) {
      block.reading.note(
          block.place, name + " takes no data, since it may have isomers. " + isomerRemedy(name));
    }
    return gas;
  }

  /** How to choose among the gases with this formula; empty if there are none. */
  static String isomerRemedy(String formula) {
    List<String> isomers = CommonGases.withFormula(formula);
    return isomers.isEmpty()
        ? ""
        : "To use a built-in gas, name it under 'like': " + String.join(", ", isomers) + ".";
  }

  /** The gas with the name and atoms of a file's species. Mechanisms write AR or h2o. */
  static Optional<Species> matching(Species species) {
    return CommonGases.names().stream()
        .filter(species.name()::equalsIgnoreCase)
        .flatMap(name -> CommonGases.find(name).stream())
        .filter(gas -> gas.atoms().equals(species.atoms()))
        .findFirst();
  }

  /** Remarks on a file's C4H10 that has taken a value from n-butane. */
  static void noteBorrowed(Species gas, Block block) {
    if (gas.name().equals(BUTANE)) {
      block.reading.note(
          block.place,
          "Collision parameters and critical constants that the file lacks for C4H10 are"
              + " n-butane's. For another isomer, give them in the case.");
    }
  }
}
