package org.thiele.cases.internal.arithmetic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.thiele.cases.units.Unit;

/** Products and powers of units, and the SI unit of each. */
public final class Dimensions {
  private static final int MAX_REMEMBERED = 1000;

  /** By label, since a study combines the same units at every point. */
  private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();

  private static final List<Unit> FAMILIAR =
      Stream.of(
              ("- K Pa m m^2 m^3 kg s mol mol/s kg/s m^3/s m/s m^2/s 1/s kg/m^3 mol/m^3 kg/mol J W W/K"
                      + " Pa*s J/mol J/kg J/(mol*K) J/(kg*K) W/(m*K) W/(m^2*K) m^2/kg m^3/mol"
                      + " mol/(m^3*s) mol/(kg*s) mol/(m^2*s) kg/(m^2*s) m^3/(kg*s)")
                  .split(" ", -1))
          .map(Unit::parse)
          .toList();

  /** Whole powers of the base units. A class of its own, since few cases need its thousands. */
  private static final class Unfamiliar {
    static final List<Unit> ALL =
        Stream.of("")
            .flatMap(label -> withPowers(label, "kg", 2))
            .flatMap(label -> withPowers(label, "m", 6))
            .flatMap(label -> withPowers(label, "mol", 2))
            .flatMap(label -> withPowers(label, "s", 3))
            .flatMap(label -> withPowers(label, "K", 2))
            .map(Unit::parse)
            .toList();

    private static Stream<String> withPowers(String label, String base, int highest) {
      List<String> labels = new ArrayList<>();
      for (int power = -highest; power <= highest; power++) {
        String factor = power == 1 ? base : base + "^" + power;
        labels.add(power == 0 ? label : label.isEmpty() ? factor : label + "*" + factor);
      }
      return labels.stream();
    }
  }

  private Dimensions() {}

  public static boolean isNone(Unit unit) {
    return unit.measuresAs(Unit.NONE);
  }

  /** Empty for a fractional or a very high power. */
  public static Optional<Unit> si(Unit unit) {
    return find(unit, FAMILIAR).or(() -> find(unit, Unfamiliar.ALL));
  }

  private static Optional<Unit> find(Unit unit, List<Unit> candidates) {
    return candidates.stream().filter(unit::measuresAs).findFirst();
  }

  static Unit product(Unit left, Unit right, boolean dividing) {
    return named(bracketed(left) + (dividing ? "/" : "*") + bracketed(right));
  }

  static Unit power(Unit base, double exponent) {
    return named(
        bracketed(base) + "^" + BigDecimal.valueOf(exponent).stripTrailingZeros().toPlainString());
  }

  private static String bracketed(Unit unit) {
    String label = unit.label();
    return isNone(unit) ? "1" : label.startsWith("/") ? "(1" + label + ")" : "(" + label + ")";
  }

  /** A volume of gas keeps its label, so that a liquid can still refuse it. */
  private static Unit named(String label) {
    if (PARSED.size() > MAX_REMEMBERED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(
        label,
        text -> {
          Unit unit = Unit.parse(text);
          return unit.countsGasVolume() && !isNone(unit) ? unit : find(unit, FAMILIAR).orElse(unit);
        });
  }

  /** Such as "in mol/s", for a message. */
  public static String describe(Unit unit) {
    return unit.label().isEmpty() ? "a plain number" : "in " + unit;
  }
}
