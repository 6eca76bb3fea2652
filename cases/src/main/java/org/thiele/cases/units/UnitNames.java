package org.thiele.cases.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.function.LocalState;
import org.thiele.pellet.shared.text.Spelling;
import org.thiele.pellet.shared.text.TextException;

/** The names of units. */
final class UnitNames {
  private static final Map<String, Unit> UNITS = new HashMap<>();
  private static final String STATED_CONDITIONS =
      "Write Nm3, NL or NmL for a gas at 0 degC and 1 atm, or Sm3 for one at 15 degC.";
  private static final String MONTHS = "Months differ in length. Write d, week or year.";
  private static final Map<String, String> AMBIGUOUS =
      Map.of(
          "ton", "Write t for 1000 kg, or give the mass in lb.",
          "wt%",
              "Compositions are mole fractions. For shares by mass, give each species' mass flow under flows.",
          "cat",
              "Only a mass takes it, as in kg_cat. For a rate per volume, leave it out and say of what with 'basis: pellet' or 'basis: bed'.",
          "month", MONTHS,
          "months", MONTHS,
          "mpa", "Write MPa or mPa.",
          "stp", STATED_CONDITIONS,
          "ntp", STATED_CONDITIONS,
          "R", "Write degR for Rankine.");

  static {
    Unit m = base(0);
    Unit kg = base(1);
    Unit s = base(2);
    Unit mol = base(3);
    Unit kelvin = base(4);
    Unit volume = Unit.NONE.times(m, 3);
    Unit newton = kg.times(m, 1).times(s, -2);
    Unit pascal = newton.times(m, -2);
    Unit joule = newton.times(m, 1);
    Unit gas = mol.asGasVolume();
    Unit gasFlow = gas.times(s, -1);
    double normal = 101325 / (LocalState.GAS_CONSTANT * 273.15);
    double foot = 0.3048;
    double gallon = 3.785411784e-3;
    double standardFoot = foot * foot * foot * normal * 273.15 / (519.67 / 1.8);
    double psi = 0.45359237 * 9.80665 / (0.0254 * 0.0254);

    prefixed("m", m, 1, "kdcmµun");
    prefixed("g", kg, 1e-3, "kmµu");
    prefixed("s", s, 1, "m");
    prefixed("mol", mol, 1, "kmµun");
    prefixed("L", volume, 1e-3, "mµu");
    prefixed("l", volume, 1e-3, "m");
    prefixed("Pa", pascal, 1, "GMkhmµu");
    prefixed("bar", pascal, 1e5, "m");
    prefixed("J", joule, 1, "GMk");
    prefixed("cal", joule, 4.184, "k");
    prefixed("W", joule.times(s, -1), 1, "Mkm");
    prefixed("M", mol.times(volume, -1), 1000, "m");
    prefixed("P", pascal.times(s, 1), 0.1, "cµu");
    define("K kelvin °K degK \u212a", kelvin, 1, 0);
    define("degC °C ℃ C celsius", kelvin, 1, 273.15);
    define("degF °F ℉ F fahrenheit", kelvin, 1 / 1.8, 459.67 / 1.8);
    define("degR °R", kelvin, 1 / 1.8, 0);
    define("Å \u212b angstrom", m, 1e-10, 0);
    define("micron microns", m, 1e-6, 0);
    define("in inch inches", m, 0.0254, 0);
    define("ft foot feet", m, foot, 0);
    define("cc", volume, 1e-6, 0);
    define("litre liter litres liters", volume, 1e-3, 0);
    define("gal", volume, gallon, 0);
    define("t tonne", kg, 1000, 0);
    define("lb lbm lbs", kg, 0.45359237, 0);
    define("sec secs second seconds", s, 1, 0);
    define("min mins minute minutes", s, 60, 0);
    define("h hr hrs hour hours", s, 3600, 0);
    define("d day days", s, 86400, 0);
    define("wk week weeks", s, 7 * 86400, 0);
    define("yr yrs year years", s, 365.25 * 86400, 0);
    define("mole moles gmol", mol, 1, 0);
    define("kgmol kmole", mol, 1000, 0);
    define("lbmol lbmole", mol, 453.59237, 0);
    define("molec", mol, 1 / 6.02214076e23, 0);
    define("N", newton, 1, 0);
    define("kgf", newton, 9.80665, 0);
    define("dyn", newton, 1e-5, 0);
    define("erg", joule, 1e-7, 0);
    define("eV", joule, 1.602176634e-19, 0);
    define("atm", pascal, 101325, 0);
    define("bara", pascal, 1e5, 0);
    define("barg", pascal, 1e5, 101325);
    define("kPag", pascal, 1e3, 101325);
    define("psi psia", pascal, psi, 0);
    define("psig", pascal, psi, 101325);
    define("Torr", pascal, 101325 / 760.0, 0);
    define("mmHg", pascal, 133.322387415, 0);
    define("Btu", joule, 1055.05585262, 0);
    define("poise", pascal.times(s, 1), 0.1, 0);
    define("gpm", volume.times(s, -1), gallon / 60, 0);
    define("cfm", volume.times(s, -1), foot * foot * foot / 60, 0);
    // Volumes of gas at stated conditions count moles.
    define("Ncum", gas, normal, 0);
    define("NL Nl", gas, 1e-3 * normal, 0);
    define("NmL Nml Ncc", gas, 1e-6 * normal, 0);
    define("Scum", gas, normal * 273.15 / 288.15, 0);
    define("scf", gas, standardFoot, 0);
    define("scfm", gasFlow, standardFoot / 60, 0);
    define("scfh", gasFlow, standardFoot / 3600, 0);
    define("scfd", gasFlow, standardFoot / 86400, 0);
    define("MMscfd", gasFlow, 1e6 * standardFoot / 86400, 0);
    define("sccm", gasFlow, 1e-6 * normal / 60, 0);
    define("slm slpm", gasFlow, 1e-3 * normal / 60, 0);
    define("% mol% vol%", Unit.NONE, 0.01, 0);
    define("ppm ppmv", Unit.NONE, 1e-6, 0);
    define("ppb", Unit.NONE, 1e-9, 0);
  }

  private UnitNames() {}

  private static Unit base(int index) {
    double[] powers = new double[5];
    powers[index] = 1;
    return new Unit("", 1, 0, powers, false);
  }

  private static void define(String names, Unit unit, double scale, double zero) {
    for (String name : names.split(" ", -1)) {
      UNITS.put(name, unit.named(name, scale, zero));
    }
  }

  private static void prefixed(String name, Unit unit, double scale, String prefixes) {
    double[] scales = {1e9, 1e6, 1e3, 1e2, 1e-1, 1e-2, 1e-3, 1e-6, 1e-6, 1e-9};
    define(name, unit, scale, 0);
    for (int k = 0; k < prefixes.length(); k++) {
      define(
          prefixes.substring(k, k + 1).concat(name),
          unit,
          scale * scales["GMkhdcmµun".indexOf(prefixes.charAt(k))],
          0);
    }
  }

  /** The unit of a name; in another letter case too, where that leaves only one. */
  static @Nullable Unit find(String name, int offset) {
    Unit exact = UNITS.get(name);
    if (exact != null) {
      return exact;
    }
    String remedy = AMBIGUOUS.getOrDefault(name, AMBIGUOUS.get(name.toLowerCase(Locale.ROOT)));
    if (remedy != null) {
      throw new TextException(offset, "the unit '" + name + "' is ambiguous here", remedy);
    }
    Unit found = null;
    // M and m, or N and n, before another unit differ by factors of a billion.
    boolean risky =
        name.length() > 1
            && "MN".indexOf(name.charAt(0)) >= 0
            && UNITS.containsKey(name.substring(1));
    for (Map.Entry<String, Unit> entry : UNITS.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name) && !risky) {
        if (name.startsWith("m") && entry.getKey().startsWith("M")) {
          return null;
        }
        if (found != null
            && (found.factor() != entry.getValue().factor()
                || !found.measuresAs(entry.getValue()))) {
          return null;
        }
        found = entry.getValue();
      }
    }
    return found;
  }

  /**
   * The volume of gas that a name stands for when it is cubed, in any letter case: nobody who
   * writes nm3 for a reactor means cubic nanometres.
   */
  static @Nullable Unit cubeOfGas(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "nm" -> UNITS.get("Ncum");
      case "ndm" -> UNITS.get("NL");
      case "ncm" -> UNITS.get("NmL");
      case "sm" -> UNITS.get("Scum");
      default -> null;
    };
  }

  /** The unit of exactly this name. */
  static @Nullable Unit exactly(String name) {
    return UNITS.get(name);
  }

  static TextException unknown(String name, int offset) {
    return new TextException(
        offset,
        "unknown unit '" + name + "'",
        Spelling.suggest(name, new TreeSet<>(UNITS.keySet()))
            + "Units are written as in mol/(cm^3*s), kJ/mol or degC.");
  }
}
