package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thiele.engine.internal.physics.Caloric;
import org.thiele.engine.internal.series.Series;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.engine.time.Transient;
import org.thiele.pellet.shared.check.Require;

/**
 * The problem at each time of a transient: its inputs, with the beds' sizes fixed and no targets.
 * It refuses what would make them other beds.
 */
final class Conditions {
  final Transient run;
  final List<Carried> beds = new ArrayList<>();

  /** The last bed's volume, m3, if it was sized to the targets. */
  final OptionalDouble sized;

  /** Takes what finds a problem's steady state, or throws. */
  Conditions(Transient run, Function<Problem, Solution> steady) {
    this.run = run;
    List<Bed> own = run.problem().beds();
    sized =
        own.get(own.size() - 1).volume().isPresent()
            ? OptionalDouble.empty()
            : OptionalDouble.of(steady.apply(run.problem()).beds().get(own.size() - 1).volume());
    Require.that(
        sized.orElse(1) > 0, "the feed meets the target already, so there is no bed to follow");
    for (Bed bed : withSize(run.problem()).beds()) {
      beds.add(carriedBy(bed, beds.size()));
    }
    Require.that(
        run.startTemperature().isEmpty() || storesHeat(),
        run.hold().isPresent()
            ? "a result is held with temperatures that are steady, so the pellets cannot start at a temperature of their own"
            : "pellets can start at a temperature of their own only if they store heat. Give them a heat capacity, in a bed that is not isothermal");
    // What is to be refused is refused now, and not when the run gets there.
    for (List<Double> row : run.schedule().rows()) {
      DoubleStream moved = run.hold().stream().mapToDouble(hold -> (hold.from() + hold.to()) / 2);
      with(DoubleStream.concat(row.stream().mapToDouble(value -> value), moved).toArray());
    }
  }

  /** An input cannot hold a result at once that answers it only as the bed warms. */
  private Carried carriedBy(Bed bed, int index) {
    return Carried.of(bed, index, run.hold().isEmpty());
  }

  boolean storesHeat() {
    return beds.stream().anyMatch(Carried::storesHeat);
  }

  /** The time that a front of heat takes through each bed that stores it, s, with this flow. */
  DoubleSummaryStatistics passagesOfHeat(Solution steady) {
    Caloric caloric = new Caloric(steady.problem().fluid(), steady.problem().species());
    return IntStream.range(0, beds.size())
        .filter(b -> beds.get(b).storesHeat())
        .mapToDouble(
            b ->
                beds.get(b).capacity(beds.get(b).temperature(false))
                    / caloric.capacityFlow(Series.bedsOf(steady).get(b).inlet()))
        .map(passage -> Double.isFinite(passage) ? passage : 1)
        .summaryStatistics();
  }

  /** The problem whose steady state the run starts in. */
  Problem atStart() {
    return fixed(run.before().orElse(run.problem()));
  }

  /** The problem with the scheduled inputs, and then any that is moved. */
  Problem with(double[] inputs) {
    return fixed(run.problemWith(inputs));
  }

  private Problem fixed(Problem given) {
    Problem problem = withSize(given);
    boolean same =
        problem.beds().size() == beds.size() && problem.species().equals(run.problem().species());
    for (int b = 0; same && b < beds.size(); b++) {
      same = beds.get(b).isSameAs(carriedBy(problem.beds().get(b), b));
    }
    Require.that(
        same,
        "the beds must stay the same through a transient: their size, packing and models, their species, and the pellets' heat capacity. Change the feed, the cooling or the kinetics instead");
    for (int b = 0; b < beds.size(); b++) {
      Require.that(
          beds.get(b).startsAs(carriedBy(problem.beds().get(b), b)),
          "an ageing variable's start holds at time 0 alone, and cannot change with the inputs. Set it in the case itself. To renew a catalyst, schedule a term in its law that restores it");
    }
    return problem;
  }

  private Problem withSize(Problem given) {
    if (given.targets().isEmpty() && sized.isEmpty()) {
      return given;
    }
    List<Bed> all = new ArrayList<>(given.beds());
    int last = all.size() - 1;
    if (sized.isPresent() && all.get(last).volume().isEmpty()) {
      all.set(last, all.get(last).withVolume(sized.getAsDouble()));
    }
    Require.that(all.get(last).volume().isPresent(), "a bed needs a size all through a transient");
    Problem plain = given.withBeds(all).withTargets();
    // A target may have named the reactant that yields are counted on.
    return given.keyReactant().map(plain::withKeyReactant).orElse(plain);
  }
}
