package org.thiele.pellet.internal.ladder;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.internal.solver.Extrapolation;
import org.thiele.pellet.internal.solver.Fields;
import org.thiele.pellet.internal.solver.NodeValues;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.Catalyst;

/** Solves a pellet on the ladder of its memory, from an extrapolation of the last solutions. */
public final class LadderSolver {
  /** So many shells cost about as much as one element of collocation. */
  private static final int SHELLS_AN_ELEMENT = 16;

  /** The solutions that a guess is made from: a cubic does best at a fast run's long steps. */
  private static final int DEPTH = 4;

  final LadderEquations equations;
  final LadderNewton newton;
  final Ladders ladders;
  final double tolerance;

  private final boolean porous;
  private final Extrapolation past;
  private final double[] scratch;
  private @Nullable LadderMemory served;
  private Ladder ladderOfPast = Ladder.SURFACE;

  /** Takes the relative tolerance to which the ladder's own equations are solved. */
  public LadderSolver(Catalyst catalyst, Surroundings around, double tolerance) {
    this.tolerance = tolerance;
    porous = catalyst.pellet.isPorous();
    equations = new LadderEquations(catalyst, around);
    newton = new LadderNewton(equations);
    ladders = new Ladders(catalyst.activity);
    past = new Extrapolation(DEPTH, equations.fields.count, around, equations.rates.local.traces);
    scratch = new double[around.state.length];
  }

  /** Whether a ladder can stand for such a pellet at all. */
  public static boolean covers(Catalyst catalyst, Surroundings around) {
    for (boolean homogeneous : catalyst.homogeneous) {
      // Its shells hold shares of the activity, which such a reaction does not follow.
      if (homogeneous && !catalyst.activity.uniform) {
        return false;
      }
    }
    return !catalyst.newDiffusivities().varyInside(around);
  }

  /**
   * Writes the mean rates and, if given room, their derivatives by the bulk state. A blank memory
   * starts on the branch that is asked for. Returns false, and blanks the memory, if it cannot.
   */
  public boolean solve(
      Surroundings around,
      LadderMemory memory,
      boolean ignited,
      double[] meanRates,
      double @Nullable [] byBulk) {
    equations.rates.byTemperature = byBulk != null;
    Ladder ladder = memory.ladder;
    boolean solved = ladder == null ? start(around, ignited) : follow(around, memory, ladder);
    served = memory;
    if (!solved || equations.rates.atSingularity) {
      memory.forget();
      past.forget();
      return false;
    }
    keep(memory);
    System.arraycopy(equations.rates.mean, 0, meanRates, 0, meanRates.length);
    if (byBulk != null) {
      for (int j : equations.rates.local.network.relevant) {
        equations.differentiate(j, scratch, byBulk);
      }
      equations.differentiate(around.heat, scratch, byBulk);
    }
    return true;
  }

  private boolean start(Surroundings around, boolean ignited) {
    past.forget();
    NodeValues u = equations.u;
    u.setNodes(1);
    u.flood(around.state, equations.fields.key);
    equations.fields.update(around);
    equations.fields.improveKeys(u, around, around.state);
    equations.settle(around, Ladder.SURFACE);
    if (!equations.rates.evaluate(u, true)) {
      return false;
    }
    double stiffness = equations.stiffness(true);
    if (porous) {
      equations.use(ladders.get(Ladder.Size.reachFor(Math.sqrt(equations.stiffness(false))), 0));
      u.setNodes(equations.ladder.nodes());
      u.flood(around.state, u.key);
    }
    return newton.start(stiffness, ignited, tolerance);
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean follow(Surroundings around, LadderMemory memory, Ladder ladder) {
    NodeValues last = requireNonNull(memory.values);
    NodeValues u = equations.u;
    if (memory != served || memory.writer != this) {
      u.copyValues(last);
      past.returnTo(last);
    }
    equations.settle(around, ladder);
    boolean hasCore = equations.rates.atTrace;
    boolean bold = past.predict(u, around, true, hasCore);
    if (newton.solve(tolerance)) {
      return true;
    }
    if (bold) {
      // Near a fold an extrapolation can land beyond the unstable state.
      u.copyValues(last);
      past.predict(u, around, false, hasCore);
    }
    past.forget();
    return newton.converge(tolerance);
  }

  /** Takes the values of the equations as the solution, on whatever ladder and keys they have. */
  @SuppressWarnings("ReferenceEquality")
  void keep(LadderMemory memory) {
    NodeValues u = equations.u;
    if (past.known > 0 && !Arrays.equals(past.history[0].key, u.key)) {
      past.forget();
    } else if (past.known > 0 && ladderOfPast != equations.ladder) {
      carryPastOver();
    }
    ladderOfPast = equations.ladder;
    past.remember(u, equations.around);
    memory.keep(equations.ladder, u);
    memory.writer = this;
  }

  /**
   * Moves the past to the present ladder, and shifts it so that it ends at the present solution.
   */
  private void carryPastOver() {
    NodeValues u = equations.u;
    NodeValues moved = equations.newValues();
    double[] shift = new double[u.size()];
    for (int h = 0; h < past.known; h++) {
      equations.ladder.interpolate(ladderOfPast, past.history[h], moved);
      for (int at = 0; at < shift.length; at++) {
        shift[at] = h == 0 ? u.values[at] - moved.values[at] : shift[at];
        moved.values[at] += shift[at];
      }
      past.history[h].copyValues(moved);
    }
  }

  /** Takes other keys if some species has fallen far below them at the centre. */
  void improveKeys() {
    Fields fields = equations.fields;
    NodeValues u = equations.u;
    fields.offsets(fields.needed, u.bulk, u.flux, scratch);
    fields.expand(fields.needed, scratch, u.values, 0, scratch);
    if (fields.improveKeys(u, equations.around, scratch)) {
      equations.settle(equations.around, equations.ladder);
    }
  }

  /** Whether a sharp species had run out inside, in the last solve. */
  public boolean isKinked() {
    return equations.rates.atTrace;
  }

  /** The work so far, in units of about one element of collocation. */
  public long work() {
    return equations.work / SHELLS_AN_ELEMENT;
  }
}
