package org.thiele.pellet.particle;

/**
 * How one reaction fares in a pellet. A value is NaN where it is undefined, as eta is at zero rate.
 *
 * @param rate the mean rate per pellet volume, mol/(m3 s)
 * @param eta the mean rate over the rate at bulk conditions
 * @param internalEta the mean rate over the rate at the surface
 * @param modulus the Thiele modulus on the radius or half-thickness, at the surface state
 * @param normalisedModulus the modulus scaled so that the internal eta tends to its inverse
 */
public record ReactionState(
    double rate, double eta, double internalEta, double modulus, double normalisedModulus) {}
