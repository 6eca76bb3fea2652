package org.thiele.engine.time;

import java.util.Map;
import java.util.OptionalDouble;
import org.thiele.engine.result.FluidState;
import org.thiele.engine.result.HotSpot;

/**
 * The main results at one time.
 *
 * @param time s
 * @param input the value of the input that a {@link Hold} moves; empty without one
 * @param outlet the fluid that leaves
 * @param conversions of each fed reactant
 * @param hotSpot the fluid's highest temperature, and where it is
 * @param hottestPellet the highest temperature of the pellets' surface, K; empty unless heat is
 *     stored
 * @param cumulative by species: what has left since time 0, mol
 * @param meanAgeing each ageing variable's mean over the volume of the beds that have it
 * @param outletVolumetricFlow m3/s
 */
public record Reading(
    double time,
    OptionalDouble input,
    FluidState outlet,
    Map<String, Double> conversions,
    HotSpot hotSpot,
    OptionalDouble hottestPellet,
    Map<String, Double> cumulative,
    Map<String, Double> meanAgeing,
    double outletVolumetricFlow) {}
