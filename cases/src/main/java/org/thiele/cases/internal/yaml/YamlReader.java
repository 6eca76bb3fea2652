package org.thiele.cases.internal.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;

/**
 * Builds a tree from YAML's events, within limits on its depth and its size with aliases expanded.
 */
public final class YamlReader {
  public static final int MAX_DEPTH = 30;
  public static final int MAX_ALIASES = 1000;
  public static final int MAX_NODES = 500_000;

  private final String file;
  private final String[] lines;
  private final List<Fault> faults;
  private final Iterator<Event> events;
  private final Map<String, Node> anchors = new HashMap<>();
  private final Map<String, Integer> anchorSizes = new HashMap<>();
  private final Span span;
  private @Nullable ItemSink sink;
  private int nodes;
  private int aliases;
  private int anchorsSet;

  /** The event that closed the latest mapping. */
  private @Nullable Event closing;

  /** Reads a text that is the given span of a file's lines. */
  private YamlReader(String text, String file, String[] lines, Span span, List<Fault> faults) {
    this.file = file;
    this.faults = faults;
    this.lines = lines;
    this.span = span;
    events =
        new Parse(
                LoadSettings.builder()
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .setBufferSize(text.length() + 16)
                    .build())
            .parseString(text.replace('\t', ' '))
            .iterator();
  }

  /** Adds to the list the faults that leave the tree usable, and throws those that do not. */
  public static Node read(String text, String file, List<Fault> faults) {
    return read(text, file, faults, null);
  }

  /** Hands the items of the top-level lists to a sink, if there is one, and not to the tree. */
  public static Node read(String text, String file, List<Fault> faults, @Nullable ItemSink sink) {
    String[] lines = text.split("\n", -1);
    YamlReader reader =
        new YamlReader(text, file, lines, new Span(0, 0, lines.length - 1, 0), faults);
    reader.sink = sink;
    reader.checkCharacters();
    return reader.checkedDocument();
  }

  /** Static, so that the supplier does not hold the parser and its buffers. */
  private static Supplier<Node> rereading(String file, String[] lines, Span span) {
    return () ->
        new YamlReader(span.excerpt(lines), file, lines, span, new ArrayList<>()).checkedDocument();
  }

  private Node checkedDocument() {
    try {
      return document();
    } catch (MarkedYamlEngineException e) {
      Place place = e.getProblemMark().map(this::placeOf).orElse(lineStart(0));
      Place opened = e.getContextMark().map(this::placeOf).orElse(place);
      boolean unclosed = String.valueOf(e.getContext()).matches(".*(flow|quoted|simple key).*");
      throw new InputException(
          unclosed ? opened : place,
          "this is not valid YAML: " + e.getProblem(),
          remedy(String.valueOf(e.getContext()) + e.getProblem()));
    } catch (YamlEngineException | NumberFormatException e) {
      throw new InputException(
          lineStart(0),
          "this is not valid YAML: " + e.getMessage(),
          "Save the file as plain text.");
    }
  }

  private static String remedy(String problem) {
    if (problem.contains("flow") || problem.contains("quoted")) {
      return "Close each { [ and quote. Inside { }, put a value that holds a comma or a bracket in quotes.";
    }
    return problem.contains("alias") || problem.contains("cannot start any token")
        ? "Put a value that starts with * % or @ in quotes."
        : "Write 'key: value' with a space after the colon, indent the keys of a section alike, and put a text that holds a colon in quotes.";
  }

  private void checkCharacters() {
    for (int k = 0; k < lines.length; k++) {
      String line = lines[k];
      int indent = line.length() - line.stripLeading().length();
      for (int at = 0; at < line.length(); at++) {
        char c = line.charAt(at);
        if (c == '\t' && at < indent && indent < line.length() && line.charAt(indent) != '#') {
          throw new InputException(
              lineStart(k).plus(at),
              "this line is indented with a tab, whose width YAML cannot know",
              "Indent with spaces.");
        }
        if ((Character.isISOControl(c) && c != '\t') || c == 0xfffe || c == 0xffff) {
          throw new InputException(
              lineStart(k).plus(at),
              "this line holds a control character",
              "Delete it, and save the file as plain text.");
        }
      }
    }
  }

  private Node document() {
    Node root = null;
    for (Event event = events.next();
        event.getEventId() != Event.ID.StreamEnd;
        event = events.next()) {
      if (event instanceof NodeEvent) {
        Node node = node(event, 0);
        if (root != null && !(node instanceof Node.Scalar scalar && scalar.isEmpty())) {
          throw new InputException(
              node.place(),
              "the file holds a second document",
              "Keep one case in a file, and remove the '---' line.");
        }
        root = root == null ? node : root;
      }
    }
    return root == null ? new Node.Scalar(lineStart(0), "", 0) : root;
  }

  private Node node(Event event, int depth) {
    Place place = placeOf(event);
    String anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse(null);
    if (event instanceof AliasEvent) {
      Node target = anchors.get(anchor);
      if (target == null) {
        throw new InputException(
            place,
            "'*" + anchor + "' is read as an alias, and there is no such anchor above it",
            "Put a value that starts with * in quotes.");
      }
      nodes += anchorSizes.getOrDefault(anchor, 0);
      limit(
          ++aliases <= MAX_ALIASES && nodes <= MAX_NODES,
          place,
          MAX_ALIASES + " aliases, or " + MAX_NODES + " values with them expanded");
      return target;
    }
    int before = nodes;
    limit(depth <= MAX_DEPTH, place, MAX_DEPTH + " levels of nesting");
    limit(++nodes <= MAX_NODES, place, MAX_NODES + " values");
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, place)
            : event.getEventId() == Event.ID.MappingStart
                ? mapping(place, ((CollectionStartEvent) event).isFlow(), depth)
                : sequence(place, depth);
    if (anchor != null) {
      anchorsSet++;
      anchors.put(anchor, node);
      anchorSizes.put(anchor, nodes - before);
    }
    return node;
  }

  private static void limit(boolean kept, Place place, String limit) {
    if (!kept) {
      throw new InputException(
          place, "the file is past the limit of " + limit, "Check that it is the file you meant.");
    }
  }

  private Node.Scalar scalar(ScalarEvent event, Place place) {
    Place end = event.getEndMark().map(this::placeOf).orElse(place);
    String text = event.getValue().strip();
    int width =
        end.line() == place.line() && event.getAnchor().isEmpty()
            ? end.column() - place.column()
            : 0;
    boolean curly =
        text.length() > 1
            && "“‘„".indexOf(text.charAt(0)) >= 0
            && "”’“".indexOf(text.charAt(text.length() - 1)) >= 0;
    boolean quoted = event.isDQuoted() || event.isSQuoted() || curly;
    return new Node.Scalar(
        quoted ? place.plus(1) : place,
        curly ? text.substring(1, text.length() - 1) : text,
        quoted ? Math.max(0, width - 2) : width);
  }

  private Node mapping(Place place, boolean braces, int depth) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    Merge merge = null;
    Event event = events.next();
    for (; event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
      Node key = node(event, depth + 1);
      if (!(key instanceof Node.Scalar name)) {
        throw new InputException(key.place(), "a key must be a name", "Write 'key: value'.");
      }
      Node value =
          depth == 0 && sink != null
              ? section(name.text(), events.next(), sink)
              : node(events.next(), depth + 1);
      if (name.isWord(Merge.KEY) && event instanceof ScalarEvent written && written.isPlain()) {
        if (merge != null) {
          faults.add(
              new Fault(
                  name.place(),
                  "the merge key << is given twice, first on line " + merge.place().line(),
                  "Write one, with a list: '<<: [*first, *second]'."));
        }
        merge = new Merge(name.place(), value, entries.size());
      } else if (braces
          && value instanceof Node.Scalar scalar
          && scalar.isEmpty()
          && followsBareComma(name.place())) {
        faults.add(
            new Fault(
                name.place().plus(-1),
                "inside { } a comma starts a new entry, so this value is cut in two",
                "Write a decimal point, or put the value in quotes."));
        rejoin(entries, name);
      } else if (entries.putIfAbsent(name.text(), new Node.Entry(name.place(), value)) != null) {
        faults.add(
            new Fault(
                name.place(),
                "the key '"
                    + name.text()
                    + "' is given twice, first on line "
                    + requireNonNull(entries.get(name.text())).place().line(),
                "Keep one of the two."));
      }
    }
    closing = event;
    return new Node.Mapping(place, merge == null ? entries : merge.into(entries));
  }

  /** A top-level value. A list that no alias can refer to is never held whole. */
  private Node section(String name, Event start, ItemSink taker) {
    if (start.getEventId() != Event.ID.SequenceStart
        || ((NodeEvent) start).getAnchor().isPresent()) {
      Node value = node(start, 1);
      List<Node> items = value instanceof Node.Sequence list ? list.items() : List.of();
      for (int k = 0; k < items.size(); k++) {
        Node item = items.get(k);
        taker.take(name, k, item, () -> item);
      }
      return value;
    }
    limit(++nodes <= MAX_NODES, placeOf(start), MAX_NODES + " values");
    int index = 0;
    for (Event event = events.next();
        event.getEventId() != Event.ID.SequenceEnd;
        event = events.next()) {
      handOver(name, index++, event, taker);
    }
    return new Node.Sequence(placeOf(start), List.of());
  }

  private void handOver(String section, int index, Event start, ItemSink taker) {
    int nodesBefore = nodes;
    int aliasesBefore = aliases;
    int anchorsBefore = anchorsSet;
    int faultsBefore = faults.size();
    Node item = node(start, 2);
    // An alias cannot be read again on its own.
    boolean alone = aliases == aliasesBefore && item instanceof Node.Mapping;
    ItemSink.Kept kept =
        taker.take(
            section, index, item, alone ? rereading(file, lines, spanOf(start)) : () -> item);
    if (kept == ItemSink.Kept.NOTHING) {
      faults.subList(faultsBefore, faults.size()).clear();
    }
    boolean released = kept == ItemSink.Kept.NOTHING || (kept == ItemSink.Kept.SUPPLIER && alone);
    if (released && anchorsSet == anchorsBefore) {
      nodes = nodesBefore + (kept == ItemSink.Kept.NOTHING ? 0 : 1);
      aliases = aliasesBefore;
    }
  }

  /** From an event to the end of the mapping that was read last. */
  private Span spanOf(Event start) {
    Mark from = start.getStartMark().orElseThrow();
    Mark to = requireNonNull(closing).getEndMark().orElseThrow();
    return new Span(from.getLine(), from.getColumn(), to.getLine(), to.getColumn());
  }

  /** Gives the last value back its second half, so that the one slip gives one fault. */
  private static void rejoin(Map<String, Node.Entry> entries, Node.Scalar rest) {
    entries.entrySet().stream()
        .reduce((first, second) -> second)
        .ifPresent(
            last -> {
              if (last.getValue().value() instanceof Node.Scalar start) {
                last.setValue(
                    new Node.Entry(
                        last.getValue().place(),
                        new Node.Scalar(start.place(), start.text() + "." + rest.text(), 0)));
              }
            });
  }

  private Node sequence(Place place, int depth) {
    List<Node> items = new ArrayList<>();
    for (Event event = events.next();
        event.getEventId() != Event.ID.SequenceEnd;
        event = events.next()) {
      items.add(node(event, depth + 1));
    }
    return new Node.Sequence(place, items);
  }

  /** Whether a digit, a comma and a digit meet here, as in a decimal comma. */
  public static boolean followsBareComma(Place place) {
    int at = place.column() - 1;
    String line = place.text();
    return at >= 2
        && at < line.length()
        && line.charAt(at - 1) == ','
        && Character.isDigit(line.charAt(at - 2))
        && Character.isDigit(line.charAt(at));
  }

  private Place placeOf(Event event) {
    return event.getStartMark().map(this::placeOf).orElse(lineStart(0));
  }

  private Place placeOf(Mark mark) {
    int index = Math.min(span.firstLine() + mark.getLine(), lines.length - 1);
    return lineStart(index).plus(span.shift() + mark.getColumn());
  }

  private Place lineStart(int index) {
    return new Place(file, index + 1, 1, lines[index]);
  }
}
