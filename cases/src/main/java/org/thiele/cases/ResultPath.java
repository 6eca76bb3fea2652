package org.thiele.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.PerBed;
import org.thiele.engine.result.Result;
import org.thiele.engine.result.Solution;
import org.thiele.engine.time.Moment;
import org.thiele.engine.time.TimeResult;
import org.thiele.engine.time.TimedSolution;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;

/**
 * A result named as in the JSON summary, such as {@code outlet.flows.B} or {@code
 * beds.1.outlet.temperature}. Immutable.
 */
public final class ResultPath implements ToDoubleFunction<Solution> {
  /** Tells a result from the input of the same name, as a sweep's headings do. */
  private static final Pattern MARK = Pattern.compile("(?i)^result\\.");

  private static final Pattern BED = Pattern.compile("(?i)beds\\.(0|[1-9]\\d{0,5})\\.");

  /**
   * A result of the reactor, of one bed or of a transient, ahead of any name.
   *
   * @param names the species or ageing variables that it is counted for, if it is by name
   */
  private record Kind(
      String path,
      String unit,
      boolean isByName,
      Function<Problem, List<String>> names,
      BiFunction<Solution, String, OptionalDouble> value) {
    /** A yield may be asked of any species, since a study may change which ones are products. */
    Kind(
        String path,
        String unit,
        Result.Scope scope,
        BiFunction<Solution, String, OptionalDouble> value) {
      this(
          path,
          unit,
          scope != Result.Scope.REACTOR,
          scope == Result.Scope.PRODUCTS ? Problem::species : scope::species,
          value);
    }

    boolean begins(String text) {
      return isByName
          ? text.regionMatches(true, 0, path + ".", 0, path.length() + 1)
          : text.equalsIgnoreCase(path);
    }

    Stream<String> paths(Problem problem) {
      return isByName
          ? names.apply(problem).stream().map(name -> path + "." + name)
          : Stream.of(path);
    }
  }

  /** The results that a study may name: those of the reactor, and not of the computation. */
  private static final List<Kind> OF_REACTOR =
      Stream.of(Result.values())
          .filter(result -> !result.isNumerical())
          .map(result -> new Kind(result.path(), result.unit(), result.scope(), result::of))
          .toList();

  private static final List<Kind> OF_TRANSIENT =
      Stream.of(TimeResult.values())
          .map(one -> new Kind(one.path(), one.unit(), one.isByName(), one::names, one::of))
          .toList();

  private final Kind kind;
  private final Optional<String> species;
  private final Measure measure;

  private ResultPath(Kind kind, Optional<String> species) {
    this.kind = kind;
    this.species = species;
    measure = Measure.ofSiUnit(kind.unit);
  }

  private static List<Kind> ofBed(int bed) {
    return Stream.of(PerBed.values())
        .map(
            result ->
                new Kind(
                    "beds." + bed + "." + result.path(),
                    result.unit(),
                    result.scope(),
                    (run, name) -> result.of(run, bed, name)))
        .toList();
  }

  private static String unmarked(String path) {
    return MARK.matcher(path.strip()).replaceFirst("");
  }

  private static Optional<Integer> bedOf(String text) {
    Matcher bed = BED.matcher(text);
    return bed.lookingAt() ? Optional.of(Integer.valueOf(bed.group(1))) : Optional.empty();
  }

  /** The results of the bed that a path names, or else those of the reactor. */
  private static List<Kind> kindsFor(String text, boolean inTime) {
    return bedOf(text)
        .map(ResultPath::ofBed)
        .orElseGet(
            () ->
                inTime
                    ? Stream.concat(OF_REACTOR.stream(), OF_TRANSIENT.stream()).toList()
                    : OF_REACTOR);
  }

  private static boolean lacksBed(String text, Problem problem) {
    return bedOf(text).orElse(0) >= problem.beds().size();
  }

  private static List<String> paths(List<Kind> kinds, Problem problem) {
    return kinds.stream().flatMap(kind -> kind.paths(problem)).toList();
  }

  /** Returns every result that a problem has; those of each bed only if it has several. */
  public static List<String> all(Problem problem) {
    List<String> paths = new ArrayList<>(paths(OF_REACTOR, problem));
    for (int k = 0; problem.beds().size() > 1 && k < problem.beds().size(); k++) {
      paths.addAll(paths(ofBed(k), problem));
    }
    return paths;
  }

  /**
   * Returns the result of a path, if the problem has one. Only a species' name is case-sensitive,
   * and {@code result.} may stand ahead of it.
   */
  public static Optional<ResultPath> find(String path, Problem problem) {
    return find(path, problem, false);
  }

  private static Optional<ResultPath> find(String path, Problem problem, boolean inTime) {
    String text = unmarked(path);
    Optional<Kind> named = kindOf(text, inTime).filter(kind -> !lacksBed(text, problem));
    if (named.isEmpty() || !named.get().isByName) {
      return named.map(kind -> new ResultPath(kind, Optional.empty()));
    }
    String name = text.substring(named.get().path.length() + 1);
    return named
        .filter(kind -> kind.names.apply(problem).contains(name))
        .map(kind -> new ResultPath(kind, Optional.of(name)));
  }

  private static Optional<Kind> kindOf(String text, boolean inTime) {
    return kindsFor(text, inTime).stream().filter(kind -> kind.begins(text)).findFirst();
  }

  /**
   * Returns whether a path has the form of a result, whatever species or bed it names. {@code time}
   * has not, since in a table it is never a measurement.
   */
  public static boolean looksLikeOne(String path) {
    return kindOf(unmarked(path), true)
        .filter(kind -> !kind.path.equals(TimeResult.TIME.path()))
        .isPresent();
  }

  /** As {@link #find}, but throws an {@link InputException} with a suggestion. */
  public static ResultPath parse(String path, Problem problem, Place place) {
    return parse(path, problem, false, place);
  }

  /** The same; {@code inTime} says whether it may be a {@link TimeResult} too. */
  public static ResultPath parse(String path, Problem problem, boolean inTime, Place place) {
    String text = unmarked(path);
    if (!inTime && OF_TRANSIENT.stream().anyMatch(kind -> kind.begins(text))) {
      throw new InputException(
          place,
          "'" + text + "' is a result of a whole transient, which cannot be used here",
          "sweep, solve and optimize take it with --time, as in --time '4000 h', and fit with a"
              + " column headed 'time'.");
    }
    return find(path, problem, inTime)
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "there is no result '" + path.strip() + "'",
                    remedy(text, problem, inTime)));
  }

  /**
   * Returns the result at a path, as {@link #applyAsDouble} does. A {@link TimedSolution} has each
   * {@link TimeResult} too.
   *
   * @throws InputException if there is no such result
   */
  public static double value(Solution solution, String path) {
    boolean inTime = solution instanceof TimedSolution;
    return parse(path, solution.problem(), inTime, Place.argument("result", path))
        .applyAsDouble(solution);
  }

  private static String remedy(String text, Problem problem, boolean inTime) {
    int beds = problem.beds().size();
    if (lacksBed(text, problem)) {
      return "Beds count from 0, so the last of this case is beds." + (beds - 1) + ".";
    }
    List<Kind> kinds = kindsFor(text, inTime);
    String bed = bedOf(text).map(k -> "beds." + k + ".").orElse("");
    return Spelling.suggest(text, paths(kinds, problem))
        + (bed.isEmpty() ? "The results are " : "The results of a bed are ")
        + kinds.stream()
            .map(kind -> kind.path.substring(bed.length()) + (kind.isByName ? ".NAME" : ""))
            .collect(Collectors.joining(", "))
        + (bed.isEmpty() && beds > 1 ? ", and a bed's, as in beds.0.outlet.temperature." : ".");
  }

  /** Returns the result in SI; NaN without the data for it, or if its bed was not reached. */
  @Override
  public double applyAsDouble(Solution solution) {
    return kind.value.apply(solution, species.orElse("")).orElse(Double.NaN);
  }

  /** Returns it at a moment of a transient; NaN if it has no value there. */
  public double at(Moment moment) {
    return timeResult()
        .map(result -> result.at(moment, species.orElse("")).orElse(Double.NaN))
        .orElseGet(() -> applyAsDouble(moment.solution()));
  }

  /** Reads a value of this result. A difference, such as an uncertainty, ignores a unit's zero. */
  public Quantity parse(String text, boolean difference, Place place) {
    try {
      Quantity quantity = Quantity.parse(text);
      measure.checkUnit(quantity.unit(), toString());
      boolean fraction = kind.path.endsWith("conversion") || kind.path.endsWith("mole-fractions");
      if (fraction && quantity.si() > 1.5) {
        throw new TextException(
            0,
            this + " is a fraction, and " + quantity + " is far over 1",
            "For per cent, write % after the value, or [%] in the column's heading.");
      }
      if (kind.path.endsWith("pressure-drop") && quantity.unit().offset() != 0) {
        throw new TextException(
            0, "a pressure drop cannot be a gauge pressure", "Write bar or psi.");
      }
      return difference ? quantity.withSi(quantity.si() - quantity.unit().offset()) : quantity;
    } catch (TextException e) {
      throw new InputException(place, e.problem(), e.remedy());
    }
  }

  /** Returns which result of a transient this is, if it is one. */
  public Optional<TimeResult> timeResult() {
    return Stream.of(TimeResult.values()).filter(one -> one.path().equals(kind.path)).findAny();
  }

  /** Returns the SI unit. */
  public Unit siUnit() {
    return measure.siUnits().get(0);
  }

  @Override
  public String toString() {
    return kind.path + species.map(name -> "." + name).orElse("");
  }
}
