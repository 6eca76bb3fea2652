package org.thiele.engine.internal.plugflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiele.engine.internal.bed.Drift;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.PhaseCheck;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Balance;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;

/** A finished march, as the series sees it. */
final class MarchedBed implements SolvedBed {
  final Problem problem;
  final int index;
  final BedMarch march;
  final Settings settings;
  private final StateLayout layout;

  /** The state at the end. */
  private final double[] last;

  private final HotSpot hotSpot;

  MarchedBed(Problem problem, int index, BedMarch march, Settings settings) {
    this.problem = problem;
    this.index = index;
    this.march = march;
    this.settings = settings;
    layout = march.layout;
    last = march.trajectory.at(volume());
    hotSpot = march.trajectory.peak(layout.temperature, settings.tolerance());
  }

  double volume() {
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
  public Section outlet() {
    return layout.sectionOf(last);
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
  public Balance balance() {
    return new Closure(march).balance();
  }

  @Override
  public Optional<Drift> drift(Optional<Drift> upstream, Drift.Source source) {
    return upstream.isEmpty() && !march.errors.has(source)
        ? Optional.empty()
        : Optional.of(new ErrorGrowth(march, source).drift(upstream, hotSpot.volume()));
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
    march.ranges.report(found);
    march.pellets.report(volume(), found);
    checkPhase(found);
    return found;
  }

  /** Four sections stand for the bed: its ends, its middle and its hot spot. */
  private void checkPhase(List<Warning> found) {
    PhaseCheck check = new PhaseCheck(problem);
    if (check.hasData()) {
      List<Section> sections =
          List.of(
              layout.inlet,
              outlet(),
              layout.sectionOf(march.trajectory.at(volume() / 2)),
              layout.sectionOf(march.trajectory.at(hotSpot.volume())));
      check.checkIdeal(sections, layout.reacting, found);
      sections.forEach(section -> check.checkDry(section, "in the bed", found));
    }
  }

  @Override
  public List<Double> jumps() {
    return march.pellets.jumps.stream().filter(jump -> jump <= volume()).toList();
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
}
