package org.thiele.output.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.FluidState;
import org.thiele.engine.result.RadialPoint;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Result;
import org.thiele.output.format.Csv;
import org.thiele.pellet.particle.PelletPoint;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.ReactionState;

/**
 * Profiles along the bed, across it and inside pellets as CSV, in SI units. Reactions count from 0.
 */
final class ProfileFiles {
  private ProfileFiles() {}

  static String axial(Problem problem, List<AxialPoint> points) {
    Csv csv = new Csv(axialHeadings(problem));
    points.forEach(point -> csv.add(axialRow(problem, point)));
    return csv.toString();
  }

  private static int mostReactions(Problem problem) {
    return problem.beds().stream()
        .mapToInt(bed -> bed.kinetics().reactions().size())
        .max()
        .orElse(0);
  }

  static List<String> axialHeadings(Problem problem) {
    int reactions = mostReactions(problem);
    List<String> reactants = Result.Scope.REACTANTS.species(problem);
    List<String> headings =
        new ArrayList<>(
            List.of(
                "volume [m^3]",
                "length [m]",
                "catalyst-mass [kg]",
                "bed",
                "temperature [K]",
                "pressure [Pa]",
                "coolant-temperature [K]"));
    problem.species().forEach(name -> headings.add("flows." + name + " [mol/s]"));
    reactants.forEach(name -> headings.add("conversion." + name));
    for (int i = 0; i < reactions; i++) {
      headings.addAll(
          List.of(
              "rate." + i + (problem.beds().get(0).isByMass() ? " [mol/(kg*s)]" : " [mol/(m^3*s)]"),
              "eta." + i,
              "eta-internal." + i,
              "modulus." + i,
              "normalised-modulus." + i));
    }
    headings.add("surface.temperature [K]");
    problem.species().forEach(name -> headings.add("surface.concentration." + name + " [mol/m^3]"));
    return headings;
  }

  static List<Object> axialRow(Problem problem, AxialPoint point) {
    int reactions = mostReactions(problem);
    List<Object> row =
        new ArrayList<>(
            List.of(
                problem.beds().get(0).isByMass() ? "" : point.volume(),
                point.length(),
                point.catalystMass(),
                point.bed(),
                point.fluid().temperature(),
                point.fluid().pressure(),
                point.coolantTemperature()));
    row.addAll(point.fluid().flows().values());
    row.addAll(point.conversions().values());
    for (ReactionState state : point.pellet().reactions()) {
      row.addAll(
          List.of(
              state.rate(),
              state.eta(),
              state.internalEta(),
              state.modulus(),
              state.normalisedModulus()));
    }
    row.addAll(
        Collections.nCopies(5 * (reactions - point.pellet().reactions().size()), Double.NaN));
    row.add(point.pellet().surface().temperature());
    row.addAll(point.pellet().surface().concentrations());
    return row;
  }

  /** One block of rows for each section, from the axis to the wall. */
  static String field(Problem problem, List<RadialProfile> field) {
    Csv csv = new Csv(fieldHeadings(problem));
    fieldRows(problem, field).forEach(csv::add);
    return csv.toString();
  }

  static List<String> fieldHeadings(Problem problem) {
    List<String> reactants = Result.Scope.REACTANTS.species(problem);
    List<String> headings =
        new ArrayList<>(
            List.of(
                "volume [m^3]",
                "length [m]",
                "radius [m]",
                "bed",
                "temperature [K]",
                "pressure [Pa]"));
    problem.species().forEach(name -> headings.add("mole-fractions." + name));
    reactants.forEach(name -> headings.add("conversion." + name));
    return headings;
  }

  static List<List<Object>> fieldRows(Problem problem, List<RadialProfile> field) {
    List<String> reactants = Result.Scope.REACTANTS.species(problem);
    List<List<Object>> rows = new ArrayList<>();
    for (RadialProfile section : field) {
      for (RadialPoint point : section.points()) {
        FluidState fluid = point.fluid();
        List<Object> row =
            new ArrayList<>(
                List.of(
                    section.volume(),
                    section.length(),
                    point.radius(),
                    section.bed(),
                    fluid.temperature(),
                    fluid.pressure()));
        problem.species().forEach(name -> row.add(fluid.moleFraction(name)));
        reactants.forEach(name -> row.add(point.conversions().getOrDefault(name, Double.NaN)));
        rows.add(row);
      }
    }
    return rows;
  }

  /**
   * One block of rows for each pellet, led by its label. A model with no profile gives its surface.
   */
  static String pellets(
      String labelHeading,
      List<? extends Number> labels,
      List<PelletState> pellets,
      List<String> species) {
    List<String> headings = new ArrayList<>(List.of(labelHeading, "x", "temperature [K]"));
    species.forEach(name -> headings.add("concentration." + name + " [mol/m^3]"));
    Csv csv = new Csv(headings);
    for (int k = 0; k < pellets.size(); k++) {
      for (PelletPoint point :
          pellets.get(k).profile().isEmpty()
              ? List.of(pellets.get(k).surface())
              : pellets.get(k).profile()) {
        List<Object> row =
            new ArrayList<>(List.of(labels.get(k), point.position(), point.temperature()));
        row.addAll(point.concentrations());
        csv.add(row);
      }
    }
    return csv.toString();
  }
}
