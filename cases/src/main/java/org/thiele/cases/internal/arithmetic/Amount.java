package org.thiele.cases.internal.arithmetic;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.shared.text.TextException;

/**
 * A value in an expression. One in degC, degF or a gauge pressure is a reading from a zero that is
 * not the absolute one, so it keeps count of the readings in it: their mean is a temperature, and
 * their difference is a step, but twice a reading is ambiguous. Faults have the offset 0.
 */
public final class Amount {
  /** A sum within this share of its terms is zero, so that 1 - 0.7 - 0.3 is no negative flow. */
  private static final double CANCELLED = 1e-13;

  private static final double SAME_COUNT = 1e-9;
  private static final Unit KELVIN = Unit.parse("K");

  /**
   * The readings in a value.
   *
   * @param count how many, less those that were subtracted
   * @param zeros the sum of their scales' zeros, in SI
   * @param led whether the first term is a whole reading, to which the others can be steps
   * @param mixed whether a term in an absolute unit stands among them
   */
  private record Readings(double count, double zeros, boolean led, boolean mixed) {
    boolean number(double wanted) {
      return Math.abs(count - wanted) < SAME_COUNT;
    }
  }

  private final double si;
  private final Unit unit;
  private final @Nullable Readings readings;

  private Amount(double si, Unit unit, @Nullable Readings readings) {
    if (!Double.isFinite(si)) {
      throw new TextException(0, "the result is too large", "Numbers go up to 1e308.");
    }
    this.si = si;
    this.unit = unit;
    this.readings = readings;
  }

  public static Amount of(Quantity quantity) {
    double zero = quantity.unit().offset();
    return new Amount(
        quantity.si(), quantity.unit(), zero == 0 ? null : new Readings(1, zero, true, false));
  }

  static Amount of(double number) {
    return new Amount(number, Unit.NONE, null);
  }

  /** A difference of readings is in K or Pa. */
  public Quantity quantity() {
    return new Quantity(si, isDifference() ? Dimensions.si(unit).orElseThrow() : unit);
  }

  private boolean isDifference() {
    return readings != null && readings.number(0);
  }

  private boolean isTemperature() {
    return unit.measuresAs(KELVIN);
  }

  Amount in(Unit given) {
    if (!unit.label().isEmpty()) {
      throw new TextException(
          0,
          "'" + given + "' follows a value that is already in " + unit,
          "Remove it. To multiply or divide by a unit, give it a number, as in / (1 mm).");
    }
    return of(new Quantity(given.toSi(si), given));
  }

  /** The flags say whether each term is written as a number, rather than named or computed. */
  Amount plus(Amount other, int sign, boolean written, boolean otherWritten) {
    requireAlike(other, otherWritten && !written);
    double sum = si + sign * other.si;
    sum = Math.abs(sum) < CANCELLED * Math.abs(si) ? 0 : sum;
    Readings own = readings;
    Readings added = other.readings;
    if (own == null && (added == null || added.number(0))) {
      return new Amount(sum, unit.label().isEmpty() ? other.unit : unit, null);
    }
    if (own != null) {
      return new Amount(
          sum,
          unit,
          added == null
              ? new Readings(own.count, own.zeros, own.led, true)
              : new Readings(
                  own.count + sign * added.count,
                  own.zeros + sign * added.zeros,
                  own.led,
                  own.mixed || added.mixed));
    }
    if (isTemperature() && !(written && sign > 0 && !otherWritten)) {
      throw new TextException(
          0,
          "this is ambiguous: after a value in "
              + unit
              + ", "
              + other.quantity()
              + " may be a temperature or a difference",
          "Write temperatures in one unit and differences in K, with the temperature first.");
    }
    // What a gauge pressure is taken from must be a pressure too, and not a step.
    double count = requireNonNull(added).count;
    return new Amount(sum, other.unit, new Readings(sign > 0 ? count : 1 - count, 0, false, true));
  }

  private void requireAlike(Amount other, boolean numberAfterName) {
    boolean perCent = other.unit.label().equals("%");
    String share = "For a share of it, multiply, as in $x * 110 %.";
    if (!unit.measuresAs(other.unit)) {
      throw new TextException(
          0,
          "the terms differ in dimension: one is "
              + Dimensions.describe(quantity().unit())
              + " and the other "
              + Dimensions.describe(other.quantity().unit()),
          perCent
              ? share
              : "Give each term its unit, as in $T + 10 K, or all of them one, as in ($a + $b) K.");
    }
    if (perCent && numberAfterName && unit.label().isEmpty() && Math.abs(si) > 1) {
      throw new TextException(
          0,
          "this is ambiguous: "
              + other.quantity()
              + " may be a share of "
              + quantity()
              + ", or the number "
              + new Quantity(other.si, Unit.NONE),
          share + " Otherwise write the number.");
    }
  }

  Amount times(Amount other) {
    if (Dimensions.isNone(other.unit)) {
      return scaled(si * other.si, other.si, other);
    }
    return Dimensions.isNone(unit)
        ? other.times(this)
        : new Amount(si * other.si, Dimensions.product(absolute(), other.absolute(), false), null);
  }

  Amount over(Amount other) {
    if (other.si == 0) {
      throw divisionByZero();
    }
    return Dimensions.isNone(other.unit)
        ? scaled(si / other.si, 1 / other.si, other)
        : new Amount(si / other.si, Dimensions.product(absolute(), other.absolute(), true), null);
  }

  private static TextException divisionByZero() {
    return new TextException(
        0, "this divides by zero", "Change the divisor, or keep its parameters away from zero.");
  }

  /** Keeps the unit, so that twice 3 mm is shown as 6 mm. */
  private Amount scaled(double value, double factor, Amount by) {
    return new Amount(
        value,
        Dimensions.isNone(unit) && !by.unit.label().isEmpty() ? Unit.NONE : unit,
        readings == null
            ? null
            : new Readings(
                readings.count * factor, readings.zeros * factor, false, readings.mixed));
  }

  Amount power(Amount exponent) {
    if (!Dimensions.isNone(exponent.unit)) {
      throw new TextException(
          0, "an exponent cannot be in " + exponent.unit, "Raise to a plain number.");
    }
    if (si == 0 && exponent.si < 0) {
      throw divisionByZero();
    }
    double value = Math.pow(si, exponent.si);
    if (Double.isNaN(value)) {
      throw new TextException(
          0,
          "the negative value " + quantity() + " has no power " + exponent.quantity(),
          "Keep it at zero or more, or raise it to a whole number.");
    }
    return Dimensions.isNone(unit)
        ? of(value)
        : new Amount(value, Dimensions.power(absolute(), exponent.si), null);
  }

  /** The unit, for a product or a power, in which a reading has no one meaning. */
  private Unit absolute() {
    if (readings != null && !isDifference()) {
      throw multipleOfReading();
    }
    return quantity().unit();
  }

  /**
   * Returns this as a whole result.
   *
   * @param level whether it must be a temperature or a pressure itself, and not a difference
   */
  public Amount settled(boolean level) {
    if (readings == null) {
      return this;
    }
    if (isDifference() && !level) {
      return new Amount(si, unit, new Readings(0, readings.zeros, false, readings.mixed));
    }
    Readings one = new Readings(1, unit.offset(), true, readings.mixed);
    if (readings.number(1)) {
      return new Amount(si, unit, one);
    }
    if (readings.led && !readings.mixed && isTemperature()) {
      // 300 degC + 20 degC: only the first can be a temperature, so the others are steps.
      return new Amount(si - readings.zeros + unit.offset(), unit, one);
    }
    if (!readings.led && !isDifference()) {
      throw multipleOfReading();
    }
    throw new TextException(
        0,
        "this is ambiguous: a value in "
            + unit
            + " may be "
            + (isTemperature() ? "a temperature" : "a pressure")
            + " or a difference",
        "Start from one value, and write what is added or taken away in " + absoluteUnits() + ".");
  }

  private TextException multipleOfReading() {
    return new TextException(
        0,
        "a multiple or a ratio of a value in "
            + unit
            + " is ambiguous: it may count from 0 "
            + unit
            + " or from "
            + (isTemperature() ? "absolute zero" : "vacuum"),
        "Give the value in "
            + absoluteUnits()
            + ", or as a plain number with the unit last, as in (2 * $x) "
            + unit
            + ".");
  }

  private String absoluteUnits() {
    return isTemperature() ? "K or degR" : "bar, psi or Pa";
  }
}
