package org.thiele.engine.result;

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
 */
public record BedResult(
    double volume,
    double length,
    double catalystMass,
    FluidState inlet,
    FluidState outlet,
    double duty,
    double exchangerDuty,
    double coolantOutletTemperature) {}
