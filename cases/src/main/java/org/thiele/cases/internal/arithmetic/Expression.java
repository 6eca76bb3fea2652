package org.thiele.cases.internal.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.pellet.shared.text.TextException;
import org.thiele.pellet.shared.text.Typography;

/** Arithmetic on numbers, units and {@code $NAME}s, read once and evaluated often. Immutable. */
public final class Expression {
  /** What a parameter may be called. */
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_₀-₉]*+");

  private static final Pattern REFERENCE = Pattern.compile("\\$(" + NAME + ")?");

  /**
   * A {@code $NAME} in a text.
   *
   * @param name without the sign; empty if the sign stands alone
   * @param offset that of the sign
   */
  public record Reference(String name, int offset) {
    public int end() {
      return offset + 1 + name.length();
    }
  }

  /** A part of an expression. */
  interface Term {
    Amount value(Function<Reference, Amount> names);
  }

  private final Term root;

  private Expression(Term root) {
    this.root = root;
  }

  /** Throws a {@link TextException} unless the text is one. */
  public static Expression parse(String text) {
    return new Expression(new ExpressionParser(text).whole());
  }

  /**
   * Whether a value is meant as arithmetic. Without a name it must multiply, divide or have
   * brackets, so that a range such as 0.4-0.5 is not taken for a difference.
   */
  public static boolean isMeant(Node.Scalar scalar) {
    String text = scalar.text();
    return text.contains("$")
        || ((text.contains("*") || text.contains("/") || text.contains("("))
            && !succeeds(scalar::quantity)
            && succeeds(() -> parse(text)));
  }

  private static boolean succeeds(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (TextException e) {
      return false;
    }
  }

  /** The references in an expression or a formula, in their order. */
  public static List<Reference> references(String text) {
    List<Reference> found = new ArrayList<>();
    for (Matcher match = REFERENCE.matcher(Typography.plain(text)); match.find(); ) {
      found.add(new Reference(match.group().substring(1), match.start()));
    }
    return found;
  }

  /** Throws a {@link TextException} at the operator that has no result. */
  public Amount value(Function<Reference, Amount> names) {
    return root.value(names);
  }
}
