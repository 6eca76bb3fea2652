package org.thiele.engine.internal.march;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.thiele.engine.internal.bed.BedModel;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.HeatExchange;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.ConvergenceException;

/** Steady plug flow: one march, or a search among many if a coolant flows against the bed. */
public final class PlugFlow implements BedModel {
  /** Shooting magnifies the error of each march, so those keep to a tolerance this much tighter. */
  private static final double SHOOTING_MARGIN = 30;

  /** Under this tolerance a march's error estimates are lost in rounding. */
  private static final double TIGHTEST = 1e-10;

  private final Problem problem;
  private final Settings settings;

  public PlugFlow(Problem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  @Override
  public Found solve(int index, BedPhysics physics, Section inlet) {
    return solve(index, physics, inlet, uniform(index, physics));
  }

  private static BiFunction<Section, Settings, CrossSection> uniform(
      int index, BedPhysics physics) {
    return (entering, own) ->
        new UniformSection(new PlugFlowEquations(own.sourcesOf(physics), entering), index);
  }

  @Override
  public Found resume(
      int index, BedPhysics physics, Section inlet, SolvedBed before, boolean mayLeap) {
    return resume(index, physics, inlet, before, mayLeap, uniform(index, physics));
  }

  /** The same with any model of the section. */
  public Found resume(
      int index,
      BedPhysics physics,
      Section inlet,
      SolvedBed before,
      boolean mayLeap,
      BiFunction<Section, Settings, CrossSection> sections) {
    if (!physics.bed.heatExchange().isCounterCurrent()) {
      return solve(index, physics, inlet, sections);
    }
    double coolant = ((MarchedBed) before).coolantAt(0);
    Settings tight = tight();
    CoolantFollowing following =
        new CoolantFollowing(
            problem, index, inlet, entering -> sections.apply(entering, tight), settings, tight);
    Optional<MarchedBed> near = following.after((MarchedBed) before);
    if (near.isPresent()) {
      return new Found(List.of(near.get()), following.work(), List.of());
    }
    if (!mayLeap) {
      throw new ConvergenceException("the coolant has no steady state near its last");
    }
    Found all = solve(index, physics, inlet, sections);
    SolvedBed nearest =
        Collections.min(
            all.steadyStates(),
            Comparator.comparing((SolvedBed state) -> state.status() != Status.OK)
                .thenComparingDouble(
                    state -> Math.abs(((MarchedBed) state).coolantAt(0) - coolant)));
    return new Found(List.of(nearest), all.searchWork().plus(following.work()), all.warnings());
  }

  private Settings tight() {
    return settings.withTolerance(Math.max(TIGHTEST, settings.runTolerance() / SHOOTING_MARGIN));
  }

  /** The same with any model of the section, made anew for each march's inlet and settings. */
  public Found solve(
      int index,
      BedPhysics physics,
      Section inlet,
      BiFunction<Section, Settings, CrossSection> sections) {
    HeatExchange exchange = physics.bed.heatExchange();
    if (!exchange.isCounterCurrent()) {
      BedMarch march = march(sections.apply(inlet, settings), exchange.temperature(), settings);
      return new Found(List.of(solved(index, march)), Work.NONE, List.of());
    }
    boolean feed = exchange.kind() == HeatExchange.Kind.FEED;
    Settings tight = tight();
    CoolantShooting shooting =
        new CoolantShooting(
            guess -> march(sections.apply(feed ? inlet.at(guess) : inlet, tight), guess, tight),
            feed ? inlet.temperature() : exchange.temperature(),
            settings.tolerance());
    List<SolvedBed> states =
        shooting.solve(physics, inlet).stream().map(march -> solved(index, march)).toList();
    return new Found(
        states,
        shooting.work,
        shooting.doubt.isEmpty()
            ? List.of()
            : List.of(
                Warning.of(
                        Warning.Kind.STATE_MAY_BE_MISSING,
                        "A steady state may be missing: " + shooting.doubt)
                    .about("bed " + (index + 1))));
  }

  private BedMarch march(CrossSection section, double coolantTemperature, Settings own) {
    return new BedMarch(problem, section, coolantTemperature, own).run();
  }

  private SolvedBed solved(int index, BedMarch march) {
    return new MarchedBed(problem, index, march, settings);
  }
}
