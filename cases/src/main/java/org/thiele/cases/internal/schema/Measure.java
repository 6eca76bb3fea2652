package org.thiele.cases.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.pellet.shared.text.TextException;

/** A kind of number in a case: the units that it may have and the values that make sense. */
public enum Measure {
  NUMBER("a number", "2.5", Range.ANY, ""),
  POSITIVE_NUMBER("a number", "3", Range.POSITIVE, ""),
  COUNT("a whole number", "1", Range.WHOLE, ""),
  FRACTION("a fraction", "97 %", Range.FRACTION, ""),
  LENGTH("a length", "3 mm", Range.POSITIVE, "m"),
  AREA("an area", "0.5 m^2", Range.POSITIVE, "m^2"),
  VOLUME("a volume", "30 L", Range.POSITIVE, "m^3"),
  MASS("a mass", "20 kg", Range.POSITIVE, "kg"),
  AMOUNT("an amount", "5 kmol", Range.NOT_NEGATIVE, "mol"),
  DENSITY("a density", "1200 kg/m^3", Range.POSITIVE, "kg/m^3"),
  TIME("a time", "100 h", Range.POSITIVE, "s"),
  TEMPERATURE("a temperature", "550 K", Range.POSITIVE, "K"),
  PRESSURE("a pressure", "2 bar", Range.POSITIVE, "Pa"),
  PRESSURE_DROP("a pressure difference", "0.3 bar", Range.NOT_NEGATIVE, "Pa"),
  MOLAR_MASS("a mass per mole", "28 g/mol", Range.POSITIVE, "kg/mol"),
  MOLAR_VOLUME("a volume per mole", "18.9 cm^3/mol", Range.POSITIVE, "m^3/mol"),
  MOLAR_ENERGY("an energy per mole", "-120 kJ/mol", Range.ANY, "J/mol"),
  MOLAR_ENTROPY("an energy per mole and degree", "190 J/(mol*K)", Range.ANY, "J/(mol*K)"),
  HEAT_CAPACITY(
      "a heat capacity per mass or per mole",
      "1.1 kJ/(kg*K)",
      Range.POSITIVE,
      "J/(kg*K)",
      "J/(mol*K)"),
  SPECIFIC_HEAT("a heat capacity per mass", "0.9 kJ/(kg*K)", Range.POSITIVE, "J/(kg*K)"),
  DIFFUSIVITY("an area per time", "1e-6 m^2/s", Range.POSITIVE, "m^2/s"),
  CONDUCTIVITY("a thermal conductivity", "0.2 W/(m*K)", Range.POSITIVE, "W/(m*K)"),
  VELOCITY("a length per time", "0.05 m/s", Range.POSITIVE, "m/s"),
  HEAT_TRANSFER("a heat-transfer coefficient", "100 W/(m^2*K)", Range.POSITIVE, "W/(m^2*K)"),
  WALL_TRANSFER("a heat-transfer coefficient", "100 W/(m^2*K)", Range.NOT_NEGATIVE, "W/(m^2*K)"),
  VISCOSITY("a viscosity", "2.5e-5 Pa*s", Range.POSITIVE, "Pa*s"),
  SPECIFIC_AREA("an area per mass", "150 m^2/g", Range.POSITIVE, "m^2/kg"),
  CONCENTRATION("an amount per volume", "2 mol/L", Range.NOT_NEGATIVE, "mol/m^3"),
  SPECIES_FLOW("a molar or mass flow", "10 mol/s", Range.NOT_NEGATIVE, "mol/s", "kg/s"),
  MOLAR_FLOW("a molar flow", "10 mol/s", Range.POSITIVE, "mol/s"),
  MASS_FLOW("a mass flow", "100 kg/h", Range.POSITIVE, "kg/s"),
  MASS_FLUX("a mass flow per area", "1.3 kg/(m^2*s)", Range.POSITIVE, "kg/(m^2*s)"),
  VOLUMETRIC_FLOW("a volume per time", "5 L/s", Range.POSITIVE, "m^3/s", "mol/s"),
  SPACE_VELOCITY(
      "a flow per bed volume or per catalyst mass",
      "10000 1/h",
      Range.POSITIVE,
      "1/s",
      "m^3/(kg*s)",
      "mol/(kg*s)",
      "mol/(m^3*s)"),
  FREQUENCY("a mass flow per catalyst mass", "2 1/h", Range.POSITIVE, "1/s"),
  CAPACITY_FLOW("a power per degree", "4 kW/K", Range.POSITIVE, "W/K"),
  POWER("a power", "5 kW", Range.ANY, "W"),
  RATE(
      "an amount per time and per volume, mass or area",
      "2 mol/(m^3*s)",
      Range.POSITIVE,
      "mol/(m^3*s)",
      "mol/(kg*s)",
      "mol/(m^2*s)");

  private enum Range {
    ANY,
    POSITIVE,
    NOT_NEGATIVE,
    FRACTION,
    WHOLE
  }

  public final String noun;
  public final String example;

  private final Range range;
  private final String siLabels;

  Measure(String noun, String example, Range range, String... si) {
    this.noun = noun;
    this.example = example;
    this.range = range;
    siLabels = String.join(" ", si);
  }

  /** The first measure with this SI unit and no other. */
  public static Measure ofSiUnit(String unit) {
    return Stream.of(values())
        .filter(measure -> measure.siLabels.equals(unit))
        .findFirst()
        .orElseThrow();
  }

  /** Parsed on first use, since a case needs few of them. */
  private static final Map<Measure, List<Unit>> SI_UNITS = new ConcurrentHashMap<>();

  public List<Unit> siUnits() {
    List<Unit> units = SI_UNITS.get(this);
    if (units == null) {
      units = new ArrayList<>();
      for (String label : siLabels.split(" ", -1)) {
        units.add(Unit.parse(label));
      }
      SI_UNITS.put(this, units);
    }
    return units;
  }

  /** The index of the SI unit that measures as this one does, or -1. */
  public int alternative(Unit unit) {
    List<Unit> units = siUnits();
    for (int k = 0; k < units.size(); k++) {
      if (units.get(k).measuresAs(unit)) {
        return k;
      }
    }
    return -1;
  }

  public void checkUnit(Unit unit, String name) {
    if (this == WALL_TRANSFER
        && alternative(unit) < 0
        && unit.measuresAs(Unit.parse("W/(m^3*K)"))) {
      throw new TextException(
          0,
          name + " is per area of the wall, and '" + unit + "' is per volume",
          "Name Ua and the bed's diameter d under parameters, and write $Ua * $d / 4. If the source"
              + " has no diameter, any one gives the same results by volume.");
    }
    if (alternative(unit) < 0) {
      throw new TextException(
          0,
          unit.label().isEmpty()
              ? name + " needs a unit"
              : name
                  + " must be "
                  + noun
                  + (siLabels.isEmpty() ? "" : " (" + siLabels.replace(" ", " or ") + ")")
                  + ", which '"
                  + unit
                  + "' is not",
          "Write " + noun + ", as in " + example + ".");
    }
    if (this == PRESSURE_DROP && unit.offset() != 0) {
      throw new TextException(
          0, name + " is a difference, and cannot be a gauge pressure", "Write bar, kPa or psi.");
    }
    boolean pressure = this == PRESSURE || this == PRESSURE_DROP;
    // No reactor has either, and one capital letter makes each the usual unit.
    if (pressure
        ? unit.label().startsWith("mPa")
        : this == VISCOSITY && unit.label().startsWith("MPa")) {
      throw new TextException(
          0,
          "the unit '" + unit + "' of " + name + " is ambiguous: mPa and MPa differ by 1e9",
          pressure ? "Write MPa, or give it in Pa." : "Write mPa*s, or give it in Pa*s.");
    }
  }

  /** Throws a {@link TextException} unless the quantity is of this kind and in range. */
  public void check(Quantity quantity, String name) {
    checkUnit(quantity.unit(), name);
    double value = quantity.si();
    if (range == Range.FRACTION && value > 1 && value <= 100 && quantity.unit().label().isEmpty()) {
      throw new TextException(
          0,
          name + " is a fraction, and " + quantity + " is over 1",
          "Did you mean " + quantity + " %? Write that, or " + quantity.withSi(value / 100) + ".");
    }
    String rule =
        switch (range) {
          case ANY -> "";
          case POSITIVE ->
              value > 0 ? "" : this == TEMPERATURE ? "above absolute zero" : "above zero";
          case NOT_NEGATIVE -> value >= 0 ? "" : "zero or more";
          case FRACTION -> value >= 0 && value <= 1 ? "" : "between 0 and 100 %";
          case WHOLE ->
              value >= 1 && value <= 1e9 && Math.abs(value - Math.rint(value)) < 1e-9
                  ? ""
                  : "a whole number from 1 up";
        };
    if (!rule.isEmpty()) {
      throw new TextException(
          0,
          name + " must be " + rule + ", not " + quantity,
          "Write " + noun + ", as in " + example + ".");
    }
  }
}
