package org.thiele.engine.result;

import java.util.Map;

/**
 * One bed of a solution. A value is NaN where the problem lacks the data for it.
 *
 * @param volume m3
 * @param length m
 * @param catalystMass kg
 * @param inlet after any quench and heat exchanger
 * @param outlet the state at which the march ended
 * @param duty heat into the bed through its wall, W; negative if it is cooled
 * @param exchangerDuty heat into the fluid in the exchanger ahead of the bed, W
 * @param coolantOutletTemperature K
 * @param hotSpot this bed's own, with its volume counted from this bed's inlet
 * @param fed each species' flow in the feed and in the quenches up to this bed, mol/s
 */
public record BedResult(
    double volume,
    double length,
    double catalystMass,
    FluidState inlet,
    FluidState outlet,
    double duty,
    double exchangerDuty,
    double coolantOutletTemperature,
    HotSpot hotSpot,
    Map<String, Double> fed) {
  /** Copies the map. */
  public BedResult {
    fed = Map.copyOf(fed);
  }

  /** Takes a bed whose hot spot and conversions are not known. */
  public BedResult(
      double volume,
      double length,
      double catalystMass,
      FluidState inlet,
      FluidState outlet,
      double duty,
      double exchangerDuty,
      double coolantOutletTemperature) {
    this(
        volume,
        length,
        catalystMass,
        inlet,
        outlet,
        duty,
        exchangerDuty,
        coolantOutletTemperature,
        new HotSpot(Double.NaN, Double.NaN),
        Map.of());
  }

  /** Returns the inlet's pressure less the outlet's, Pa. */
  public double pressureDrop() {
    return inlet.pressure() - outlet.pressure();
  }

  /** Returns the share of a species fed so far that has reacted by this outlet; NaN if none is. */
  public double conversion(String species) {
    double total = fed.getOrDefault(species, 0.0);
    return total > 0 ? 1 - outlet.flow(species) / total : Double.NaN;
  }
}
