package org.thiele.pellet.internal.ladder;

import org.thiele.pellet.internal.solver.NodeValues;

/**
 * Estimates the error of a ladder's solution by solving again on a finer one, and moves on to the
 * ladder that the error asks for. It follows the solver's last solve, which must have converged.
 */
public final class LadderCheck {
  /** The relative error of a mean rate that is aimed at: a bed may magnify it several times. */
  public static final double AIM = 0.004;

  /** The finest ladder may be this far off before the pellet is handed over. */
  private static final double TOLERATED = 0.012;

  /** The second solve only has to show an error of that size. */
  private static final double ACCURACY = AIM / 10;

  /** A rate under this share of the largest is measured against that share. */
  public static final double MINOR = 1e-3;

  /** The finer ladder keeps about a third of the error, so the difference shows only this share. */
  private static final double SHOWN = 0.7;

  /** Empirical: the error is about this times the square of the roughness. */
  private static final double ROUGHNESS_ERROR = 0.1;

  /** A ladder of fewer shells is not worth the search for a coarser one. */
  private static final int FEW_SHELLS = 7;

  /** One of no more than these is checked against two grades up. */
  private static final int FEWEST_SHELLS = 3;

  /** A lower grade is tried if the error is under this share of the aim. */
  private static final double AMPLE = 0.1;

  /**
   * Shells are fitted to the rates. An ageing law that needs a higher grade than this gains so
   * little from each that two ladders agree before either is right.
   */
  private static final int FINEST_FOR_LAWS = 2;

  /** How a check ended. */
  public enum Outcome {
    KEPT,
    CHANGED,
    /** No ladder is good enough. The memory is blank. */
    FAILED
  }

  /**
   * By reaction: the error of the rates that were checked, and of those that the memory now gives.
   */
  public final double[] errorBefore;

  public final double[] error;

  private final LadderSolver solver;
  private final LadderEquations equations;

  /** The solution that is kept so far, and its ladder. */
  private final NodeValues kept;

  private Ladder ladder = Ladder.SURFACE;

  private final double[] first;
  private final double[] mean;
  private final double[] best;
  private final double[] gross;

  /** By reaction: the least error that the roughness of the solution kept allows, mol/(m3 s). */
  private final double[] doubt;

  private boolean outOfReach;

  public LadderCheck(LadderSolver solver) {
    this.solver = solver;
    equations = solver.equations;
    kept = equations.newValues();

    int reactions = equations.rates.reactions;
    errorBefore = new double[reactions];
    error = new double[reactions];
    first = new double[reactions];
    mean = new double[reactions];
    best = new double[reactions];
    gross = new double[reactions];
    doubt = new double[reactions];
  }

  /** Whether the last solution is out of the range of the last check. */
  public boolean isDue(LadderMemory memory) {
    return memory.check == null || !memory.check.covers(equations);
  }

  @SuppressWarnings("ReferenceEquality")
  public Outcome run(LadderMemory memory) {
    equations.rates.byTemperature = false;
    double gain = equations.gain();
    double modulus = Math.sqrt(equations.stiffness(false));
    int reach = Ladder.Size.reachFor(modulus);
    outOfReach = !Ladder.Size.reaches(modulus);
    Ladder original = equations.ladder;
    boolean kinked = equations.rates.atTrace;
    System.arraycopy(equations.rates.mean, 0, first, 0, first.length);
    takeSolution();
    takeAsBest();
    boolean verified = original.nodes() == 1 || refine(reach);
    while (verified && ladder.nodes() > FEW_SHELLS && sizeOfError() <= AIM && coarsen(reach)) {
      kinked = equations.rates.atTrace;
    }
    for (int i = 0; i < error.length; i++) {
      errorBefore[i] = (first[i] - best[i]) / SHOWN;
      error[i] =
          Math.copySign(Math.max(Math.abs(mean[i] - best[i]), doubt[i]), mean[i] - best[i]) / SHOWN;
    }
    boolean lawsLag =
        equations.rates.local.network.carriesLaws() && ladder.size.grade() > FINEST_FOR_LAWS;
    if (!verified || lawsLag || sizeOfError() > TOLERATED) {
      memory.forget();
      return Outcome.FAILED;
    }
    equations.use(ladder);
    equations.u.copyValues(kept);
    equations.rates.atTrace = kinked;
    solver.improveKeys();
    solver.keep(memory);
    memory.check = new Checkpoint(equations, AIM / sizeOfError(), gain);
    return ladder == original ? Outcome.KEPT : Outcome.CHANGED;
  }

  /**
   * Moves on until the next finer ladder agrees, or there is none. Returns whether each converged.
   */
  private boolean refine(int reach) {
    while (true) {
      Ladder.Size size = ladder.size;
      // So few shells, and the next few, can both miss a small core.
      int grade = size.grade() + (ladder.nodes() <= FEWEST_SHELLS ? 2 : 1);
      Ladder finer = solver.ladders.get(Math.max(reach, size.reach() - 1), grade);
      if (!solveOn(finer)) {
        return false;
      }
      takeAsBest();
      if (sizeOfError() <= AIM || size.grade() == Ladder.Size.FINEST) {
        return true;
      }
      takeSolution();
      // One that fell short in reach alone needs no higher grade.
      if (reach > size.reach() && tryInstead(solver.ladders.get(reach, size.grade()), AIM)) {
        return true;
      }
    }
  }

  /** Returns whether a lower grade or a shorter reach will do. */
  private boolean coarsen(int reach) {
    Ladder.Size size = ladder.size;
    int grade = size.grade() - (size.grade() > 0 && sizeOfError() < AMPLE * AIM ? 1 : 0);
    return (grade < size.grade() || reach + 1 < size.reach())
        && tryInstead(solver.ladders.get(Math.min(reach, size.reach()), grade), AIM / 2);
  }

  /** Takes a ladder's solution in place of the one kept, if it is this near the best. */
  private boolean tryInstead(Ladder candidate, double allowed) {
    boolean good = solveOn(candidate) && distanceOf(equations.rates.mean) <= allowed;
    for (int i = 0; good && i < doubt.length; i++) {
      good = doubtOf(i) <= allowed * gross[i];
    }
    if (good) {
      takeSolution();
    }
    return good;
  }

  private boolean solveOn(Ladder other) {
    equations.use(other);
    other.interpolate(ladder, kept, equations.u);
    return solver.newton.converge(Math.max(ACCURACY, solver.tolerance))
        && !equations.rates.atSingularity;
  }

  private void takeSolution() {
    ladder = equations.ladder;
    kept.copyValues(equations.u);
    System.arraycopy(equations.rates.mean, 0, mean, 0, mean.length);
    for (int i = 0; i < doubt.length; i++) {
      doubt[i] = doubtOf(i);
    }
  }

  /**
   * Across a front the error swings as the modulus changes, and two ladders can agree by chance.
   * Out of their reach they agree too, and all that the surface shell adds is in doubt.
   */
  private double doubtOf(int i) {
    double roughness = equations.rates.roughness(i, equations.u);
    ShellRates rates = equations.rates;
    double atSurface = rates.part[(equations.ladder.nodes() - 1) * rates.reactions + i];
    return ROUGHNESS_ERROR * roughness * roughness * rates.gross[i]
        + (outOfReach && equations.ladder.nodes() > 1 ? Math.abs(atSurface) : 0);
  }

  /** The largest relative error of the solution kept. */
  private double sizeOfError() {
    double size = distanceOf(mean);
    for (int i = 0; i < doubt.length; i++) {
      size = Math.max(size, doubt[i] / gross[i]);
    }
    return size;
  }

  private void takeAsBest() {
    System.arraycopy(equations.rates.mean, 0, best, 0, best.length);
    double largest = 0;
    // An ageing law has a unit of its own, and cannot be compared with the rates.
    int firstLaw = equations.rates.local.network.firstLaw;
    for (int i = 0; i < firstLaw; i++) {
      largest = Math.max(largest, equations.rates.gross[i]);
    }
    for (int i = 0; i < gross.length; i++) {
      gross[i] = equations.rates.gross[i] + (i < firstLaw ? MINOR * largest : 0);
    }
  }

  /** The largest relative difference of some mean rates from the best of the last check. */
  public double distanceOf(double[] rates) {
    double largest = 0;
    for (int i = 0; i < rates.length; i++) {
      largest = Math.max(largest, Math.abs(rates[i] - best[i]) / gross[i]);
    }
    return largest;
  }
}
