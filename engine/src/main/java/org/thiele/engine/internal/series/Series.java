package org.thiele.engine.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.thiele.engine.internal.bed.BedModel;
import org.thiele.engine.internal.bed.Roots;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.dispersed.AxialDispersion;
import org.thiele.engine.internal.march.PlugFlow;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Caloric;
import org.thiele.engine.internal.physics.InletCheck;
import org.thiele.engine.internal.physics.PhaseCheck;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.internal.radial.RadialFlow;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Feed;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.MissingDataException;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.problem.Target;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.check.Require;

/** Takes the feed through the beds in series, along every combination of their steady states. */
public final class Series {

  /** The steady states multiply from bed to bed, so their number needs a limit. */
  private static final int MAX_STATES = 100;

  /** The factor by which the bracket of a mixing temperature grows, and the most times. */
  private static final double WIDENING = 1.05;

  private static final int WIDENINGS = 40;

  private final Problem problem;
  private final Settings settings;
  private final List<List<Stage>> paths = new ArrayList<>();
  private Work searchWork = Work.NONE;

  /** The beds a moment ago; none if they are steady. */
  private List<SolvedBed> before = List.of();

  private boolean mayLeap;

  public Series(Problem problem, Method method) {
    this(problem, Settings.of(problem, method));
  }

  public Series(Problem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  /** The beds of a solution that was found here. */
  public static List<SolvedBed> bedsOf(Solution solution) {
    return ((SeriesSolution) solution).stages.stream().map(Stage::solved).toList();
  }

  /** Solves the end of a step through time; see {@link BedModel#resume}. */
  public Solution resume(Solution last, boolean leaping) {
    before = bedsOf(last);
    mayLeap = leaping;
    return solve();
  }

  public Solution solve() {
    Require.that(
        !problem.targets().isEmpty()
            || problem.beds().get(problem.beds().size() - 1).volume().isPresent(),
        "a bed needs a size, or a target to be sized to");
    for (Target target : problem.targets()) {
      boolean onReactant =
          target.kind() == Target.Kind.CONVERSION
              || target.kind() == Target.Kind.APPROACH_TO_EQUILIBRIUM;
      if (onReactant && !problem.isFedReactant(target.species())) {
        throw new InvalidProblemException(
            target.species() + " has no conversion: it is not both fed and consumed");
      }
    }
    follow(Section.of(problem.feed(), problem.pressure(), problem), List.of());
    return SeriesSolution.of(problem, settings, paths, searchWork);
  }

  /** A bed's physics at the state that the fluid would have there if nothing had reacted. */
  public static BedPhysics physicsAtFeed(Problem problem, int index, List<Warning> warnings) {
    return physicsAtFeed(problem, index, problem.beds().get(index), warnings);
  }

  /** The same of another bed in that one's place. */
  static BedPhysics physicsAtFeed(Problem problem, int index, Bed bed, List<Warning> warnings) {
    Section fluid = Section.of(problem.feed(), problem.pressure(), problem);
    for (int k = 0; k <= index; k++) {
      fluid = quenched(problem, k, fluid);
      fluid = fluid.at(problem.beds().get(k).inletTemperature().orElse(fluid.temperature()));
    }
    BedPhysics physics = new BedPhysics(problem, index, bed, fluid);
    if (index == 0) {
      fluid = new InletCheck(physics).seed(fluid, index, warnings);
      physics.move(fluid.flows(), fluid.temperature(), fluid.pressure());
    }
    return physics;
  }

  private void follow(Section upstream, List<Stage> done) {
    int index = done.size();
    Bed bed = problem.beds().get(index);
    Section mixed = quenched(problem, index, upstream);
    Section heated = mixed.at(bed.inletTemperature().orElse(mixed.temperature()));
    BedPhysics physics = new BedPhysics(problem, index, bed, heated);
    double duty =
        bed.inletTemperature().isEmpty() ? 0 : physics.caloric.heatTo(mixed, heated.temperature());
    List<Warning> notes = new ArrayList<>();
    checkDry(index, upstream, notes);
    Section inlet = new InletCheck(physics).seed(heated, index, notes);
    BedModel.Found found =
        before.isEmpty()
            ? modelOf(bed).solve(index, physics, inlet)
            : modelOf(bed).resume(index, physics, inlet, before.get(index), mayLeap);
    searchWork = searchWork.plus(found.searchWork());
    notes.addAll(found.warnings());
    for (SolvedBed solved : found.steadyStates()) {
      List<Stage> path = new ArrayList<>(done);
      path.add(new Stage(solved, duty, notes));
      if (solved.status() != Status.OK || path.size() == problem.beds().size()) {
        paths.add(path);
        Require.that(
            paths.size() <= MAX_STATES,
            "the beds have more steady states together than the limit of " + MAX_STATES);
      } else {
        follow(solved.outlet(), path);
      }
    }
  }

  private BedModel modelOf(Bed bed) {
    return switch (bed.flowModel()) {
      case PLUG_FLOW -> new PlugFlow(problem, settings);
      case DISPERSED -> new AxialDispersion(problem, settings);
      case RADIAL -> new RadialFlow(problem, settings);
    };
  }

  /** The streams whose enthalpy counts before they reach a bed, which checks itself. */
  private void checkDry(int index, Section upstream, List<Warning> notes) {
    Bed bed = problem.beds().get(index);
    boolean warmed =
        bed.inletTemperature().isPresent()
            || bed.quench().isPresent()
            || bed.heatExchange().kind() == HeatExchange.Kind.FEED;
    if (index == 0 && warmed) {
      new PhaseCheck(problem).checkDry(upstream, "in the feed", notes);
    }
    if (bed.quench().isPresent()) {
      Section cold = Section.of(bed.quench().get(), upstream.pressure(), problem);
      new PhaseCheck(problem).checkDry(cold, "in a quench", notes);
    }
  }

  /** Mixes in a bed's quench at constant enthalpy. */
  private static Section quenched(Problem problem, int index, Section hot) {
    Optional<Feed> quench = problem.beds().get(index).quench();
    if (quench.isEmpty()) {
      return hot;
    }
    Section cold = Section.of(quench.get(), hot.pressure(), problem);
    Section both = hot.plus(cold);
    Caloric caloric = new Caloric(problem.fluid(), problem.species());
    boolean real = problem.fluid().isRealGas();
    if (cold.temperature() == hot.temperature() && !(real && caloric.covers(both))) {
      return both;
    }
    if (!caloric.covers(both)) {
      throw new MissingDataException(
          MissingDataException.Datum.HEAT_CAPACITY,
          index,
          "",
          "a quench needs the fluid's heat capacity"
              + (caloric.isConstant() ? " and the molar masses of what is fed" : ""));
    }
    double residual = caloric.residualEnthalpy(hot) + caloric.residualEnthalpy(cold);
    UnivariateFunction excess =
        t ->
            caloric.idealHeatTo(hot, t)
                + caloric.idealHeatTo(cold, t)
                + caloric.residualEnthalpy(both.at(t))
                - residual;
    double low = Math.min(hot.temperature(), cold.temperature());
    double high = Math.max(hot.temperature(), cold.temperature());
    // The heat of mixing can take a real gas past either stream's temperature.
    for (int k = 0; real && k < WIDENINGS && !(excess.value(low) < 0); k++) {
      low /= WIDENING;
    }
    for (int k = 0; real && k < WIDENINGS && !(excess.value(high) > 0); k++) {
      high *= WIDENING;
    }
    return both.at(
        new BrentSolver(Roots.RELATIVE, Roots.KELVIN, 0).solve(Roots.STEPS, excess, low, high));
  }
}
