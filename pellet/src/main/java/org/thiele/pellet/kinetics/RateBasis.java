package org.thiele.pellet.kinetics;

/** What a rate law's rate is counted per. */
public enum RateBasis {
  /** mol/(s m3 of pellet). */
  PELLET_VOLUME,
  /** mol/(s m3 of undiluted bed). */
  BED_VOLUME,
  /** mol/(s kg of catalyst). */
  CATALYST_MASS,
  /** mol/(s m2 of catalyst): the specific area, or the outer surface of a non-porous pellet. */
  CATALYST_AREA,
  /** mol/(s m3 of fluid): an uncatalysed reaction in the bed's voids and the pellets' pores. */
  FLUID_VOLUME
}
