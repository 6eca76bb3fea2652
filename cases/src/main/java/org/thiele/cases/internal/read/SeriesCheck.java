package org.thiele.cases.internal.read;

import java.util.List;
import java.util.function.IntFunction;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Bed;

/** Checks what no bed can tell of itself: that the beds suit each other and the feed. */
final class SeriesCheck {
  private SeriesCheck() {}

  static void run(List<Bed> beds, IntFunction<Block> blocks, Block feed) {
    boolean anyVolume = !beds.stream().allMatch(Bed::isByMass);
    double lost = 0;
    for (int k = 0; k < beds.size(); k++) {
      Bed bed = beds.get(k);
      if (bed.isByMass() && anyVolume) {
        throw blocks
            .apply(k)
            .fault(
                "density",
                "this bed has no density, and so no volume to add to that of the other beds",
                "Give every bed a density, or none.");
      }
      lost += bed.givenPressureDrop().orElse(0);
      if (lost > 0 && lost >= feed.value("pressure")) {
        Block block = blocks.apply(k);
        Quantity drop = block.quantity("pressure-drop");
        throw block.fault(
            "pressure-drop",
            "the pressure drop ("
                + drop.withSi(lost)
                + (lost > drop.si() ? " with the beds ahead" : "")
                + ") leaves nothing of the feed's pressure ("
                + feed.quantity("pressure")
                + ")",
            "Check both values and their units. A pressure is absolute unless in barg or psig.");
      }
    }
  }
}
