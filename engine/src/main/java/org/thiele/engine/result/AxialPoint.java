package org.thiele.engine.result;

import java.util.Map;
import org.thiele.pellet.particle.PelletState;

/**
 * One section of the reactor. A value is NaN where the problem lacks the data for it.
 *
 * @param bed the index of the bed
 * @param volume m3
 * @param length m
 * @param catalystMass kg
 * @param fluid the fluid's state
 * @param conversions of each fed reactant, on what has been fed so far
 * @param coolantTemperature of the coolant or the wall, K
 * @param pellet the pellet's state; only some points have its profile
 */
public record AxialPoint(
    int bed,
    double volume,
    double length,
    double catalystMass,
    FluidState fluid,
    Map<String, Double> conversions,
    double coolantTemperature,
    PelletState pellet) {}
