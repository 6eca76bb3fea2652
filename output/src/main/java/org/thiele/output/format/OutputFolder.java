package org.thiele.output.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thiele.pellet.error.InvalidProblemException;

/** A folder for results. Each file is written whole or not at all, and never over an input. */
public final class OutputFolder {
  /** Every file that some command writes beside its summary and its report. */
  private static final List<String> RESULTS =
      List.of(
          "curve.csv",
          "errors.csv",
          "field.csv",
          "fitted.yaml",
          "history.csv",
          "pellet-profiles.csv",
          "profile.csv",
          "residuals.csv",
          "sweep.csv",
          "sweep.resume",
          "trials.csv");

  private final Path folder;
  private final List<Path> inputs;

  /** Creates the folder, so that a bad one is refused before anything is computed. */
  public OutputFolder(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = inputs;
    try {
      Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
    } catch (IOException e) {
      throw refusal(
          folder, Files.exists(folder) ? "it is a file, not a folder" : "it cannot be created");
    }
  }

  /** The path of a file that may be written. */
  public Path claim(String name) {
    Path target = folder.resolve(name);
    if (isInput(target)) {
      throw refusal(target, "it is an input of this command");
    }
    if (Files.isDirectory(target)) {
      throw refusal(target, "it is a folder");
    }
    return target;
  }

  private boolean isInput(Path file) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** The files here that look like results, but are neither among these nor an input. */
  public List<String> leftOvers(Collection<String> own) {
    return RESULTS.stream()
        .filter(name -> !own.contains(name))
        .filter(name -> Files.isRegularFile(folder.resolve(name)) && !isInput(folder.resolve(name)))
        .toList();
  }

  /**
   * Writes all the files under other names first, so that a failure leaves the old set as it was.
   */
  public void write(Map<String, String> files) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    files
        .keySet()
        .forEach(
            name ->
                drafts.put(
                    claim(name),
                    folder.resolve("." + name + "." + ProcessHandle.current().pid() + ".part")));
    try {
      try {
        for (Map.Entry<String, String> file : files.entrySet()) {
          Files.write(
              requireNonNull(drafts.get(folder.resolve(file.getKey()))),
              file.getValue().getBytes(StandardCharsets.UTF_8));
        }
        for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
          Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        for (Path draft : drafts.values()) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  public static InvalidProblemException failure(Path path, IOException cause) {
    return refusal(
        path,
        cause instanceof AccessDeniedException
            ? "permission is denied, or it is open in another program"
            : String.valueOf(cause.getMessage()));
  }

  private static InvalidProblemException refusal(Path path, String why) {
    return new InvalidProblemException(
        "cannot write to " + path + ": " + why + ". Choose another folder with --out.");
  }
}
