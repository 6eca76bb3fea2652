package org.thiele.cases.internal.yaml;

/**
 * A stretch of a text. Lines and columns count from 0, and columns in code points, as YAML's do.
 */
record Span(int firstLine, int firstColumn, int lastLine, int endColumn) {
  /** How far the columns of the excerpt's first line fall short of the text's. */
  int shift() {
    return firstLine == lastLine ? firstColumn : 0;
  }

  /** The stretch alone. One of several lines keeps its indentation, which carries meaning. */
  String excerpt(String[] lines) {
    StringBuilder text = new StringBuilder(" ".repeat(firstColumn - shift()));
    for (int k = firstLine; k <= lastLine; k++) {
      String line = lines[k];
      text.append(
              line,
              k == firstLine ? line.offsetByCodePoints(0, firstColumn) : 0,
              k == lastLine ? line.offsetByCodePoints(0, endColumn) : line.length())
          .append('\n');
    }
    return text.toString();
  }
}
