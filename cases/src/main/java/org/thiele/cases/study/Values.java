package org.thiele.cases.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;

/**
 * A range or a list of values: {@code FROM..TO:COUNT}, with {@code :log} for equal ratios, or
 * {@code A; B; C}.
 */
public final class Values {
  private static final Pattern RANGE =
      Pattern.compile("(.+?)\\.\\.(?!\\.)([^:]+)(?::\\s*([^:]*?)\\s*(:\\s*(?i:log)\\s*)?)?");

  private final List<Quantity> listed;
  private final long count;
  private final boolean range;
  private final boolean logarithmic;

  private Values(List<Quantity> listed, long count, boolean range, boolean logarithmic) {
    this.listed = listed;
    this.count = count;
    this.range = range;
    this.logarithmic = logarithmic;
  }

  /**
   * Reads values. A number with no unit takes that of the last value, as in {@code 1..5 mm:9}.
   *
   * @param reader reads one value and checks its unit
   */
  public static Values parse(String text, Place place, BiFunction<String, Place, Quantity> reader) {
    Matcher range = RANGE.matcher(text);
    if (text.length() > 10_000 || !text.contains("..")) {
      // A comma separates values unless it stands between two digits, or semicolons do.
      String[] parts = text.split(text.contains(";") ? ";" : "(?<!\\d),|,(?!\\d)", -1);
      if (Arrays.stream(parts).anyMatch(part -> !text.contains(";") && part.contains(","))) {
        throw new InputException(
            place,
            "a comma between digits is ambiguous here: it may separate values or mark decimals",
            "Put a space after each comma that separates, and write decimal points.");
      }
      List<Quantity> values = read(parts, place, reader);
      return new Values(values, values.size(), false, false);
    }
    if (!range.matches()
        || (range.group(3) != null && !range.group(3).matches("0*[1-9]\\d{0,17}"))) {
      throw new InputException(
          place,
          "cannot read this range",
          "Write FROM..TO:COUNT, as in 1 mm..5 mm:9, and add :log for equal ratios.");
    }
    List<Quantity> ends = read(new String[] {range.group(1), range.group(2)}, place, reader);
    if (range.group(4) != null && !(ends.get(0).si() * ends.get(1).si() > 0)) {
      throw new InputException(
          place,
          "a logarithmic range cannot reach or cross zero",
          "Change its ends, or leave out :log.");
    }
    return new Values(
        ends,
        range.group(3) == null ? 0 : Long.parseLong(range.group(3)),
        true,
        range.group(4) != null);
  }

  private static List<Quantity> read(
      String[] parts, Place place, BiFunction<String, Place, Quantity> reader) {
    Unit unit = reader.apply(parts[parts.length - 1], place).unit();
    List<Quantity> values = new ArrayList<>();
    for (String part : parts) {
      boolean bare = new Node.Scalar(place, part.strip(), 0).isNumber();
      Quantity value = reader.apply(bare ? part + " " + unit.label() : part, place);
      if (!value.unit().measuresAs(unit)) {
        throw new InputException(
            place,
            "the values are in units of different kinds, " + value.unit() + " and " + unit,
            "Use one kind of unit.");
      }
      values.add(value);
    }
    return values;
  }

  /** Returns the number of values; 0 for a range that gives no count. */
  public long count() {
    return count;
  }

  /** Returns whether these are the points of a range. */
  public boolean isRange() {
    return range;
  }

  /** Returns whether the range has equal ratios. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** Returns the first value. */
  public Quantity first() {
    return listed.get(0);
  }

  /** Returns the last value. */
  public Quantity last() {
    return listed.get(listed.size() - 1);
  }

  /** Returns a value by its index. */
  public Quantity get(long index) {
    if (!range || index == 0 || index == count - 1) {
      return listed.get(range ? (int) Math.min(1, index) : (int) index);
    }
    double from = first().si();
    double to = last().si();
    return first()
        .withSi(
            logarithmic
                ? from * Math.pow(to / from, (double) index / (double) (count - 1))
                : from + (to - from) * (double) index / (double) (count - 1));
  }
}
