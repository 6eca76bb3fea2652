package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiele.engine.internal.bed.Drift;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.physics.PhaseCheck;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Balance;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.RadialMesh;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.solver.PelletMemory;

/** A finished march, as the series sees it. */
public final class MarchedBed implements SolvedBed {
  final Problem problem;
  final int index;
  public final BedMarch march;
  final Settings settings;

  /** Set by the search for the number of rings, once it has judged this march. */
  public Optional<RadialMesh> mesh = Optional.empty();

  /** How the miss of a coolant that was followed here answers its guess. */
  OptionalDouble slopeOfMiss = OptionalDouble.empty();

  private final StateLayout layout;

  /** The state at the end. */
  private final double[] last;

  private final Section outlet;
  private final CrossSection.Peak peak;
  private final HotSpot hotSpot;
  private final double hottestMean;

  MarchedBed(Problem problem, int index, BedMarch march, Settings settings) {
    this.problem = problem;
    this.index = index;
    this.march = march;
    this.settings = settings;
    layout = march.layout;
    last = march.trajectory.at(volume());
    outlet = layout.sectionOf(last);
    peak = march.section.hottest(march.trajectory, settings.tolerance());
    hotSpot = peak.spot();
    hottestMean =
        march.section.isUniform()
            ? hotSpot.temperature()
            : march.trajectory.peak(layout.temperature, settings.tolerance()).temperature();
  }

  public double volume() {
    return march.trajectory.end;
  }

  double lengthAt(double volume) {
    return volume / bed().section().orElse(Double.NaN);
  }

  double massAt(double volume) {
    return volume * bed().catalystDensity().orElse(Double.NaN);
  }

  @Override
  public Bed bed() {
    return march.equations.physics.bed;
  }

  @Override
  public Status status() {
    return march.status;
  }

  @Override
  public String reason() {
    return march.reason;
  }

  @Override
  public Section inlet() {
    return layout.inlet;
  }

  @Override
  public Section outlet() {
    return outlet;
  }

  @Override
  public BedResult describe(double exchangerDuty) {
    double coolant =
        switch (bed().heatExchange().kind()) {
          case COUNTER_CURRENT, FEED -> march.trajectory.at(0)[layout.coolant];
          case CO_CURRENT -> last[layout.coolant];
          case ISOTHERMAL, ADIABATIC, WALL -> Double.NaN;
        };
    return new BedResult(
        volume(),
        lengthAt(volume()),
        massAt(volume()),
        layout.inlet.describe(problem),
        outlet().describe(problem),
        march.equations.physics.enthalpiesKnown ? last[layout.wallHeat] : Double.NaN,
        exchangerDuty,
        coolant);
  }

  @Override
  public HotSpot hotSpot() {
    return hotSpot;
  }

  @Override
  public double hottestMean() {
    return hottestMean;
  }

  @Override
  public Balance balance() {
    return new Closure(march).balance();
  }

  @Override
  public Optional<Drift> drift(Optional<Drift> upstream, Drift.Source source) {
    boolean any = upstream.isPresent();
    for (Streamline line : march.lines) {
      any |= line.errors.has(source);
    }
    return any
        ? Optional.of(new ErrorGrowth(march, RateErrors.of(march, source), peak).drift(upstream))
        : Optional.empty();
  }

  /** What errors of the rates in this bed alone make of its results. */
  public Drift driftBy(ErrorGrowth.Cause cause) {
    return new ErrorGrowth(march, cause, peak).drift(Optional.empty());
  }

  @Override
  public Work work() {
    long clipped = 0;
    for (int k = 0; k < layout.reacting.length; k++) {
      clipped += last[k] < 0 ? 1 : 0;
    }
    return march.work().plus(new Work(0, 0, 0, 0, clipped));
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> found = new ArrayList<>();
    Streamline first = march.lines[0];
    for (int k = 1; k < march.lines.length; k++) {
      first.ranges.include(march.lines[k].ranges);
    }
    first.ranges.report(found);
    PelletWatch.report(march.lines, volume(), found);
    march.chatter.report(found);
    checkPhase(found);
    return found;
  }

  /** Four sections stand for the bed: its ends, its middle and its hot spot, each at the wall. */
  private void checkPhase(List<Warning> found) {
    PhaseCheck check = new PhaseCheck(problem);
    if (check.hasData()) {
      List<Section> sections =
          List.of(
              layout.inlet,
              fluidAt(volume(), 1),
              fluidAt(volume() / 2, 1),
              fluidAt(hotSpot.volume(), 1));
      check.checkIdeal(sections, layout.reacting, found);
      sections.forEach(section -> check.checkDry(section, "in the bed", found));
    }
  }

  @Override
  public List<Double> jumps() {
    List<Double> all = new ArrayList<>();
    for (Streamline line : march.lines) {
      for (double jump : line.pellets.jumps) {
        if (jump <= volume()) {
          all.add(jump);
        }
      }
    }
    if (march.section.isUniform() || all.size() < 2) {
      return all;
    }
    // Where a front passes each ring says more of the rings than of the bed.
    return List.of(Collections.min(all), Collections.max(all));
  }

  @Override
  public Section meanAt(double volume) {
    return layout.sectionOf(march.trajectory.at(volume));
  }

  /** The temperature of the wall or the coolant at a volume, K; 0 without a wall. */
  public double coolantAt(double volume) {
    return march.trajectory.at(volume)[layout.coolant];
  }

  Streamline lineNear(double position) {
    Streamline nearest = march.lines[0];
    for (Streamline line : march.lines) {
      boolean nearer = Math.abs(line.position - position) < Math.abs(nearest.position - position);
      nearest = nearer ? line : nearest;
    }
    return nearest;
  }

  @Override
  public Optional<PelletMemory> pelletNear(double volume, double position) {
    return Optional.ofNullable(lineNear(position).kept.floorEntry(volume)).map(Map.Entry::getValue);
  }

  @Override
  public double[] rings() {
    return Arrays.stream(march.lines).mapToDouble(line -> line.position * line.position).toArray();
  }

  @Override
  public double storedPower() {
    return layout.storedOf(last);
  }

  @Override
  public OptionalDouble storedPowerAt(double volume, double error) {
    Step step = march.trajectory.stepAt(volume);
    return step.slopeError(layout.stored) <= error
        ? OptionalDouble.of(step.slopeAt(volume, layout.stored))
        : OptionalDouble.empty();
  }

  @Override
  public Section fluidAt(double volume, double position) {
    return layout.sectionOf(march.section.at(march.trajectory.at(volume), position));
  }

  @Override
  public OptionalDouble targetVolume() {
    return march.target.metAt;
  }

  @Override
  public OptionalDouble shortfall() {
    return problem.targets().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(march.target.targets.shortfall(last));
  }

  @Override
  public String describeShortfall() {
    return march.target.targets.describe(last);
  }

  @Override
  public List<AxialPoint> profile(Sampling sampling, Upstream upstream) {
    return new Replay(this, sampling, upstream).run();
  }

  @Override
  public List<RadialProfile> field(Sampling sampling, Upstream upstream, int radii) {
    return new Replay(this, sampling, upstream).field(radii);
  }

  @Override
  public PelletState pelletAt(double volume, double position) {
    Sampling own = new Sampling(bed().solverFactory(), 1, 1, 0);
    return new Replay(this, own, new Upstream(0, 0, 0)).pelletAt(volume, position);
  }

  @Override
  public Optional<RadialMesh> radialMesh() {
    return mesh;
  }
}
