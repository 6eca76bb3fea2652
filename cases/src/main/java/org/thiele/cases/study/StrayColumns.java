package org.thiele.cases.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.thiele.cases.CaseFile;
import org.thiele.cases.ResultPath;
import org.thiele.cases.internal.schema.CaseKeys;
import org.thiele.cases.internal.schema.Key;
import org.thiele.cases.internal.schema.KeyPath;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;
import org.thiele.pellet.shared.text.Typography;

/**
 * Judges the columns whose heading is no path. Without a column that was meant to count, every run
 * would be another than the one measured, so any that looks as if it were is refused.
 */
final class StrayColumns {
  private static final String TO_IGNORE = "To have it ignored, begin its heading with 'note'.";
  private static final int MAX_SUGGESTED = 4;
  private static final Pattern NOTE = Pattern.compile("(?is)notes?(?![a-z]).*");
  static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** What a laboratory varies from run to run, by the kind of its unit. */
  private static final Map<Measure, String> CONDITIONS = new LinkedHashMap<>();

  static {
    CONDITIONS.put(Measure.TEMPERATURE, "feed.temperature");
    CONDITIONS.put(Measure.PRESSURE, "feed.pressure");
    CONDITIONS.put(Measure.MASS, "bed.catalyst-mass");
    CONDITIONS.put(Measure.VOLUME, "bed.volume");
    CONDITIONS.put(Measure.LENGTH, "pellet.diameter or bed.length");
    CONDITIONS.put(Measure.VOLUMETRIC_FLOW, "feed.volumetric-flow or feed.flows.NAME");
    CONDITIONS.put(Measure.MASS_FLOW, "feed.mass-flow");
    CONDITIONS.put(Measure.VELOCITY, "feed.velocity");
    CONDITIONS.put(Measure.CONCENTRATION, "feed.concentrations.NAME");
    CONDITIONS.put(Measure.SPACE_VELOCITY, "feed.space-velocity");
  }

  /** The usual symbols of conditions, each with a unit of its kind. */
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "T", "K", "Temp", "K", "temp", "K", "P", "Pa", "p", "Pa", "W", "kg", "dp", "m", "GHSV",
          "1/s", "WHSV", "1/s", "LHSV", "1/s");

  private final DataTable table;
  private final List<String> species;
  private final List<String> results;
  private final Collection<Unit> settingUnits;

  /** The words of each path that a column could have. */
  private final Map<String, List<String>> paths = new LinkedHashMap<>();

  /** Takes the units of the columns that set the runs. */
  StrayColumns(DataTable table, CaseFile file, Problem problem, Collection<Unit> settingUnits) {
    this.table = table;
    this.settingUnits = settingUnits;
    species = problem.species();
    results = ResultPath.all(problem);
    List<String> all = new ArrayList<>();
    for (String section : List.of("feed", "bed", "pellet", "film", "gas", "liquid")) {
      addNumbers(section, KeyPath.parse(section).key(), all);
    }
    all.addAll(results);
    file.keysAt("kinetics.define").forEach(name -> all.add("kinetics.define." + name));
    all.forEach(path -> paths.put(path, words(path)));
  }

  private void addNumbers(String path, Key key, List<String> all) {
    if (key.measure != null && !key.unit) {
      all.add(path);
    }
    key.children.forEach((name, child) -> addNumbers(path + "." + name, child, all));
    if (key.each != null && key.measure == null) {
      species.forEach(name -> all.add(path + "." + name));
    }
  }

  private static List<String> words(String text) {
    return WORD_BREAK
        .splitAsStream(Typography.withoutSubscripts(text).toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  static boolean isNote(String heading) {
    return NOTE.matcher(heading).matches();
  }

  /** Refuses the first column that must be, with the options that would name all such. */
  void judge(List<Integer> indices) {
    Proposals proposals = new Proposals(species);
    List<Fault> faults = new ArrayList<>();
    for (int index : indices) {
      try {
        judge(index);
      } catch (InputException e) {
        faults.addAll(e.faults());
        DataTable.Column column = table.columns.get(index);
        proposals.add(column.path(), column.unit(), meant(column.path()));
      }
    }
    if (!faults.isEmpty()) {
      Fault first = faults.get(0);
      throw new InputException(first.place(), first.cause(), proposals.after(first.remedy()));
    }
  }

  /** Refuses the column, or warns that it is ignored. */
  private void judge(int index) {
    DataTable.Column column = table.columns.get(index);
    String heading = column.path();
    if (isNote(heading)) {
      return;
    }
    if (heading.matches("\\S+\\.\\S+")) {
      throw noPath(column);
    }
    Set<String> cells = new HashSet<>();
    for (int row = 0; row < table.rows.size() && cells.size() < 10; row++) {
      cells.add(table.written(row, index));
    }
    cells.remove("");
    List<Quantity> numbers = new ArrayList<>();
    cells.forEach(cell -> number(cell).ifPresent(numbers::add));
    if (!numbers.isEmpty()) {
      if (heading.isEmpty() && !table.isMargin(index)) {
        throw new InputException(
            column.place(),
            "column " + (index + 1) + " has numbers and no heading",
            "Head it with a path, and check for decimal commas. " + TO_IGNORE);
      }
      refuseByName(column);
      if (numbers.stream().mapToDouble(Quantity::si).distinct().count() > 1) {
        refuseBySpecies(column);
        refuseByUnit(column, unitOf(heading, column.unit()).orElse(numbers.get(0).unit()));
      }
    }
    if (!cells.isEmpty()) {
      table.warn(
          column.place(),
          "The column '"
              + heading
              + "' is neither a case path nor a result, and is ignored."
              + (numbers.isEmpty() || heading.isEmpty()
                  ? ""
                  : " To use it, add " + new Alias(heading, "PATH").option() + "."));
    }
  }

  private InputException noPath(DataTable.Column column) {
    List<String> meant = meant(column.path());
    String remedy = meant.isEmpty() ? Spelling.suggest(column.path(), results) : question(meant);
    try {
      KeyPath.parse(column.path());
    } catch (TextException e) {
      remedy += remedy.isEmpty() ? e.remedy() + " " : "";
    }
    return new InputException(
        column.place(),
        "'" + column.path() + "' is neither a number of the case nor a result",
        remedy + TO_IGNORE);
  }

  private void refuseByName(DataTable.Column column) {
    List<String> meant = meant(column.path());
    String first = column.path().split("\\.", -1)[0].toLowerCase(Locale.ROOT);
    boolean dotted = column.path().contains(".") && CaseKeys.ROOT.children.containsKey(first);
    if (!meant.isEmpty() || dotted) {
      throw new InputException(
          column.place(),
          "the heading '" + column.path() + "' is not a whole path",
          question(meant) + "Write the path, and then its unit in brackets. " + TO_IGNORE);
    }
  }

  private static String question(List<String> meant) {
    return meant.isEmpty() ? "" : "Did you mean '" + String.join("' or '", meant) + "'? ";
  }

  /** The paths that a heading is a part of, or holds whole, however its words are joined. */
  private List<String> meant(String heading) {
    List<String> written = words(heading);
    if (written.isEmpty() || written.size() > 20) {
      return List.of();
    }
    // A short name keeps its case, so that the No. of a run is not taken for NO.
    String bare = WORD_BREAK.matcher(Typography.withoutSubscripts(heading)).replaceAll("");
    return paths.entrySet().stream()
        .filter(path -> bare.length() > 3 || path.getKey().contains(bare))
        .filter(path -> resembles(written, path.getKey(), path.getValue()))
        .sorted(Comparator.comparing(path -> !written.containsAll(path.getValue())))
        .map(Map.Entry::getKey)
        .limit(MAX_SUGGESTED)
        .toList();
  }

  private static boolean resembles(List<String> written, String path, List<String> words) {
    if (written.containsAll(words) || words.containsAll(written)) {
      return true;
    }
    String joined = String.join("", written);
    String key = String.join("", words(path.substring(path.indexOf('.') + 1)));
    // Short words are too often a letter apart for that to show a slip.
    return joined.length() > 6
        && Spelling.nearest(joined, List.of(String.join("", words), key)).isPresent();
  }

  /** A heading such as y_A0 or X_CH4. */
  private void refuseBySpecies(DataTable.Column column) {
    List<String> words = List.of(WORD_BREAK.split(Typography.withoutSubscripts(column.path()), -1));
    for (String name : species) {
      if (words.contains(name) || words.contains(name + "0")) {
        throw new InputException(
            column.place(),
            "the heading '" + column.path() + "' names " + name + ", but is not a path",
            "Write one such as feed.composition."
                + name
                + " or conversion."
                + name
                + ". "
                + TO_IGNORE);
      }
    }
  }

  /** A condition that changes from run to run, of a kind that no other column sets. */
  private void refuseByUnit(DataTable.Column column, Unit unit) {
    CONDITIONS.forEach(
        (measure, example) -> {
          if (measure.alternative(unit) >= 0
              && settingUnits.stream().noneMatch(set -> measure.alternative(set) >= 0)) {
            throw new InputException(
                column.place(),
                "the column '"
                    + column.path()
                    + "' holds "
                    + measure.noun
                    + " that changes from run to run, but its heading is not a path",
                "Head it with one, such as " + example + ". " + TO_IGNORE);
          }
        });
  }

  /** The unit in brackets, or that of a symbol, or one that ends the heading, as in 'm_cat/g'. */
  static Optional<Unit> unitOf(String heading, String written) {
    List<String> candidates = new ArrayList<>(List.of(written));
    if (written.isEmpty()) {
      WORD_BREAK.splitAsStream(heading).forEach(w -> candidates.add(SYMBOLS.getOrDefault(w, "")));
      for (char mark : " _,/".toCharArray()) {
        int at = mark == '/' ? heading.indexOf(mark) : heading.lastIndexOf(mark);
        candidates.add(at < 0 ? "" : heading.substring(at + 1));
      }
    }
    return candidates.stream()
        .filter(unit -> !unit.isEmpty())
        .flatMap(unit -> number("1 " + unit).stream())
        .map(Quantity::unit)
        .findFirst();
  }

  private static Optional<Quantity> number(String cell) {
    try {
      return Optional.of(Quantity.parse(cell.replace(',', '.')));
    } catch (TextException notANumber) {
      return Optional.empty();
    }
  }
}
