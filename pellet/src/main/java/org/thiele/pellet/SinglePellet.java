package org.thiele.pellet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiele.pellet.criteria.Diagnosis;
import org.thiele.pellet.criteria.IntrinsicRate;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.internal.collocation.Continuation;
import org.thiele.pellet.internal.diagnosis.Diagnoser;
import org.thiele.pellet.internal.solver.Effectiveness;
import org.thiele.pellet.internal.solver.Uniqueness;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.particle.Pellet;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.particle.Surroundings;
import org.thiele.pellet.shared.catalyst.AgeingRates;
import org.thiele.pellet.shared.catalyst.Catalyst;
import org.thiele.pellet.shared.catalyst.Diffusivities;
import org.thiele.pellet.shared.check.Require;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.DecisiveTraces;
import org.thiele.pellet.solver.PelletSetup;
import org.thiele.pellet.solver.PelletSolver;
import org.thiele.pellet.solver.PelletSolverFactory;

/** One pellet in a fluid of fixed state. Immutable. */
public final class SinglePellet {
  private static final double TOLERANCE = 1e-9;

  /** Enough to tell two states apart, whose rates differ by more than {@link #DISTINCT}. */
  private static final double ROUGH = 1e-3;

  private static final double DISTINCT = 0.02;

  private final Catalyst catalyst;
  private final Surroundings around;

  private SinglePellet(Catalyst catalyst, Surroundings around) {
    this.catalyst = catalyst;
    this.around = around;
  }

  /**
   * Returns a pellet with no film. It needs a diffusivity for each reacting species.
   *
   * @param temperature K
   * @param pressure Pa
   * @param concentrations in the fluid, mol/m3; a species left out is absent
   */
  public static SinglePellet of(
      Kinetics kinetics,
      Pellet pellet,
      double temperature,
      double pressure,
      Map<String, Double> concentrations) {
    pellet.namedSpecies().forEach(name -> FunctionSet.indexOf(kinetics.species(), name));
    Catalyst catalyst = new Catalyst(kinetics, pellet, OptionalDouble.empty());
    Surroundings around = catalyst.newSurroundings();
    for (Map.Entry<String, Double> entry : concentrations.entrySet()) {
      Require.that(entry.getValue() >= 0, "a concentration must not be negative");
      around.state[FunctionSet.indexOf(kinetics.species(), entry.getKey())] = entry.getValue();
    }
    around.state[around.heat] = Require.positive(temperature, "a temperature");
    around.pressure = Require.positive(pressure, "a pressure");
    catalyst.network.scalesOf(around.state, around.reference);
    new DecisiveTraces(catalyst.network, around.reference).narrow(around);
    Diffusivities diffusivities = catalyst.newDiffusivities();
    for (int j : catalyst.network.reacting) {
      Require.that(
          !pellet.isPorous() || diffusivities.isGiven(j),
          "the pellet has no diffusivity for " + kinetics.species().get(j));
    }
    diffusivities.fill(around);
    return new SinglePellet(catalyst, around).checked();
  }

  /** Returns the pellet of a setup in a copy of the surroundings. It has its own tolerance. */
  public static SinglePellet of(PelletSetup setup, Surroundings around) {
    return new SinglePellet(Catalyst.of(setup), around.copy());
  }

  /** Returns what a solver needs to know of this pellet. */
  public PelletSetup setup() {
    return new PelletSetup(
        catalyst.kinetics, catalyst.pellet, catalyst.bedPorosity, TOLERANCE, false);
  }

  /** Returns a copy of what the pellet sees. */
  public Surroundings surroundings() {
    return around.copy();
  }

  /**
   * Returns the state, without a profile, that goes with mean rates, mol/(m3 s), found elsewhere.
   */
  public PelletState stateAt(double... meanRates) {
    Require.that(
        meanRates.length == catalyst.network.reactions,
        "a pellet has one mean rate for each reaction");
    return Effectiveness.behindFilm(catalyst, around, meanRates);
  }

  /**
   * Returns a copy behind a film. An infinite coefficient means no resistance.
   *
   * @param massTransfer m/s, for every species
   * @param heatTransfer W/(m2 K)
   */
  public SinglePellet withFilm(double massTransfer, double heatTransfer) {
    Require.that(massTransfer > 0 && heatTransfer > 0, "film coefficients must be positive");
    Surroundings filmed = around.copy();
    Arrays.fill(filmed.transfer, massTransfer);
    filmed.transfer[filmed.heat] = heatTransfer;
    return new SinglePellet(catalyst, filmed).checked();
  }

  private SinglePellet checked() {
    for (Reaction reaction : catalyst.kinetics.reactions()) {
      Require.that(
          !around.isThermal() || reaction.enthalpy().isPresent(),
          "heat transfer needs the enthalpy of " + reaction.equation());
    }
    return this;
  }

  /**
   * Finds the steady states. Collocation finds all of one reaction, and the extinguished and the
   * ignited one of a network; the other models find one.
   *
   * @throws ConvergenceException if it finds none
   * @throws org.thiele.pellet.error.NotApplicableException if the model does not cover this pellet
   */
  public SteadyStates solve(PelletModel model) {
    return solve((PelletSolverFactory) model);
  }

  /** As {@link #solve(PelletModel)}, with any model. */
  public SteadyStates solve(PelletSolverFactory model) {
    Require.that(
        catalyst.pellet.hasShape() || !model.hasTransport(),
        "the " + model.label() + " model needs the pellet's shape and size");
    model.checkFilm(around);
    PelletSolver solver = model.solver(setup());
    PelletState first = firstState(solver);
    List<String> warnings = new ArrayList<>();
    solver
        .caution()
        .ifPresent(
            why ->
                warnings.add("The " + model.label() + " model is unreliable here: " + why + "."));
    if (model != PelletModel.COLLOCATION) {
      if (solver.fallbacks() > 0) {
        warnings.add(
            "The "
                + model.label()
                + " model does not cover this pellet, so collocation solved it.");
      } else if (model == PelletModel.RATIONAL) {
        PelletDoubts.ofMinorRates(catalyst.kinetics, first, warnings);
      }
      return new SteadyStates(List.of(first), warnings);
    }
    List<PelletState> states = new ArrayList<>();
    try {
      if (catalyst.network.reactions > 1) {
        states.add(first);
        addIfNew(firstState(PelletModel.COLLOCATION.solver(catalyst, TOLERANCE, true)), states);
      } else if (Uniqueness.isCertain(catalyst, around)) {
        states.add(first);
      } else {
        new Continuation(catalyst, around, TOLERANCE)
            .trace(new double[] {1}, (level, state) -> addIfNew(state, states));
        if (catalyst.network.rates.switches.actInside(around.isThermal())) {
          completeBesideSwitch(first, states);
        }
      }
    } catch (ConvergenceException e) {
      warnings.add("There may be further steady states: " + e.getMessage() + ".");
    }
    if (states.stream().noneMatch(state -> areSame(state, first))) {
      states.add(0, first);
    }
    PelletDoubts.ofProfiles(states, warnings);
    return new SteadyStates(states, warnings);
  }

  /**
   * Returns whether the pellet has an ignited state beside its extinguished one. It costs far less
   * than {@link #solve}, and may miss states that are within a few per cent of each other.
   *
   * @throws ConvergenceException if it cannot tell
   */
  public boolean canIgnite() {
    int reactions = catalyst.network.reactions;
    if (reactions == 0 || (reactions == 1 && Uniqueness.isCertain(catalyst, around))) {
      return false;
    }
    return differ(
        meanRates(PelletModel.COLLOCATION.solver(catalyst, ROUGH, false)),
        meanRates(PelletModel.COLLOCATION.solver(catalyst, ROUGH, true)));
  }

  private static boolean differ(double[] a, double[] b) {
    double largest = Arrays.stream(a).map(Math::abs).max().orElse(0);
    return IntStream.range(0, a.length).anyMatch(i -> Math.abs(a[i] - b[i]) > DISTINCT * largest);
  }

  /** The curve can be traced past a narrow fold at a switch. States come in odd numbers. */
  private void completeBesideSwitch(PelletState first, List<PelletState> states) {
    if (states.stream().noneMatch(state -> areSame(state, first))) {
      states.add(0, first);
    }
    addIfNew(firstState(PelletModel.COLLOCATION.solver(catalyst, TOLERANCE, true)), states);
    if (states.size() % 2 == 0) {
      throw new ConvergenceException("an unstable one beside a rate law's switch was not found");
    }
  }

  private PelletState firstState(PelletSolver solver) {
    return solver
        .describe(around.copy(), solver.newMemory(), true)
        .orElseGet(() -> stateAt(meanRates(solver)));
  }

  private double[] meanRates(PelletSolver solver) {
    double[] mean = new double[catalyst.network.reactions];
    solver.solve(around.copy(), solver.newMemory(), mean);
    return mean;
  }

  private static void addIfNew(PelletState state, List<PelletState> states) {
    if (states.stream()
        .noneMatch(known -> known.stable() == state.stable() && areSame(known, state))) {
      states.add(state);
    }
  }

  private static boolean areSame(PelletState a, PelletState b) {
    double largest = a.reactions().stream().mapToDouble(r -> Math.abs(r.rate())).max().orElse(0);
    return IntStream.range(0, a.reactions().size())
        .allMatch(
            i -> {
              double rate = a.reactions().get(i).rate();
              return Math.abs(rate - b.reactions().get(i).rate())
                  <= 1e-5 * Math.abs(rate) + 1e-8 * largest;
            });
  }

  /** Applies the transport criteria to each reaction, and solves the pellet for the verdict. */
  public List<Diagnosis> diagnose() {
    return new Diagnoser(catalyst, around).diagnose();
  }

  /** Returns each reaction's rate and its sensitivities at the fluid's state, with no transport. */
  public List<IntrinsicRate> intrinsicRates() {
    return Diagnoser.intrinsicRates(catalyst, around);
  }

  /** Returns each ageing law at the fluid's state, with no transport, per second. */
  public List<Double> ageingRates() {
    return AgeingRates.inFluid(catalyst.kinetics, around);
  }

  /** Returns the kinetics. */
  public Kinetics kinetics() {
    return catalyst.kinetics;
  }

  double firstMeanRate() {
    return meanRates(PelletModel.COLLOCATION.solver(catalyst, TOLERANCE, false))[0];
  }

  /** Returns the largest Thiele modulus of a reaction at the fluid's state; NaN if none has one. */
  public double modulus() {
    Effectiveness inFluid = new Effectiveness(catalyst, around, around.state);
    return IntStream.range(0, catalyst.network.reactions)
        .mapToObj(inFluid::expand)
        .filter(Objects::nonNull)
        .mapToDouble(expansion -> Math.sqrt(expansion.modulusSquared))
        .max()
        .orElse(Double.NaN);
  }

  /**
   * Scales all rates so that {@link #modulus} takes the given values, which must ascend, and
   * returns each reaction's curve in the order of its arc. Where that of a lone reaction folds,
   * collocation adds the points that it takes to go round; a network's is that of the extinguished
   * state.
   */
  public List<List<CurvePoint>> curves(PelletModel model, double... moduli) {
    double own = Require.positive(modulus(), "the modulus at the fluid's state");
    Effectiveness inFluid = new Effectiveness(catalyst, around, around.state);
    if (model == PelletModel.COLLOCATION
        && catalyst.network.reactions == 1
        && !Uniqueness.isCertain(catalyst, around)) {
      return List.of(traced(moduli, own, inFluid.rate(0, around.state)));
    }
    List<List<CurvePoint>> curves =
        Stream.<List<CurvePoint>>generate(ArrayList::new)
            .limit(catalyst.network.reactions)
            .toList();

    for (double modulus : moduli) {
      double multiplier = modulus * modulus / (own * own);
      double[] mean = meanRates(model.solver(catalyst.hastened(multiplier), TOLERANCE, false));
      for (int i = 0; i < mean.length; i++) {
        double intrinsic = multiplier * inFluid.rate(i, around.state);
        curves
            .get(i)
            .add(new CurvePoint(modulus, intrinsic == 0 ? Double.NaN : mean[i] / intrinsic, true));
      }
    }
    return curves;
  }

  private List<CurvePoint> traced(double[] moduli, double own, double intrinsic) {
    List<CurvePoint> all = new ArrayList<>();
    List<CurvePoint> asked = new ArrayList<>();
    new Continuation(catalyst, around, TOLERANCE)
        .trace(
            Arrays.stream(moduli).map(h -> h * h / (own * own)).toArray(),
            new Continuation.Listener() {
              @Override
              public void crossed(int level, PelletState state) {
                asked.add(
                    new CurvePoint(moduli[level], state.reactions().get(0).eta(), state.stable()));
                all.add(asked.get(asked.size() - 1));
              }

              @Override
              public void passed(double multiplier, double rate, boolean stable) {
                double modulus = own * Math.sqrt(multiplier);
                if (modulus > moduli[0] && modulus < moduli[moduli.length - 1]) {
                  all.add(new CurvePoint(modulus, rate / (multiplier * intrinsic), stable));
                }
              }
            });
    return all.stream().allMatch(CurvePoint::stable) ? asked : all;
  }
}
