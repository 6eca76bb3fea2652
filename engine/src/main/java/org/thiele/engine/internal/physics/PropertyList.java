package org.thiele.engine.internal.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thiele.engine.fluid.Fluid;
import org.thiele.engine.result.Property;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.internal.rates.Surroundings;

/** Lists the properties that a bed uses at the section its physics is at, with their origins. */
public final class PropertyList {
  private static final String GIVEN = "given";

  private PropertyList() {}

  public static List<Property> of(BedPhysics physics) {
    Needs needs = physics.needs;
    Fluid fluid = physics.problem.fluid();
    Surroundings around = physics.around;
    List<Property> list = new ArrayList<>();
    list.add(
        new Property(
            "volumetric flow",
            physics.volumetricFlow,
            "m^3/s",
            physics.isLiquid() ? "liquid density" : "ideal gas"));
    list.add(
        new Property(
            "mass flow", physics.massFlow, "kg/s", physics.isLiquid() ? "feed" : "molar masses"));
    list.add(
        new Property(
            "superficial velocity",
            physics.volumetricFlow / physics.bed.section().orElse(Double.NaN),
            "m/s",
            "flow over section"));
    if (needs.heatCapacity) {
      list.add(
          new Property(
              "heat-capacity flow",
              physics.capacityFlow,
              "W/K",
              physics.caloric.isGiven() ? GIVEN : "species data"));
    }
    if (needs.viscosity) {
      list.add(
          new Property(
              "viscosity",
              physics.viscosity,
              "Pa*s",
              fluid.viscosity().isPresent() ? GIVEN : "Chapman-Enskog, Wilke"));
      list.add(
          new Property(
              "particle Reynolds number",
              physics.reynolds,
              "",
              "mass flux, equivalent diameter, viscosity"));
    }
    if (needs.conductivity) {
      list.add(
          new Property(
              "fluid conductivity",
              physics.conductivity,
              "W/(m*K)",
              fluid.conductivity().isPresent() ? GIVEN : "modified Eucken, Wilke"));
    }
    if (physics.bed.model() != PelletModel.IDEAL) {
      addTransport(physics, list);
    }
    if (physics.bed.heatExchange().hasWall()) {
      list.add(
          new Property(
              "wall coefficient",
              physics.wallCoefficient,
              "W/(m^2*K)",
              needs.wallCorrelation ? "Li-Finlayson, Dixon" : GIVEN));
    }
    if (physics.bed.hasPressureDrop()) {
      list.add(new Property("pressure gradient", physics.pressureGradient, "Pa/m", "Ergun"));
    }
    for (int i = 0; physics.enthalpiesKnown && i < around.enthalpy.length; i++) {
      list.add(
          new Property(
              "enthalpy of " + physics.bed.kinetics().reactions().get(i).equation(),
              around.enthalpy[i],
              "J/mol",
              physics.isEnthalpyComputed(i) ? "species data" : GIVEN));
    }
    list.removeIf(property -> !Double.isFinite(property.value()));
    return list;
  }

  private static void addTransport(BedPhysics physics, List<Property> list) {
    Surroundings around = physics.around;
    String molecular =
        physics.problem.fluid().diffusivity().isPresent() ? "fluid diffusivity" : "Fuller, Wilke";
    String pores =
        molecular
            + (physics.bed.pellet().poreDiameter().isPresent() && !physics.isLiquid()
                ? ", Knudsen"
                : ", no Knudsen term")
            + ", porosity over tortuosity";
    for (int j : physics.catalyst.network.reacting) {
      String name = physics.problem.species().get(j);
      list.add(
          new Property(
              "effective diffusivity of " + name,
              around.diffusivity[j],
              "m^2/s",
              Arrays.binarySearch(physics.needs.poreDiffusing, j) >= 0 ? pores : GIVEN));
    }
    for (int j : physics.catalyst.network.reacting) {
      String name = physics.problem.species().get(j);
      list.add(
          new Property(
              "film mass transfer of " + name,
              around.transfer[j],
              "m/s",
              Arrays.binarySearch(physics.needs.filmDiffusing, j) >= 0 ? "Wakao" : GIVEN));
    }
    list.add(
        new Property(
            "film heat transfer",
            around.transfer[around.heat],
            "W/(m^2*K)",
            physics.needs.filmHeat ? "Wakao" : GIVEN));
  }
}
