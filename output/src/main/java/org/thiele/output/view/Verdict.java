package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Status;
import org.thiele.engine.study.Deviation;
import org.thiele.engine.study.Deviation.Aspect;
import org.thiele.engine.study.ModelComparison;
import org.thiele.output.format.DisplayUnit;
import org.thiele.output.format.DisplayUnits;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.Rounded;
import org.thiele.pellet.PelletModel;

/** Says in words whether the rational model will do, and in what it is off. */
final class Verdict {
  /** A smaller relative error rounds to zero. */
  static final double LEAST_SHOWN = 5e-5;

  private Verdict() {}

  static String of(List<ModelComparison> models, Solution reference, DisplayUnits units) {
    if (reference.status() != Status.OK) {
      return "With collocation: " + Summary.answer(reference, units);
    }
    ModelComparison fast =
        models.stream().filter(one -> one.model() == PelletModel.RATIONAL).findFirst().orElse(null);
    if (fast == null) {
      return "The rational model has not run.";
    }
    Solution run = fast.solution();
    if (run != null && run.status() == Status.FAILED) {
      return "The rational model did not finish, so use collocation: " + run.reason() + ".";
    }
    if (run == null || run.status() != Status.OK) {
      return "Do not use the rational model here: "
          + (run == null ? fast.objection() : run.reason())
          + ".";
    }
    if (run.work().fallbacks() > run.work().pelletSolves() / 2) {
      return "The rational model hands most of this bed to collocation, so use collocation.";
    }
    Deviation deviation = Deviation.of(run, reference).orElseThrow();
    List<Aspect> excesses = deviation.excesses();
    List<String> findings = new ArrayList<>();
    for (Aspect aspect : excesses.isEmpty() ? visible(deviation) : excesses) {
      findings.add(finding(aspect, deviation, run, reference, units));
    }
    return (excesses.isEmpty() ? "You may use" : "Do not use")
        + " the rational model here: "
        + (findings.isEmpty() ? "it agrees with collocation" : String.join("; ", findings))
        + "."
        + (run.warnings().size() > reference.warnings().size()
            ? " It warns of a stretch of this bed, so compare again after a large change."
            : "");
  }

  /** The errors that are within their limits, but large enough to mention. */
  private static List<Aspect> visible(Deviation deviation) {
    List<Aspect> aspects = new ArrayList<>();
    if (Math.abs(deviation.size()) >= LEAST_SHOWN) {
      aspects.add(Aspect.SIZE);
    }
    if (Math.abs(deviation.conversion().error()) >= 1e-3) {
      aspects.add(Aspect.CONVERSION);
    }
    if (Math.abs(deviation.productYield().error()) >= 1e-3) {
      aspects.add(Aspect.YIELD);
    }
    if (Math.abs(deviation.hotSpot()) >= 0.01) {
      aspects.add(Aspect.HOT_SPOT);
    }
    return aspects;
  }

  static String finding(
      Aspect aspect, Deviation deviation, Solution run, Solution reference, DisplayUnits units) {
    return switch (aspect) {
      case SIZE -> "its bed is off by " + error(deviation.size());
      case CONVERSION -> {
        String reactant = deviation.conversion().species();
        Rounded own = Rounded.percent(run.conversion(reactant));
        Rounded right = Rounded.percent(reference.conversion(reactant));
        yield "it converts "
            + own.against(right)
            + " of "
            + reactant
            + ", not "
            + right.against(own);
      }
      case YIELD ->
          "its yield of "
              + deviation.productYield().species()
              + " is off by "
              + error(deviation.productYield().error());
      case HOT_SPOT ->
          "its "
              + HotSpots.nameIn(Stream.of(run, reference))
              + " is off by "
              + degrees(deviation.hotSpot(), units);
      case STEADY_STATES ->
          "its count of steady states is "
              + run.steadyStates().size()
              + ", not "
              + reference.steadyStates().size();
    };
  }

  static String error(double fraction) {
    return Numbers.error(fraction, Deviation.RELATIVE_LIMIT);
  }

  /** A difference of temperature, with its sign. */
  static String degrees(double kelvins, DisplayUnits units) {
    DisplayUnit unit = units.temperature().difference();
    return Numbers.signed(unit.convert(kelvins), unit.convert(Deviation.HOT_SPOT_LIMIT))
        + " "
        + unit.label();
  }

  static String label(Aspect aspect) {
    return aspect.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** For a model's row: "agrees", or such as "off in size, hot spot". */
  static String brief(Deviation deviation, String hottest) {
    return deviation.excesses().isEmpty()
        ? "agrees"
        : deviation.excesses().stream()
            .map(aspect -> aspect == Aspect.HOT_SPOT ? hottest : label(aspect).replace('-', ' '))
            .collect(Collectors.joining(", ", "off in ", ""));
  }
}
