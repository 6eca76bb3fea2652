package org.thiele.cases.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.engine.problem.MissingDataException;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.error.RateLawException;

/** Gives the engine's complaints their place in the file, and a remedy in the file's keys. */
final class Complaints {
  private final Block root;
  private final BedBlocks beds;

  Complaints(Block root) {
    this.root = root;
    beds = new BedBlocks(root);
  }

  /** The enthalpy formula that a complaint names, or else the pellet with its diffusivities. */
  Place formulaPlace(ConvergenceException complaint) {
    for (int k = 0; k < beds.count(); k++) {
      Block kinetics = beds.part(k, "kinetics");
      for (int i = 0; i < kinetics.items("reactions").size(); i++) {
        Block reaction = kinetics.item("reactions", i);
        if (reaction.isSection("enthalpy")
            && String.valueOf(complaint.getMessage())
                .contains("enthalpy of " + reaction.text("equation", ""))) {
          return reaction.section("enthalpy").placeOf("formula");
        }
      }
    }
    return root.placeOf("pellet");
  }

  /** What several beds lack alike is said once. */
  InputException allMissing(Problem problem, MissingDataException first) {
    Map<String, Fault> faults = new LinkedHashMap<>();
    for (int k = first.bed(); k < problem.beds().size(); k++) {
      Block own = root.items("beds").isEmpty() ? beds.at(k) : root.item("beds", k);
      for (MissingDataException missing : MissingData.of(problem, k)) {
        Fault fault =
            placed(missing, MissingData.otherRemedy(problem, missing, beds.at(k), own))
                .faults()
                .get(0);
        faults.putIfAbsent(fault.place() + " " + missing.datum() + missing.subject(), fault);
      }
    }
    return faults.isEmpty() ? placed(first) : new InputException(List.copyOf(faults.values()));
  }

  InputException placed(InvalidProblemException complaint) {
    if (complaint instanceof InputException placed) {
      return placed;
    }
    String cause = String.valueOf(complaint.getMessage());
    if (complaint instanceof RateLawException e) {
      return new InputException(
          beds.part(e.bed(), "kinetics").item("reactions", e.reaction()).placeOf("rate"),
          e.problem(),
          e.remedy());
    }
    if (complaint instanceof NotApplicableException) {
      return new InputException(
          root.section("pellet").placeOf("model"),
          cause,
          "Choose rational or collocation, which cover every case.");
    }
    return complaint instanceof MissingDataException e
        ? placed(e, "")
        : new InputException(root.place, cause, "Correct the case.");
  }

  private InputException placed(MissingDataException e, String orGiven) {
    String cause = String.valueOf(e.getMessage());
    String fluid = root.has("liquid") ? "liquid" : "gas";
    // The cause ends with every species that lacks the data, and the subject is the first.
    String underSpecies =
        "under species."
            + e.subject()
            + (cause.contains(" of " + e.subject() + ", ") ? ", and so on." : ".");
    String orSpecies = e.subject().isEmpty() ? "." : ", or give these data " + underSpecies;
    String noGasData = root.has("liquid") ? " " + SpeciesSources.LIQUID_RULE : "";
    Place ofFluid =
        root.has(fluid) || e.subject().isEmpty()
            ? root.placeOf(fluid)
            : root.section("species").placeOf(e.subject());

    return switch (e.datum()) {
      case MOLAR_MASS ->
          new InputException(
              root.section("species").placeOf(e.subject()),
              cause,
              "Give its molar-mass or its formula " + underSpecies);
      case HEAT_CAPACITY ->
          new InputException(
              ofFluid, cause, "Add " + fluid + ".heat-capacity" + orSpecies + noGasData);
      case VISCOSITY ->
          new InputException(ofFluid, cause, "Add " + fluid + ".viscosity" + orSpecies + orGiven);
      case CONDUCTIVITY ->
          new InputException(
              ofFluid, cause, "Add " + fluid + ".conductivity" + orSpecies + orGiven);
      case MOLECULAR_DIFFUSIVITY ->
          new InputException(ofFluid, cause, "Add " + fluid + ".diffusivity" + orSpecies + orGiven);
      case EFFECTIVE_DIFFUSIVITY ->
          new InputException(
              beds.part(e.bed(), "pellet").placeOf("diffusivity"),
              cause,
              "Give pellet.diffusivity, or the pellet's porosity and tortuosity to compute it from.");
      case PELLET_CONDUCTIVITY ->
          new InputException(
              beds.part(e.bed(), "pellet").place,
              cause,
              "Add pellet.conductivity, as in 0.3 W/(m*K)." + orGiven);
      case PELLET_SHAPE ->
          new InputException(
              beds.part(e.bed(), "pellet").place, cause, "Add the pellet's shape and its radius.");
      case INNER_COEFFICIENT ->
          new InputException(
              beds.at(e.bed()).section("wall").placeOf("heat-transfer"),
              cause,
              "Add inner-heat-transfer beside it: a value, or a correlation such as martin-nilles."
                  + " The other bed models go on using heat-transfer.");
      case BED_POROSITY ->
          new InputException(
              beds.at(e.bed()).placeOf("porosity"), cause, "Give it as in 'porosity: 0.4'.");
      case RADIUS ->
          new InputException(beds.at(e.bed()).place, cause, "Add the bed's radius or diameter.");
      case ENTHALPY ->
          new InputException(
              reactionPlace(e.bed(), e.subject()),
              cause,
              "Add its enthalpy, as in 'enthalpy: -120 kJ/mol', or give its species' enthalpies of formation."
                  + noGasData);
    };
  }

  private Place reactionPlace(int bed, String equation) {
    Block kinetics = beds.part(bed, "kinetics");
    return IntStream.range(0, kinetics.items("reactions").size())
        .mapToObj(i -> kinetics.item("reactions", i))
        .filter(reaction -> reaction.text("equation", "").equals(equation))
        .map(reaction -> reaction.placeOf("equation"))
        .findFirst()
        .orElse(kinetics.place);
  }
}
