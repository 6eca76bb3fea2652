package org.thiele.cases.internal.read;

import static org.thiele.pellet.function.LocalState.GAS_CONSTANT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.thiele.cases.internal.schema.Measure;
import org.thiele.cases.units.Quantity;
import org.thiele.cases.units.Unit;
import org.thiele.engine.RealGas;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.result.Origin;

/** Reads a feed or a quench into molar flows. */
final class FeedReader {
  /** Of an ideal gas at 0 degC and 1 atm, mol/m3. */
  private static final double NORMAL_CONCENTRATION = 101325 / (GAS_CONSTANT * 273.15);

  /** Fractions that are further than this from a sum of one are a slip, not a rounding. */
  private static final double ROUNDING = 1.5e-3;

  private final Block block;
  private final List<String> species;
  private final Fluid fluid;
  private final double pressure;
  private final Supplier<List<Bed>> beds;

  /** The beds are asked for only by a flux, a velocity or a space velocity. */
  FeedReader(
      Block block, List<String> species, Fluid fluid, double pressure, Supplier<List<Bed>> beds) {
    this.block = block;
    this.species = species;
    this.fluid = fluid;
    this.pressure = pressure;
    this.beds = beds;
  }

  Feed read() {
    block.require("", "temperature");
    String form = block.oneOf("flows", "composition", "concentrations");
    String total =
        block.oneOf(
            "molar-flow",
            "mass-flow",
            "mass-flux",
            "volumetric-flow",
            "velocity",
            "space-velocity",
            "weight-space-velocity");
    if (form.isEmpty()) {
      throw block.fault(
          "",
          block.path + " does not say what it holds",
          "Add flows, or composition with one of molar-flow, mass-flow, volumetric-flow and velocity.");
    }
    Block amounts = block.section(form);
    amounts.requireSpecies(species, "");
    boolean solution =
        fluid.liquidDensity().isPresent()
            && (form.equals("concentrations")
                || (form.equals("flows") && total.equals("volumetric-flow")));
    if (form.equals("concentrations") && !solution) {
      throw block.fault(
          form, "concentrations are for a liquid", "For a gas, give flows or composition.");
    }
    if (form.equals("flows") ? !total.isEmpty() && !solution : total.isEmpty()) {
      throw block.fault(
          total.isEmpty() ? form : total,
          total.isEmpty()
              ? block.path + " has no total flow"
              : "the flows already give the total, so " + total + " is one too many",
          total.isEmpty()
              ? "Add one of molar-flow, mass-flow, mass-flux, volumetric-flow, velocity and space-velocity."
              : "Remove it, or give composition in place of flows.");
    }
    if (fluid.liquidDensity().isPresent()) {
      checkGasVolumes(total, amounts);
    }
    Map<String, Double> shares = form.equals("composition") ? fractions(amounts) : amounts(amounts);
    double volumetric = solution ? volumetricFlow(total) : Double.NaN;
    double scale = form.equals("flows") ? 1 : solution ? volumetric : molarFlow(total, shares);
    shares.replaceAll((name, share) -> share * scale);
    Feed feed = Feed.of(block.value("temperature"), shares);
    for (int j = 0; block.reading.thorough && j < species.size(); j++) {
      if (shares.containsKey(species.get(j))) {
        block.reading.derive(
            "flow of " + species.get(j) + " in " + block.path,
            shares.getOrDefault(species.get(j), 0.0),
            "mol/s",
            Origin.of(Origin.Kind.DERIVED, total.isEmpty() ? form : form + " and " + total));
      }
    }
    return solution ? feed.withVolumetricFlow(volumetric) : feed;
  }

  /** Sm3 of an oil means a liquid's volume; a single species may well be a dissolved gas. */
  private void checkGasVolumes(String total, Block amounts) {
    if (!total.isEmpty() && block.quantity(total).unit().countsGasVolume()) {
      throw block.fault(
          total,
          block.quantity(total).unit() + " counts the volume of a gas, and this fluid is a liquid",
          "Give the liquid's own volume, as in m^3/h or mL/min, or its mass or moles.");
    }
    for (String name : amounts.entries.keySet()) {
      if (block.reading.thorough
          && !amounts.is(name, "balance")
          && amounts.quantity(name).unit().countsGasVolume()) {
        block.reading.warn(
            amounts.placeOf(name),
            name + " is counted by its volume as a gas. For a liquid, give its mass or moles.");
      }
    }
  }

  private Map<String, Double> amounts(Block amounts) {
    Map<String, Double> values = new HashMap<>();
    for (String name : amounts.entries.keySet()) {
      values.put(name, molar(amounts, name, fluid));
    }
    return values;
  }

  /** The value under a species' name, turned from a mass flow into a molar one if need be. */
  static double molar(Block amounts, String name, Fluid fluid) {
    Quantity amount = amounts.quantity(name);
    return Measure.SPECIES_FLOW.alternative(amount.unit()) == 1 && amount.si() > 0
        ? amount.si() / molarMass(amounts, name, name, fluid)
        : amount.si();
  }

  private static double molarMass(Block asking, String key, String name, Fluid fluid) {
    OptionalDouble mass = fluid.species(name).molarMass();
    if (mass.isEmpty()) {
      throw asking.fault(
          key,
          asking.pathOf(key) + " needs the molar mass of " + name,
          "Give its molar-mass or its formula under species." + name + ".");
    }
    return mass.getAsDouble();
  }

  private Map<String, Double> fractions(Block composition) {
    Map<String, Double> fractions = new HashMap<>();
    String balance = null;
    double sum = 0;
    for (String name : composition.entries.keySet()) {
      if (fluid.species(name).isSolid()) {
        throw composition.fault(
            name, name + " is a solid and has no mole fraction", "Give the stream by its flows.");
      }
      if (!composition.is(name, "balance")) {
        fractions.put(name, composition.value(name));
        sum += composition.value(name);
      } else if (balance == null) {
        balance = name;
      } else {
        throw composition.fault(
            name, "only one species can be the balance", "Give this one's fraction.");
      }
    }
    if (balance == null ? Math.abs(sum - 1) > ROUNDING : sum > 1 + 1e-12) {
      throw block.fault(
          "composition",
          "the mole fractions sum to "
              + new Quantity(sum, Unit.parse("%"))
              + (balance == null ? ", not 100 %" : ", which leaves no balance"),
          "Correct them, or write 'balance' for one species.");
    }
    if (balance != null) {
      fractions.put(balance, Math.max(0, 1 - sum));
    } else if (Math.abs(sum - 1) > 1e-9) {
      double total = sum;
      fractions.replaceAll((name, fraction) -> fraction / total);
      block.reading.warn(
          block.placeOf("composition"),
          "The mole fractions sum to "
              + new Quantity(sum, Unit.parse("%"))
              + ", and were scaled to 100 %.");
    }
    return fractions;
  }

  private double molarFlow(String total, Map<String, Double> fractions) {
    Quantity given = block.quantity(total);
    int per =
        total.equals("space-velocity") ? Measure.SPACE_VELOCITY.alternative(given.unit()) : -1;
    if (Measure.MOLAR_FLOW.alternative(given.unit()) == 0 || per >= 2) {
      return given.si() * (per < 0 ? 1 : size(total, per == 2));
    }
    if (total.equals("mass-flow")
        || total.equals("mass-flux")
        || total.equals("weight-space-velocity")
        || fluid.liquidDensity().isPresent()) {
      double meanMass = 0;
      for (String name : species) {
        meanMass +=
            fractions.getOrDefault(name, 0.0) == 0
                ? 0
                : fractions.getOrDefault(name, 0.0) * molarMass(block, total, name, fluid);
      }
      return massFlow(total) / meanMass;
    }
    if (per >= 0) {
      block.reading.note(
          block.placeOf(total), "The space velocity counts the gas's volume at 0 degC and 1 atm.");
    }
    return volumetricFlow(total)
        * (per >= 0
            ? NORMAL_CONCENTRATION
            : pressure
                / (RealGas.compressibility(fluid, fractions, block.value("temperature"), pressure)
                    * GAS_CONSTANT
                    * block.value("temperature")));
  }

  private double massFlow(String total) {
    return switch (total) {
      case "mass-flow" -> block.value(total);
      case "mass-flux" -> block.value(total) * section(total);
      case "weight-space-velocity" -> block.value(total) * size(total, true);
      default -> volumetricFlow(total) * fluid.liquidDensity().orElseThrow();
    };
  }

  private double volumetricFlow(String total) {
    Unit unit = block.quantity(total).unit();
    if (Measure.MOLAR_FLOW.alternative(unit) == 0
        || Measure.SPACE_VELOCITY.alternative(unit) >= 2) {
      throw block.fault(
          total,
          "a solution's total flow cannot be in moles",
          "Give its volumetric-flow or mass-flow.");
    }
    return switch (total) {
      case "volumetric-flow" -> block.value(total);
      case "velocity" -> block.value(total) * section(total);
      case "space-velocity" ->
          block.value(total) * size(total, Measure.SPACE_VELOCITY.alternative(unit) == 1);
      default -> massFlow(total) / fluid.liquidDensity().orElseThrow();
    };
  }

  /** Of all tubes of the first bed. */
  private double section(String total) {
    return beds.get()
        .get(0)
        .section()
        .orElseThrow(
            () ->
                block.fault(
                    total,
                    "a " + total.replace('-', ' ') + " needs the bed's radius or diameter",
                    "Add one under bed, or its area."));
  }

  /** The volume or the catalyst mass of all beds. */
  private double size(String total, boolean mass) {
    if (!mass && beds.get().stream().anyMatch(Bed::isByMass)) {
      throw block.fault(
          total,
          "a space velocity per volume needs the bed's density",
          "Add bed.density, or give the flow per catalyst mass, as in 6000 mL/(g*h).");
    }
    double size =
        beds.get().stream()
            .mapToDouble(
                bed ->
                    bed.volume().orElse(Double.NaN)
                        * (mass ? bed.catalystDensity().orElse(Double.NaN) : 1))
            .sum();
    if (Double.isNaN(size)) {
      throw block.fault(
          total,
          "a space velocity needs the size of the bed" + (mass ? " and its density" : ""),
          "Give the bed a length, volume or catalyst-mass, or give the feed's flow directly.");
    }
    return size;
  }
}
