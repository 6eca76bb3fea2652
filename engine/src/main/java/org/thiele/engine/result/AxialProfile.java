package org.thiele.engine.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.particle.ReactionState;
import org.thiele.pellet.shared.text.Spelling;

/** The profile along the beds as the columns of {@code profile.csv}, in SI units. Immutable. */
public final class AxialProfile {
  private final List<String> headings;
  private final List<List<Double>> rows;

  private AxialProfile(List<String> headings, List<List<Double>> rows) {
    this.headings = headings;
    this.rows = rows;
  }

  /** Returns a solution's profile at about so many sections, as {@link Solution#profile} does. */
  public static AxialProfile of(Solution solution, int points) {
    Problem problem = solution.problem();
    return new AxialProfile(
        headings(problem),
        solution.profile(points, 0).stream().map(point -> row(problem, point)).toList());
  }

  /** Returns the columns' names in order: the file's headings without their units. */
  public List<String> names() {
    return headings.stream().map(heading -> heading.replaceFirst(" \\[.*]$", "")).toList();
  }

  /**
   * Returns a column from inlet to outlet, with NaN where a value is undefined.
   *
   * @param name such as {@code temperature}, or the whole heading {@code temperature [K]}
   * @throws InvalidProblemException if there is no such column
   */
  public double[] column(String name) {
    List<String> names = names();
    int index = Math.max(names.indexOf(name), headings.indexOf(name));
    if (index < 0) {
      throw new InvalidProblemException(
          "the profile has no column '"
              + name
              + "'. "
              + Spelling.suggest(name, names)
              + "The columns are "
              + String.join(", ", names)
              + ".");
    }
    return rows.stream().mapToDouble(row -> row.get(index)).toArray();
  }

  private static int mostReactions(Problem problem) {
    return problem.beds().stream()
        .mapToInt(bed -> bed.kinetics().reactions().size())
        .max()
        .orElse(0);
  }

  /**
   * Internal: the columns' names, with their units.
   *
   * @hidden
   */
  public static List<String> headings(Problem problem) {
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

  /**
   * Internal: a section's values, in the order of the headings.
   *
   * @hidden
   */
  public static List<Double> row(Problem problem, AxialPoint point) {
    int reactions = mostReactions(problem);
    List<Double> row =
        new ArrayList<>(
            List.of(
                problem.beds().get(0).isByMass() ? Double.NaN : point.volume(),
                point.length(),
                point.catalystMass(),
                (double) point.bed(),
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
}
