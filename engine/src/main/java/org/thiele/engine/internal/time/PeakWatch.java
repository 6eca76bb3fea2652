package org.thiele.engine.internal.time;

import java.util.function.Function;
import org.thiele.engine.result.HotSpot;
import org.thiele.engine.time.History;
import org.thiele.pellet.shared.rates.Network;

/** Follows the highest that one temperature gets in a run, between its steps too. */
final class PeakWatch {
  History.Peak peak = new History.Peak(0, 0, 0);

  private final Function<Snapshot, HotSpot> spot;
  private final double tolerance;

  /** That before the last step, to go back to if the run ends within the steps. */
  private History.Peak earlier = peak;

  /** The temperature at the peak's time, which the highest may pass by its error, K. */
  private double atItsTime;

  PeakWatch(Function<Snapshot, HotSpot> spot, double tolerance) {
    this.spot = spot;
    this.tolerance = tolerance;
  }

  /** Takes the last step, as far as a time, s. */
  void step(Recent recent, double end) {
    if (peak.time() > end) {
      peak = earlier;
      atItsTime = peak.temperature();
    }
    earlier = peak;
    double level = peak.temperature() * (1 + tolerance / Network.THERMAL_SENSITIVITY);
    recent
        .top(state -> spot.apply(state).temperature(), level)
        .filter(top -> top.time() <= end)
        .ifPresent(top -> take(top, level));
  }

  /** A later peak must be higher by the tolerance, so that a plateau counts from its start. */
  void note(Snapshot state) {
    take(state, atItsTime * (1 + tolerance));
  }

  private void take(Snapshot state, double level) {
    HotSpot own = spot.apply(state);
    double highest = Math.max(peak.temperature(), own.temperature());
    if (own.temperature() > level) {
      atItsTime = own.temperature();
      peak = new History.Peak(highest, state.time(), own.volume());
    } else {
      peak = new History.Peak(highest, peak.time(), peak.volume());
    }
  }
}
