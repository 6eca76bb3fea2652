package org.thiele.engine.internal.radial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thiele.engine.internal.bed.BedModel;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.march.CoolantFollowing;
import org.thiele.engine.internal.march.MarchedBed;
import org.thiele.engine.internal.march.PlugFlow;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.RadialMesh;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.pellet.shared.rates.DecisiveTraces;

/**
 * Steady flow with profiles across the tube. It solves the bed with more and more rings, until
 * either their {@link Truncation} or the change from the last solution is within the tolerance.
 */
public final class RadialFlow implements BedModel {
  /** The first solution has a ring for each digit of the tolerance, and enough to judge it by. */
  private static final int FEWEST_RINGS = 5;

  /** A step's matrix costs the cube of the rings, and a front still gains little from more. */
  private static final int MOST_RINGS = 40;

  /** The next solution has at least so many more rings. */
  private static final int LEAST_GAIN = 3;

  /** And at most the next of these, so that a front meets the same meshes at any tolerance. */
  private static final List<Integer> RUNGS = List.of(11, 20, 35, MOST_RINGS);

  /**
   * No finer solution follows a march of so many pellets, or of so much work in them, since it
   * would take many seconds.
   */
  private static final long MOST_SOLVES = 60_000;

  private static final long MOST_PELLET_WORK = 500_000;

  /**
   * A march's steps grow as about this root of its tolerance. The two budgets, which are the
   * default's, grow with them, or a tighter tolerance would end with fewer rings.
   */
  private static final double STEPS_ROOT = 10;

  /** A search for a coolant's temperature that fails is repeated only under so many pellets. */
  private static final long MOST_SEARCHED = 600_000;

  /** In time, rings that were found to be enough stay until their error has grown so many times. */
  private static final double ERROR_GROWTH = 3;

  /** A smaller error is written as one part in so many, and not in per cent. */
  private static final double LEAST_IN_PERCENT = 1e-3;

  private final Problem problem;
  private final Settings settings;

  /**
   * One solution of one steady state.
   *
   * @param error its estimate
   * @param unseen the part of it that a comparison of two solutions may not show
   */
  private record Level(int rings, MarchedBed bed, double error, double unseen) {
    static Level of(int rings, SolvedBed state) {
      MarchedBed bed = (MarchedBed) state;
      Truncation truncation = sectionOf(bed).truncation;
      double error = truncation.of(bed);
      double unseen = truncation.hiddenPeak(bed);
      return new Level(rings, bed, Math.max(error, unseen), unseen);
    }

    boolean failed() {
      return bed.status() == Status.FAILED;
    }

    boolean allowsFiner() {
      RingSection section = sectionOf(bed);
      double allowance =
          Math.pow(Method.DEFAULT_TOLERANCE / section.settings.tolerance(), 1 / STEPS_ROOT);
      return rings < MOST_RINGS
          && bed.work().pelletSolves() < allowance * MOST_SOLVES
          && section.pelletWork() < allowance * MOST_PELLET_WORK;
    }
  }

  public RadialFlow(Problem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  @Override
  public Found solve(int index, BedPhysics physics, Section inlet) {
    // Without a wall, nothing sets the axis apart from the edge.
    return physics.bed.heatExchange().hasWall()
        ? new Refinement(index, physics, inlet).run()
        : new PlugFlow(problem, settings).solve(index, physics, inlet);
  }

  @Override
  public Found resume(
      int index, BedPhysics physics, Section inlet, SolvedBed before, boolean mayLeap) {
    return physics.bed.heatExchange().hasWall()
        ? new Refinement(index, physics, inlet).resume((MarchedBed) before, mayLeap)
        : new PlugFlow(problem, settings).resume(index, physics, inlet, before, mayLeap);
  }

  /** Finds one bed's steady states with few rings, and then gives each the rings that it needs. */
  private final class Refinement {
    private final int index;
    private final BedPhysics physics;
    private final Section inlet;
    private final List<BedPhysics> ofRings = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private Work spent = Work.NONE;

    Refinement(int index, BedPhysics physics, Section inlet) {
      this.index = index;
      this.physics = physics;
      this.inlet = inlet;
    }

    Found run() {
      int digits = (int) Math.round(-Math.log10(settings.tolerance()));
      List<Level> levels = search(Math.max(FEWEST_RINGS, digits));
      if (levels.stream().anyMatch(Level::failed)
          && levels.stream().allMatch(Level::allowsFiner)
          && spent.pelletSolves() < MOST_SEARCHED
          && !settings.isCutShort()) {
        levels = searchAgain(levels);
      }
      List<SolvedBed> states = new ArrayList<>();
      for (int k = 0; k < levels.size(); k++) {
        // Each keeps to its own side of the way to a neighbour, so that no two become one.
        double own = levels.get(k).bed.coolantAt(0);
        double lowest =
            k == 0
                ? (1 - CoolantFollowing.FARTHEST) * own
                : (own + levels.get(k - 1).bed.coolantAt(0)) / 2;
        double highest =
            k == levels.size() - 1
                ? (1 + CoolantFollowing.FARTHEST) * own
                : (own + levels.get(k + 1).bed.coolantAt(0)) / 2;
        Level best = refine(levels.get(k), lowest, highest);
        best.bed.mesh = Optional.of(new RadialMesh(best.rings, best.error));
        states.add(best.bed);
      }
      return new Found(states, spent, warnings);
    }

    /** Keeps the rings for as long as it can, since a change of them jolts the steps in time. */
    Found resume(MarchedBed before, boolean mayLeap) {
      int rings = before.rings().length;
      Found found =
          new PlugFlow(problem, settings)
              .resume(
                  index,
                  physics,
                  inlet,
                  before,
                  mayLeap,
                  (entering, own) -> section(rings, entering, own));
      spent = found.searchWork();
      Level level = Level.of(rings, found.steadyStates().get(0));
      double passed = sectionOf(before).passedError;
      double error = Math.min(level.error, before.mesh.orElseThrow().error());
      if (level.error > Math.max(settings.runTolerance(), ERROR_GROWTH * passed)) {
        double coolant = level.bed.coolantAt(0);
        double reach = CoolantFollowing.FARTHEST * coolant;
        level = refine(level, coolant - reach, coolant + reach);
        passed = sectionOf(level.bed).truncation.of(level.bed);
        error = level.error;
      }
      sectionOf(level.bed).passedError = passed;
      level.bed.mesh = Optional.of(new RadialMesh(level.rings, error));
      return new Found(List.of(level.bed), spent, found.warnings());
    }

    /** A march may fail for too few rings. If it fails with more, the first failure stands. */
    private List<Level> searchAgain(List<Level> failed) {
      List<Warning> before = List.copyOf(warnings);
      warnings.clear();
      List<Level> finer =
          search(failed.stream().mapToInt(RadialFlow.this::ringsAfter).max().orElseThrow());
      boolean stands = finer.stream().anyMatch(Level::failed) && !settings.isCutShort();
      (stands ? finer : failed).forEach(this::drop);
      if (stands) {
        warnings.clear();
        warnings.addAll(before);
      }
      return stands ? failed : finer;
    }

    private Level refine(Level first, double lowest, double highest) {
      Level best = first;
      while (!best.failed()
          && best.error > settings.runTolerance()
          && best.allowsFiner()
          && !settings.isCutShort()) {
        Optional<Level> found = finer(best, lowest, highest);
        if (found.isEmpty() || (found.get().failed() && !settings.isCutShort())) {
          found.ifPresent(this::drop);
          break;
        }
        drop(best);
        Level finer = found.get();
        // The change from the coarser solution is about that one's error, and bounds the finer's.
        double error =
            finer.error <= settings.runTolerance()
                ? finer.error
                : change(finer.bed, best.bed, physics);
        best = new Level(finer.rings, finer.bed, Math.max(finer.unseen, error), finer.unseen);
      }
      return best;
    }

    private Optional<Level> finer(Level coarser, double lowest, double highest) {
      int rings = ringsAfter(coarser);
      if (!physics.bed.heatExchange().isCounterCurrent()) {
        return Optional.of(search(rings).get(0));
      }
      Settings tight = sectionOf(coarser.bed).settings;
      CoolantFollowing following =
          new CoolantFollowing(
              problem, index, inlet, entering -> section(rings, entering, tight), settings, tight);
      Optional<MarchedBed> found = following.between(coarser.bed.coolantAt(0), lowest, highest);
      spent = spent.plus(following.work());
      return found.map(bed -> Level.of(rings, bed));
    }

    private List<Level> search(int rings) {
      Found found =
          new PlugFlow(problem, settings)
              .solve(index, physics, inlet, (entering, own) -> section(rings, entering, own));
      spent = spent.plus(found.searchWork());
      warnings.addAll(found.warnings());
      return found.steadyStates().stream().map(state -> Level.of(rings, state)).toList();
    }

    private RingSection section(int rings, Section entering, Settings own) {
      while (ofRings.size() < rings) {
        ofRings.add(new BedPhysics(problem, index, physics.bed, inlet));
      }
      return new RingSection(index, physics, List.copyOf(ofRings.subList(0, rings)), entering, own);
    }

    private void drop(Level level) {
      spent = spent.plus(level.bed.work());
    }
  }

  private static RingSection sectionOf(SolvedBed state) {
    return (RingSection) ((MarchedBed) state).march.section;
  }

  /** The logarithm of the error falls about in proportion to the rings. */
  private int ringsAfter(Level level) {
    int least = level.rings + LEAST_GAIN;
    int most = RUNGS.stream().filter(rung -> rung >= least).findFirst().orElse(MOST_RINGS);
    double wanted =
        level.error < 1
            ? level.rings * Math.log(settings.runTolerance()) / Math.log(level.error)
            : most;
    int rings = Math.max(least, (int) Math.ceil(Math.min(most, wanted)));
    return rings + LEAST_GAIN > MOST_RINGS ? MOST_RINGS : rings;
  }

  private static double change(MarchedBed a, MarchedBed b, BedPhysics physics) {
    Section one = a.outlet();
    Section other = b.outlet();
    double change = apart(a.hotSpot().temperature(), b.hotSpot().temperature(), 0);
    change = Math.max(change, apart(a.hottestMean(), b.hottestMean(), 0));
    // A bed that misses its target is cut anywhere on a plateau, and its pressure with it.
    if (a.status() != Status.TARGET_NOT_REACHED) {
      change = Math.max(change, apart(a.volume(), b.volume(), 0));
      change = Math.max(change, apart(one.pressure(), other.pressure(), 0));
      change = Math.max(change, apart(one.temperature(), other.temperature(), 0));
    }
    for (int j : physics.catalyst.network.reacting) {
      double floor = physics.flowScale[j] / DecisiveTraces.SCALE_RATIO;
      change = Math.max(change, apart(one.flows()[j], other.flows()[j], floor));
    }
    return change;
  }

  private static double apart(double a, double b, double floor) {
    return a == b ? 0 : Math.abs(a - b) / (Math.max(a, b) + floor);
  }

  /** Empty unless the rings of this steady state leave more than the tolerance. */
  public static Optional<Warning> warningOf(SolvedBed state, int index, double tolerance) {
    return state
        .radialMesh()
        .filter(mesh -> mesh.error() > tolerance && state.status() != Status.FAILED)
        .map(
            mesh ->
                Warning.of(
                        Warning.Kind.RADIAL_ERROR,
                        "The profile across the tube is too sharp for "
                            + mesh.rings()
                            + " rings to meet the tolerance: the hot spot, the outlet or the size of bed "
                            + (index + 1)
                            + " may be off by "
                            + inWords(mesh.error()))
                    .about("bed " + (index + 1)));
  }

  private static String inWords(double error) {
    if (!(error < 1)) {
      return "100 % or more";
    }
    return error < LEAST_IN_PERCENT
        ? String.format(Locale.ROOT, "one part in %,.0f", oneDigit(1 / error))
        : oneDigit(100 * error).toPlainString() + " %";
  }

  private static BigDecimal oneDigit(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(1));
  }
}
