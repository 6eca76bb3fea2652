package org.thiele.engine.internal.series;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thiele.engine.internal.bed.Drift;
import org.thiele.engine.internal.physics.Section;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.result.Solution;
import org.thiele.engine.result.Warning;
import org.thiele.pellet.shared.rates.Network;

/**
 * The largest relative error that the pellet models are estimated to leave in a run's results.
 *
 * @param size of that error
 * @param subject the result that has it, in words
 * @param ofNetwork whether some bed has several reactions
 */
record ModelError(double size, String subject, boolean ofNetwork) {
  /**
   * A first-order estimate can fall short, so a warning comes well before the 3 % that is promised.
   */
  private static final double WARNED = 0.02;

  /** What rests on the difference of two rates has been over twice its estimate. */
  private static final double WARNED_IN_NETWORK = 0.0125;

  /** A species that is made and used again is measured against this share of its turnover. */
  private static final double TURNOVER_SHARE = 0.04;

  /** And one that hardly reacts against this share of the largest turnover. */
  private static final double MINOR = 1e-3;

  /** Empty if no bed's pellet model makes an estimate. */
  static Optional<ModelError> of(Solution run, List<Stage> stages) {
    ModelError largest = null;
    for (Drift.Source source : Drift.Source.values()) {
      Optional<Drift> drift = Optional.empty();
      double ofHotSpot = 0;
      for (Stage stage : stages) {
        drift = stage.solved().drift(drift, source);
        if (drift.isPresent()
            && stage.solved().hotSpot().temperature() == run.hotSpot().temperature()) {
          ofHotSpot = drift.get().hotSpot();
        }
      }
      if (drift.isPresent()) {
        ModelError own =
            of(run, stages.get(stages.size() - 1).solved().outlet(), drift.get(), ofHotSpot);
        largest = largest == null || own.size > largest.size ? own : largest;
      }
    }
    return Optional.ofNullable(largest);
  }

  /** Takes the drift at the outlet, and the error of the reactor's hot spot, K. */
  private static ModelError of(Solution run, Section outlet, Drift drift, double ofHotSpot) {
    double largest = 0;
    for (double turnover : drift.turnover()) {
      largest = Math.max(largest, turnover);
    }
    double size = 0;
    int worst = 0;
    for (int j = 0; j < drift.flows().length; j++) {
      double change = Math.abs(outlet.flows()[j] - outlet.fed()[j]);
      double scale =
          Math.max(change, Math.max(TURNOVER_SHARE * drift.turnover()[j], MINOR * largest));
      double own = relative(drift.flows()[j], scale);
      worst = own > size ? j : worst;
      size = Math.max(size, own);
    }
    boolean network = false;
    for (Bed bed : run.problem().beds()) {
      network |= bed.kinetics().reactions().size() > 1;
    }
    double rise = run.hotSpot().temperature() - run.problem().feed().temperature();
    // Where the rise is small, a temperature counts as much as it does in a rate.
    double inRise =
        relative(
            ofHotSpot, Math.max(run.hotSpot().temperature() / Network.THERMAL_SENSITIVITY, rise));
    double inSize = relative(drift.volume(), run.volume());
    if (Math.max(inRise, inSize) > size) {
      return inSize > inRise
          ? new ModelError(inSize, "the bed's size", network)
          : new ModelError(inRise, "the hot spot's rise", network);
    }
    return new ModelError(
        size, "what is made or consumed of ".concat(run.problem().species().get(worst)), network);
  }

  /** An estimate that has overflowed says only that the error may be as large as the result. */
  private static double relative(double error, double scale) {
    return error == 0 ? 0 : Math.abs(error) < scale ? Math.abs(error) / scale : 1;
  }

  Optional<Warning> warning() {
    if (size <= (ofNetwork ? WARNED_IN_NETWORK : WARNED)) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.of(
            Warning.Kind.MODEL_ERROR,
            String.format(
                Locale.ROOT,
                "The fast model may be off by %s in %s. Where a bed magnifies small errors so, the full model can find an ignition, an extinction or a runaway that this run lacks, or lack one that it has. Check with collocation",
                size < 1 ? String.format(Locale.ROOT, "about %.0f %%", 100 * size) : "any amount",
                subject)));
  }
}
