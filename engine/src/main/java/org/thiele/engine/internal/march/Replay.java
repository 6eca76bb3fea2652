package org.thiele.engine.internal.march;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.ode.Step;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.LocalSources;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.RadialPoint;
import org.thiele.engine.result.RadialProfile;
import org.thiele.engine.result.Status;
import org.thiele.pellet.error.ConvergenceException;
import org.thiele.pellet.particle.PelletState;
import org.thiele.pellet.solver.PelletMemory;

/**
 * Describes the pellet along a finished march, starting at each place from the solution that the
 * march kept before it.
 */
final class Replay {

  /** A jump is shown by two places this share of its volume to either side, clear of its error. */
  private static final double BESIDE_JUMP = 1e-4;

  /** The share of the radius at which a parabola has its mean. */
  private static final double MEAN_POSITION = Math.sqrt(0.5);

  private final MarchedBed solved;
  private final SolvedBed.Sampling sampling;
  private final SolvedBed.Upstream upstream;
  private final Problem problem;
  private final Trajectory trajectory;
  private final StateLayout layout;
  private final LocalSources sources;
  private final PelletMemory memory;
  private final List<AxialPoint> points = new ArrayList<>();

  Replay(MarchedBed solved, SolvedBed.Sampling sampling, SolvedBed.Upstream upstream) {
    this.solved = solved;
    this.sampling = sampling;
    this.upstream = upstream;
    problem = solved.problem;
    trajectory = solved.march.trajectory;
    layout = solved.march.layout;
    Bed bed = solved.bed().withModel(sampling.model());
    sources = solved.settings.sourcesOf(new BedPhysics(problem, solved.index, bed, layout.inlet));
    sources.physics.around.switchWidth = solved.march.lines[0].equations.physics.around.switchWidth;
    memory = sources.solver.newMemory();
  }

  List<AxialPoint> run() {
    try {
      walk();
    } catch (ConvergenceException e) {
      // A march that failed has a profile only as far as its pellet can be solved.
      if (solved.status() != Status.FAILED) {
        throw e;
      }
    }
    return points;
  }

  private void walk() {
    List<Double> places = places(sampling.points());
    boolean own = sampling.model().equals(solved.bed().solverFactory());
    Streamline line = solved.lineNear(MEAN_POSITION);
    double last = -1;
    for (int k = 0; k < places.size(); k++) {
      double at = places.get(k);
      boolean detailed = sampling.isDetailed(k, places.size());
      Map.Entry<Double, PelletMemory> kept = own ? line.kept.floorEntry(at) : null;
      if (kept != null && kept.getKey() > last) {
        memory.restore(kept.getValue());
      }
      try {
        points.add(pointAt(at, detailed));
      } catch (ConvergenceException e) {
        if (kept == null) {
          throw e;
        }
        // The march's own pellet is known to converge, and stands in at its own place.
        at = kept.getKey();
        double from = upstream.volume() + at;
        points.removeIf(point -> point.volume() >= from);
        memory.restore(kept.getValue());
        points.add(pointAt(at, detailed));
      }
      last = at;
    }
  }

  /** The pellet at a volume and a share of the radius, on the branch of the nearest line. */
  PelletState pelletAt(double volume, double position) {
    solved.pelletNear(volume, position).ifPresent(memory::restore);
    sources.moveTo(volume, position);
    return sources.describe(solved.fluidAt(volume, position), memory, true);
  }

  /** The fluid at evenly spaced radii of each place. */
  List<RadialProfile> field(int radii) {
    double tubeRadius = solved.bed().tubeRadius().orElseThrow();
    List<RadialProfile> field = new ArrayList<>();
    for (double volume : places(sampling.points())) {
      double[] y = trajectory.at(volume);
      List<RadialPoint> across = new ArrayList<>();
      for (int k = 0; k < radii; k++) {
        double position = k / (radii - 1.0);
        Section fluid = layout.sectionOf(solved.march.section.at(y, position));
        Map<String, Double> converted = new LinkedHashMap<>(fluid.conversions(problem));
        converted.values().removeIf(value -> value.isNaN());
        across.add(new RadialPoint(position * tubeRadius, fluid.describe(problem), converted));
      }
      field.add(
          new RadialProfile(
              solved.index, upstream.volume() + volume, solved.lengthAt(volume), across));
    }
    return field;
  }

  private AxialPoint pointAt(double volume, boolean detailed) {
    double[] y = trajectory.at(volume);
    Section section = layout.sectionOf(y);
    sources.moveTo(volume, MEAN_POSITION);
    return new AxialPoint(
        solved.index,
        upstream.volume() + volume,
        upstream.length() + solved.lengthAt(volume),
        upstream.catalystMass() + solved.massAt(volume),
        section.describe(problem),
        section.conversions(problem),
        solved.bed().heatExchange().hasWall() ? y[layout.coolant] : Double.NaN,
        sources.describe(section, memory, detailed));
  }

  /** Half of the places are evenly spaced, and half follow the steps to where things happen. */
  private List<Double> places(int count) {
    TreeSet<Double> places = new TreeSet<>(List.of(0.0, trajectory.end));
    List<Step> steps = trajectory.steps;
    int half = Math.max(1, count / 2);
    for (int k = 1; k < half && !steps.isEmpty(); k++) {
      places.add(trajectory.end * k / half);
      double position = (k - 0.5) * steps.size() / half;
      Step step = steps.get((int) position);
      double from = step.from;
      places.add(from + position % 1 * (Math.min(trajectory.end, step.to) - from));
    }
    places.add(sampling.hotSpot() - upstream.volume());
    for (double jump : solved.jumps()) {
      places.add(jump * (1 - BESIDE_JUMP));
      places.add(jump * (1 + BESIDE_JUMP));
    }
    return List.copyOf(places.subSet(0.0, true, trajectory.end, true));
  }
}
