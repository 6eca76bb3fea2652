package org.thiele.output.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thiele.engine.result.AxialPoint;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;
import org.thiele.engine.study.ModelComparison;
import org.thiele.engine.study.ModelComparison.RateError;
import org.thiele.pellet.particle.ReactionState;

/**
 * Picks the relative errors of a rate that say something of a model. Where the rate passes zero, or
 * rests on an added trace, any model's is huge and of no consequence.
 */
final class TellingErrors {
  /** The share of the reactor on either side of such a place that is left out. */
  private static final double REACH = 0.05;

  /** A rate under this share of the highest is at equilibrium, and its sign is noise. */
  private static final double NOISE = 1e-6;

  private final List<Double> reversals = new ArrayList<>();
  private final boolean traceAdded;
  private final double reach;

  TellingErrors(Solution reference, List<AxialPoint> profile) {
    reach = REACH * reference.volume();
    traceAdded =
        reference.warnings().stream().anyMatch(one -> one.kind() == Warning.Kind.TRACE_ADDED);
    double noise =
        NOISE
            * profile.stream()
                .flatMap(point -> point.pellet().reactions().stream())
                .mapToDouble(one -> Math.abs(one.rate()))
                .max()
                .orElse(0);
    for (int k = 1; k < profile.size(); k++) {
      if (reverses(profile.get(k - 1), profile.get(k), noise)) {
        reversals.add((profile.get(k - 1).volume() + profile.get(k).volume()) / 2);
      }
    }
  }

  private static boolean reverses(AxialPoint from, AxialPoint to, double noise) {
    List<ReactionState> before = from.pellet().reactions();
    for (int i = 0; from.bed() == to.bed() && i < before.size(); i++) {
      if (before.get(i).rate() * to.pellet().reactions().get(i).rate() < -noise * noise) {
        return true;
      }
    }
    return false;
  }

  boolean tells(RateError error) {
    return !(traceAdded && error.volume() < reach)
        && reversals.stream().noneMatch(place -> Math.abs(error.volume() - place) < reach);
  }

  Optional<RateError> worst(ModelComparison model) {
    return model.rateErrors().stream()
        .filter(this::tells)
        .max(Comparator.comparingDouble(one -> Math.abs(one.error())));
  }

  /** Says what is left out, if anything is. */
  Optional<String> omission() {
    List<String> places = new ArrayList<>();
    if (traceAdded) {
      places.add("near the inlet, where a trace was added");
    }
    if (!reversals.isEmpty()) {
      places.add("where a rate passes zero");
    }
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of("not counted " + String.join(", and ", places));
  }
}
