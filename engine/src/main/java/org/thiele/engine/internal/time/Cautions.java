package org.thiele.engine.internal.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiele.engine.internal.bed.SolvedBed;
import org.thiele.engine.internal.physics.BedPhysics;
import org.thiele.engine.internal.physics.StoredHeat;
import org.thiele.engine.internal.series.Fallbacks;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.engine.time.Transient;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.particle.Shape;
import org.thiele.pellet.particle.Surroundings;

/** Gathers the warnings of a transient: each once, and those about what the model leaves out. */
final class Cautions {
  /** What is left out matters from this share of what is kept. */
  private static final double MATTERS = 0.02;

  /** A pellet's inside slows its warming notably from this share of the film's resistance. */
  private static final double INSIDE_MATTERS = 0.25;

  /** A longer time than this is written in hours. */
  private static final double MOST_SECONDS = 7200;

  private static final double HOUR = 3600;

  private final Conditions conditions;
  private final Map<List<?>, Warning> seen = new LinkedHashMap<>();

  private double loosenedAt = Double.POSITIVE_INFINITY;

  Cautions(Conditions conditions) {
    this.conditions = conditions;
  }

  /** A time in words. */
  static String inWords(double seconds) {
    boolean brief = seconds < MOST_SECONDS;
    return rounded(brief ? seconds : seconds / HOUR, 4) + (brief ? " s" : " h");
  }

  private static String rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /** Keeps the first of its kind and subject, with its time, s. */
  void add(Warning warning, double time) {
    // Warnings of no kind differ by their words, and repeat with other numbers.
    String words =
        warning.kind() == Warning.Kind.OTHER ? warning.text().replaceAll("[^a-z]", "") : "";
    seen.computeIfAbsent(
        List.of(warning.kind(), warning.subject(), words),
        key ->
            new Warning(
                warning.kind(),
                warning.subject(),
                warning.text() + (time > 0 ? " (first seen at " + inWords(time) + ")" : ""),
                warning.stretch()));
  }

  private void add(String text) {
    add(Warning.of(text), 0);
  }

  /** Takes the steady state that the run starts in. */
  void startIn(Solution steady) {
    Transient run = conditions.run;
    if (steady.steadyStates().size() > 1 && run.startTemperature().isEmpty()) {
      add(
          Warning.of(
              Warning.Kind.SEVERAL_STATES,
              "The reactor has "
                  + steady.steadyStates().size()
                  + " steady states at the start, and the run starts in the coldest. To start it lit, start from a hotter feed"),
          0);
    }
    if (conditions.sized.isPresent()) {
      add("The bed has no size, so it was sized to just meet the target with fresh catalyst");
    }
    Problem problem = steady.problem();
    for (Carried bed : conditions.beds) {
      for (String species : problem.species()) {
        if (!bed.laws().isEmpty()
            && problem.fluid().species(species).isSolid()
            && isReactant(bed.bed().kinetics(), species)) {
          add(
              Warning.of(
                      "The solid "
                          + species
                          + " travels with the flow and is not kept in the bed, so a reaction can use up only what is formed or fed at that moment. To burn off a deposit, keep it in an ageing variable and leave it out of the equation")
                  .about(species),
              0);
        }
      }
    }
    boolean capacity =
        conditions.beds.stream().anyMatch(one -> one.bed().pellet().heatCapacity().isPresent());
    boolean ages = conditions.beds.stream().anyMatch(one -> !one.laws().isEmpty());
    if (capacity && run.hold().isPresent()) {
      add("While a result is held, temperatures are steady at every moment: no heat is stored");
    } else if (!conditions.storesHeat() && (run.before().isPresent() || !ages)) {
      add(
          (capacity ? "An isothermal bed" : "With no heat capacity of the pellets, the bed")
              + " stores no heat, and follows its inputs at once"
              + (ages ? "" : ". Nor does anything age"));
    }
  }

  private static boolean isReactant(Kinetics kinetics, String species) {
    return IntStream.range(0, kinetics.reactions().size())
        .anyMatch(i -> kinetics.coefficient(i, species) < 0);
  }

  /** Hears that from a time on, s, the run keeps to a looser tolerance. */
  void loosened(double tolerance, double time) {
    loosenedAt = Math.min(loosenedAt, time);
    seen.put(
        List.of(Warning.Kind.TIME_ERROR),
        Warning.of(
            Warning.Kind.TIME_ERROR,
            "A front too sharp for the tolerance moves through the bed. From "
                + inWords(loosenedAt)
                + " on, the run keeps only to a tolerance of "
                + rounded(tolerance, 1)));
  }

  void observe(Snapshot state) {
    for (Warning warning : state.solution().warnings()) {
      if (warning.kind() == Warning.Kind.JUMP && state.hasHeatedJumpAt(warning.from())) {
        continue;
      }
      if (warning.kind() == Warning.Kind.JUMP) {
        String text =
            warning.text()
                + ". At each time a pellet is on the branch of the one upstream, and not of its own past, so the place of the change may be off";
        add(new Warning(warning.kind(), warning.subject(), text, warning.stretch()), state.time());
      } else if (warning.kind() != Warning.Kind.FALLBACK) {
        add(warning, state.time());
      }
    }
    for (GridPast past : state.instant.pasts()) {
      List<AgeingLaw> laws = past.grid.carried.laws();
      for (int m = 0; m < laws.size(); m++) {
        if (past.isOverdrawn(m)) {
          String name = laws.get(m).name();
          add(
              Warning.of("The law of " + name + " takes it under zero, where it is read as zero")
                  .about(name),
              state.time());
        }
      }
    }
  }

  /** Takes the last state, and the work of all solves of the fluid. */
  List<Warning> all(Snapshot end, Work work) {
    double passage = 0;
    for (int b = 0; b < conditions.beds.size(); b++) {
      SolvedBed solved = end.instant.beds().get(b);
      Bed bed = solved.bed();
      BedPhysics physics = new BedPhysics(end.solution().problem(), b, bed, solved.inlet());
      passage += bed.porosity() * conditions.beds.get(b).volume() / physics.volumetricFlow;
      if (conditions.beds.get(b).storesHeat()) {
        checkStorage(physics);
      } else if (conditions.storesHeat() && bed.pellet().heatCapacity().isEmpty()) {
        add(
            about(
                "The pellets of bed %d have no heat capacity, so it follows its inlet at once", b),
            0);
      }
    }
    if (end.time() > 0 && passage > MATTERS * end.time()) {
      add(
          "The fluid takes "
              + inWords(passage)
              + " to pass, which is no small part of the run. It is taken as steady, so the outlet answers that much too soon");
    }
    if (work.fallbacks() > 0) {
      add(Fallbacks.warning(work), 0);
    }
    return List.copyOf(seen.values());
  }

  private static Warning about(String text, int bed, Object... more) {
    Object[] values = Stream.concat(Stream.of(bed + 1), Arrays.stream(more)).toArray();
    return Warning.of(String.format(Locale.ROOT, text, values)).about("bed " + (bed + 1));
  }

  private void checkStorage(BedPhysics physics) {
    Bed bed = physics.bed;
    double fluid = bed.porosity() * physics.capacityFlow / physics.volumetricFlow;
    double share = fluid / ((1 - bed.porosity()) * StoredHeat.capacityOf(bed.pellet()));
    if (share > MATTERS) {
      add(
          about(
              "The fluid in bed %d holds %s %% as much heat as the pellets, and stays that share of their time to warm. Its heat and its hold-up are left out, so fronts of heat move too fast, and an oscillation may be missed",
              physics.index, rounded(100 * share, 2)),
          0);
    }
    Surroundings around = physics.around;
    if (Double.isFinite(around.transfer[around.heat] + around.diffusivity[around.heat])) {
      Shape shape = bed.pellet().shape();
      // The mean of a parabola lies L/(n + 3) of its surface slope under its surface.
      double inside =
          around.transfer[around.heat]
              * shape.size()
              / (shape.exponent() + 3)
              / around.diffusivity[around.heat];
      if (inside > INSIDE_MATTERS) {
        add(
            about(
                "The inside of a pellet in bed %d resists heat %s %% as much as its film does. It is taken to warm with its surface, so fronts of heat are somewhat too sharp",
                physics.index, rounded(100 * inside, 2)),
            0);
      }
    }
  }
}
