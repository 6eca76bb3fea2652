package org.thiele.cases.internal.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;

/**
 * A merge key, which brings the entries of other mappings into its own.
 *
 * @param sources a mapping, or a list of them
 * @param position the number of entries before it
 */
record Merge(Place place, Node sources, int position) {
  static final String KEY = "<<";

  /** A mapping's own keys win wherever they stand, and then those of the earlier source. */
  Map<String, Node.Entry> into(Map<String, Node.Entry> own) {
    Map<String, Node.Entry> all = new LinkedHashMap<>();
    own.entrySet().stream().limit(position).forEach(one -> all.put(one.getKey(), one.getValue()));
    for (Node source : sources instanceof Node.Sequence list ? list.items() : List.of(sources)) {
      if (!(source instanceof Node.Mapping mapping)) {
        throw new InputException(
            place,
            "the merge key << takes a section of keys and values, or a list of them",
            "Mark a section above with &name, and write '<<: *name' or '<<: [*first, *second]'.");
      }
      mapping.entries().forEach(all::putIfAbsent);
    }
    all.putAll(own);
    return all;
  }
}
