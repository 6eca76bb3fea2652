package org.thiele.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thiele.cases.CaseSchema;
import org.thiele.cases.Examples;
import org.thiele.engine.problem.FlowModel;
import org.thiele.output.document.HtmlReport;
import org.thiele.output.format.Json;
import org.thiele.pellet.PelletModel;

/**
 * The workbench's one page, with all its scripts and styles inside it and nothing of the user's.
 */
final class Page {
  private static final String OWN = "/org/thiele/cli/serve/";
  private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.18/";
  private static final Pattern TITLE = Pattern.compile("(?m)^name: (.*)$");

  final String html;

  /** The browser runs the scripts that are in the page now, and talks to this server alone. */
  final String policy;

  Page() {
    String template =
        HtmlReport.resource(OWN + "workbench.html")
            .replace("{{serve/", "{{" + OWN)
            .replace("{{codemirror/", "{{" + CODEMIRROR);
    // A browser hashes a script with line feeds, however it was checked out.
    html = HtmlReport.filled(template, Map.of()).replace("\r\n", "\n");
    policy =
        "default-src 'none'; script-src "
            + hashes("script")
            + "; style-src "
            + hashes("style")
            + "; img-src data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  }

  private String hashes(String element) {
    return Pattern.compile("(?s)<" + element + ">(.*?)</" + element + ">")
        .matcher(html)
        .results()
        .map(inline -> "'sha256-" + Digest.of(inline.group(1).getBytes(UTF_8)) + "'")
        .collect(Collectors.joining(" "));
  }

  /** What the page asks for first. */
  static Map<String, Object> start(Folder folder) {
    return Json.object(
        "folder", folder.path.toAbsolutePath().normalize().toString(),
        "firstCase", folder.firstCase,
        "examples", examples(),
        "pelletModels", PelletModel.labels(),
        "bedModels", Arrays.stream(FlowModel.values()).map(FlowModel::label).toList(),
        "schema", CaseSchema.tree());
  }

  /** In gallery.txt a line is a group's heading, or an example's name and what it shows. */
  private static List<Object> examples() {
    List<Object> examples = new ArrayList<>();
    String group = "";
    for (String line : HtmlReport.resource(OWN + "gallery.txt").lines().toList()) {
      String[] parts = line.split(": ", 2);
      if (parts.length == 1) {
        group = line;
      } else {
        String name = parts[0];
        String title =
            TITLE
                .matcher(Examples.text(name))
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse(name);
        examples.add(Json.object("group", group, "name", name, "title", title, "shows", parts[1]));
      }
    }
    return examples;
  }
}
