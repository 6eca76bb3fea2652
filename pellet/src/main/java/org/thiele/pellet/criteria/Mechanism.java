package org.thiele.pellet.criteria;

import java.util.Locale;
import org.thiele.pellet.particle.ReactionState;

/** The step that sets a reaction's rate. */
public enum Mechanism {
  /** The chemistry: transport changes the rate by little. */
  KINETICS,
  /** Diffusion in the pores. */
  PORE_DIFFUSION,
  /** Mass transfer through the film. */
  FILM,
  /** Heat transfer, or self-inhibition: transport raises the rate. */
  ENHANCED_BY_TRANSPORT,
  /** No one step: transport matters but does not control. */
  MIXED;

  /** Classifies a solved state; a reaction that stops or turns round inside counts as mixed. */
  public static Mechanism of(ReactionState state) {
    double internal = state.internalEta();
    double external = state.eta() / internal;
    if (Math.abs(internal - 1) <= Criterion.LIMIT && Math.abs(external - 1) <= Criterion.LIMIT) {
      return KINETICS;
    }
    if (!(internal > 0 && external > 0)) {
      return MIXED;
    }
    if (state.eta() > 1 + Criterion.LIMIT) {
      return ENHANCED_BY_TRANSPORT;
    }
    // With the pores limiting, the rate goes as about the root of the drop across the film.
    return external < (internal < 0.5 ? 0.35 : 0.5)
        ? FILM
        : internal < 0.5 ? PORE_DIFFUSION : MIXED;
  }

  /** Returns a name such as {@code pore-diffusion}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
