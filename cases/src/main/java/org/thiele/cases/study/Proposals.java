package org.thiele.cases.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.study.RowSource.Row;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.shared.text.Typography;

/** Guesses the {@code --column} options that a table needs. They are shown, and never applied. */
final class Proposals {
  /** Stands for a path that cannot be guessed. */
  private static final String UNKNOWN = "PATH";

  /** A fault's remedy is cut short past 600 characters. */
  private static final int ROOM = 570;

  private static final Pattern NUMBER = Pattern.compile("\\s*[+−-]?[.,]?\\d.*");

  /** A kind of unit, the words that must be in the heading, and the path; the first fit wins. */
  private record Rule(Measure measure, String words, String path) {}

  private static final String OUTLET = "out|outlet|exit";
  private static final String ANY = ".*";
  private static final List<Rule> BY_SPECIES =
      List.of(
          new Rule(Measure.NUMBER, "x|conv.*", "conversion."),
          new Rule(Measure.NUMBER, "s|sel.*", "selectivity."),
          new Rule(Measure.NUMBER, "yield", "yield."),
          new Rule(Measure.NUMBER, OUTLET, "outlet.mole-fractions."),
          new Rule(Measure.NUMBER, "y|feed|in|inlet|0", "feed.composition."),
          new Rule(Measure.CONCENTRATION, ANY, "feed.concentrations."),
          new Rule(Measure.ofSiUnit("mol/s"), OUTLET, "outlet.flows."),
          new Rule(Measure.ofSiUnit("mol/s"), ANY, "feed.flows."));
  private static final List<Rule> BY_UNIT =
      List.of(
          new Rule(Measure.TEMPERATURE, OUTLET, "outlet.temperature"),
          new Rule(Measure.TEMPERATURE, "max|hot", "hot-spot.temperature"),
          new Rule(Measure.TEMPERATURE, ANY, "feed.temperature"),
          new Rule(Measure.PRESSURE, "dp|δp|drop", "pressure-drop"),
          new Rule(Measure.PRESSURE, OUTLET, "outlet.pressure"),
          new Rule(Measure.PRESSURE, ANY, "feed.pressure"),
          new Rule(Measure.MASS, ANY, "bed.catalyst-mass"),
          new Rule(Measure.VOLUME, ANY, "bed.volume"),
          new Rule(Measure.LENGTH, "l|length|height", "bed.length"),
          new Rule(Measure.LENGTH, "r|rp|radius", "pellet.radius"),
          new Rule(Measure.LENGTH, ANY, "pellet.diameter"),
          new Rule(Measure.ofSiUnit("mol/s"), ANY, "feed.molar-flow"),
          new Rule(Measure.VOLUMETRIC_FLOW, ANY, "feed.volumetric-flow"),
          new Rule(Measure.MASS_FLOW, ANY, "feed.mass-flow"),
          new Rule(Measure.VELOCITY, ANY, "feed.velocity"),
          new Rule(Measure.SPACE_VELOCITY, ANY, "feed.space-velocity"),
          new Rule(Measure.NUMBER, "x|conv.*", "conversion.NAME"),
          new Rule(Measure.NUMBER, "run|no|nr|date|sample|id|operator|comments?|remarks?", ""));

  private final Collection<String> species;
  private final List<Alias> aliases = new ArrayList<>();

  Proposals(Collection<String> species) {
    this.species = species;
  }

  /** The fault of a table in which no heading is a path. */
  static InputException forTable(RowSource source, Collection<String> species) {
    String cause = "no row of this table names a case path or a result";
    String remedy = "Head each column with one, as in 'feed.temperature [K]' or 'conversion.CH4'.";
    Optional<Row> likely = likelyHeadings(source.top());
    if (likely.isEmpty()) {
      return new InputException(new Place(source.name(), 0, 1, ""), cause, remedy);
    }
    Row row = likely.get();
    List<String> under =
        source.top().stream()
            .filter(next -> next.number() == row.number() + 1 && next.mark() == row.mark())
            .findFirst()
            .map(Row::cells)
            .orElse(List.of());
    Proposals proposals = new Proposals(species);
    for (int k = 0; k < row.cells().size(); k++) {
      Heading heading = Heading.own(row.cells().get(k), species);
      String unit = k < under.size() ? Heading.bare(under.get(k)) : "";
      if (!StrayColumns.isNote(heading.path())) {
        proposals.add(heading.path(), heading.unit().isEmpty() ? unit : heading.unit(), List.of());
      }
    }
    return new InputException(row.place(), cause, proposals.after(remedy));
  }

  /** The first of the rows that have the most words. */
  static Optional<Row> likelyHeadings(List<Row> top) {
    return top.stream()
        .filter(row -> wordsIn(row) > 0 && !row.place().text().startsWith("#"))
        .max(Comparator.comparingLong(Proposals::wordsIn).thenComparing(row -> -row.number()));
  }

  private static long wordsIn(Row row) {
    return row.cells().stream()
        .filter(cell -> !cell.isBlank() && !NUMBER.matcher(cell).matches())
        .count();
  }

  /** Takes the paths that the heading's words resemble, of which a single one is believed. */
  void add(String heading, String unit, List<String> resembled) {
    Heading own = Heading.own(heading, species);
    if (!own.path().isEmpty()) {
      aliases.add(
          new Alias(
              own.path(),
              resembled.size() == 1
                  ? resembled.get(0)
                  : guess(own.path(), unit.isEmpty() ? own.unit() : unit)));
    }
  }

  private String guess(String heading, String label) {
    List<String> words =
        List.of(StrayColumns.WORD_BREAK.split(Typography.withoutSubscripts(heading), -1));
    Unit unit =
        Heading.isUnit(label)
            ? Unit.parse(label)
            : StrayColumns.unitOf(heading, "").orElse(Unit.NONE);
    for (String name : species) {
      if (words.contains(name) || words.contains(name + "0")) {
        // A capital Y is a yield, and a small one a mole fraction.
        return (words.contains("Y") ? Optional.of("yield.") : match(BY_SPECIES, words, unit))
            .map(path -> path + name)
            .orElse(UNKNOWN);
      }
    }
    return match(BY_UNIT, words, unit).orElse(UNKNOWN);
  }

  private static Optional<String> match(List<Rule> rules, List<String> words, Unit unit) {
    return rules.stream()
        .filter(rule -> rule.measure().alternative(unit) >= 0)
        .filter(
            rule -> words.stream().anyMatch(w -> w.toLowerCase(Locale.ROOT).matches(rule.words())))
        .map(Rule::path)
        .findFirst();
  }

  /** A remedy, followed by as many of the options as there is room for. */
  String after(String remedy) {
    if (aliases.isEmpty()) {
      return remedy;
    }
    StringBuilder text =
        new StringBuilder(remedy)
            .append("\n  Or check these guesses and add them; 'HEADING=' leaves a column out:");
    for (int k = 0; k < aliases.size(); k++) {
      String line = "\n    " + aliases.get(k).option();
      if (text.length() + line.length() > ROOM) {
        return text + "\n    and " + (aliases.size() - k) + " more";
      }
      text.append(line);
    }
    return text.toString();
  }
}
