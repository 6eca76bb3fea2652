package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.List;
import org.thiele.engine.internal.ode.Corrector;
import org.thiele.engine.internal.ode.Step;

/** A march's Jacobians, each for a stretch of steps that is short beside its fastest change. */
final class Linearisation {
  /** A stretch ends at this much of |lambda| times its length, or at so many steps. */
  private static final double LONGEST = 0.3;

  private static final int MOST_STEPS = 4;

  /**
   * Steps that share a Jacobian.
   *
   * @param end the index of the step after its last
   * @param jacobian among the leading components, row by row
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Stretch(int end, double[] jacobian) {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final int leading;
  private int steps;
  private int open;
  private double length;

  /** Takes how many of the driving components are kept. */
  Linearisation(int leading) {
    this.leading = leading;
  }

  /** Takes in the integrator's last step. */
  void add(Step step, Corrector corrector) {
    steps++;
    double own = (step.to - step.from) * corrector.radius();
    length += own;
    if (step.stiff || ++open == MOST_STEPS || length + own > LONGEST || steps == 1) {
      stretches.add(new Stretch(steps, corrector.copyOfJacobian(leading)));
      open = 0;
      length = 0;
    }
  }

  /**
   * The stretches of a march of so many steps; those past the last closed one share its Jacobian.
   */
  List<Stretch> upTo(int count) {
    List<Stretch> found = new ArrayList<>(stretches.size() + 1);
    for (Stretch stretch : stretches) {
      if (stretch.end() >= count) {
        found.add(new Stretch(count, stretch.jacobian()));
        return count == 0 ? List.of() : found;
      }
      found.add(stretch);
    }
    if (!found.isEmpty()) {
      found.add(new Stretch(count, found.get(found.size() - 1).jacobian()));
    }
    return found;
  }
}
