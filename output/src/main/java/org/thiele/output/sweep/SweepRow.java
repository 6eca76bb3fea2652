package org.thiele.output.sweep;

import java.util.List;

/**
 * One point of a sweep. It holds all that the JSON does, so that a resumed sweep loses nothing.
 *
 * @param numbers the inputs and then the results, in SI; NaN where there is none
 * @param ending of its transient; empty in a steady sweep
 * @param line the row as it stands in the CSV file
 */
@SuppressWarnings("ArrayRecordComponent")
public record SweepRow(
    double[] numbers,
    String status,
    String reason,
    List<String> warnings,
    String ending,
    String line) {
  public boolean isOk() {
    return status.equals("ok");
  }
}
