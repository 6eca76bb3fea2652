package org.thiele.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thiele.cases.internal.schema.CaseKeys;
import org.thiele.cases.internal.schema.Key;
import org.thiele.cases.units.Unit;

/**
 * The JSON Schema of a case file, for editors. It checks keys and shapes, and leaves units to
 * Thiele.
 */
public final class CaseSchema {
  private CaseSchema() {}

  /** Returns the schema as nested maps and lists. */
  public static Map<String, Object> tree() {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.putAll(describe(CaseKeys.ROOT));
    schema.put("required", List.of("format", "species", "feed"));
    return schema;
  }

  private static Map<String, Object> describe(Key key) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put(
        "description",
        key.description
            + (key.measure == null
                ? ""
                : " (such as "
                    + (key.unit
                        ? key.measure.example.substring(key.measure.example.indexOf(' ') + 1)
                        : key.measure.example)
                    + ")"));
    if (key.measure == null && !key.words.isEmpty()) {
      schema.put("enum", key.words);
      return schema;
    }
    List<String> types = new ArrayList<>();
    if (key.takesScalar()) {
      boolean bare = key.measure == null || key.measure.alternative(Unit.NONE) >= 0;
      types.addAll(bare ? List.of("string", "number") : List.of("string"));
    }
    if (key.takesMapping()) {
      types.addAll(key.takesScalar() ? List.of("object") : List.of("object", "null"));
    }
    schema.put("type", key.item != null ? List.of("array") : types);
    if (!key.children.isEmpty()) {
      Map<String, Object> properties = new LinkedHashMap<>();
      key.children.forEach((name, child) -> properties.put(name, describe(child)));
      schema.put("properties", properties);
    }
    if (key.takesMapping()) {
      schema.put("additionalProperties", key.each == null ? false : describe(key.each));
    }
    if (key.item != null) {
      schema.put("items", describe(key.item));
    }
    return schema;
  }
}
