package org.thiele.output.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A result for a person to read, with as many digits as it can mean. */
public final class Rounded {
  private static final int USUAL_DIGITS = 4;

  /** The share of a value that the default tolerance resolves, and the digits that show it. */
  private static final double RESOLVED = 1e-6;

  private static final int RESOLVED_DIGITS = 6;

  /** Enough to tell any two values that are resolved. */
  private static final int MOST_DIGITS = 7;

  /** A smaller number is written with a power of ten. */
  private static final int LEAST_PLAIN_EXPONENT = -4;

  private final double si;
  private final DisplayUnit unit;
  private final int digits;

  /** Whether the value is a fraction too close to 1 for its digits to tell. */
  private final boolean nearlyWhole;

  private Rounded(double si, DisplayUnit unit, int digits, boolean nearlyWhole) {
    this.si = si;
    this.unit = unit;
    this.digits = digits;
    this.nearlyWhole = nearlyWhole;
  }

  public static Rounded of(double si, DisplayUnit unit) {
    return new Rounded(si, unit, USUAL_DIGITS, false);
  }

  public static Rounded of(double value) {
    return of(value, DisplayUnit.NONE);
  }

  /** To a tenth of a degree, wherever the scale has its zero. */
  public static Rounded temperature(double kelvins, DisplayUnit unit) {
    double shown = unit.convert(kelvins);
    return Math.abs(shown) < 0.1
        ? of(unit.offset() + unit.factor() * Math.rint(10 * shown) / 10, unit)
        : new Rounded(kelvins, unit, exponent(shown) + 2, false);
  }

  /** Close to 1 it keeps two digits of what is left, so that 99.997 % does not pass for 100 %. */
  public static Rounded fraction(double fraction, DisplayUnit unit) {
    double left = 1 - Math.abs(fraction);
    if (Math.abs(left) < RESOLVED) {
      return new Rounded(fraction, unit, USUAL_DIGITS, left > 0);
    }
    return of(fraction, unit).resolving(left);
  }

  public static Rounded percent(double fraction) {
    return fraction(fraction, DisplayUnit.PERCENT);
  }

  /** With two digits of a difference, in SI, from the values that it is read with. */
  public Rounded resolving(double difference) {
    if (!(Math.abs(difference) >= RESOLVED * Math.abs(si)) || difference == 0 || si == 0) {
      return this;
    }
    int needed = exponent(unit.convert(si)) - exponent(difference / unit.factor()) + 2;
    return withDigits(Math.max(digits, Math.min(RESOLVED_DIGITS, needed)));
  }

  /** With the digits that keep it on its side of a limit, in SI, or on the limit if it is there. */
  public Rounded beside(double limit) {
    if (!Double.isFinite(si) || !Double.isFinite(limit)) {
      return this;
    }
    if (Math.abs(si - limit) <= RESOLVED * Math.abs(limit)) {
      return nearlyWhole ? this : new Rounded(limit, unit, MOST_DIGITS, false);
    }
    BigDecimal written = new BigDecimal(unit.convert(limit), MathContext.DECIMAL32);
    int needed = digits;
    while (needed < MOST_DIGITS
        && new BigDecimal(unit.convert(si), new MathContext(needed)).compareTo(written)
            != (si > limit ? 1 : -1)) {
      needed++;
    }
    return withDigits(needed);
  }

  /**
   * To the same decimal place as a value that it is compared with, and one that tells them apart.
   */
  public String against(Rounded other) {
    int own = exponent(unit.convert(si));
    int others = exponent(unit.convert(other.si));
    boolean plain = Double.isFinite(si + other.si) && !nearlyWhole && !other.nearlyWhole;
    if (!plain || Math.abs(own - others) > 1 || Math.min(own, others) < LEAST_PLAIN_EXPONENT) {
      return toString();
    }
    int decimals = Math.max(0, Math.max(digits - own, other.digits - others) - 1);
    while (decimals + Math.max(own, others) + 1 < MOST_DIGITS
        && fixed(decimals).equals(other.fixed(decimals))) {
      decimals++;
    }
    return withUnit(fixed(decimals));
  }

  private String fixed(int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", unit.convert(si));
  }

  private Rounded withDigits(int count) {
    return new Rounded(si, unit, count, nearlyWhole);
  }

  private static int exponent(double value) {
    return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
  }

  /** Without the unit, for a column that is headed by it. */
  public String number() {
    return nearlyWhole
        ? (si > 0 ? "> " : "< ") + Numbers.rounded(unit.convert(Math.copySign(1 - RESOLVED, si)))
        : Numbers.rounded(unit.convert(si), digits);
  }

  @Override
  public String toString() {
    return withUnit(number());
  }

  private String withUnit(String number) {
    return number + (unit.label().isEmpty() || !Double.isFinite(si) ? "" : " " + unit.label());
  }
}
