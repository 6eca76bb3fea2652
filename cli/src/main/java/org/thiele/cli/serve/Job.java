package org.thiele.cli.serve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.thiele.cases.CaseFile;
import org.thiele.cases.Examples;

/** A command that the page asks for, on the text in its editor. */
public final class Job {
  private static final Set<String> COMMANDS =
      Set.of("run", "pellet", "compare", "diagnose", "transient");

  /** None of these writes, and only --schedule reads. */
  private static final Set<String> OPTIONS =
      Set.of(
          "--model",
          "--set",
          "--state",
          "--time",
          "--from",
          "--from-temperature",
          "--schedule",
          "--until",
          "--hold",
          "--vary");

  private final Folder folder;
  private final Path file;
  private final String text;
  private final boolean wantsFiles;
  private final List<String> arguments = new ArrayList<>();
  private final List<List<String>> repeatedBy = new ArrayList<>();
  private volatile Supplier<String> progress = () -> "";

  Job(Form form, Folder folder, boolean wantsFiles) {
    this.folder = folder;
    this.wantsFiles = wantsFiles;
    text = form.caseText();
    String command = form.one("command");
    if (!COMMANDS.contains(command)) {
      throw new Refusal(Refusal.BAD_REQUEST, "The workbench has no such command.");
    }
    String name = form.one("name");
    boolean example = !form.all("example").isEmpty() && Examples.NAMES.contains(name);
    file = example ? folder.placeForExample(name) : folder.inside(name);
    arguments.addAll(List.of(command, asArgument(file)));
    form.all("option").forEach(this::addOption);
    if (example && !Files.exists(file)) {
      repeatedBy.add(
          file.equals(folder.named(name + ".yaml"))
              ? List.of("new", asArgument(folder.named(name)))
              : List.of("new", asArgument(file), "--from", name));
    }
    // The text has the unsaved values in it already; the file on disk needs them set.
    List<String> onDisk = new ArrayList<>(arguments.subList(0, 2));
    form.all("unsaved").forEach(setting -> onDisk.addAll(List.of("--set", setting)));
    onDisk.addAll(arguments.subList(2, arguments.size()));
    repeatedBy.add(onDisk);
  }

  private void addOption(String option) {
    String[] parts = option.split("=", 2);
    if (option.equals("--beds")) {
      arguments.add(option);
    } else if (parts.length == 2 && OPTIONS.contains(parts[0]) && !parts[1].startsWith("--")) {
      arguments.add(parts[0]);
      arguments.add(parts[0].equals("--schedule") ? asArgument(folder.inside(parts[1])) : parts[1]);
    } else {
      throw new Refusal(Refusal.BAD_REQUEST, "The workbench does not take " + option + ".");
    }
  }

  private static String asArgument(Path path) {
    return (path.toString().startsWith("-") ? "./" : "") + path;
  }

  /** The line is asked for on another thread. */
  public void tellProgressBy(Supplier<String> line) {
    progress = line;
  }

  String progress() {
    return progress.get();
  }

  public Path file() {
    return file;
  }

  public CaseFile caseFile() {
    return CaseFile.parse(text, file.toString(), file.resolveSibling("")).confinedTo(folder.path);
  }

  public List<String> arguments() {
    return arguments;
  }

  /** The arguments of the commands that give the same result where the server was started. */
  public List<List<String>> repeatedBy() {
    return repeatedBy;
  }

  /** Whether it is for the files that --out writes, and not for the screen. */
  public boolean wantsFiles() {
    return wantsFiles;
  }
}
