package org.thiele.engine.internal.march;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.engine.internal.log.Logs;
import org.thiele.engine.internal.ode.Corrector;
import org.thiele.engine.internal.ode.Equations;
import org.thiele.engine.internal.ode.Multistep;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.physics.Past;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Status;
import org.thiele.engine.result.Work;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.error.NotApplicableException;

/** One march through one bed, whatever the model of its {@link CrossSection}. */
public final class BedMarch implements Equations {
  private static final Logger LOG = Logs.of(BedMarch.class);

  /** The budget of a march: some twenty times what a hard bed takes. */
  private static final int MAX_TRIES = 20_000;

  /** After so many cuts in a row a step has shrunk past any use. */
  private static final int MAX_REJECTIONS_IN_A_ROW = 100;

  /** The budget of a line of pellets, in the units of {@code PelletSolver.work}. */
  private static final long MAX_PELLET_WORK = 8_000_000;

  /** The tries that a march spends on looking far ahead for a slow reaction. */
  private static final int MAX_TRIES_AHEAD = 1000;

  /** A bed with no size ends at this many times the volume that its inlet suggests. */
  private static final double HORIZON = 1e40;

  /** Pellets are kept at each step until there are so many, and then at one step in so many. */
  private static final int STEPS_KEPT = 400;

  private static final int KEPT_STRIDE = 16;

  public final CrossSection section;
  final Streamline[] lines;
  final PlugFlowEquations equations;
  final StateLayout layout;
  public final Trajectory trajectory;
  final TargetWatch target;
  final Linearisation linearisation;
  final Chatter chatter;
  Status status = Status.OK;
  String reason = "";
  int steps;
  int implicitSteps;

  private final Settings settings;
  private final boolean sizing;
  private final Standstill standstill;
  private @Nullable Tolerances tolerances;
  private boolean jumped;

  /** Whether the integrator's first evaluation can use the pellet that gave the tolerances. */
  private boolean inletSolved;

  private boolean ended;
  private int triesAhead;
  private int tries;
  private int rejectionsInARow;

  /** Takes the temperature of the wall or the coolant beside the bed's inlet. */
  public BedMarch(
      Problem problem, CrossSection section, double coolantTemperature, Settings settings) {
    this.section = section;
    lines = section.lines().toArray(new Streamline[0]);
    equations = section.mean();
    layout = equations.layout;
    this.settings = settings;
    boolean walled = equations.physics.bed.heatExchange().hasWall();
    trajectory =
        new Trajectory(
            Arrays.copyOf(layout.initialState(walled ? coolantTemperature : 0), section.size()));
    target = new TargetWatch(new Targets(problem, equations), trajectory);
    standstill = new Standstill(equations, trajectory, target.targets);
    linearisation = new Linearisation(section.leading().length);
    chatter = new Chatter(lines, settings.tolerance());
    sizing = equations.physics.bed.volume().isEmpty();
  }

  public BedMarch run() {
    try {
      if (!(sizing && target.isMet())) {
        integrate();
      }
    } catch (ConvergenceException e) {
      if (fault() instanceof NotApplicableException refusal) {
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
    for (int k = 0; !section.isUniform() && k < lines.length; k++) {
      lines[k].equations.moveTo(start);
      lines[k].equations.physics.narrowScales();
    }
    if (!(section.solvePellets(start, true) && section.writeSlopes(start, slope, null))) {
      throw new ConvergenceException(faultText());
    }
    inletSolved = true;
    for (Streamline line : lines) {
      inletSolved &= !line.errors.review(0);
    }
    accept(0, 0, start);
    tolerances = new Tolerances(equations, target.targets, settings.stepTolerance(), start, slope);
    RunOut runOut = new RunOut(equations, tolerances, target.targets, settings.stepTolerance());
    double end = equations.physics.bed.volume().orElse(HORIZON * tolerances.naturalVolume);
    Corrector corrector = new Corrector(this);
    Multistep integrator = new Multistep(corrector);
    Past past = equations.sources.past;
    double[] again = start;
    while (!ended && trajectory.end < end) {
      if (again != null) {
        LOG.debug("The march starts at {} m3, after {} steps", trajectory.end, steps);
        double scale = steps == 0 ? Math.min(end, tolerances.naturalVolume) : trajectory.end;
        if (!integrator.start(trajectory.end, again, tolerances.firstStep(scale))) {
          throw new ConvergenceException(faultText());
        }
      }
      if (past != null) {
        integrator.limit(past.longestStep(trajectory.end));
      }
      Step step = integrator.advance(end);
      trajectory.add(step);
      linearisation.add(step, corrector);
      boolean smooth = review(integrator, step);
      record(step);
      again = ended || !section.isUniform() ? null : runOut.after(step);
      if (again != null) {
        trajectory.restart(again);
      } else if (jumped || !smooth) {
        again = step.end;
      }
      judge(step);
      countTry();
    }
  }

  /** Has the pellet model review itself, and returns whether the march can go on through that. */
  private boolean review(Multistep integrator, Step step) {
    boolean smooth = true;
    for (int k = 0; k < lines.length; k++) {
      Streamline line = lines[k];
      line.revised = line.errors.review(step.to);
      if (line.revised && line.errors.isSlight()) {
        integrator.shift(section.changeOfSlopes(k, line.errors.changeOfRates(), step.end));
      } else if (line.revised) {
        line.pellets.revised(line.errors.leapt());
        smooth = false;
      }
    }
    return smooth;
  }

  private void record(Step step) {
    steps++;
    implicitSteps += step.stiff ? 1 : 0;
    settings.progress().accept(step.to);
    accept(step.from, step.to, step.end);
    section.accept();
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
    target.search();
    if (sizing && target.isMet()) {
      stop(target.metAt.orElseThrow(), Status.OK, "");
    } else if (sizing && !ended && standstill.isFinalAfter(step, requireNonNull(tolerances))) {
      ended = true;
    } else if (step.end[layout.coolant] < 0) {
      stop(trajectory.end, Status.FAILED, "the coolant's temperature falls to absolute zero");
    }
  }

  private void accept(double from, double to, double[] end) {
    rejectionsInARow = 0;
    jumped = false;
    boolean early = steps * lines.length <= STEPS_KEPT;
    for (int k = 0; k < lines.length; k++) {
      jumped |= lines[k].accept(from, to, section.onLine(k, end), early, steps % KEPT_STRIDE == 0);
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
    return section.tolerance(requireNonNull(tolerances), component, size);
  }

  @Override
  public double fleetingRadius(double radius) {
    return section.fleetingRadius(radius);
  }

  @Override
  public boolean permits(double[] start, double[] end) {
    boolean permitted = true;
    for (int k = 0; permitted && k < lines.length && lines[k].canJump; k++) {
      permitted =
          lines[k].permits(
              section.onLine(k, start), section.onLine(k, end), settings.stepTolerance());
    }
    return permitted;
  }

  @Override
  public void reject() {
    for (Streamline line : lines) {
      line.reject();
    }
    chatter.reject(trajectory.end);
    if (++rejectionsInARow > MAX_REJECTIONS_IN_A_ROW) {
      throw new ConvergenceException(faultText());
    }
    countTry();
  }

  @Override
  public int size() {
    return section.size();
  }

  @Override
  public int[] driving() {
    return section.driving();
  }

  @Override
  public int[] moving() {
    return section.moving();
  }

  @Override
  public boolean evaluate(double[] y, double[] slope, double @Nullable [][] jacobian) {
    boolean solved = inletSolved;
    inletSolved = false;
    boolean written =
        (solved || section.solvePellets(y, jacobian != null))
            && section.writeSlopes(y, slope, jacobian);
    if (layout.isInTime()) {
      slope[layout.place] = 1;
    }
    return written;
  }

  @Override
  public boolean isDriven() {
    return layout.isInTime();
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
      throw new ConvergenceException(settings.whyCutShort());
    }
    for (Streamline line : lines) {
      if (line.equations.sources.solver.work() > MAX_PELLET_WORK) {
        throw new ConvergenceException(
            fault() == null ? "the pellets have used up their budget of work" : faultText());
      }
    }
  }

  /** Why an evaluation has failed since the last step, if one has. */
  private @Nullable RuntimeException fault() {
    for (Streamline line : lines) {
      if (line.equations.fault != null) {
        return line.equations.fault;
      }
    }
    return equations.fault;
  }

  private String faultText() {
    RuntimeException fault = fault();
    return fault == null
        ? "the axial step has shrunk to nothing"
        : String.valueOf(fault.getMessage());
  }

  Work work() {
    long solves = 0;
    long fallbacks = 0;
    for (Streamline line : lines) {
      solves += line.equations.sources.solves;
      fallbacks += line.equations.sources.solver.fallbacks();
    }
    return new Work(steps, implicitSteps, solves, fallbacks, 0);
  }
}
