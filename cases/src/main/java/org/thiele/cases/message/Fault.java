package org.thiele.cases.message;

/**
 * One thing wrong with an input.
 *
 * @param place where it is
 * @param cause what is wrong, as a clause
 * @param remedy what to do, as sentences
 */
public record Fault(Place place, String cause, String remedy) {
  private static final int SHOWN = 100;

  /** Returns the position and cause, the line with a caret, and the remedy. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(place + ": error: " + shortened(cause));
    if (!place.text().isBlank()) {
      int caret = Math.min(place.column() - 1, place.text().length());
      int from =
          Math.max(0, caret - SHOWN / 2 - Math.max(0, SHOWN / 2 - (place.text().length() - caret)));
      String excerpt = place.text().substring(from, Math.min(place.text().length(), from + SHOWN));
      text.append("\n    ")
          .append(excerpt.replace('\t', ' '))
          .append("\n    ")
          .append(" ".repeat(caret - from))
          .append('^');
    }
    return remedy.isEmpty() ? text.toString() : text + "\n  " + shortened(remedy);
  }

  private static String shortened(String text) {
    return text.length() <= 600
        ? text
        : text.substring(0, 300) + " ... " + text.substring(text.length() - 200);
  }
}
