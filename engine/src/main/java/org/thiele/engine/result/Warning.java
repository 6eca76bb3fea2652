package org.thiele.engine.result;

/**
 * Something that the user should know before trusting a result.
 *
 * @param text a sentence without its position or its full stop
 * @param from the volume at which it starts to apply, m3; NaN if it has no position
 * @param to the volume at which it ends, m3
 */
public record Warning(String text, double from, double to) {
  /** Returns a warning with no position. */
  public static Warning of(String text) {
    return new Warning(text, Double.NaN, Double.NaN);
  }
}
