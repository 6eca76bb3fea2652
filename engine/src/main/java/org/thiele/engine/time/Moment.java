package org.thiele.engine.time;

import java.util.Map;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;

/** The whole state of the beds at one time. Immutable; not meant to be implemented. */
public interface Moment {
  /** Returns the main results. */
  Reading reading();

  /** Returns the fluid and the pellets, as of a steady run. */
  Solution solution();

  /** Returns the ageing variables at a point of the solution's profile; a mean over the radius. */
  Map<String, Double> ageingAt(AxialPoint point);

  /** Returns the time, s. */
  default double time() {
    return reading().time();
  }
}
