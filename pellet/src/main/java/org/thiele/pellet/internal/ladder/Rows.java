package org.thiele.pellet.internal.ladder;

/**
 * Arithmetic on short rows inside long arrays. A row's width is a multiple of four, so that the
 * usual one needs a single pass of each loop: entering a loop costs more than its arithmetic.
 */
final class Rows {
  static final int BLOCK = 4;

  private Rows() {}

  static int widthFor(int columns) {
    return (columns + BLOCK - 1) / BLOCK * BLOCK;
  }

  static double dot(double[] rows, int first, double[] vector, int width) {
    double sum = blockDot(rows, first, vector, 0);
    for (int b = BLOCK; b < width; b += BLOCK) {
      sum += blockDot(rows, first + b, vector, b);
    }
    return sum;
  }

  private static double blockDot(double[] a, int i, double[] b, int j) {
    return (a[i] * b[j] + a[i + 1] * b[j + 1]) + (a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3]);
  }

  /** Adds a multiple of the row at {@code from} to that at {@code to}. */
  static void add(double[] rows, int to, double factor, int from, int width) {
    blockAdd(rows, to, factor, from);
    for (int b = BLOCK; b < width; b += BLOCK) {
      blockAdd(rows, to + b, factor, from + b);
    }
  }

  private static void blockAdd(double[] rows, int to, double factor, int from) {
    rows[to] += factor * rows[from];
    rows[to + 1] += factor * rows[from + 1];
    rows[to + 2] += factor * rows[from + 2];
    rows[to + 3] += factor * rows[from + 3];
  }

  static void scale(double[] rows, int first, double factor, int width) {
    blockScale(rows, first, factor);
    for (int b = BLOCK; b < width; b += BLOCK) {
      blockScale(rows, first + b, factor);
    }
  }

  private static void blockScale(double[] rows, int at, double factor) {
    rows[at] *= factor;
    rows[at + 1] *= factor;
    rows[at + 2] *= factor;
    rows[at + 3] *= factor;
  }
}
