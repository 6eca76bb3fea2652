package org.thiele.engine.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.CubicGas;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.internal.radial.RadialFlow;
import org.thiele.engine.problem.Bed;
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
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.shared.formula.FunctionSet;

/** One steady state of the beds in series. Everything but the profile is computed at once. */
final class SeriesSolution implements Solution {
  /** A bed sized to more than this gets a warning, m3 and m: ten times what is built. */
  private static final double LARGEST_BED = 1e4;

  private static final double LONGEST_BED = 200;

  /** And so does one under this, m3: a single grain of a tenth of a millimetre. */
  private static final double SMALLEST_BED = 1e-12;

  /** A bed that ends at its target misses it by rounding, which is less than this share. */
  private static final double MET = 1e-9;

  private final Problem problem;
  private final Settings settings;
  final List<Stage> stages;
  private final List<Solution> family;
  private final List<BedResult> beds = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Double> jumps = new ArrayList<>();
  private HotSpot hotSpot = new HotSpot(0, 0);
  private double hottestMean;
  private Balance balance = new Balance(0, 0);
  private Work work;
  private OptionalDouble targetVolume = OptionalDouble.empty();

  private OptionalDouble axisEstimate = OptionalDouble.empty();
  private final Optional<ModelError> modelError;
  private final SolvedBed last;
  private final Section outlet;
  private Status status;
  private String reason;

  private SeriesSolution(
      Problem problem,
      Settings settings,
      List<Stage> stages,
      List<Solution> family,
      Work searchWork) {
    this.problem = problem;
    this.settings = settings;
    this.stages = stages;
    this.family = family;
    work = searchWork;
    double offset = 0;
    for (Stage stage : stages) {
      offset += add(stage, offset);
    }
    last = stages.get(stages.size() - 1).solved();
    outlet = last.outlet();
    status = last.status();
    reason = last.reason();
    judgeTargets();
    SolidCheck.run(problem, outlet.fed(), warnings);
    if (status == Status.OK && last.bed().volume().isEmpty()) {
      warnIfAbsurd(beds.get(beds.size() - 1));
    }
    modelError = ModelError.of(this, stages);
    modelError.flatMap(ModelError::warning).ifPresent(warnings::add);
    if (work.fallbacks() > 0) {
      warnings.add(Fallbacks.warning(work));
    }
  }

  private void judgeTargets() {
    boolean unmet = last.shortfall().orElse(0) > MET;
    boolean sizing = last.bed().volume().isEmpty();
    if (status == Status.OK && unmet && targetVolume.isEmpty()) {
      status = Status.TARGET_NOT_REACHED;
      reason = "the bed ends before the target is met";
    } else if (status == Status.OK && unmet && !sizing) {
      warnings.add(
          Warning.of(
              Warning.Kind.TARGET_LOST,
              "The target is met inside the bed and lost again: at the outlet "
                  + last.describeShortfall()));
    }
    if (status != Status.OK && (unmet || problem.keyReactant().isPresent())) {
      reason +=
          (status == Status.TARGET_NOT_REACHED && sizing ? ". At best " : ". There ")
              + (unmet ? last.describeShortfall() : conversions());
    }
  }

  private void warnIfAbsurd(BedResult sized) {
    if (sized.volume() > 0 && sized.volume() < SMALLEST_BED) {
      warnings.add(
          Warning.of(
              Warning.Kind.ABSURD_SIZE,
              "The target is met in a bed far smaller than any that is built. Check the units of the rate law"));
    }
    boolean tooLong = sized.length() > LONGEST_BED;
    boolean byMass = problem.beds().get(0).isByMass();
    // A cubic metre holds about a tonne of catalyst.
    if (tooLong || sized.volume() > (byMass ? 1000 : 1) * LARGEST_BED) {
      warnings.add(
          Warning.of(
              Warning.Kind.ABSURD_SIZE,
              String.format(
                  Locale.ROOT,
                  "The target is met only in a bed of %.3g %s, far beyond any that is built",
                  tooLong ? sized.length() : sized.volume(),
                  tooLong ? "m" : byMass ? "kg" : "m^3")));
    }
  }

  /** Returns the coldest steady state. */
  static Solution of(Problem problem, Settings settings, List<List<Stage>> paths, Work searchWork) {
    List<SeriesSolution> states = new ArrayList<>();
    List<Solution> family = new ArrayList<>();
    for (List<Stage> path : paths) {
      states.add(
          new SeriesSolution(
              problem, settings, path, Collections.unmodifiableList(family), searchWork));
    }
    if (states.size() > 1) {
      states.sort(Comparator.comparingDouble(state -> state.hotSpot.temperature()));
      for (int k = 0; k < states.size(); k++) {
        states
            .get(k)
            .warnings
            .add(
                0,
                Warning.of(
                    Warning.Kind.SEVERAL_STATES,
                    "The reactor has "
                        + states.size()
                        + " steady states; this is "
                        + (k == 0 ? "the coldest" : "number " + (k + 1) + " from the coldest")));
      }
    }
    family.addAll(states);
    return states.get(0);
  }

  /** Returns the bed's volume. */
  private double add(Stage stage, double offset) {
    SolvedBed solved = stage.solved();
    BedResult result = describe(stage);
    beds.add(result);

    HotSpot peak = solved.hotSpot();
    if (peak.temperature() > hotSpot.temperature()) {

      hotSpot = new HotSpot(peak.temperature(), offset + peak.volume());
    }
    hottestMean = Math.max(hottestMean, solved.hottestMean());
    Balance own = solved.balance();
    balance =
        new Balance(Math.max(balance.mass(), own.mass()), Math.max(balance.energy(), own.energy()));
    work = work.plus(solved.work());
    if (targetVolume.isEmpty() && solved.targetVolume().isPresent()) {
      targetVolume = OptionalDouble.of(offset + solved.targetVolume().getAsDouble());
    }
    stage.notes().forEach(warning -> warn(warning, offset));
    RadialFlow.warningOf(solved, beds.size() - 1, tolerance()).ifPresent(warnings::add);
    solved.warnings().forEach(warning -> warn(warning, offset));
    solved.jumps().forEach(jump -> jumps.add(offset + jump));
    if (!settings.isInTime()) {
      estimateAxis(solved, result);
    }
    return result.volume();
  }

  private void estimateAxis(SolvedBed solved, BedResult result) {
    int index = beds.size() - 1;
    Optional<AxisEstimate> axis = AxisEstimate.of(problem, index, solved, result);
    if (axis.isPresent()) {
      axisEstimate = OptionalDouble.of(Math.max(axisEstimate.orElse(0), axis.get().temperature()));
      axis.get()
          .warning(solved.hotSpot().temperature(), index, problem.beds().size())
          .ifPresent(warnings::add);
    }
  }

  @Override
  public OptionalDouble axisEstimate() {
    return axisEstimate;
  }

  /** Adds what every bed model has in the same form to what this one says of itself. */
  private BedResult describe(Stage stage) {
    BedResult own = stage.solved().describe(stage.exchangerDuty());
    double[] flows = stage.solved().outlet().fed();
    Map<String, Double> fed = new HashMap<>();
    for (int j = 0; j < flows.length; j++) {
      fed.put(problem.species().get(j), flows[j]);
    }
    return new BedResult(
        own.volume(),
        own.length(),
        own.catalystMass(),
        own.inlet(),
        own.outlet(),
        own.duty(),
        own.exchangerDuty(),
        own.coolantOutletTemperature(),
        stage.solved().hotSpot(),
        fed);
  }

  /** A warning with no position stands once for its subject, whatever a later bed would add. */
  private void warn(Warning warning, double offset) {
    if (warning.stretch().isPresent()) {
      warnings.add(warning.between(offset + warning.from(), offset + warning.to()));
    } else if (warnings.stream()
        .noneMatch(
            known -> known.kind() == warning.kind() && known.subject().equals(warning.subject()))) {
      warnings.add(warning);
    }
  }

  private String conversions() {
    return problem.species().stream()
        .filter(name -> problem.isFedReactant(name) && fed(name) > 0)
        .map(name -> String.format(Locale.ROOT, "%s %.2f %%", name, 100 * conversion(name)))
        .collect(Collectors.joining(", ", "the conversions are ", ""));
  }

  @Override
  public double fed(String species) {
    return outlet.fed()[FunctionSet.indexOf(problem.species(), species)];
  }

  @Override
  public double outletVolumetricFlow() {
    OptionalDouble density = problem.fluid().liquidDensity();
    if (density.isPresent()) {
      return outlet.massFlow().orElseThrow() / density.getAsDouble();
    }
    if (!problem.fluid().isRealGas()) {
      return Solution.super.outletVolumetricFlow();
    }
    CubicGas gas =
        new CubicGas(problem.fluid().equationOfState(), problem.fluid(), problem.species());
    gas.solve(outlet.flows(), outlet.temperature(), outlet.pressure());
    return gas.compressibility * Solution.super.outletVolumetricFlow();
  }

  @Override
  public Problem problem() {
    return problem;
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
  public List<BedResult> beds() {
    return Collections.unmodifiableList(beds);
  }

  @Override
  public OptionalDouble targetVolume() {
    return targetVolume;
  }

  @Override
  public OptionalDouble targetShortfall() {
    return last.shortfall();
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
  public Optional<RadialMesh> radialMesh() {
    return SeriesProfiles.radialMesh(stages);
  }

  @Override
  public Balance balance() {
    return balance;
  }

  @Override
  public List<Warning> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  @Override
  public List<Double> jumps() {
    return Collections.unmodifiableList(jumps);
  }

  @Override
  public Work work() {
    return work;
  }

  @Override
  public OptionalDouble modelError() {
    return modelError.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(modelError.get().size());
  }

  @Override
  public double tolerance() {
    return settings.runTolerance();
  }

  @Override
  public List<Solution> steadyStates() {
    return family;
  }

  @Override
  public List<AxialPoint> profile(int points, int pelletProfiles) {
    return profiles().along(Bed::solverFactory, points, pelletProfiles);
  }

  @Override
  public List<AxialPoint> profileWith(PelletModel model, int points) {
    return profiles().along(bed -> model, points, 0);
  }

  @Override
  public List<RadialProfile> field(int sections, int radii) {
    return profiles().field(sections, radii);
  }

  @Override
  public PelletState pelletAt(int bed, double length, double radius) {
    return profiles().pelletAt(bed, length, radius);
  }

  private SeriesProfiles profiles() {
    return new SeriesProfiles(stages, beds, hotSpot.volume());
  }
}
