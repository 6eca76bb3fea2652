package org.thiele.cases.study;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.shared.text.TextException;

/** A column's heading, split into its path and its unit. */
record Heading(String path, String unit) {
  private static final Pattern OVER_UNIT = Pattern.compile("([^/]*?)\\s/\\s*(.+)");
  private static final Pattern LOOSE_UNIT = Pattern.compile("(.+?)\\s*(?:/|,|\\sin\\s)\\s*(.+)");

  /** A longer cell is prose. */
  static final int MAX_LENGTH = 300;

  /** Brackets at the end hold the unit, unless they end a species' name, as in CH2(S). */
  static Heading of(String cell, Collection<String> species) {
    String text = cell.strip().replace('\n', ' ');
    if (text.length() > MAX_LENGTH) {
      return new Heading(text, "");
    }
    int open = openingOfLastBracket(text);
    if (open > 0 && species.stream().anyMatch(name -> text.endsWith("." + name))) {
      return new Heading(text, "");
    }
    Matcher over = OVER_UNIT.matcher(text);
    if (over.matches() && (open < 0 || over.end(1) < open)) {
      return new Heading(over.group(1).strip(), over.group(2).strip());
    }
    return open < 0
        ? new Heading(text, "")
        : new Heading(
            text.substring(0, open).strip(), text.substring(open + 1, text.length() - 1).strip());
  }

  /** A laboratory's own heading, such as 'T/K' or 'X (CH4)': only what reads as a unit is one. */
  static Heading own(String cell, Collection<String> species) {
    Heading strict = of(cell, species);
    String text = cell.strip().replace('\n', ' ');
    if (text.length() > MAX_LENGTH || (isUnit(strict.unit) && !species.contains(strict.unit))) {
      return strict;
    }
    Matcher loose = LOOSE_UNIT.matcher(text);
    return loose.matches() && isUnit(loose.group(2)) && !species.contains(loose.group(2))
        ? new Heading(loose.group(1), loose.group(2))
        : new Heading(text, "");
  }

  /** A cell of a row of units, without its brackets. */
  static String bare(String unit) {
    return unit.strip().replaceFirst("^\\[(.*)]$|^\\(([^()]*)\\)$", "$1$2");
  }

  static boolean isUnit(String text) {
    return !text.isEmpty() && agree(text, text);
  }

  /** Whether two texts are the same unit. */
  static boolean agree(String first, String second) {
    try {
      Unit one = Unit.parse(first);
      Unit other = Unit.parse(second);
      return one.measuresAs(other) && Math.abs(one.toSi(1) / other.toSi(1) - 1) < 1e-12;
    } catch (TextException e) {
      return false;
    }
  }

  private static int openingOfLastBracket(String text) {
    int depth = 0;
    for (int k = text.length() - 1; k >= 0; k--) {
      char c = text.charAt(k);
      depth += c == ')' || c == ']' ? 1 : c == '(' || c == '[' ? -1 : 0;
      if (depth <= 0) {
        return depth == 0 && k < text.length() - 1 ? k : -1;
      }
    }
    return -1;
  }
}
