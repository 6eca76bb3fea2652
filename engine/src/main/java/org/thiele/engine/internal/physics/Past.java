package org.thiele.engine.internal.physics;

/**
 * What the pellets of one bed bring into an implicit step through time. Every such step ends at y =
 * H + gamma dy/dt, with H known from the steps before. So the fluid at its end is that of a steady
 * bed, whose pellets have given ageing variables and are tied to a temperature H. Any steady model
 * can solve that. Immutable.
 *
 * <p>A place is a volume from the bed's inlet, m3, and a share of the tube's radius.
 */
public interface Past {
  /** How a bed's pellets store heat. */
  enum Storage {
    NONE,
    /** At a temperature of their own, behind their film. */
    BEHIND_FILM,
    /** At the fluid's temperature. */
    WITH_FLUID
  }

  Storage storage();

  /** Whether the fluid is to be solved on the {@link #edges} of these profiles, at their points. */
  boolean sharesMesh();

  /** s. */
  double gamma();

  /** The relative accuracy of the run, to which these values are known. */
  double tolerance();

  /** Writes the ageing variables at a place. */
  void ageingAt(double volume, double position, double[] out);

  /** H of the active pellets, or of those that dilute them, K. Asked only if heat is stored. */
  double temperatureAt(double volume, boolean inert);

  /** About what the active pellets' temperature will be at the step's end, K. */
  double expectedAt(double volume);

  /** The longest step from a volume that cannot pass over a feature of these profiles, m3. */
  double longestStep(double volume);

  /** The shares of the bed between which the profiles are polynomials, from 0 to 1. */
  double[] edges();
}
