package org.thiele.engine.internal.bed;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Balance;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.RadialMesh;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.solver.PelletMemory;
import org.thiele.pellet.solver.PelletSolverFactory;

/** One steady state of one bed, as far as it was solved. Volumes count from this bed's inlet. */
public interface SolvedBed {
  /**
   * What lies ahead of a bed; the last two are NaN where the results that they go into are.
   *
   * @param volume m3
   * @param length m
   * @param catalystMass kg
   */
  record Upstream(double volume, double length, double catalystMass) {}

  /**
   * The sections that a profile is to have.
   *
   * @param model the pellet model to describe them with
   * @param points about how many
   * @param pelletProfiles how many of them are resolved inside the pellet
   * @param hotSpot the volume of the reactor's hot spot, which is one of them if it is in this bed
   */
  record Sampling(PelletSolverFactory model, int points, int pelletProfiles, double hotSpot) {
    /** Spreads the pellet profiles evenly over the places, from the first to the last. */
    public boolean isDetailed(int place, int places) {
      int gaps = pelletProfiles - 1;
      return gaps >= 0
          && (place == 0 || place * gaps / (places - 1) > (place - 1) * gaps / (places - 1));
    }
  }

  /**
   * The mesh of a solution.
   *
   * @param edges shares of the bed, from 0 to 1
   * @param errors of each element, as a relative tolerance that it would just meet
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Elements(double[] edges, double[] errors) {}

  Bed bed();

  Status status();

  /** Why it did not end well; empty if it did. */
  String reason();

  /** The fluid that enters it. */
  Section inlet();

  Section outlet();

  /** The fluid at a volume and a share of the radius. */
  Section fluidAt(double volume, double position);

  /** The mixing-cup mean at a volume. */
  default Section meanAt(double volume) {
    return fluidAt(volume, 0);
  }

  /** The solver's own pellet near a place, if it has kept one. Nothing may write to it. */
  Optional<PelletMemory> pelletNear(double volume, double position);

  /** The squares of the shares of the radius at which it has pellets. */
  default double[] rings() {
    return new double[] {0};
  }

  /** Empty unless it was solved on elements. */
  default Optional<Elements> elements() {
    return Optional.empty();
  }

  /** What its pellets take up in all, W. */
  double storedPower();

  /**
   * What they take up at a volume, W/m3 of bed, if that is known to within an error without solving
   * them.
   */
  default OptionalDouble storedPowerAt(double volume, double error) {
    return OptionalDouble.empty();
  }

  /** Takes the heat into the fluid ahead of the bed, W. */
  BedResult describe(double exchangerDuty);

  HotSpot hotSpot();

  /** The highest mixing-cup temperature, K. */
  default double hottestMean() {
    return hotSpot().temperature();
  }

  /** Empty unless the bed has a profile across its tubes. */
  default Optional<RadialMesh> radialMesh() {
    return Optional.empty();
  }

  Balance balance();

  /**
   * Takes the drift of the bed before. Empty if neither that nor its own pellets have an estimate.
   */
  Optional<Drift> drift(Optional<Drift> upstream, Drift.Source source);

  Work work();

  List<Warning> warnings();

  /** The volumes at which the pellets changed branch. */
  List<Double> jumps();

  /** Where the targets were first met. */
  OptionalDouble targetVolume();

  /** How far the outlet is from the farthest target, relative to it; empty without targets. */
  OptionalDouble shortfall();

  /** Each target that the outlet does not meet, in words. */
  String describeShortfall();

  /** Solves the pellets again. The points count from the reactor's inlet. */
  List<AxialPoint> profile(Sampling sampling, Upstream upstream);

  /** The fluid across the tubes, at so many radii. Asked only of a radial bed. */
  default List<RadialProfile> field(Sampling sampling, Upstream upstream, int radii) {
    return List.of();
  }

  /** Solves the pellet at a volume and a share of the radius. Asked only of a radial bed. */
  default PelletState pelletAt(double volume, double position) {
    throw new InvalidProblemException("only a radial bed has a pellet at each radius");
  }
}
