package org.thiele.engine.time;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Balance;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.RadialMesh;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.particle.PelletState;

/**
 * A moment of a transient, as the solution that a study measures. Its warnings and its tolerance
 * are those of the whole run. Immutable.
 */
public final class TimedSolution implements Solution {
  private static final Warning NEVER_MET =
      Warning.of(
              "The condition that was to end the run was not met within its duration, so its time"
                  + " is only a lower limit. Follow the bed for longer")
          .about("until");

  private final History history;
  private final Moment moment;
  private final Solution state;
  private final List<Warning> warnings;

  private TimedSolution(History history, Moment moment, List<Warning> warnings) {
    this.history = history;
    this.moment = moment;
    this.warnings = warnings;
    state = moment.solution();
  }

  /** Returns the end of a run's history. It warns of an {@link Until} that was never met. */
  public static TimedSolution atEnd(Transient run, History history) {
    boolean unmet = run.until().isPresent() && history.ending() == Ending.TIME_REACHED;
    return new TimedSolution(
        history,
        history.end(),
        Stream.concat(unmet ? Stream.of(NEVER_MET) : Stream.empty(), history.warnings().stream())
            .toList());
  }

  /**
   * Returns what a study of transients has handed to a measure.
   *
   * @throws InvalidProblemException if it is a steady solution
   */
  public static TimedSolution of(Solution solution) {
    if (solution instanceof TimedSolution timed) {
      return timed;
    }
    throw new InvalidProblemException("only a study of transients has results in time");
  }

  /** Returns another moment of the same history. */
  public TimedSolution at(Moment other) {
    return new TimedSolution(history, other, warnings);
  }

  /** Returns the whole run. */
  public History history() {
    return history;
  }

  /** Returns the moment, with its time, what has left by then, and its ageing variables. */
  public Moment moment() {
    return moment;
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public double tolerance() {
    return history.tolerance();
  }

  @Override
  public List<Solution> steadyStates() {
    return List.of(this);
  }

  @Override
  public Problem problem() {
    return state.problem();
  }

  @Override
  public Status status() {
    return state.status();
  }

  @Override
  public String reason() {
    return state.reason();
  }

  @Override
  public List<BedResult> beds() {
    return state.beds();
  }

  @Override
  public OptionalDouble targetVolume() {
    return state.targetVolume();
  }

  @Override
  public OptionalDouble targetShortfall() {
    return state.targetShortfall();
  }

  @Override
  public HotSpot hotSpot() {
    return state.hotSpot();
  }

  @Override
  public double hottestMean() {
    return state.hottestMean();
  }

  @Override
  public Optional<RadialMesh> radialMesh() {
    return state.radialMesh();
  }

  @Override
  public OptionalDouble axisEstimate() {
    return state.axisEstimate();
  }

  @Override
  public Balance balance() {
    return state.balance();
  }

  @Override
  public List<Double> jumps() {
    return state.jumps();
  }

  @Override
  public Work work() {
    return state.work();
  }

  @Override
  public OptionalDouble modelError() {
    return state.modelError();
  }

  @Override
  public List<AxialPoint> profile(int points, int pelletProfiles) {
    return state.profile(points, pelletProfiles);
  }

  @Override
  public List<AxialPoint> profileWith(PelletModel model, int points) {
    return state.profileWith(model, points);
  }

  @Override
  public List<RadialProfile> field(int sections, int radii) {
    return state.field(sections, radii);
  }

  @Override
  public PelletState pelletAt(int bed, double length, double radius) {
    return state.pelletAt(bed, length, radius);
  }

  @Override
  public double outletVolumetricFlow() {
    return state.outletVolumetricFlow();
  }

  @Override
  public double fed(String species) {
    return state.fed(species);
  }
}
