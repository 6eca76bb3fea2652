package org.thiele.output.view;

import java.util.LinkedHashMap;
import java.util.Map;
import org.thiele.output.document.Table;

/** The models of a comparison that do not apply, gathered so that each reason is given once. */
final class Refusals {
  private final Map<String, String> modelsByReason = new LinkedHashMap<>();

  void add(String model, String reason) {
    modelsByReason.merge(reason, model, (known, next) -> known + ", " + next);
  }

  Table appendTo(Table table) {
    modelsByReason.forEach((reason, models) -> table.add("not applicable", models + ": " + reason));
    return table;
  }
}
