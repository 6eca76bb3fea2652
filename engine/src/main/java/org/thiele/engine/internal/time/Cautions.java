package org.thiele.engine.internal.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thiele.engine.internal.series.Fallbacks;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Result;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;
import org.thiele.engine.result.Work;
import org.thiele.engine.time.Transient;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Kinetics;
import org.thiele.pellet.shared.rates.Network;

/** Gathers the warnings of a transient: each once, and those about what the model leaves out. */
final class Cautions {
  /** Energy that is missed by so many tolerances, and by this share at least, is warned of. */
  private static final double LEAK = 30;

  private static final double LEAST_LEAK = 1e-4;

  /** A leap that moves the outlet by this share of its feed, or of its T in a rate, is a jump. */
  private static final double JUMP = 0.02;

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

  static String rounded(double value, int digits) {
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

  /** Takes the energy closure of the whole run. */
  void checkClosure(double closure, double tolerance) {
    if (closure > Math.max(LEAST_LEAK, LEAK * tolerance)) {
      add(
          Warning.of(
                  Warning.Kind.TIME_ERROR,
                  "Energy closes only to "
                      + rounded(100 * closure, 1)
                      + " %, so the results may be off by as much. Ask for a tighter tolerance")
              .about("energy"),
          0);
    }
  }

  /** Takes the fluid before and after a leap at a time, s. */
  void leapt(Solution before, Solution after, double time) {
    double warming = after.hotSpot().temperature() / before.hotSpot().temperature() - 1;
    double moved = Network.THERMAL_SENSITIVITY * Math.abs(warming);
    for (String reactant : Result.Scope.REACTANTS.species(before.problem())) {
      moved = Math.max(moved, Math.abs(after.conversion(reactant) - before.conversion(reactant)));
    }
    if (moved > JUMP) {
      String text =
          "The reactor's branch of steady states ends, and it jumps to another: it "
              + (warming > 0 ? "ignites" : "is extinguished");
      add(Warning.of(Warning.Kind.JUMP, text).about("the reactor"), time);
    }
  }

  /** Takes why the means of the ageing laws may be off; nothing if it is empty. */
  void doubtAgeing(String caution, double time) {
    if (!caution.isEmpty()) {
      String text = "The ageing of the pellets is unreliable where " + caution;
      add(Warning.of(Warning.Kind.UNRELIABLE_MODEL, text).about("ageing"), time);
    }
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
    new Neglected(conditions).in(end).forEach(warning -> add(warning, 0));
    if (work.fallbacks() > 0) {
      add(Fallbacks.warning(work), 0);
    }
    return List.copyOf(seen.values());
  }
}
