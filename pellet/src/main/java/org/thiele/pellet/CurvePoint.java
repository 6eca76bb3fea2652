package org.thiele.pellet;

/**
 * A point of an effectiveness curve.
 *
 * @param modulus the Thiele modulus at the fluid's state
 * @param eta the mean rate over the rate at the fluid's state
 * @param stable whether the state survives a small disturbance
 */
public record CurvePoint(double modulus, double eta, boolean stable) {}
