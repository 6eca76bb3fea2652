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

  /** If they add less than this, something has no finite value. */
  private static final double STANDSTILL = 1e-6;

  /** Stored heat has no jumps, so a step that fails is cut to this share of the time. */
  private static final double LEAST_WITH_HEAT = 1e-9;

  /** The pace is judged at each so many tries, and is too slow if so many more are still needed. */
  private static final int PACE_TRIES = 200;

  private static final double TOO_MANY_TRIES = 4000;

  /** Unless they have got so many times as far as those before. */
  private static final double QUICKENING = 2;

  /** That counts against the tolerance only with a panel this narrow, or with so many of them. */
  private static final double SHARP = 1e-3;

  private static final int MANY_PANELS = 100;

  /** The budget of one bed's panels. */
  private static final int MOST_PANELS = 400;

  private final Settings settings;
  private final double leastShare;
  private double start;
  private double time;
  private double scale;
  private double timeAtCount;
  private double timeAtPace;
  private double lastAdvance;
  private int triesAtPace;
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
    timeAtPace = from;
    triesAtPace = 0;
    lastAdvance = 0;
    rejectionsInARow = 0;
  }

  void accept(double to) {
    time = to;
    rejectionsInARow = 0;
    count();
  }

  /**
   * Whether a sharp front makes the way to a time, s, too dear at this tolerance.
   *
   * @throws ConvergenceException if it has taken too many panels
   */
  boolean isTooSharp(Layout layout, double end) {
    if (layout.mostPanels() > MOST_PANELS) {
      throw new ConvergenceException(
          "the profiles along a bed need more than "
              + MOST_PANELS
              + " panels. Check the laws for jumps, or ask for a looser tolerance");
    }
    boolean many = layout.mostPanels() > MANY_PANELS;
    if (tries - triesAtPace < PACE_TRIES / (many ? 10 : 1)) {
      return false;
    }
    double needed = (tries - triesAtPace) * (end - time) / (time - timeAtPace);
    // Steps that still grow fast will not stay short.
    boolean steady = time - timeAtPace < QUICKENING * lastAdvance;
    lastAdvance = time - timeAtPace;
    timeAtPace = time;
    triesAtPace = tries;
    return many || (steady && needed > TOO_MANY_TRIES && layout.narrowest() < SHARP);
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
            time - timeAtCount < STANDSTILL * time
                ? "the steps in time have come to a standstill, as where an ageing law grows without bound"
                : "the steps in time stay as short as "
                    + Cautions.inWords((time - timeAtCount) / TRIES)
                    + ", as where a bed oscillates or its pellets ignite one by one. Ask for a shorter time or a looser tolerance");
      }
      timeAtCount = time;
    }
  }
}
