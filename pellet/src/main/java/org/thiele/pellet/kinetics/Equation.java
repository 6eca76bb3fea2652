package org.thiele.pellet.kinetics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;
import org.thiele.pellet.shared.text.Typography;

/**
 * A chemical equation such as {@code CO + 0.5 O2 -> CO2}; {@code <=>} or {@code =} marks a
 * reversible one.
 */
public final class Equation {
  private static final Pattern ARROW = Pattern.compile("<=>|<->|<-->|[⇌⇄⇋⇆↔⇔⟷]|-->|->|=>|[→⟶⇒➔]");
  private static final Pattern SPACED_EQUALS = Pattern.compile("(?<= )=(?= )");
  private static final Pattern EQUALS = Pattern.compile("(?<!<)=");
  private static final Pattern COEFFICIENT =
      Pattern.compile("(\\d++/\\d++|\\d++[.,]\\d++|\\.?\\d++|[½¼¾])\\s*+\\*?\\s*+(.+)");
  private static final int MAX_LENGTH = 10_000;

  private final String text;
  private final Map<String, Double> coefficients = new LinkedHashMap<>();
  private final boolean reversible;

  private Equation(String written, List<String> species) {
    text = written.strip();
    String plain = Typography.plain(written);
    if (plain.length() > MAX_LENGTH) {
      throw new TextException(
          0,
          "the equation is longer than the limit of " + MAX_LENGTH + " characters",
          "Shorten it.");
    }
    Matcher arrow = ARROW.matcher(plain);
    // An equals sign counts only in want of an arrow, since a name such as C3= may hold one.
    if (!arrow.find()
        && !arrow.usePattern(SPACED_EQUALS).find(0)
        && !arrow.usePattern(EQUALS).find(0)) {
      throw new TextException(
          0,
          "the equation has no arrow",
          "Write A -> B for a one-way reaction or A <=> B for a reversible one.");
    }
    reversible = arrow.group().equals("=") || "<⇌⇄⇋⇆↔⇔⟷".indexOf(arrow.group().charAt(0)) >= 0;
    int start = arrow.start();
    int end = arrow.end();
    if (arrow.find()) {
      throw new TextException(
          arrow.start(),
          "the equation has two arrows",
          "Write each step as a reaction of its own.");
    }
    readSide(plain, 0, start, -1, species);
    readSide(plain, end, plain.length(), 1, species);
    coefficients.values().removeIf(value -> value == 0);
    if (coefficients.values().stream().noneMatch(value -> value < 0)) {
      throw new TextException(
          0,
          "the equation consumes nothing",
          "Put the reactants left of the arrow and the products right of it.");
    }
  }

  /**
   * Reads an equation among the given species.
   *
   * @throws IllegalArgumentException if it is malformed or names another species
   */
  public static Equation parse(String text, List<String> species) {
    return new Equation(text, species);
  }

  private void readSide(String plain, int from, int to, int sign, List<String> species) {
    int start = from;
    for (int at = from; at <= to; at++) {
      // A plus that ends a declared name, as in "H+ + OH-", belongs to the name.
      if (at == to
          || (plain.charAt(at) == '+' && !endsName(plain.substring(start, at + 1), species))) {
        String term = plain.substring(start, at);
        readTerm(term.strip(), start + term.length() - term.stripLeading().length(), sign, species);
        start = at + 1;
      }
    }
  }

  private static boolean endsName(String term, List<String> species) {
    return species.contains(term.substring(term.lastIndexOf(' ') + 1));
  }

  private void readTerm(String term, int offset, int sign, List<String> species) {
    String name = term;
    double count = 1;
    Matcher match = COEFFICIENT.matcher(term);
    if (!species.contains(withoutSubscripts(term, species)) && match.matches()) {
      name = match.group(2);
      count = coefficient(match.group(1), offset);
    }
    if (name.isEmpty()) {
      throw new TextException(
          offset,
          "a species is missing here",
          "Write terms such as 2 A + B on both sides of the arrow.");
    }
    if (!species.contains(withoutSubscripts(name, species))) {
      throw new TextException(
          offset + term.length() - name.length(),
          "unknown species '" + name + "'",
          Spelling.suggest(name, species) + "Declare it under species.");
    }
    coefficients.merge(withoutSubscripts(name, species), sign * count, Double::sum);
  }

  private static String withoutSubscripts(String name, List<String> species) {
    return species.contains(name) ? name : Typography.withoutSubscripts(name);
  }

  private static double coefficient(String text, int offset) {
    int slash = text.indexOf('/');
    int vulgar = "¼½¾".indexOf(text);
    double value =
        vulgar >= 0
            ? (vulgar + 1) / 4.0
            : slash < 0
                ? Double.parseDouble(Typography.decimalPoint(text, offset))
                : Double.parseDouble(text.substring(0, slash))
                    / Double.parseDouble(text.substring(slash + 1));
    if (!(value > 0 && value <= 1e6)) {
      throw new TextException(
          offset,
          "the coefficient " + text + " is out of range",
          "Use a positive number up to a million.");
    }
    return value;
  }

  /** Returns the net coefficient of each species: negative for a reactant. */
  public Map<String, Double> coefficients() {
    return Collections.unmodifiableMap(coefficients);
  }

  /** Returns whether the reaction may run backward. */
  public boolean isReversible() {
    return reversible;
  }

  @Override
  public String toString() {
    return text;
  }
}
