package org.thiele.engine.internal.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.problem.Bed;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.ReactionState;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.rates.LocalRates;
import org.thiele.pellet.shared.rates.Network;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSolver;
import org.thiele.pellet.solver.Review;

/**
 * What is formed and released at one place in a bed, whatever the flow through it. With r the mean
 * rates per pellet volume, s the share of the bed that is active pellets, and g the rates of
 * reactions in the voids e, reaction i runs at
 *
 * <pre>
 *   R_i = s r_i + e g_i
 * </pre>
 *
 * per bed volume. In a step through time the pellets also have a {@link Past}, and differ from
 * place to place. A bed model keeps one pellet memory for each place, and asks here at each. All
 * that this holds is of the last {@link #evaluate}. For one thread.
 */
public final class LocalSources {
  /**
   * An aged rate that should be zero is off by its variable's error, and a fast one may undo so
   * many tolerances of the feed; but never more than this share.
   */
  private static final double AGED_TOLERANCES = 1000;

  private static final double MOST_UNDONE = 0.05;

  public final BedPhysics physics;
  public final PelletSolver solver;

  /** The share of the bed that is active pellets. */
  public final double activeShare;

  /** r and R, mol/(m3 s). */
  public final double[] meanRates;

  public final double[] rates;

  /** The calls of the pellet model so far. */
  public long solves;

  /** Null in a steady bed. */
  public final @Nullable Past past;

  /** Null unless the pellets store heat. */
  public final @Nullable StoredHeat stored;

  private final Network network;

  private final @Nullable LocalRates voidRates;
  private final double[] byBulk;

  /** Takes the relative tolerance of the pellets' mean rates. */
  public LocalSources(BedPhysics physics, double tolerance) {
    this(physics, tolerance, null);
  }

  /** The same at the end of a step through time, if there is a past. */
  public LocalSources(BedPhysics physics, double tolerance, @Nullable Past past) {
    this.physics = physics;
    this.past = past;
    stored =
        past == null || past.storage() == Past.Storage.NONE ? null : new StoredHeat(physics, past);
    Bed bed = physics.bed;
    network = physics.catalyst.network;

    bed.solverFactory().checkFilm(physics.around);
    solver = bed.solverFactory().solver(physics.pelletSetup(tolerance));
    activeShare = (1 - bed.porosity()) * (1 - bed.dilution());
    meanRates = new double[network.reactions];
    rates = new double[network.reactions];
    byBulk = new double[network.reactions * (network.species + 1)];
    double[] inVoids = new double[network.reactions];
    boolean any = false;
    for (int i = 0; i < inVoids.length; i++) {
      inVoids[i] = physics.catalyst.homogeneous[i] ? bed.porosity() : 0;
      any |= inVoids[i] > 0;
    }
    voidRates = any ? new LocalRates(network, inVoids) : null;
  }

  /**
   * Takes the pellets at a volume from the inlet, m3, and a share of the radius. Call it before the
   * physics is moved. In a steady bed it does nothing.
   */
  public void moveTo(double volume, double position) {
    if (past != null) {
      past.ageingAt(volume, position, physics.around.ageing);
      if (stored != null) {
        stored.moveTo(volume);
      }
    }
  }

  /**
   * Finds the properties and the rates in a fluid of these flows (mol/s), temperature (K) and
   * pressure (Pa), and if asked prepares {@link #changeOfRates}.
   *
   * @throws ConvergenceException if it cannot
   */
  public void evaluate(
      double[] flows,
      double temperature,
      double pressure,
      PelletMemory memory,
      boolean derivatives) {
    if (!(temperature > 0)) {
      throw new ConvergenceException("the temperature falls to absolute zero");
    }
    physics.move(flows, temperature, pressure);
    solve(memory, derivatives);
  }

  /** Finds the rates in the fluid of the last evaluation. */
  public void solve(PelletMemory memory, boolean derivatives) {
    Surroundings around = physics.around;
    if (stored == null) {
      prepareSolve();
      solvePellet(memory, derivatives);
    } else {
      solveAndStore(unused -> solvePellet(memory, derivatives));
    }
    if (voidRates != null) {
      voidRates.settle(around);
      if (derivatives) {
        voidRates.gradients(around.state, true);
      } else {
        voidRates.values(around.state);
      }
    }
    for (int i = 0; i < rates.length; i++) {
      if (!Double.isFinite(meanRates[i])) {
        throw new ConvergenceException(
            "the "
                + physics.bed.solverFactory().label()
                + " model gives a rate that is not finite");
      }
      rates[i] = activeShare * meanRates[i] + (voidRates == null ? 0 : voidRates.rate[i]);
    }
  }

  private void prepareSolve() {
    solves++;
    // A model that adds to them must not find the last ones.
    Arrays.fill(meanRates, 0);
  }

  private void solvePellet(PelletMemory memory, boolean derivatives) {
    if (derivatives) {
      solver.solve(physics.around, memory, meanRates, byBulk);
    } else {
      solver.solve(physics.around, memory, meanRates);
    }
  }

  /** Has a pellet write the mean rates. */
  void solveWith(Consumer<double[]> pellet) {
    prepareSolve();
    tied(
        () -> {
          pellet.accept(meanRates);
          return meanRates;
        });
  }

  /**
   * The same, with the heat that it stores. Over a long step a pellet behind a film may be lit or
   * not. A march brings its neighbour's branch, so one that has strayed starts again from its own.
   */
  void solveAndStore(Consumer<double[]> pellet) {
    solveWith(pellet);
    if (stored == null) {
      return;
    }
    stored.take(heatRelease(meanRates));
    if (stored.hasStrayed()) {
      stored.pinned = true;
      try {
        solveWith(pellet);
      } finally {
        stored.pinned = false;
      }
      solveWith(pellet);
      stored.take(heatRelease(meanRates));
    }
  }

  /** Asks a pellet model, in the surroundings that the stored heat gives it. */
  private <T> T tied(Supplier<T> question) {
    if (stored == null) {
      return question.get();
    }
    stored.tie();
    try {
      return question.get();
    } finally {
      stored.release();
    }
  }

  /** That of the pellet which was solved last, behind a film for heat, K. */
  double surfaceTemperature() {
    Surroundings around = physics.around;
    return stored != null
        ? stored.surfaceTemperature()
        : around.state[around.heat]
            + heatRelease(meanRates)
                * physics.bed.pellet().shape().volumePerSurface()
                / around.transfer[around.heat];
  }

  /** How far under zero the errors of the ageing variables may take R; 0 in a steady bed. */
  public double negativeSlack(int reaction) {
    if (past == null) {
      return 0;
    }
    double scarcest = Double.POSITIVE_INFINITY;
    for (int j : network.reacting) {
      double used = -network.coefficients[reaction][j];
      scarcest = used > 0 ? Math.min(scarcest, physics.flowScale[j] / used) : scarcest;
    }
    return Math.min(MOST_UNDONE, AGED_TOLERANCES * past.tolerance())
        * scarcest
        / physics.bed.volume().orElseThrow();
  }

  /**
   * Writes the derivatives of R along a change of the concentrations and T, at fixed properties.
   * The last evaluation must have asked for derivatives.
   */
  public void changeOfRates(double[] change, double[] out) {
    double warmer = change[network.species] * (stored == null ? 1 : stored.fluidWeight());
    for (int i = 0; i < out.length; i++) {
      int row = i * change.length;
      double sum = byBulk[row + network.species] * warmer;
      for (int j : network.relevant) {
        sum += byBulk[row + j] * change[j];
      }
      out[i] = activeShare * sum + (voidRates == null ? 0 : voidRates.slopeAlong(i, change));
    }
  }

  /** Has the pellet model judge the last evaluation, and writes its errors of R. */
  public Review review(PelletMemory memory, double[] errors) {
    Review review =
        stored == null
            ? solver.review(physics.around, memory, errors)
            : tied(() -> solver.review(physics.around, memory, errors));
    for (int i = 0; review != Review.NONE && i < errors.length; i++) {
      errors[i] *= activeShare;
    }
    return review;
  }

  /** The moles of a species that these rates or extents form. */
  public double formation(int species, double[] byReaction) {
    double sum = 0;
    for (int i = 0; i < byReaction.length; i++) {
      sum += network.coefficients[i][species] * byReaction[i];
    }
    return sum;
  }

  /** The heat that they release. */
  public double heatRelease(double[] byReaction) {
    double sum = 0;
    for (int i = 0; i < byReaction.length; i++) {
      sum -= physics.around.enthalpy[i] * byReaction[i];
    }
    return sum;
  }

  /** Solves the pellet at a section, and returns its state. */
  public PelletState describe(Section section, PelletMemory memory, boolean withProfile) {
    physics.move(section.flows(), section.temperature(), section.pressure());
    physics.narrowScales();
    Optional<PelletState> own = tied(() -> solver.describe(physics.around, memory, withProfile));
    if (own.isPresent()) {
      return stored == null ? own.get() : againstTheFluid(own.get());
    }
    evaluate(section.flows(), section.temperature(), section.pressure(), memory, false);
    return physics.pellet().stateAt(meanRates);
  }

  /** A pellet that stores heat was solved in another fluid than the one that eta refers to. */
  private PelletState againstTheFluid(PelletState pellet) {
    Arrays.setAll(meanRates, i -> pellet.reactions().get(i).rate());
    List<ReactionState> inFluid = physics.pellet().stateAt(meanRates).reactions();
    List<ReactionState> reactions = new ArrayList<>();
    for (ReactionState own : pellet.reactions()) {
      double eta = inFluid.get(reactions.size()).eta();
      reactions.add(
          new ReactionState(
              own.rate(), eta, own.internalEta(), own.modulus(), own.normalisedModulus()));
    }
    return new PelletState(
        reactions,
        pellet.surface(),
        pellet.profile(),
        pellet.deadCore(),
        pellet.stable(),
        pellet.closure(),
        pellet.undershoot());
  }
}
