package org.thiele.output.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiele.output.format.Json;

/** One page that opens offline: the markup, style, scripts and data are all inside it. */
public final class HtmlReport {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w./-]+)}}");

  private HtmlReport() {}

  public static String of(Document document) {
    // With every < escaped, no text can end the script element or open a comment in it.
    String data = Json.text(document.tree(), false).replace("<", "\\u003c");
    String title = document.title.replace("&", "&amp;").replace("<", "&lt;");
    return filled(resource("report.html"), Map.of("data", data, "title", title));
  }

  /** Puts into each slot of a page its value, or else the resource that the slot names. */
  public static String filled(String page, Map<String, String> values) {
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (Matcher slot = SLOT.matcher(page); slot.find(); done = slot.end()) {
      String name = slot.group(1);
      String part =
          values.containsKey(name) ? values.get(name) : resource(name.replace("uplot/", UPLOT));
      filled
          .append(page, done, slot.start())
          .append(name.endsWith(".html") ? filled(part, values) : part);
    }
    return filled.append(page, done, page.length()).toString();
  }

  /** By its name among the report's own, or by its whole path. */
  public static String resource(String name) {
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
