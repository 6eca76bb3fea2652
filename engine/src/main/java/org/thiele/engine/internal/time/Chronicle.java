package org.thiele.engine.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.thiele.engine.result.Work;
import org.thiele.engine.time.Ending;
import org.thiele.engine.time.Frame;
import org.thiele.engine.time.History;
import org.thiele.engine.time.Reading;

/** Keeps what a transient has to show of its steps, in a room that does not grow with them. */
final class Chronicle {
  private static final int MOST_READINGS = 2000;
  private static final int MOST_FRAMES = 120;

  /** A frame is taken once the time has grown by this share. */
  private static final double FRAME_GAP = 0.01;

  /** And by this share of the time in which the beds first change. */
  private static final double FRAME_SHARE = 0.02;

  /** A bed that moves next to no heat is measured against this warming of its pellets, K. */
  private static final double LEAST_WARMING = 0.01;

  final Cautions cautions;

  private final Reported reported;

  /** s. */
  private final double shortestFrame;

  private final Thinned<Reading> readings = new Thinned<>(MOST_READINGS, Reading::time);
  private final Thinned<Frame> frames = new Thinned<>(MOST_FRAMES, Frame::time);

  /** That of the fluid, and then that of the pellets if they store heat. */
  private final List<PeakWatch> peaks = new ArrayList<>();

  private double firstHeat;
  private double worstBalance;

  /** Takes the time within which the beds first change, s. */
  Chronicle(Conditions conditions, double tolerance, double naturalTime) {
    peaks.add(new PeakWatch(state -> state.solution().hotSpot(), tolerance));
    if (conditions.storesHeat()) {
      peaks.add(new PeakWatch(state -> state.hottestPellet().orElseThrow(), tolerance));
    }
    cautions = new Cautions(conditions);
    reported = new Reported(conditions.run, naturalTime);
    shortestFrame = FRAME_SHARE * naturalTime;
  }

  /** Takes the state that the steps start from, at time 0 or just after a change. */
  void start(Snapshot state) {
    firstHeat = state.time() == 0 ? state.layout.heatOf(state.y) : firstHeat;
    while (reported.next() <= state.time()) {
      reported.add(state);
    }
    note(state);
    frames.add(state.frame());
  }

  /** Takes the state just before a step of the inputs or a jump, so that no map blurs it. */
  void beforeJump(Snapshot state) {
    if (frames.lastTime() < state.time()) {
      frames.add(state.frame());
    }
  }

  /** Takes the last step, as far as a state within it or at its end. */
  void step(Recent recent, Snapshot state) {
    double end = state.time();
    reported.dropAfter(end);
    readings.dropAfter(end);
    frames.dropAfter(end);

    // A time at the very end may be that of a step in the inputs, and is reported after it.
    while (reported.next() < end) {
      reported.add(recent.at(reported.next()));
    }
    peaks.forEach(watch -> watch.step(recent, end));
    note(state);
    if (end - frames.lastTime() >= Math.max(shortestFrame, FRAME_GAP * end)) {
      frames.add(state.frame());
    }
  }

  private void note(Snapshot state) {
    readings.add(state.reading());
    notePeak(state);
    cautions.observe(state);
    worstBalance = Math.max(worstBalance, state.solution().balance().energy());
  }

  private void notePeak(Snapshot state) {
    peaks.forEach(watch -> watch.note(state));
  }

  /** Takes the last state, and what only the run knows. */
  History close(
      Ending ending,
      String reason,
      Snapshot end,
      double keptTo,
      History.Effort effort,
      Work ofFluids) {
    if (reported.next() <= end.time()) {
      reported.add(end);
    }
    reported.states.forEach(this::notePeak);
    notePeak(end);
    List<Snapshot> shown = Stream.concat(reported.states.stream(), Stream.of(end)).toList();
    boolean stores = end.layout.grids.stream().anyMatch(grid -> grid.carried.storesHeat());
    return new History(
        ending,
        reason,
        List.copyOf(reported.states),
        end,
        peaks.get(0).peak,
        peaks.stream().skip(1).map(watch -> watch.peak).findAny(),
        readings.with(shown.stream().map(Snapshot::reading).toList()),
        end.places(),
        frames.with(List.of(end.frame())),
        cautions.all(end, ofFluids),
        stores,
        stores ? Math.max(worstBalance, closure(end)) : 0,
        keptTo,
        effort);
  }

  /** The pellets' own gain of heat, against what the fluid's balances have given them. */
  private double closure(Snapshot end) {
    Layout layout = end.layout;
    double[] warmed = new double[layout.size];
    Arrays.fill(warmed, LEAST_WARMING);
    return Math.abs(layout.heatOf(end.y) - firstHeat - end.y[layout.stored])
        / Math.max(end.y[layout.moved], layout.heatOf(warmed));
  }
}
