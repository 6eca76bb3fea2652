package org.thiele.engine.internal.dispersed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.fluid.Elements;
import org.thiele.engine.internal.bed.Drift;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Balance;
import org.thiele.engine.result.BedResult;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.solver.PelletMemory;

/** One steady state of a dispersed bed, as the series sees it. */
final class DispersedBed implements SolvedBed {
  /** A jump is shown by two places this share of its volume to either side. */
  private static final double BESIDE_JUMP = 1e-4;

  final Profiles profiles;
  final Variables variables;

  /** Each element's relative error; none in a bed of no size. */
  double[] errors = new double[0];

  private final Assignment task;
  private final double volume;
  private final HotSpot hotSpot;
  private final Closure closure;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Double> jumps = new ArrayList<>();
  private final @Nullable Condition sizing;
  private Status status = Status.OK;
  private String reason = "";

  private DispersedBed(
      Assignment task, Profiles profiles, double[] integrals, @Nullable Condition sizing) {
    this.task = task;
    this.profiles = profiles;
    this.sizing = sizing;
    variables = task.variables();
    volume = profiles.state.volume;
    hotSpot = profiles.hotSpot(task.settings().tolerance());
    closure =
        new Closure(task.local(), inlet(), variables.trialSection(profiles.outlet), integrals);
  }

  /** Takes the state that was solved last, and the condition that sized it, if one did. */
  static DispersedBed of(Assignment task, BedState state, @Nullable Condition sizing) {
    DiscreteBalances balances = task.solver().balances;
    DispersedBed bed =
        new DispersedBed(task, new Profiles(state, balances), balances.integrals(state), sizing);
    bed.errors = task.solver().accuracy.errors(state, task.settings().tolerance());
    Inspection inspection =
        new Inspection(task.solver(), bed.profiles)
            .run(task.problem(), task.index(), bed.hottest());
    bed.warnings.addAll(inspection.warnings);
    bed.jumps.addAll(inspection.jumps);
    return bed;
  }

  /** A bed of no size, which leaves its feed as it is. */
  static DispersedBed empty(Assignment task) {
    double[] feed = task.local().feed();
    BedState state = BedState.of(Element.COARSE, new double[] {1}, x -> feed, 0);
    Arrays.fill(state.pellets[0], task.local().sources.solver.newMemory());
    Profiles profiles = new Profiles(state, task.variables(), feed, feed);
    return new DispersedBed(task, profiles, new double[task.local().terms], null);
  }

  DispersedBed ended(Status how, String why) {
    status = how;
    reason = why;
    return this;
  }

  private double hottest() {
    return hotSpot.volume() / volume;
  }

  @Override
  public Section inlet() {
    return task.local().entering(profiles.inlet);
  }

  @Override
  public Bed bed() {
    return task.bed();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public String reason() {
    return reason;
  }

  @Override
  public Section outlet() {
    return variables.sectionOf(profiles.outlet);
  }

  @Override
  public Section fluidAt(double place, double position) {
    return variables.sectionOf(profiles.at(place / volume));
  }

  @Override
  public Optional<PelletMemory> pelletNear(double place, double position) {
    return Optional.of(profiles.pelletNear(place / volume));
  }

  @Override
  public Optional<Elements> elements() {
    double[] met = Arrays.stream(errors).map(error -> error / SteadySolver.EDGE_MISS).toArray();
    return Optional.of(new Elements(profiles.edges, met));
  }

  @Override
  public double storedPower() {
    return closure.stored;
  }

  /** The temperature of the wall or the coolant among these unknowns, K; 0 without a wall. */
  double coolantOf(double[] y) {
    return bed().heatExchange().hasWall() ? task.local().coolantTemperature(y) : 0;
  }

  private double lengthOf(double part) {
    return part / bed().section().orElseThrow();
  }

  private double massOf(double part) {
    return part * bed().catalystDensity().orElse(Double.NaN);
  }

  @Override
  public BedResult describe(double exchangerDuty) {
    double[] leaving = bed().heatExchange().isCounterCurrent() ? profiles.inlet : profiles.outlet;
    return new BedResult(
        volume,
        lengthOf(volume),
        massOf(volume),
        inlet().describe(task.problem()),
        outlet().describe(task.problem()),
        task.local().physics.enthalpiesKnown ? closure.duty : Double.NaN,
        exchangerDuty,
        variables.coolant == Variables.ABSENT
            ? Double.NaN
            : task.local().coolantTemperature(leaving));
  }

  @Override
  public HotSpot hotSpot() {
    return hotSpot;
  }

  @Override
  public Balance balance() {
    return closure.balance;
  }

  @Override
  public Optional<Drift> drift(Optional<Drift> upstream, Drift.Source source) {
    if (volume == 0) {
      return upstream;
    }
    boolean estimated = profiles.state.hasRateErrors();
    return (estimated || upstream.isPresent()) && task.solver().newton.returnTo(profiles.state)
        ? Optional.of(
            new ErrorResponse(task.solver(), profiles).drift(upstream, source, sizing, hottest()))
        : Optional.empty();
  }

  /** The steps are its elements. The pellets' work is booked with the search. */
  @Override
  public Work work() {
    double[] flows = variables.trialSection(profiles.outlet).flows();
    int elements = volume > 0 ? profiles.state.elements() : 0;
    return new Work(elements, elements, 0, 0, Arrays.stream(flows).filter(n -> n < 0).count());
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public List<Double> jumps() {
    return jumps;
  }

  @Override
  public OptionalDouble targetVolume() {
    if (task.problem().targets().isEmpty() || status == Status.FAILED) {
      return OptionalDouble.empty();
    }
    if (bed().volume().isEmpty()) {
      return status == Status.OK ? OptionalDouble.of(volume) : OptionalDouble.empty();
    }
    OptionalDouble place = profiles.firstMeeting(task.targets()::shortfall);
    return place.isPresent() ? OptionalDouble.of(place.getAsDouble() * volume) : place;
  }

  @Override
  public OptionalDouble shortfall() {
    return task.problem().targets().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(task.targets().shortfall(outlet()));
  }

  @Override
  public String describeShortfall() {
    return task.targets().describe(outlet());
  }

  @Override
  public List<AxialPoint> profile(Sampling sampling, Upstream upstream) {
    Bed described = bed().withModel(sampling.model());
    LocalSources sources =
        task.settings()
            .sourcesOf(new BedPhysics(task.problem(), task.index(), described, variables.inlet));
    PelletMemory pellet = sources.solver.newMemory();
    List<Double> places = places(sampling, upstream);
    List<AxialPoint> points = new ArrayList<>();
    try {
      for (double place : places) {
        if (sampling.model().equals(bed().solverFactory())) {
          pellet.restore(profiles.pelletNear(place));
        }
        double[] y = profiles.at(place);
        Section fluid = variables.sectionOf(y);
        sources.moveTo(place * volume, 0);
        points.add(
            new AxialPoint(
                task.index(),
                upstream.volume() + place * volume,
                upstream.length() + lengthOf(place * volume),
                upstream.catalystMass() + massOf(place * volume),
                fluid.describe(task.problem()),
                fluid.conversions(task.problem()),
                bed().heatExchange().hasWall() ? task.local().coolantTemperature(y) : Double.NaN,
                sources.describe(
                    fluid, pellet, sampling.isDetailed(points.size(), places.size()))));
      }
    } catch (ConvergenceException e) {
      // A bed that failed has a profile only if its pellet can be solved.
      if (status != Status.FAILED) {
        throw e;
      }
    }
    return points;
  }

  /** Half of the places are evenly spaced, and half follow the mesh to where things happen. */
  private List<Double> places(Sampling sampling, Upstream upstream) {
    if (volume == 0) {
      return List.of(0.0);
    }
    TreeSet<Double> places = new TreeSet<>(List.of(0.0, 1.0));
    int half = Math.max(1, sampling.points() / 2);
    for (int k = 1; k < half; k++) {
      places.add((double) k / half);
      places.add(profiles.placeAfter((k - 0.5) * profiles.state.elements() / half));
    }
    places.add((sampling.hotSpot() - upstream.volume()) / volume);
    for (double jump : jumps) {
      places.add(jump / volume * (1 - BESIDE_JUMP));
      places.add(jump / volume * (1 + BESIDE_JUMP));
    }
    return List.copyOf(places.subSet(0.0, true, 1.0, true));
  }
}
