package org.thiele.pellet.kinetics;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.FormulaParser;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;

/**
 * Reads formulas in SI units, such as {@code k * c(A)^2}, which are compiled with their exact
 * derivatives. They are written as in a case file, and may use {@code c(A)}, {@code p(A)}, {@code
 * y(A)}, {@code f(A)}, {@code conversion(A)}, {@code if(a < b, x, y)}, {@code T}, {@code P}, {@code
 * R}, {@code pi} and the names defined here. Immutable.
 *
 * <p>Each method throws {@link InvalidProblemException} at a fault, and says where it is.
 */
public final class Formulas {
  /** Formulas with no names but the built-in ones. */
  public static final Formulas SI =
      new Formulas(
          Map.of(
              "T",
              Formula.TEMPERATURE,
              "P",
              Formula.PRESSURE,
              "R",
              Formula.constant(LocalState.GAS_CONSTANT),
              "pi",
              Formula.constant(Math.PI)));

  private final Map<String, Formula> names;

  private Formulas(Map<String, Formula> names) {
    this.names = names;
  }

  /** Returns a copy with a named number. */
  public Formulas define(String name, double value) {
    Require.that(Double.isFinite(value), "'" + name + "' must be finite, not " + value);
    return with(name, Formula.constant(value));
  }

  /** Returns a copy with a named formula, which may use the names defined so far. */
  public Formulas define(String name, String formula) {
    return with(name, read(formula));
  }

  /** Returns a copy in which a name stands for the variable of an {@link AgeingLaw}. */
  public Formulas ageing(String name) {
    return with(name, Formula.ageing(name));
  }

  /** Returns a formula as a rate law or a diffusivity. */
  public StateFunction parse(String formula) {
    return read(formula);
  }

  private Formulas with(String name, Formula meaning) {
    Require.that(
        !name.isEmpty()
            && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '_')
            && name.chars().allMatch(c -> FormulaParser.isNamePart((char) c)),
        "'" + name + "' cannot be a name: use letters, digits and _, and start with a letter");
    Require.that(!names.containsKey(name), "'" + name + "' already has a meaning");
    Map<String, Formula> more = new HashMap<>(names);
    more.put(name, meaning);
    return new Formulas(more);
  }

  private Formula read(String text) {
    try {
      return FormulaParser.parse(text, new Names());
    } catch (TextException e) {
      throw new InvalidProblemException(
          "at character " + (e.offset() + 1) + " of '" + text + "': " + e.getMessage());
    }
  }

  private final class Names implements FormulaParser.Scope {
    @Override
    public Formula name(String name, int offset) {
      Formula known = names.get(name);
      if (known == null) {
        throw new TextException(
            offset,
            "unknown name '" + name + "'",
            Spelling.suggest(name, new TreeSet<>(names.keySet()))
                + "Define it with Formulas.define. Write a species as in c(A), and a product with *.");
      }
      return known;
    }

    @Override
    public @Nullable Formula lookup(String function, String species, int offset) {
      // As in a case file, C(A) is c(A) unless C has been given a meaning.
      String kind = function.toLowerCase(Locale.ROOT);
      boolean yields = !kind.equals(function) || kind.equals("f") || kind.equals("conversion");
      if (yields && names.containsKey(function) && !function.equals("P")) {
        return null;
      }
      return switch (kind) {
        case "c" -> Formula.concentration(species);
        case "p" -> Formula.partialPressure(species, 1);
        case "y" -> Formula.moleFraction(species);
        case "f" -> Formula.fugacity(species, 1);
        case "conversion" -> Formula.conversion(species);
        default -> null;
      };
    }
  }
}
