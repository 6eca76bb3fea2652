package org.thiele.cases.message;

/**
 * A position in an input.
 *
 * @param file the file's name as the user gave it, or the option that held the text
 * @param line from 1; 0 if the input has no lines
 * @param column from 1
 * @param text the whole line
 */
public record Place(String file, int line, int column, String text) {
  /** Returns the start of a text that came from the command line. */
  public static Place argument(String option, String text) {
    return new Place(option, 0, 1, text);
  }

  /** Returns the place some characters further on. */
  public Place plus(int offset) {
    return new Place(file, line, column + offset, text);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
