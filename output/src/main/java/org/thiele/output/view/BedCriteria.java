package org.thiele.output.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thiele.engine.problem.Bed;
import org.thiele.engine.problem.FlowModel;
import org.thiele.engine.study.PlugFlowCriteria;
import org.thiele.engine.study.PlugFlowCriteria.OfBed;
import org.thiele.engine.study.PlugFlowCriteria.Test;
import org.thiele.output.document.Table;
import org.thiele.output.format.Json;
import org.thiele.output.format.Numbers;
import org.thiele.output.format.Rounded;

/** Mears's tests of plug flow, as part of a diagnosis. */
record BedCriteria(List<OfBed> beds, List<Bed> asGiven) {
  List<Map<String, Object>> json() {
    return beds.stream()
        .map(
            bed ->
                Json.object(
                    "radial-heat",
                    json(bed.radialHeat()),
                    "axial-dispersion",
                    json(bed.axialDispersion()),
                    "axis-offset",
                    bed.axisOffset().orElse(Double.NaN)))
        .toList();
  }

  private static Map<String, Object> json(Test test) {
    return Json.object(
        "value",
        test.value().orElse(Double.NaN),
        "limit",
        test.limit(),
        "negligible",
        test.value().isEmpty() ? (Object) Double.NaN : (Object) !test.matters(),
        "reason",
        test.obstacle());
  }

  /** A sentence for each effect that matters, or one that none does; none if nothing is known. */
  List<String> verdict() {
    List<String> sentences = new ArrayList<>();
    if (matters(OfBed::radialHeat)) {
      sentences.add(
          "The temperature profile across the tube matters"
              + (isFollowed(OfBed::radialHeat, BedCriteria::hasRadialProfile)
                  ? ", and the case's radial model follows it."
                  : ". Only 'bed.model: radial' with a wall follows it."));
    }
    if (matters(OfBed::axialDispersion)) {
      sentences.add(
          "Back-mixing matters"
              + (isFollowed(OfBed::axialDispersion, bed -> bed.flowModel() == FlowModel.DISPERSED)
                  ? ", and the case's dispersed model follows it."
                  : ". Only 'bed.model: dispersed' follows it."));
    }
    double offset = beds.stream().mapToDouble(bed -> bed.axisOffset().orElse(0)).max().orElse(0);
    if (!matters(OfBed::radialHeat) && offset > PlugFlowCriteria.AXIS_LIMIT) {
      sentences.add(
          "Mears's radial criterion covers the mean rate, and not the axis, which may be about "
              + Numbers.rounded(offset, 2)
              + " K from the mean temperature. 'thiele compare --beds' tells.");
    }
    if (sentences.isEmpty() && isKnown(OfBed::radialHeat) && isKnown(OfBed::axialDispersion)) {
      sentences.add(
          beds.stream().anyMatch(OfBed::heatsItself)
              ? "Mears's criteria are met, but do not cover heat that is conducted upstream, which can"
                  + " ignite an exothermic bed or give it several steady states. 'thiele compare --beds' tells."
              : "By Mears's criteria you may use plug flow.");
    }
    return sentences;
  }

  private boolean matters(Function<OfBed, Test> which) {
    return beds.stream().map(which).anyMatch(Test::matters);
  }

  /** Whether each bed in which an effect matters already has the model for it. */
  private boolean isFollowed(Function<OfBed, Test> which, Predicate<Bed> follows) {
    return IntStream.range(0, beds.size())
        .allMatch(k -> !which.apply(beds.get(k)).matters() || follows.test(asGiven.get(k)));
  }

  private static boolean hasRadialProfile(Bed bed) {
    return bed.flowModel() == FlowModel.RADIAL && bed.heatExchange().hasWall();
  }

  private boolean isKnown(Function<OfBed, Test> which) {
    return !beds.isEmpty() && beds.stream().map(which).allMatch(test -> test.value().isPresent());
  }

  Table table() {
    Table table = new Table("Plug flow", "criterion", "value", "limit", "verdict");
    for (int k = 0; k < beds.size(); k++) {
      String where = beds.size() == 1 ? "" : ", bed " + (k + 1);
      table.add(row("radial heat (Mears)" + where, beds.get(k).radialHeat()));
      double offset = beds.get(k).axisOffset().orElse(0);
      if (offset > 0) {
        table.add(
            row(
                "axis from the mean [K]" + where,
                new Test(beds.get(k).axisOffset(), PlugFlowCriteria.AXIS_LIMIT, "")));
      }
      table.add(row("axial dispersion (Mears)" + where, beds.get(k).axialDispersion()));
    }
    return table;
  }

  private static String[] row(String name, Test test) {
    boolean known = test.value().isPresent();
    return new String[] {
      name,
      known ? Rounded.of(test.value().getAsDouble()).beside(test.limit()).number() : "-",
      Rounded.of(test.limit()).number(),
      !known ? "unknown: " + test.obstacle() : test.matters() ? "matters" : "negligible"
    };
  }
}
