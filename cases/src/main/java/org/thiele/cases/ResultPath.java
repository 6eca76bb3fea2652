package org.thiele.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.pellet.internal.formula.Spelling;
import org.thiele.pellet.internal.formula.TextException;

/** A result named as in the JSON summary, such as {@code outlet.flows.B}. Immutable. */
public final class ResultPath implements ToDoubleFunction<Solution> {
  private static final List<String> PLAIN =
      List.of(
          "bed.volume",
          "bed.length",
          "bed.catalyst-mass",
          "outlet.temperature",
          "outlet.pressure",
          "pressure-drop",
          "heat-duty",
          "hot-spot.temperature",
          "hot-spot.volume",
          "target.volume");
  private static final List<String> BY_SPECIES =
      List.of("conversion.", "yield.", "selectivity.", "outlet.flows.", "outlet.mole-fractions.");

  private final String kind;
  private final String species;
  private final Measure measure;

  private ResultPath(String kind, String species) {
    this.kind = kind;
    this.species = species;
    measure =
        switch (kind) {
          case "bed.volume", "hot-spot.volume", "target.volume" -> Measure.VOLUME;
          case "bed.length" -> Measure.LENGTH;
          case "bed.catalyst-mass" -> Measure.MASS;
          case "outlet.temperature", "hot-spot.temperature" -> Measure.TEMPERATURE;
          case "outlet.pressure", "pressure-drop" -> Measure.PRESSURE;
          case "heat-duty" -> Measure.POWER;
          case "outlet.flows." -> Measure.MOLAR_FLOW;
          default -> Measure.NUMBER;
        };
  }

  /** Returns every result that a problem has. */
  public static List<String> all(Problem problem) {
    List<String> paths = new ArrayList<>(PLAIN);
    for (String kind : BY_SPECIES) {
      problem.species().stream()
          .filter(name -> !kind.equals("conversion.") || problem.isFedReactant(name))
          .forEach(name -> paths.add(kind + name));
    }
    return paths;
  }

  /**
   * Returns the result of a path, if the problem has one. Only a species' name is case-sensitive.
   */
  public static Optional<ResultPath> find(String path, Problem problem) {
    String text = path.strip();
    for (String kind : BY_SPECIES) {
      if (text.regionMatches(true, 0, kind, 0, kind.length())
          && all(problem).contains(kind + text.substring(kind.length()))) {
        return Optional.of(new ResultPath(kind, text.substring(kind.length())));
      }
    }
    return PLAIN.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .map(kind -> new ResultPath(kind, ""));
  }

  /** Returns whether a path has the form of a result, whatever species it names. */
  public static boolean looksLikeOne(String path) {
    String text = path.toLowerCase(Locale.ROOT);
    return PLAIN.contains(text) || BY_SPECIES.stream().anyMatch(text::startsWith);
  }

  /** As {@link #find}, but throws an {@link InputException} with a suggestion. */
  public static ResultPath parse(String path, Problem problem, Place place) {
    return find(path, problem)
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "there is no result '" + path.strip() + "'",
                    Spelling.suggest(path.strip(), all(problem))
                        + "The results are "
                        + String.join(", ", PLAIN)
                        + ", "
                        + String.join("NAME, ", BY_SPECIES)
                        + "NAME."));
  }

  /** Returns the result in SI; NaN if the problem lacks the data for it. */
  @Override
  public double applyAsDouble(Solution solution) {
    return switch (kind) {
      case "bed.volume" -> solution.volume();
      case "bed.length" -> solution.length();
      case "bed.catalyst-mass" -> solution.catalystMass();
      case "outlet.temperature" -> solution.outlet().temperature();
      case "outlet.pressure" -> solution.outlet().pressure();
      case "pressure-drop" -> solution.pressureDrop();
      case "heat-duty" -> solution.duty();
      case "hot-spot.temperature" -> solution.hotSpot().temperature();
      case "hot-spot.volume" -> solution.hotSpot().volume();
      case "target.volume" -> solution.targetVolume().orElse(Double.NaN);
      case "conversion." -> solution.conversion(species);
      case "yield." -> solution.productYield(species);
      case "selectivity." -> solution.selectivity(species);
      case "outlet.flows." -> solution.outlet().flow(species);
      default -> solution.outlet().moleFraction(species);
    };
  }

  /** Reads a value of this result. A difference, such as an uncertainty, ignores a unit's zero. */
  public Quantity parse(String text, boolean difference, Place place) {
    try {
      Quantity quantity = Quantity.parse(text);
      measure.checkUnit(quantity.unit(), toString());
      boolean fraction = kind.equals("conversion.") || kind.equals("outlet.mole-fractions.");
      if (fraction && quantity.si() > 1.5) {
        throw new TextException(
            0,
            this + " is a fraction, and " + quantity + " is far over 1",
            "For per cent, write % after the value, or [%] in the column's heading.");
      }
      if (kind.equals("pressure-drop") && quantity.unit().offset() != 0) {
        throw new TextException(
            0, "a pressure drop cannot be a gauge pressure", "Write bar or psi.");
      }
      return difference ? quantity.withSi(quantity.si() - quantity.unit().offset()) : quantity;
    } catch (TextException e) {
      throw new InputException(place, e.problem(), e.remedy());
    }
  }

  /** Returns the SI unit. */
  public Unit siUnit() {
    return measure.siUnits().get(0);
  }

  @Override
  public String toString() {
    return kind + species;
  }
}
