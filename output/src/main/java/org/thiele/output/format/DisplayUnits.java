package org.thiele.output.format;

import java.util.HashMap;
import java.util.Map;

/** The case's own units, by the SI unit of what they measure. */
public final class DisplayUnits {
  public static final DisplayUnits SI = new DisplayUnits(Map.of());

  private final Map<String, DisplayUnit> own;

  private final boolean byMass;

  public DisplayUnits(Map<String, DisplayUnit> own) {
    this(own, false);
  }

  private DisplayUnits(Map<String, DisplayUnit> own, boolean byMass) {
    this.own = Map.copyOf(own);
    this.byMass = byMass;
  }

  /** The same units for beds with no volume, in which a place is a mass of catalyst. */
  public DisplayUnits byMass() {
    return new DisplayUnits(own, true);
  }

  /** The same units, with one for times. */
  public DisplayUnits withTime(DisplayUnit unit) {
    Map<String, DisplayUnit> more = new HashMap<>(own);
    more.put("s", unit);
    return new DisplayUnits(more, byMass);
  }

  /** The unit of a place along a bed of this size. */
  public DisplayUnit place(double size) {
    return byMass ? mass(size) : volume(size);
  }

  /** The case's unit for what an SI unit such as "mol/s" measures, or else that SI unit. */
  public DisplayUnit of(String si) {
    return own.getOrDefault(si, DisplayUnit.si(si));
  }

  public DisplayUnit temperature() {
    return of("K");
  }

  /** A temperature as a summary shows it. */
  public String degrees(double kelvins) {
    return Rounded.temperature(kelvins, temperature()).toString();
  }

  public DisplayUnit pressure() {
    return of("Pa");
  }

  /** Where the case has no unit of volume, one that suits this size. */
  public DisplayUnit volume(double typical) {
    return own.getOrDefault(
        "m^3",
        typical >= 1
            ? DisplayUnit.si("m^3")
            : typical >= 2e-3 ? new DisplayUnit("L", 1e-3, 0) : new DisplayUnit("cm^3", 1e-6, 0));
  }

  public DisplayUnit mass(double typical) {
    return own.getOrDefault(
        "kg", typical >= 1 ? DisplayUnit.si("kg") : new DisplayUnit("g", 1e-3, 0));
  }

  /** The unit for a yield or a selectivity of this size; rounding may take it just past 1. */
  public static DisplayUnit moleRatio(double typical) {
    return Math.abs(typical) > 1 + 1e-6 ? DisplayUnit.MOLE_RATIO : DisplayUnit.PERCENT;
  }

  /** A unit for times up to so many seconds: the one that was asked in, if they count a few. */
  public static DisplayUnit time(double seconds, DisplayUnit asked) {
    if (seconds == 0 || (asked.convert(seconds) >= 3 && asked.convert(seconds) < 1e5)) {
      return asked;
    }
    return seconds < 1200
        ? DisplayUnit.si("s")
        : seconds < 3 * 3600 ? new DisplayUnit("min", 60, 0) : new DisplayUnit("h", 3600, 0);
  }

  /**
   * The unit for a result of about this size; a plain number is a fraction, and shown in per cent,
   * unless it is an ageing variable or a ratio of moles above 1.
   */
  public DisplayUnit forResult(String path, String si, double typical) {
    return switch (si) {
      case "" ->
          path.startsWith("ageing.")
              ? DisplayUnit.NONE
              : path.matches("(yield|selectivity)\\..*") ? moleRatio(typical) : DisplayUnit.PERCENT;
      case "m^3" -> volume(typical);
      case "kg" -> mass(typical);
      case "W" ->
          Math.abs(typical) >= 1e6
              ? new DisplayUnit("MW", 1e6, 0)
              : Math.abs(typical) >= 1e3 ? new DisplayUnit("kW", 1e3, 0) : of(si);
      default -> path.endsWith("pressure-drop") ? of(si).difference() : of(si);
    };
  }
}
