package org.thiele.pellet.shared.catalyst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.Bulk;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSetup;
import org.thiele.pellet.solver.PelletSolver;
import org.thiele.pellet.solver.PelletSolverFactory;

/**
 * A pellet's mean rates, and the mean of each ageing law over it, weighted by its activity profile.
 * A law that has to be {@link LawMean integrated} goes to the pellet model as one more reaction,
 * which forms nothing. For one thread.
 *
 * <p>It calls for no reviews, and so an approximate model holds its own in each solve.
 */
public final class AgeingRates {
  private final Catalyst catalyst;
  private final boolean hasTransport;
  private final LawMean[] means;
  private final boolean readsInside;
  private final PelletSolver solver;

  /** The uniform part of each law. */
  private final FunctionSet uniform;

  private final double[] work;

  /** What the solver sees and gives: the real reactions, and then the integrated laws. */
  private final Surroundings carried;

  private final double[] solved;

  public AgeingRates(PelletSolverFactory model, PelletSetup setup) {
    catalyst = Catalyst.of(setup);
    hasTransport = model.hasTransport();
    Kinetics kinetics = setup.kinetics();
    boolean conducts =
        hasTransport && setup.pellet().isPorous() && setup.pellet().conductivity().isPresent();
    means = new LawMean[kinetics.ageing().size()];
    List<StateFunction> parts = new ArrayList<>();
    List<AgeingLaw> integrated = new ArrayList<>();
    for (int l = 0; l < means.length; l++) {
      AgeingLaw law = kinetics.ageing().get(l);
      means[l] = LawMean.of(law.rate(), catalyst, conducts);
      parts.add(means[l].uniform());
      if (means[l].kind() == LawMean.Kind.INTEGRATED) {
        integrated.add(law);
      }
    }
    readsInside = Arrays.stream(means).anyMatch(mean -> mean.kind() != LawMean.Kind.UNIFORM);
    uniform = kinetics.compile(parts);
    work = uniform.newWorkspace();
    solver =
        model.solver(
            new PelletSetup(
                kinetics.carrying(integrated),
                setup.pellet(),
                setup.bedPorosity(),
                setup.tolerance(),
                setup.ignited()));
    solved = new double[catalyst.network.reactions + integrated.size()];
    carried = new Surroundings(catalyst.network.species, solved.length, means.length);
  }

  /** The laws as written at the fluid's own state, per second, whether finite or not. */
  public static List<Double> inFluid(Kinetics kinetics, Surroundings around) {
    FunctionSet laws = kinetics.compile(kinetics.ageing().stream().map(AgeingLaw::rate).toList());
    double[] values = laws.newWorkspace();
    Bulk.set(laws, values, around);
    laws.prepare(values, around.state[around.heat], around.pressure);
    System.arraycopy(around.state, 0, values, 0, around.heat);
    laws.values(values);
    return Arrays.stream(values, laws.firstValue, laws.firstGradient).boxed().toList();
  }

  /** Returns the memory of a pellet that has no past. It does not serve a plain solver. */
  public PelletMemory newMemory() {
    return solver.newMemory();
  }

  /**
   * Writes each reaction's mean rate per pellet volume, mol/(m3 s), and each ageing variable's
   * change per second.
   *
   * @throws ConvergenceException if it cannot; the memory may then be blank
   */
  public void solve(
      Surroundings around, PelletMemory memory, double[] meanRates, double[] changes) {
    int reactions = catalyst.network.reactions;
    // A model that adds to them must not find the last ones.
    Arrays.fill(solved, 0);
    if (solved.length > reactions) {
      around.copyTo(carried);
    }
    if (solved.length > 0) {
      solver.solve(solved.length > reactions ? carried : around, memory, solved);
    }
    System.arraycopy(solved, 0, meanRates, 0, reactions);
    evaluateUniformParts(around, surfaceTemperature(around), changes);
    for (int l = 0, next = reactions; l < means.length; l++) {
      int i = means[l].reaction();
      changes[l] *=
          switch (means[l].kind()) {
            case UNIFORM -> 1;
            case MULTIPLE -> solved[i] / catalyst.rateScale[i];
            case INTEGRATED -> solved[next++];
          };
    }
    requireFinite(changes);
  }

  private double surfaceTemperature(Surroundings around) {
    double released = 0;
    for (int i = 0; hasTransport && i < catalyst.network.reactions; i++) {
      released -= around.enthalpy[i] * solved[i];
    }
    return around.state[around.heat]
        + released * catalyst.pellet.shape().volumePerSurface() / around.transfer[around.heat];
  }

  /** Whether some law needs more of the pellet than its surface temperature. A lambda may. */
  public boolean readsPelletInside() {
    return readsInside;
  }

  /** Writes the changes per second with no pellet solve, unless {@link #readsPelletInside}. */
  public void atSurface(Surroundings around, double surfaceTemperature, double[] changes) {
    if (readsInside) {
      throw new IllegalStateException("these ageing laws need a pellet solve");
    }
    evaluateUniformParts(around, surfaceTemperature, changes);
    requireFinite(changes);
  }

  private void evaluateUniformParts(Surroundings around, double temperature, double[] parts) {
    Bulk.set(uniform, work, around);
    uniform.prepare(work, temperature, around.pressure);
    uniform.values(work);
    System.arraycopy(work, uniform.firstValue, parts, 0, means.length);
  }

  private void requireFinite(double[] changes) {
    for (int l = 0; l < means.length; l++) {
      if (!Double.isFinite(changes[l])) {
        throw new ConvergenceException(
            "the ageing law of " + catalyst.kinetics.ageing().get(l).name() + " is not finite");
      }
    }
  }

  /** Returns why the last solve may be off by more than the model's usual error, if it may. */
  public Optional<String> caution() {
    return solver.caution();
  }
}
