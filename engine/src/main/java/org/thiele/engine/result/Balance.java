package org.thiele.engine.result;

/**
 * How well a run closes its balances.
 *
 * @param mass the largest mismatch between a flow and the reactions' extents, over the total flow
 * @param energy the mismatch between the fluid's heat, the reactions' and the wall's, over the heat
 *     that the reactions and the wall moved
 */
public record Balance(double mass, double energy) {}
