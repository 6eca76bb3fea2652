package org.thiele.engine.result;

import java.util.Optional;

/**
 * Something that the user should know before trusting a result.
 *
 * @param kind what it is about, for a program to act on
 * @param subject which one of that kind, such as a species or a correlation's name
 * @param text a sentence without its position or its full stop
 * @param stretch where it applies, if not to the run as a whole
 */
public record Warning(Kind kind, Optional<String> subject, String text, Optional<Stretch> stretch) {
  /** What a warning is about. Later releases may add more. */
  public enum Kind {
    /** A rate law is singular without a species, so a trace of it was added. */
    TRACE_ADDED,
    /** A correlation is used outside its range. */
    CORRELATION_RANGE,
    /** A species' thermodynamic data are extrapolated. */
    THERMO_RANGE,
    /** The pellets ignite or are extinguished. */
    JUMP,
    /** The pellet model may be off by more than it usually is. */
    UNRELIABLE_MODEL,
    /** A fast model handed pellets to collocation. */
    FALLBACK,
    SEVERAL_STATES,
    STATE_MAY_BE_MISSING,
    /** The target is met inside the bed and lost again. */
    TARGET_LOST,
    /** The bed is far larger than any that is built. */
    ABSURD_SIZE,
    /** The estimate of a fast model's error is large. */
    MODEL_ERROR,
    OTHER,
    /** The gas is taken as ideal, and is far from it. */
    NOT_IDEAL,
    /** The gas is below its dew point. */
    CONDENSATION,
    /** A cooled tube's axis is estimated to be well above the mean that the run shows. */
    HOTTER_AXIS,
    /** A radial profile is too sharp for the rings to meet the tolerance. */
    RADIAL_ERROR,
    /** The steady state does not survive a small disturbance. */
    UNSTABLE_STATE,
    /** A moving front is too sharp for a transient to meet the tolerance. */
    TIME_ERROR
  }

  /**
   * A part of the reactor, or a point in it.
   *
   * @param from the volume at which it starts, m3
   * @param to the volume at which it ends, m3
   */
  public record Stretch(double from, double to) {}

  /** Makes a warning of no particular kind, which has no position if {@code from} is NaN. */
  public Warning(String text, double from, double to) {
    this(
        Kind.OTHER,
        Optional.empty(),
        text,
        Double.isNaN(from) ? Optional.empty() : Optional.of(new Stretch(from, to)));
  }

  /** Returns a warning of no particular kind, with no position. */
  public static Warning of(String text) {
    return of(Kind.OTHER, text);
  }

  /** Returns a warning with no subject and no position. */
  public static Warning of(Kind kind, String text) {
    return new Warning(kind, Optional.empty(), text, Optional.empty());
  }

  /** Returns a copy with a subject. */
  public Warning about(String name) {
    return new Warning(kind, Optional.of(name), text, stretch);
  }

  /** Returns a copy that applies between two volumes, m3. */
  public Warning between(double start, double end) {
    return new Warning(kind, subject, text, Optional.of(new Stretch(start, end)));
  }

  /** Returns the start of the {@link #stretch}, m3; NaN if there is none. */
  public double from() {
    return stretch.map(Stretch::from).orElse(Double.NaN);
  }

  /** Returns the end of the {@link #stretch}, m3; NaN if there is none. */
  public double to() {
    return stretch.map(Stretch::to).orElse(Double.NaN);
  }
}
