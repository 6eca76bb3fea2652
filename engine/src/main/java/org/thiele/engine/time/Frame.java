package org.thiele.engine.time;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Profiles along the beds at one time, for maps and films. Every list has an entry for each of the
 * history's {@link History#places places}. In a radial bed they are means over the section.
 *
 * @param time s
 * @param temperature of the fluid, K
 * @param pelletTemperature K; the list is empty unless heat is stored
 * @param conversions of each fed reactant; NaN ahead of where it is fed
 * @param ageing by name; NaN in a bed that lacks the variable
 */
public record Frame(
    double time,
    List<Double> temperature,
    List<Double> pelletTemperature,
    Map<String, List<Double>> conversions,
    Map<String, List<Double>> ageing) {

  /**
   * One of the evenly spaced places of each bed. Both ends of a bed are among them.
   *
   * @param bed from 0
   * @param volume from the reactor's inlet, m3; kg if the beds are given by mass alone
   * @param length from the reactor's inlet, m; empty without a radius
   */
  public record Place(int bed, double volume, OptionalDouble length) {}
}
