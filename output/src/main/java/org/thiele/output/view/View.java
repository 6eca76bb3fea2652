package org.thiele.output.view;

import java.util.Map;
import org.thiele.output.document.Document;

/** A command's result in each of its forms. */
public interface View {
  /** The result in SI units. */
  Map<String, Object> json();

  /** The result for people; plots only if it is for the report. */
  Document document(boolean withPlots);

  /** The files beside the summary and the report, by name. */
  default Map<String, String> files() {
    return Map.of();
  }
}
