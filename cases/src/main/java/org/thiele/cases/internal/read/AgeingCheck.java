package org.thiele.cases.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Unit;
import org.thiele.engine.Reactor;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.Problem;
import org.thiele.engine.result.Origin;
import org.thiele.pellet.function.StateFunction;
import org.thiele.pellet.kinetics.AgeingLaw;
import org.thiele.pellet.kinetics.Reaction;
import org.thiele.pellet.shared.formula.Formula;
import org.thiele.pellet.shared.formula.Inputs;

/** Tries the ageing laws at the feed, lists what they give, and finds variables with no effect. */
final class AgeingCheck {
  /** A variable as written, which several beds may share. */
  private record Written(String name, Place place) {}

  private final Problem problem;
  private final Reading reading;
  private final Map<Written, Boolean> hasEffect = new LinkedHashMap<>();

  AgeingCheck(Problem problem, Reading reading) {
    this.problem = problem;
    this.reading = reading;
  }

  /** Takes each bed's kinetics section. */
  void run(IntFunction<Block> kinetics) {
    for (int k = 0; k < problem.beds().size(); k++) {
      if (!problem.beds().get(k).kinetics().ageing().isEmpty()) {
        check(k, kinetics.apply(k).section("ageing"));
      }
    }
    hasEffect.forEach(
        (variable, matters) -> {
          if (!matters) {
            reading.warn(
                variable.place(),
                "No rate, enthalpy or diffusivity depends on the ageing variable "
                    + variable.name()
                    + ", so it has no effect on the bed. Use it in a formula, as in 'rate: "
                    + variable.name()
                    + " * k * c(A)'.");
          }
        });
  }

  private void check(int index, Block variables) {
    Bed bed = problem.beds().get(index);
    List<Double> changes = Reactor.ageingRates(problem, index);
    Set<String> effective = effectiveIn(bed);
    for (int l = 0; l < changes.size(); l++) {
      AgeingLaw law = bed.kinetics().ageing().get(l);
      Block variable = variables.section(law.name());
      hasEffect.merge(
          new Written(law.name(), variable.place),
          effective.contains(law.name()),
          Boolean::logicalOr);
      if (Double.isFinite(changes.get(l))) {
        list(index, law, changes.get(l), AgeingReader.timeUnit(variable));
      } else if (index == 0) {
        // A later bed has products that the unreacted feed lacks.
        reading.fault(
            new Fault(
                variable.placeOf("rate"),
                "the ageing law of " + law.name() + " is not finite at the feed",
                "Check for a division by a start of zero or by a species that is not fed, the root or logarithm of a negative number, or an exponent in the wrong unit."));
      }
    }
  }

  private void list(int index, AgeingLaw law, double change, Unit time) {
    String name = law.name() + (problem.beds().size() == 1 ? "" : " in bed " + (index + 1));
    reading.derive("start of " + name, law.start(), "", Origin.GIVEN);
    reading.derive(
        "change of " + name,
        change,
        "1/s",
        Origin.of(
            Origin.Kind.DERIVED,
            String.format(
                Locale.ROOT,
                "its law in unreacted feed: %.4g per %s",
                change * time.factor(),
                time)));
  }

  /** The variables that the bed's formulas read, and those that their laws read in turn. */
  private Set<String> effectiveIn(Bed bed) {
    List<StateFunction> formulas = new ArrayList<>();
    for (Reaction reaction : bed.kinetics().reactions()) {
      formulas.add(reaction.rate());
      reaction.enthalpyFunction().ifPresent(formulas::add);
    }
    problem.species().forEach(name -> bed.pellet().diffusivity(name).ifPresent(formulas::add));
    Set<String> found = new HashSet<>();
    for (Deque<StateFunction> open = new ArrayDeque<>(formulas); !open.isEmpty(); ) {
      Set<String> read =
          open.pop() instanceof Formula formula ? new Inputs(formula).ageing : Set.of();
      for (AgeingLaw law : bed.kinetics().ageing()) {
        if (read.contains(law.name()) && found.add(law.name())) {
          open.push(law.rate());
        }
      }
    }
    return found;
  }
}
