package org.thiele.output.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final int PLOTTED_DIGITS = 7;

  /** Under this a power of ten has no inverse. */
  private static final int LEAST_EXPONENT = -300;

  private Numbers() {}

  /** The shortest text that reads back as the same number; empty if it is not finite. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  /** Six significant digits, which is what the default tolerance supports. */
  public static String rounded(double value) {
    return rounded(value, 6);
  }

  /** A dash stands for a value that is not known. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? number.toPlainString()
        : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /**
   * A finite number to seven digits, for a script to read. A report has tens of thousands, and
   * {@link #rounded} would take longer over them than the solver took.
   */
  static String plotted(double value) {
    int exponent = (int) Math.floor(Math.log10(Math.abs(value))) - (PLOTTED_DIGITS - 1);
    if (value == 0 || exponent < LEAST_EXPONENT) {
      return exact(value);
    }
    long digits = Math.round(value * Math.pow(10, -exponent));
    for (; digits % 10 == 0; digits /= 10) {
      exponent++;
    }
    return exponent == 0 ? Long.toString(digits) : digits + "e" + exponent;
  }

  public static String percent(double fraction, int digits) {
    return Double.isFinite(fraction) ? rounded(100 * fraction, digits) + " %" : "-";
  }

  /** A relative error with its sign, or as a factor once the value is ten times too large. */
  public static String error(double fraction) {
    return error(fraction, Double.NaN);
  }

  /** The same, with the digits to tell it from a limit on its size. */
  public static String error(double fraction, double limit) {
    if (!Double.isFinite(fraction)) {
      return "-";
    }
    return Math.abs(fraction) >= 9
        ? "a factor of " + rounded(1 + fraction, 2)
        : signed(100 * fraction, 100 * limit) + " %";
  }

  /** A difference with its sign, to a hundredth while it is small, and told from a limit. */
  public static String signed(double value, double limit) {
    double size = Math.abs(value);
    int decimals = size < 10 ? 2 : size < 100 ? 1 : 0;
    while (decimals < 6 && size > limit && size - limit < 0.5 * Math.pow(10, -decimals)) {
      decimals++;
    }
    return size < 5e-3 ? "0.00" : String.format(Locale.ROOT, "%+." + decimals + "f", value);
  }

  public static String duration(double seconds) {
    if (!(seconds >= 0.1)) {
      return rounded(1000 * seconds, 2) + " ms";
    }
    return seconds < 100
        ? rounded(seconds, 2) + " s"
        : seconds < 6000 ? Math.round(seconds / 60) + " min" : rounded(seconds / 3600, 2) + " h";
  }
}
