package org.thiele.engine.result;

/**
 * A property at a bed's inlet, with where it came from.
 *
 * @param name such as "viscosity"
 * @param value in the unit
 * @param unit an SI unit
 * @param origin "given", or the correlation that computed it
 */
public record Property(String name, double value, String unit, String origin) {}
