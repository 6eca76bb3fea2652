package org.thiele.engine.internal.plugflow;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.ode.Equations;
import org.thiele.engine.internal.ode.Multistep;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.physics.RangeWatch;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.NotApplicableException;
import org.thiele.pellet.solver.PelletMemory;

/** One march through one bed. */
final class BedMarch implements Equations {
  private static final Logger LOG = LoggerFactory.getLogger(BedMarch.class);

  /** The budget of a march: some twenty times what a hard bed takes. */
  private static final int MAX_TRIES = 20_000;

  /** After so many cuts in a row a step has shrunk past any use. */
  private static final int MAX_REJECTIONS_IN_A_ROW = 100;

  /** The budget of a march, in the units of {@code PelletSolver.work}. */
  private static final long MAX_PELLET_WORK = 8_000_000;

  /** The tries that a march spends on looking far ahead for a slow reaction. */
  private static final int MAX_TRIES_AHEAD = 1000;

  /** A bed with no size ends at this many times the volume that its inlet suggests. */
  private static final double HORIZON = 1e40;

  /** The pellet is kept at each of the first steps, and then at one in so many. */
  private static final int STEPS_KEPT = 400;

  private static final int KEPT_STRIDE = 16;

  /** But only once it has cost this much work since, against which a copy costs nothing. */
  private static final int WORTH_KEEPING = 2;

  final PlugFlowEquations equations;
  final StateLayout layout;
  final Trajectory trajectory;
  final TargetWatch target;
  final PelletWatch pellets;
  final RangeWatch ranges;
  final RateErrors errors;
  final Linearisation linearisation = new Linearisation();
  Status status = Status.OK;
  String reason = "";
  int steps;
  int implicitSteps;

  private final Settings settings;
  private final boolean sizing;
  private final Standstill standstill;
  private @Nullable Tolerances tolerances;
  private final PelletMemory accepted;
  private long workWhenKept;
  private boolean jumped;
  private boolean revised;

  /** Whether the integrator's first evaluation can use the pellet that gave the tolerances. */
  private boolean inletSolved;

  private boolean ended;
  private int triesAhead;
  private int tries;
  private int rejectionsInARow;

  /** Takes the temperature of the wall or the coolant beside the bed's inlet. */
  BedMarch(
      Problem problem,
      int index,
      PlugFlowEquations equations,
      double coolantTemperature,
      Settings settings) {
    this.equations = equations;
    layout = equations.layout;
    this.settings = settings;
    accepted = equations.sources.solver.newMemory();
    boolean walled = equations.physics.bed.heatExchange().hasWall();
    trajectory = new Trajectory(layout.initialState(walled ? coolantTemperature : 0));
    target = new TargetWatch(new Targets(problem, equations), trajectory);
    standstill = new Standstill(equations, trajectory, target.targets);
    pellets = new PelletWatch(equations, index);
    ranges = new RangeWatch(equations.physics);
    errors = new RateErrors(equations);
    sizing = equations.physics.bed.volume().isEmpty();
  }

  BedMarch run() {
    try {
      if (!(sizing && target.isMet())) {
        integrate();
      }
    } catch (ConvergenceException e) {
      if (equations.fault instanceof NotApplicableException refusal) {
        throw refusal;
      }
      status = Status.FAILED;
      reason = String.valueOf(e.getMessage());
    }
    if (sizing && !target.isMet()) {
      explainMiss();
    }
    return this;
  }

  private void explainMiss() {
    String verdict;
    if (status == Status.OK) {
      verdict = "the target is beyond reach";
    } else if (status == Status.PRESSURE_EXHAUSTED && standstill.cameBeforeTheEnd()) {
      verdict = "the target is beyond reach before the bed uses up its pressure";
    } else if (status == Status.FAILED && standstill.hasLookedAhead() && !settings.isCutShort()) {
      verdict =
          String.format(
              Locale.ROOT,
              "the target is not met in %.2g m^3, the largest bed that the march can follow",
              trajectory.end);
    } else {
      return;
    }
    double best = target.bestVolume();
    reason = verdict + ", because " + standstill.cause(best);
    status = Status.TARGET_NOT_REACHED;
    trajectory.cut(best);
  }

  private void integrate() {
    double[] start = trajectory.at(0);
    equations.moveTo(start);
    equations.physics.narrowScales();
    double[] slope = new double[start.length];
    if (!(equations.solvePellet(start, true) && equations.writeSlopes(start, slope, null))) {
      throw new ConvergenceException(faultText());
    }
    inletSolved = !errors.review(0);
    accept(0, 0, start);
    tolerances = new Tolerances(equations, target.targets, settings.stepTolerance(), start, slope);
    RunOut runOut = new RunOut(equations, tolerances, target.targets, settings.stepTolerance());
    double end = equations.physics.bed.volume().orElse(HORIZON * tolerances.naturalVolume);
    Multistep integrator = new Multistep(this);
    double[] again = start;
    while (!ended && trajectory.end < end) {
      if (again != null) {
        LOG.debug("The march starts at {} m3, after {} steps", trajectory.end, steps);
        double scale = steps == 0 ? Math.min(end, tolerances.naturalVolume) : trajectory.end;
        if (!integrator.start(trajectory.end, again, tolerances.firstStep(scale))) {
          throw new ConvergenceException(faultText());
        }
      }
      Step step = integrator.advance(end);
      trajectory.add(step);
      linearisation.add(step, integrator);
      revised = errors.review(step.to);
      boolean smooth = !revised || shift(integrator, step);
      if (!smooth) {
        pellets.revised(errors.leapt());
      }
      record(step);
      again = ended ? null : runOut.after(step);
      if (again != null) {
        trajectory.restart(again);
      } else if (jumped || !smooth) {
        again = step.end;
      }
      judge(step);
      countTry();
    }
  }

  /** Returns whether the march can go on through a revision of the pellet model. */
  private boolean shift(Multistep integrator, Step step) {
    double[] change = errors.changeOfSlopes(step.end);
    if (change != null) {
      integrator.shift(change);
    }
    return change != null;
  }

  private void record(Step step) {
    steps++;
    implicitSteps += step.stiff ? 1 : 0;
    settings.progress().accept(step.to);
    accept(step.from, step.to, step.end);
    if (step.end[layout.pressure] <= layout.exhaustedLevel()) {
      stop(
          Trajectory.root(
              volume -> step.at(volume)[layout.pressure] - layout.exhaustedLevel(),
              step.from,
              step.to),
          Status.PRESSURE_EXHAUSTED,
          "the bed uses up its pressure");
    }
  }

  /** Ends the march if it has met its targets, never will, or has lost its coolant. */
  private void judge(Step step) {
    target.search(trajectory.end);
    if (sizing && target.isMet()) {
      stop(target.metAt.orElseThrow(), Status.OK, "");
    } else if (sizing && !ended && standstill.isFinalAfter(step, requireNonNull(tolerances))) {
      ended = true;
    } else if (step.end[layout.coolant] < 0) {
      stop(trajectory.end, Status.FAILED, "the coolant's temperature falls to absolute zero");
    }
  }

  private void accept(double from, double to, double[] end) {
    accepted.restore(equations.memory);
    equations.physics.narrowScales();
    equations.fault = null;
    rejectionsInARow = 0;
    ranges.observe();
    jumped = pellets.observe(from, to, end);
    long work = equations.sources.solver.work();
    boolean worthIt = steps <= STEPS_KEPT && work - workWhenKept >= WORTH_KEEPING;
    if (worthIt || steps % KEPT_STRIDE == 0 || jumped || revised) {
      trajectory.pellets.put(to, accepted.copy());
      workWhenKept = work;
    }
  }

  private void stop(double volume, Status how, String why) {
    trajectory.cut(volume);
    ended = true;
    status = how;
    reason = why;
  }

  @Override
  public double tolerance(int component, double size) {
    return requireNonNull(tolerances).at(component, size);
  }

  @Override
  public boolean permits(double[] start, double[] end) {
    return pellets.permits(start, end, settings.stepTolerance());
  }

  @Override
  public void reject() {
    equations.memory.restore(accepted);
    if (++rejectionsInARow > MAX_REJECTIONS_IN_A_ROW) {
      throw new ConvergenceException(faultText());
    }
    countTry();
  }

  @Override
  public int size() {
    return layout.size;
  }

  @Override
  public int[] driving() {
    return equations.driving();
  }

  @Override
  public boolean evaluate(double[] y, double[] slope, double @Nullable [][] jacobian) {
    boolean solved = inletSolved;
    inletSolved = false;
    return solved
        ? equations.writeSlopes(y, slope, jacobian)
        : equations.evaluate(y, slope, jacobian);
  }

  private void countTry() {
    if (ended) {
      return;
    }
    triesAhead = standstill.hasLookedAhead() ? triesAhead + 1 : 0;
    if (++tries > MAX_TRIES || triesAhead > MAX_TRIES_AHEAD) {
      throw new ConvergenceException(
          "the march needs more than its budget of " + MAX_TRIES + " steps");
    }
    if (settings.isCutShort()) {
      throw new ConvergenceException(
          settings.isOverdue() ? "the run is past its time limit" : "the run was stopped");
    }
    if (equations.sources.solver.work() > MAX_PELLET_WORK) {
      throw new ConvergenceException(
          equations.fault == null ? "the pellets have used up their budget of work" : faultText());
    }
  }

  private String faultText() {
    return equations.fault == null
        ? "the axial step has shrunk to nothing"
        : String.valueOf(equations.fault.getMessage());
  }

  Work work() {
    return new Work(
        steps, implicitSteps, equations.sources.solves, equations.sources.solver.fallbacks(), 0);
  }
}
