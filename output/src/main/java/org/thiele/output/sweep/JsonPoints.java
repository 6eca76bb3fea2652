package org.thiele.output.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import org.thiele.output.format.Json;

/** Streams a sweep's points as JSON, so that none has to be held. */
public final class JsonPoints implements Consumer<SweepRow> {
  private final JsonGenerator json;
  private final SweepTable table;

  public JsonPoints(JsonGenerator json, SweepTable table) {
    this.json = json;
    this.table = table;
  }

  @Override
  public void accept(SweepRow row) {
    try {
      // Nothing is written until there is a point, so that a refused sweep prints no JSON.
      if (json.getOutputContext().inRoot()) {
        json.writeStartObject();
        json.writeArrayFieldStart("points");
      }
      Json.write(table.json(row), json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the list of points, and adds the fields that describe the whole sweep. */
  public static void finish(JsonGenerator json, Map<String, Object> totals) throws IOException {
    json.writeEndArray();
    for (Map.Entry<String, Object> field : totals.entrySet()) {
      json.writeFieldName(field.getKey());
      Json.write(field.getValue(), json);
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }
}
