package org.thiele.cases.units;

import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiele.pellet.shared.text.TextException;
import org.thiele.pellet.shared.text.Typography;

/** Reads a unit as it is typed, or as it is pasted from a paper. */
final class UnitParser {
  private static final int MAX_LENGTH = 200;
  private static final Pattern EXPONENT =
      Pattern.compile(" ?(?:\\^|\\*\\*) ?[({]?([+-]?\\d+(?:\\.\\d+)?)[)}]?|(-?\\d+)");

  /** Spellings that do not split into names and powers, each with its replacement. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "(?<![A-Za-z])(?:(?i:(lb|kg|g)[ -]mole?)|([km]?g|lb[ms]?|t|tonne)(?:[ _.-]| of )?(?:\\{(?i:cat(?:alyst)?)\\}|\\(?(?i:cat(?:alyst)?)(?:\\.(?![A-Za-z]))?\\)?)|(mol|vol|wt)[ .]+%|(?:°|(?i:deg(?:rees?)?)) ?([CFKR]))(?![A-Za-z])");

  /** A whole unit that is marked as gauge or absolute. Within a product, "bar g" has a gram. */
  private static final Pattern MARKED_PRESSURE =
      Pattern.compile(
          "(?i)(m?bar|psi|[kM]?Pa|atm)[ _,-]*(?:\\((g|gauge|a|abs|absolute)\\.?\\)|(g|gauge|a|abs|absolute)\\.?)");

  private static final double ATMOSPHERE = 101325;

  private final String text;
  private int at;
  private int factors;
  private Unit only = Unit.NONE;

  private UnitParser(String text) {
    this.text = text;
  }

  static Unit parse(String written) {
    String plain = Typography.plain(written).strip();
    if (plain.length() > MAX_LENGTH) {
      throw new TextException(
          0,
          "the unit is longer than the limit of " + MAX_LENGTH + " characters",
          "Write it as in mol/(cm^3*s).");
    }
    if (plain.isEmpty() || plain.equals("-")) {
      return Unit.NONE;
    }
    Matcher marked = MARKED_PRESSURE.matcher(plain);
    if (marked.matches()) {
      String mark = marked.group(2) != null ? marked.group(2) : marked.group(3);
      boolean gauge = Character.toLowerCase(mark.charAt(0)) == 'g';
      return parse(marked.group(1)).named(written.strip(), 1, gauge ? ATMOSPHERE : 0);
    }
    UnitParser parser = new UnitParser(SPECIAL.matcher(plain).replaceAll(UnitParser::respell));
    Unit unit = parser.quotient();
    if (parser.at < parser.text.length()
        || !(unit.factor() > 0 && Double.isFinite(unit.factor()))) {
      throw parser.malformed();
    }
    boolean alone = parser.factors == 1 && unit.measuresAs(parser.only);
    return unit.named(written.strip(), 1, alone ? parser.only.offset() : 0);
  }

  private static String respell(MatchResult match) {
    if (match.group(1) != null) {
      return match.group(1).toLowerCase(Locale.ROOT) + "mol";
    }
    // A closing bracket after "cat" belongs to the unit unless one was opened with it.
    if (match.group(2) != null) {
      return match.group(2)
          + (match.group().endsWith(")") && !match.group().contains("(") ? ")" : "");
    }
    return match.group(3) != null ? match.group(3) + "%" : "deg" + match.group(4);
  }

  private Unit quotient() {
    Unit unit = Unit.NONE;
    double side = 1;
    boolean expected = true;
    while (at < text.length() && text.charAt(at) != ')') {
      char c = text.charAt(at);
      if (c == '/' || c == '*' || c == '.' || c == '-' || c == ' ') {
        if (c != ' ' && expected && !(c == '/' && at == 0)) {
          throw malformed();
        }
        side = c == '/' ? -1 : side;
        expected |= c != ' ';
        at++;
      } else {
        unit = unit.times(factor(), side);
        expected = false;
      }
    }
    if (expected) {
      throw malformed();
    }
    return unit;
  }

  private Unit factor() {
    if (text.startsWith("1/", at) || text.startsWith("1 /", at)) {
      at++;
      return Unit.NONE;
    }
    if (text.charAt(at) == '(') {
      at++;
      Unit inner = quotient();
      if (at++ == text.length()) {
        throw malformed();
      }
      return Unit.NONE.times(inner, exponent());
    }
    int start = at;
    while (at < text.length()
        && (Character.isLetter(text.charAt(at)) || "%°℃℉".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    if (at == start) {
      throw malformed();
    }
    String name = text.substring(start, at);
    factors++;
    double exponent = exponent();
    Unit gas = Math.abs(exponent) == 3 ? UnitNames.cubeOfGas(name) : null;
    if (gas != null) {
      return Unit.NONE.times(gas, exponent / 3);
    }
    Unit unit = UnitNames.find(name, start);
    if (unit != null) {
      only = unit;
      return Unit.NONE.times(unit, exponent);
    }
    return runTogether(name, start, exponent);
  }

  /** Two names with nothing between them, as in W/mK or J/kgK, if they split in only one way. */
  private Unit runTogether(String name, int start, double exponent) {
    Unit first = null;
    Unit second = null;
    for (int k = 1; k < name.length(); k++) {
      Unit left = UnitNames.exactly(name.substring(0, k));
      Unit right = UnitNames.exactly(name.substring(k));
      if (left != null
          && right != null
          && Set.of("K", "s", "h", "°C", "°F").contains(name.substring(k))) {
        first = left;
        second = right;
      }
    }
    if (first == null || second == null) {
      throw UnitNames.unknown(name, start);
    }
    factors++;
    return first.times(second, exponent);
  }

  private double exponent() {
    StringBuilder raised = new StringBuilder();
    while (at < text.length() && Typography.isSuperscript(text.charAt(at))) {
      raised.append(Typography.lowered(text.charAt(at++)));
    }
    if (raised.length() > 0) {
      if (!raised.toString().matches("[+-]?\\d+")) {
        throw malformed();
      }
      return Double.parseDouble(raised.toString());
    }
    Matcher match = EXPONENT.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      return 1;
    }
    boolean strayBracket = match.group().endsWith(")") && !match.group().contains("(");
    at = match.end() - (strayBracket ? 1 : 0);
    return Double.parseDouble(match.group(1) != null ? match.group(1) : match.group(2));
  }

  private TextException malformed() {
    return new TextException(
        Math.min(at, text.length()),
        "cannot read the unit '" + text + "'",
        "Write it as in mol/(cm^3*s) or cm^2/s.");
  }
}
