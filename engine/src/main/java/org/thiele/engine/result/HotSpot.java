package org.thiele.engine.result;

/**
 * The first place at which the fluid is hottest.
 *
 * @param temperature K
 * @param volume m3
 */
public record HotSpot(double temperature, double volume) {}
