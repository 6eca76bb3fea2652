package org.thiele.cases.study;

import org.thiele.cases.message.Place;

/**
 * What the user says that a heading means.
 *
 * @param target a path, perhaps with a unit; blank to leave the column out
 */
record Alias(String heading, String target) {
  Place place() {
    return Place.argument("--column", heading + "=" + target);
  }

  /** As it would be typed in a shell. */
  String option() {
    return "--column '" + place().text().replace("'", "'\\''") + "'";
  }
}
