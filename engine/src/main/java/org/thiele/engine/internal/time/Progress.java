package org.thiele.engine.internal.time;

import org.jspecify.annotations.Nullable;
import org.thiele.engine.internal.bed.Settings;
import org.thiele.pellet.error.ConvergenceException;

/** Watches that the steps through time get somewhere, and says why if they do not. */
final class Progress implements TimeStep.Judge {
  /** The beds cannot be solved any further along the branch that they are on. */
  static final class Stall extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The length of the last step that failed, s. */
    final double length;

    Stall(double length, RuntimeException fault) {
      super(fault.getMessage(), fault);
      this.length = length;
    }
  }

  /** After so many cuts in a row a step has shrunk past any use. */
  private static final int MAX_REJECTIONS_IN_A_ROW = 40;

  /** So many tries have to add this share to the time since the last start. */
  private static final int TRIES = 1500;

  private static final double LEAST_GAIN = 0.02;

  /** Stored heat has no jumps, so a step that fails is cut to this share of the time. */
  private static final double LEAST_WITH_HEAT = 1e-9;

  private final Settings settings;
  private final double leastShare;
  private double start;
  private double time;
  private double scale;
  private double timeAtCount;
  private int tries;
  private int rejectionsInARow;

  Progress(Settings settings, boolean storesHeat) {
    this.settings = settings;
    leastShare = storesHeat ? LEAST_WITH_HEAT : settings.tolerance();
  }

  /** Takes the time of a start and a time within which the beds change, s. */
  void start(double from, double naturalTime) {
    start = from;
    time = from;
    timeAtCount = from;
    scale = naturalTime;
    tries = 0;
    rejectionsInARow = 0;
  }

  void accept(double to) {
    time = to;
    rejectionsInARow = 0;
    count();
  }

  @Override
  public void reject(double length, @Nullable RuntimeException fault) {
    count();
    if (fault != null && length <= leastShare * Math.max(time, scale)) {
      throw new Stall(length, fault);
    }
    if (++rejectionsInARow > MAX_REJECTIONS_IN_A_ROW) {
      throw new ConvergenceException(
          fault == null
              ? "the step in time has shrunk to nothing"
              : String.valueOf(fault.getMessage()));
    }
  }

  private void count() {
    if (settings.isCutShort()) {
      throw new ConvergenceException(settings.whyCutShort());
    }
    if (++tries % TRIES == 0) {
      if (time - timeAtCount < LEAST_GAIN * (time - start)) {
        throw new ConvergenceException(
            "the steps in time stay as short as "
                + Cautions.inWords((time - timeAtCount) / TRIES)
                + ", as where a bed oscillates or its pellets ignite one by one. Ask for a shorter time or a looser tolerance");
      }
      timeAtCount = time;
    }
  }
}
