package org.thiele.output.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thiele.output.format.Json;
import org.thiele.output.format.TerminalText;

/** A result for people: the answer, what to beware of, and then tables and plots. */
public final class Document {
  /**
   * Plots of the pellet at one point.
   *
   * @param position on the linked axis
   * @param onMap the bed's index, and x and y on its maps; empty if it has none
   */
  public record Frame(String label, double position, List<Double> onMap, List<Plot> plots) {
    private Object tree() {
      return Json.object(
          "label",
          label,
          "position",
          position,
          "onMap",
          onMap,
          "plots",
          plots.stream().map(Plot::tree).toList());
    }
  }

  public final List<String> warnings = new ArrayList<>();

  final String title;
  String answer;
  boolean good;
  final List<Table> tables = new ArrayList<>();
  final List<Object> blocks = new ArrayList<>();
  private int afterHeading = -1;

  /** {@code good} is false if the command ended with no solution. */
  public Document(String title, String answer, boolean good) {
    this.title = title;
    this.answer = answer;
    this.good = good;
  }

  /** Says ahead of the answer why it is not a finished one. */
  public void markUnfinished(String why) {
    answer = why + "\n" + answer;
    good = false;
  }

  /** Goes on with the answer, on a new line. */
  public void addToAnswer(String more) {
    answer += "\n" + more;
  }

  public Document add(Table table) {
    if (!table.isEmpty()) {
      tables.add(table);
      blocks.add(table.tree());
    }
    return this;
  }

  public Document add(Plot plot) {
    if (!plot.isEmpty()) {
      blocks.add(plot.tree());
    }
    return this;
  }

  /** It replaces a heading that has nothing under it. */
  public Document heading(String text) {
    if (blocks.size() == afterHeading) {
      blocks.remove(afterHeading - 1);
    }
    blocks.add(Json.object("type", "heading", "title", text));
    afterHeading = blocks.size();
    return this;
  }

  /** A slider along the bed, and one across it if some position has several frames. */
  public Document slider(String title, List<List<Frame>> frames) {
    if (!frames.isEmpty()) {
      blocks.add(
          Json.object(
              "type",
              "slider",
              "title",
              title,
              "frames",
              frames.stream().map(across -> across.stream().map(Frame::tree).toList()).toList()));
    }
    return this;
  }

  public Document add(Film film) {
    blocks.add(film.tree());
    return this;
  }

  /** What the report's script builds a page from. */
  public Map<String, Object> tree() {
    return Json.object(
        "title", title, "answer", answer, "good", good, "warnings", warnings, "blocks", blocks);
  }

  /** The short summary for a terminal; warnings go elsewhere. */
  public String text() {
    StringBuilder text =
        new StringBuilder(title.replace('\n', ' ') + "\n" + (good ? answer + "\n" : ""));
    for (Table table : tables) {
      text.append(table.reportOnly ? "" : "\n" + table.text());
    }
    return TerminalText.printable(text.toString());
  }

  public String answer() {
    return answer;
  }

  public boolean isGood() {
    return good;
  }
}
