package org.thiele.output.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.thiele.engine.study.Deviation;
import org.thiele.output.format.Json;

/** Collects the JSON of a comparison, of pellet models or of bed models. */
final class ComparisonJson {
  private final Map<String, Object> applicable = new LinkedHashMap<>();
  private final Map<String, Object> refused = new LinkedHashMap<>();

  /** Adds to a model's summary whether it agrees with another, and in what it does not. */
  static void putAgreement(
      Map<String, Object> summary, boolean agrees, Optional<Deviation> deviation) {
    summary.put("agrees", agrees);
    summary.put(
        "off-in",
        deviation.stream().flatMap(off -> off.excesses().stream()).map(Verdict::label).toList());
  }

  /** Takes over the summary of a model's run, and ends it with the time. */
  void add(String model, Map<String, Object> summary, double seconds) {
    summary.put("seconds", seconds);
    applicable.put(model, summary);
  }

  void refuse(String model, String reason) {
    refused.put(model, reason);
  }

  Map<String, Object> finish(String name, String verdict) {
    return Json.object(
        "name", name, "verdict", verdict, "models", applicable, "not-applicable", refused);
  }
}
