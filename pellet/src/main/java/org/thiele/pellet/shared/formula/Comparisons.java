package org.thiele.pellet.shared.formula;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The comparisons in a set of functions whose outcome can differ from point to point of a pellet.
 * Each has a width in the workspace, within which the branches of its {@code if} are blended. A new
 * workspace has widths of zero, and so the formulas as written.
 */
public final class Comparisons {
  /** Comparison s holds where function 2 s is less than function 2 s + 1. */
  public final FunctionSet sides;

  private final int[] widthSlots;
  private final BitSet onConcentration;

  Comparisons(FunctionSet sides, int[] widthSlots, BitSet onConcentration) {
    this.sides = sides;
    this.widthSlots = widthSlots;
    this.onConcentration = onConcentration;
  }

  public int count() {
    return widthSlots.length;
  }

  /** If not, it follows the temperature alone. */
  public boolean isOnConcentration(int s) {
    return onConcentration.get(s);
  }

  int widthSlot(int s) {
    return widthSlots[s];
  }

  Comparisons withAgeing(List<String> names, double[] starts) {
    return new Comparisons(sides.withAgeing(names, starts), widthSlots, onConcentration);
  }

  Comparisons withParameters(Map<String, Double> values) {
    return new Comparisons(sides.withParameters(values), widthSlots, onConcentration);
  }
}
