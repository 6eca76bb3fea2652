package org.thiele.engine.time;

import java.util.List;
import java.util.Optional;
import org.thiele.engine.result.Warning;

/**
 * What a transient did, as far as it got. Its size does not grow with the number of steps.
 *
 * @param ending why it ended
 * @param reason the same in words; empty if it ran for its whole duration
 * @param times the reported times that it reached
 * @param end its last state
 * @param peak the fluid's highest temperature in the whole run
 * @param pelletPeak the highest temperature of the pellets' surface; empty unless heat is stored
 * @param readings at the steps and the reported times, in order; thinned out in a long run. At a
 *     step of the schedule two have the same time
 * @param places where the frames have their values
 * @param frames from the start to the end, unevenly spaced
 * @param warnings about any part of the run
 * @param storesHeat whether the heat in the pellets was followed; if not, temperatures were steady
 * @param energyClosure by how much the heat that the pellets gained misses what the fluid gave
 *     them, relative to the heat moved; 0 unless heat is stored
 * @param tolerance the relative accuracy that it kept to: the one asked for, unless a warning says
 *     otherwise
 * @param effort what it cost
 */
public record History(
    Ending ending,
    String reason,
    List<Moment> times,
    Moment end,
    Peak peak,
    Optional<Peak> pelletPeak,
    List<Reading> readings,
    List<Frame.Place> places,
    List<Frame> frames,
    List<Warning> warnings,
    boolean storesHeat,
    double energyClosure,
    double tolerance,
    Effort effort) {

  /**
   * The highest temperature of a run.
   *
   * @param temperature K
   * @param time s
   * @param volume from the reactor's inlet, m3
   */
  public record Peak(double temperature, double time, double volume) {}

  /**
   * The work of a run.
   *
   * @param steps in time
   * @param bedSolves how often the fluid was solved through all beds
   * @param pelletSolves all calls of the pellet model
   * @param mostPoints the most points along the beds at which the pellets' past was kept
   */
  public record Effort(long steps, long bedSolves, long pelletSolves, int mostPoints) {}

  /** Copies the lists. */
  public History {
    times = List.copyOf(times);
    readings = List.copyOf(readings);
    places = List.copyOf(places);
    frames = List.copyOf(frames);
    warnings = List.copyOf(warnings);
  }
}
