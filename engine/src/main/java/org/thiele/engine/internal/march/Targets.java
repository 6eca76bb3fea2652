package org.thiele.engine.internal.march;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.problem.Target;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.formula.FunctionSet;
import org.thiele.pellet.shared.rates.Network;

/** Measures how far a section of a bed is from a problem's targets. */
public final class Targets {
  /** A conversion of 100 % counts as reached this close to it. */
  private static final double COMPLETE = 1 - 1e-9;

  final List<Target> list;

  /** Whether some target can be met and lost again within one step. */
  final boolean fleeting;

  private final BedPhysics physics;
  private final StateLayout layout;
  private final int[] species;
  private final double[] fed;
  private final double[] sense;

  /** By target: the value at which it counts as met. */
  private final double[] goal;

  /** By target: the component that holds its species' flow; negative if that does not react. */
  private final int[] component;

  private final double keyFed;
  private @Nullable EquilibriumFinder equilibrium;

  public Targets(Problem problem, BedPhysics physics, Section inlet) {
    this(problem, physics, new StateLayout(physics, inlet, false));
  }

  Targets(Problem problem, PlugFlowEquations equations) {
    this(problem, equations.physics, equations.layout);
  }

  private Targets(Problem problem, BedPhysics own, StateLayout layout) {
    physics = own;
    this.layout = layout;
    list = problem.targets();
    species = new int[list.size()];
    fed = new double[species.length];
    sense = new double[species.length];
    goal = new double[species.length];
    component = new int[species.length];
    boolean other = false;
    for (int k = 0; k < species.length; k++) {
      Target target = list.get(k);
      species[k] = FunctionSet.indexOf(problem.species(), target.species());
      if (target.kind() == Target.Kind.MOLE_FRACTION && physics.solids.has(species[k])) {
        throw new InvalidProblemException(
            target.species() + " is a solid and has no mole fraction; set a target on its flow");
      }
      fed[k] = layout.inlet.fed()[species[k]];
      component[k] = Arrays.binarySearch(layout.reacting, species[k]);
      goal[k] =
          target.kind() == Target.Kind.CONVERSION
              ? Math.min(target.value(), COMPLETE)
              : target.value();
      boolean twoSided =
          target.kind() == Target.Kind.FLOW || target.kind() == Target.Kind.MOLE_FRACTION;
      sense[k] = twoSided && inFeed(problem, target) > target.value() ? -1 : 1;
      other |= target.kind() != Target.Kind.CONVERSION;
    }
    Network network = physics.catalyst.network;
    boolean returns = false;
    for (int j : species) {
      returns |= network.made[j] || network.isReversibleIn(j);
    }
    fleeting = other || returns;
    keyFed = other ? problem.keyReactant().map(problem::totalFed).orElse(Double.NaN) : Double.NaN;
  }

  private static double inFeed(Problem problem, Target target) {
    double total =
        target.kind() == Target.Kind.FLOW
            ? 1
            : problem.species().stream()
                .filter(name -> !problem.fluid().species(name).isSolid())
                .mapToDouble(problem::totalFed)
                .sum();
    return problem.totalFed(target.species()) / total;
  }

  double measure(int k, double[] y) {
    double flow = component[k] >= 0 ? y[component[k]] : layout.inlet.flows()[species[k]];
    return switch (list.get(k).kind()) {
      case CONVERSION -> 1 - flow / fed[k];
      case FLOW -> flow;
      case MOLE_FRACTION -> flow / physics.solids.fluidFlow(layout.flowsOf(y));
      case YIELD -> (flow - fed[k]) / keyFed;
      case APPROACH_TO_EQUILIBRIUM -> {
        if (equilibrium == null) {
          equilibrium = new EquilibriumFinder(physics);
        }
        yield (fed[k] - flow) / (fed[k] - equilibrium.flowsAt(layout.sectionOf(y))[species[k]]);
      }
    };
  }

  /** Positive while a target is not met; relative to the target. */
  double shortfall(int k, double[] y) {
    double shortfall = sense[k] * (goal[k] - measure(k, y)) / goal[k];
    return Double.isNaN(shortfall) ? 1 : shortfall;
  }

  /** The index of the target that is farthest from being met. */
  private int farthest(double[] y) {
    int farthest = 0;
    for (int k = 1; k < species.length; k++) {
      farthest = shortfall(k, y) > shortfall(farthest, y) ? k : farthest;
    }
    return farthest;
  }

  int speciesOfFarthest(double[] y) {
    return species[farthest(y)];
  }

  double shortfall(double[] y) {
    double largest = shortfall(0, y);
    for (int k = 1; k < species.length; k++) {
      largest = Math.max(largest, shortfall(k, y));
    }
    return largest;
  }

  /** The same of a fluid. */
  public double shortfall(Section fluid) {
    return shortfall(layout.stateOf(fluid));
  }

  /** Each target that a fluid does not meet, in words. */
  public String describe(Section fluid) {
    return describe(layout.stateOf(fluid));
  }

  /** The flow of a species that must be resolved for the targets' sake, mol/s. */
  public double finestFlow(int j) {
    double finest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < species.length; k++) {
      Target target = list.get(k);
      if (species[k] == j) {
        finest =
            Math.min(
                finest,
                switch (target.kind()) {
                  case CONVERSION -> (1 - goal[k]) * fed[k];
                  case MOLE_FRACTION ->
                      target.value() * physics.solids.fluidFlow(layout.inlet.flows());
                  case FLOW -> target.value();
                  default -> Double.POSITIVE_INFINITY;
                });
      }
    }
    return finest > 0 ? finest : Double.POSITIVE_INFINITY;
  }

  /** Such as "the conversion of CO is 99.49 %, against a target of 99.60 %", for each one unmet. */
  String describe(double[] y) {
    StringJoiner text = new StringJoiner("; ");
    for (int k = 0; k < species.length; k++) {
      Target target = list.get(k);
      if (shortfall(k, y) > 0) {
        double value = measure(k, y);
        double finest =
            Math.min(
                Math.abs(value - target.value()), Math.min(target.value(), Math.abs(1 - value)));
        int decimals = (int) Math.max(2, Math.min(8, Math.ceil(-Math.log10(100 * finest)) + 1));
        String form = target.kind() == Target.Kind.FLOW ? "%.6g mol/s" : "%." + decimals + "f %%";
        double factor = target.kind() == Target.Kind.FLOW ? 1 : 100;
        text.add(
            String.format(
                Locale.ROOT,
                "the %s of %s is " + form + ", against a target of " + form,
                target.kind().label().replace('-', ' '),
                target.species(),
                factor * value,
                factor * target.value()));
      }
    }
    return text.toString();
  }
}
