package org.thiele.pellet.shared.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.text.Spelling;

/**
 * Where a workspace keeps the values that hold throughout a pellet: Z, the fugacity coefficients,
 * the conversions and the ageing variables, in that order. Immutable.
 */
final class BulkInputs {
  /** The slot of Z. */
  final int first;

  /** The ageing variables that have a slot. */
  final List<String> ageing;

  private final int species;

  /** The fluid's values that some function reads, by their places among them. */
  private final int[] used;

  /** By slot: the ageing variable's place in the kinetics, and its start. Empty until bound. */
  private final int[] source;

  private final double[] start;

  private BulkInputs(
      int first, int species, int[] used, List<String> ageing, int[] source, double[] start) {
    this.first = first;
    this.species = species;
    this.used = used;
    this.ageing = ageing;
    this.source = source;
    this.start = start;
  }

  /** For functions that may read anything. */
  static BulkInputs all(int first, int species, List<String> ageing) {
    int[] used = IntStream.range(0, fluidSize(species)).toArray();
    return new BulkInputs(first, species, used, ageing, new int[0], new double[0]);
  }

  /** For functions that read these slots alone. */
  BulkInputs readAt(int[] slots) {
    int[] read = new int[used.length];
    int count = 0;
    for (int slot : slots) {
      if (slot >= first && slot < ageingSlot(0)) {
        read[count++] = slot - first;
      }
    }
    return new BulkInputs(first, species, Arrays.copyOf(read, count), ageing, source, start);
  }

  /** Finds each ageing variable among those of a kinetics. */
  BulkInputs boundTo(List<String> names, double[] starts) {
    int[] places = new int[ageing.size()];
    double[] own = new double[places.length];
    for (int k = 0; k < places.length; k++) {
      places[k] = indexOfAgeing(names, ageing.get(k));
      own[k] = starts[places[k]];
    }
    return new BulkInputs(first, species, used, ageing, places, own);
  }

  static int indexOfAgeing(List<String> names, String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new InvalidProblemException(
          "a formula reads the ageing variable '"
              + name
              + "', for which the kinetics has no law. "
              + Spelling.suggest(name, names)
              + "Give it one with Kinetics.withAgeing");
    }
    return index;
  }

  private static int fluidSize(int species) {
    return 1 + 2 * species;
  }

  int fugacitySlot(int j) {
    return first + 1 + j;
  }

  int conversionSlot(int j) {
    return first + 1 + species + j;
  }

  int ageingSlot(int k) {
    return first + fluidSize(species) + k;
  }

  /** The first slot after them. */
  int end() {
    return ageingSlot(ageing.size());
  }

  /** Writes an ideal gas at no conversion, and a fresh catalyst. */
  void reset(double[] work) {
    Arrays.fill(work, first, conversionSlot(0), 1);
    Arrays.fill(work, conversionSlot(0), ageingSlot(0), 0);
    for (int k = 0; k < ageing.size(); k++) {
      work[ageingSlot(k)] = k < start.length ? start[k] : Double.NaN;
    }
  }

  boolean usesComposition() {
    return used.length > 1 || (used.length == 1 && used[0] > 0);
  }

  /** Returns whether a value has changed. With no ageing values, the catalyst is fresh. */
  boolean set(
      double[] work,
      double compressibility,
      double[] fugacityCoefficient,
      double[] conversion,
      double[] aged) {
    boolean changed = false;
    for (int k : used) {
      double value =
          k == 0
              ? compressibility
              : k <= species ? fugacityCoefficient[k - 1] : conversion[k - 1 - species];
      changed |= work[first + k] != value;
      work[first + k] = value;
    }
    for (int k = 0; k < source.length; k++) {
      double value = aged.length == 0 ? start[k] : aged[source[k]];
      changed |= work[ageingSlot(k)] != value;
      work[ageingSlot(k)] = value;
    }
    return changed;
  }

  void copy(double[] from, double[] work) {
    System.arraycopy(from, first, work, first, end() - first);
  }
}
