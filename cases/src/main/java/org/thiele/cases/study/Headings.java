package org.thiele.cases.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiele.cases.CaseInput;
import org.thiele.cases.ResultPath;
import org.thiele.cases.internal.schema.KeyPath;
import org.thiele.cases.internal.yaml.TextFile;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.RowSource.Row;
import org.thiele.engine.result.Result;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;
import org.thiele.pellet.shared.text.Typography;

/** Finds the row of headings, and turns the user's own into paths. */
final class Headings {
  static final String UNCERTAINTY = "uncertainty.";

  /** What a column that is left out is called from here on. */
  private static final Heading LEFT_OUT = new Heading("note", "");

  private static final Pattern SPACES = Pattern.compile("\\s+");

  final Collection<String> species;
  private final Map<String, Alias> aliases = new HashMap<>();
  private final List<Alias> inOrder;

  /** Whether a column headed {@code time} counts; elsewhere it is often the time of day. */
  private final boolean timed;

  Headings(List<Alias> given, Collection<String> species, boolean timed) {
    this.timed = timed;
    this.species = species;
    inOrder = given;
    for (Alias alias : given) {
      if (aliases.put(plain(alias.heading()), alias) != null) {
        throw new InputException(
            alias.place(), "the heading '" + alias.heading() + "' is named twice", "Keep one.");
      }
      String path = Heading.of(alias.target(), species).path();
      if (!path.isEmpty() && !counts(path)) {
        throw new InputException(
            alias.place().plus(alias.heading().length() + 1),
            "'" + path + "' is neither a number of the case nor a result",
            hint(path)
                + "Write a path such as feed.temperature or conversion.NAME, or nothing after"
                + " the = to leave the column out.");
      }
    }
  }

  private static String hint(String path) {
    if (path.toLowerCase(Locale.ROOT).startsWith("outlet.")) {
      return Stream.of(Result.values())
          .filter(result -> result.path().startsWith("outlet."))
          .map(result -> result.path() + (result.scope() == Result.Scope.REACTOR ? "" : ".NAME"))
          .collect(Collectors.joining(", ", "The outlet has ", ". "));
    }
    try {
      KeyPath.parse(path);
      return "";
    } catch (TextException e) {
      return path.contains(".") && !e.remedy().isEmpty() ? e.remedy() + " " : "";
    }
  }

  static boolean isSetting(String path) {
    return path.contains(".") && CaseInput.isPath(path);
  }

  static boolean isUncertainty(String path) {
    return path.toLowerCase(Locale.ROOT).startsWith(UNCERTAINTY);
  }

  static boolean isTime(String path) {
    return path.equalsIgnoreCase("time");
  }

  /** Whether a column of this path has a meaning in the table. */
  boolean counts(String path) {
    return isSetting(path)
        || ResultPath.looksLikeOne(path)
        || isUncertainty(path)
        || (timed && isTime(path));
  }

  /** Without what a keyboard cannot tell: kinds of space, line breaks and subscripts. */
  private static String plain(String heading) {
    return SPACES
        .matcher(Typography.withoutSubscripts(TextFile.tidy(heading)))
        .replaceAll(" ")
        .strip();
  }

  /** The row that names the most paths; the first such, if several do. */
  Optional<Row> find(List<Row> top) {
    return top.stream()
        .filter(row -> named(row) > 0)
        .max(Comparator.comparingLong(this::named).thenComparing(row -> -row.number()));
  }

  /** The fault of a table in which {@link #find} finds nothing. */
  InputException notFoundIn(RowSource source) {
    return Proposals.likelyHeadings(source.top())
        .filter(row -> !inOrder.isEmpty())
        .map(row -> missing(inOrder.get(0), row))
        .orElseGet(() -> Proposals.forTable(source, species));
  }

  private long named(Row row) {
    // A line that starts with # is a comment, unless the user says that this heads a column.
    return row.place().text().startsWith("#") && aliasOf(row.cells().get(0)).isEmpty()
        ? 0
        : row.cells().stream()
            .filter(cell -> !cell.isBlank() && cell.length() < Heading.MAX_LENGTH)
            .filter(cell -> aliasOf(cell).isPresent() || counts(Heading.of(cell, species).path()))
            .count();
  }

  private Optional<Alias> aliasOf(String cell) {
    return aliases.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(aliases.get(plain(cell)))
            .or(() -> Optional.ofNullable(aliases.get(plain(Heading.of(cell, species).path()))))
            .or(() -> Optional.ofNullable(aliases.get(plain(Heading.own(cell, species).path()))));
  }

  /** Each cell's path and unit. Every alias must find its column. */
  List<Heading> read(Row row) {
    List<Optional<Alias>> found = row.cells().stream().map(this::aliasOf).toList();
    for (Alias alias : inOrder) {
      List<String> cells =
          IntStream.range(0, found.size())
              .filter(k -> found.get(k).equals(Optional.of(alias)))
              .mapToObj(row.cells()::get)
              .toList();
      if (cells.isEmpty()) {
        throw missing(alias, row);
      }
      if (cells.size() > 1 && !alias.target().isBlank()) {
        throw new InputException(
            row.place(),
            alias.option() + " fits several columns: " + quoted(cells),
            "Write the heading with its unit, or change one in the table.");
      }
    }
    List<Heading> headings = new ArrayList<>();
    for (String cell : row.cells()) {
      headings.add(
          found
              .get(headings.size())
              .map(alias -> renamed(cell, alias, row.place()))
              .orElseGet(() -> unaliased(cell)));
    }
    return headings;
  }

  /** A time is often headed as in 'time/h' or 'Time, h'. */
  private Heading unaliased(String cell) {
    return timed && isTime(Heading.own(cell, species).path())
        ? Heading.own(cell, species)
        : Heading.of(cell, species);
  }

  private InputException missing(Alias alias, Row row) {
    List<String> names =
        row.cells().stream()
            .filter(cell -> !cell.isBlank())
            .map(cell -> Heading.own(cell, species).path())
            .toList();
    return new InputException(
        row.place(),
        "no column is headed '" + alias.heading() + "', as " + alias.option() + " says",
        Spelling.suggest(alias.heading(), names) + "The headings are " + quoted(names) + ".");
  }

  static String quoted(List<String> names) {
    return names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
  }

  private Heading renamed(String cell, Alias alias, Place place) {
    if (alias.target().isBlank()) {
      return LEFT_OUT;
    }
    Heading target = Heading.of(alias.target(), species);
    Predicate<String> isNamed = name -> plain(name).equals(plain(alias.heading()));
    Heading strict = Heading.of(cell, species);
    // Brackets that the user left off hold a unit, and one that is misspelt must be refused.
    Heading written =
        !strict.unit().isEmpty() && isNamed.test(strict.path())
            ? strict
            : Heading.own(cell, species);
    if (target.unit().isEmpty()) {
      return new Heading(target.path(), written.unit());
    }
    if (Heading.isUnit(strict.unit()) && !Heading.agree(strict.unit(), target.unit())) {
      throw new InputException(
          place,
          "the heading '" + cell + "' has another unit than " + alias.option(),
          "Keep one of the two.");
    }
    return target;
  }
}
