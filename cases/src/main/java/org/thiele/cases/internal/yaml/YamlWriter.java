package org.thiele.cases.internal.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.message.Place;

/** Writes a changed tree as text: in place in the original where it can, so that comments stay. */
public final class YamlWriter {
  private YamlWriter() {}

  public static String write(String originalText, Node original, Node changed) {
    List<Node.Scalar[]> edits = new ArrayList<>();
    if (!collect(original, changed, new HashMap<>(), edits)) {
      StringBuilder text = new StringBuilder();
      emit(changed, "", text);
      return text.toString().strip() + "\n";
    }
    String[] lines = originalText.split("\n", -1);
    edits.sort(Comparator.comparingInt(edit -> -edit[0].place().column()));
    for (Node.Scalar[] edit : edits) {
      Place place = edit[0].place();
      String line = lines[place.line() - 1];
      int from = place.column() - 1;
      int quote = from > 0 && "\"'“‘„".indexOf(line.charAt(from - 1)) >= 0 ? 1 : 0;
      lines[place.line() - 1] =
          line.substring(0, from - quote)
              + quoted(edit[1].text())
              + line.substring(from + edit[0].width() + quote);
    }
    return String.join("\n", lines);
  }

  /**
   * Returns whether the trees differ only in scalars that can be replaced where they stand. One
   * that an alias or a merge key repeats can be, only if all its uses want the same text.
   */
  private static boolean collect(
      @Nullable Node before,
      @Nullable Node after,
      Map<Place, String> wanted,
      List<Node.Scalar[]> edits) {
    if (before instanceof Node.Scalar old && after instanceof Node.Scalar now) {
      String elsewhere = wanted.putIfAbsent(old.place(), now.text());
      if (elsewhere != null) {
        return elsewhere.equals(now.text());
      }
      return old.text().equals(now.text())
          || (old.width() > 0 && edits.add(new Node.Scalar[] {old, now}));
    }
    if (before instanceof Node.Mapping old && after instanceof Node.Mapping now) {
      return old.entries().keySet().equals(now.entries().keySet())
          && old.entries().keySet().stream()
              .allMatch(key -> collect(old.get(key), now.get(key), wanted, edits));
    }
    return before instanceof Node.Sequence old
        && after instanceof Node.Sequence now
        && old.items().size() == now.items().size()
        && IntStream.range(0, old.items().size())
            .allMatch(k -> collect(old.items().get(k), now.items().get(k), wanted, edits));
  }

  private static void emit(Node node, String indent, StringBuilder text) {
    if (node instanceof Node.Scalar scalar) {
      text.append(' ').append(quoted(scalar.text()));
    } else if (node instanceof Node.Mapping mapping) {
      text.append(mapping.entries().isEmpty() ? " {}" : "");
      mapping
          .entries()
          .forEach(
              (key, entry) ->
                  emit(
                      entry.value(),
                      indent + "  ",
                      text.append('\n').append(indent).append(quoted(key)).append(':')));
    } else {
      List<Node> items = ((Node.Sequence) node).items();
      text.append(items.isEmpty() ? " []" : "");
      items.forEach(
          item -> emit(item, indent + "  ", text.append('\n').append(indent).append('-')));
    }
  }

  private static String quoted(String text) {
    return text.matches("-?[\\p{L}\\d(.][^:#,{}\\[\\]\n]*")
        ? text
        : "'" + text.replace("'", "''").replace('\n', ' ') + "'";
  }
}
