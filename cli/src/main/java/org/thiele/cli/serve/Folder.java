package org.thiele.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import org.thiele.cases.CaseFile;
import org.thiele.cases.Examples;
import org.thiele.cases.shared.Enclosure;
import org.thiele.cases.shared.SavedText;
import org.thiele.output.format.Json;

/** The folder that the workbench works in. All that it opens and saves goes through here. */
final class Folder {
  /** The gallery of a home folder must not take minutes. */
  private static final int MOST_FOLDERS = 200;

  private static final int MOST_CASES = 300;

  /** As the user gave it, so that command lines hold where the server was started. */
  final Path path;

  /** The name of the case to open first, or empty. */
  final String firstCase;

  private final Enclosure enclosure;

  Folder(Path caseOrFolder) {
    boolean isFolder = Files.isDirectory(caseOrFolder);
    Path file = caseOrFolder;
    if (!isFolder) {
      SavedText.read(file, CaseFile.MAX_BYTES);
      file = followed(file);
    }
    path = isFolder ? caseOrFolder : file.resolveSibling("");
    firstCase = isFolder ? "" : String.valueOf(file.getFileName());
    enclosure = new Enclosure(path);
  }

  /** A case that the user names by a link to another folder is worked on there. */
  private static Path followed(Path file) {
    try {
      return new Enclosure(file.resolveSibling("")).holds(file) ? file : file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  /** A path to speak of; only one from {@link #inside} may be read or written. */
  Path named(String name) {
    try {
      return path.resolve(name);
    } catch (InvalidPathException e) {
      throw new Refusal(Refusal.BAD_REQUEST, "This cannot be the name of a file.");
    }
  }

  Path inside(String name) {
    Path file = named(name);
    if (!enclosure.holds(file)) {
      throw new Refusal(Refusal.FORBIDDEN, name + " is outside the workbench's folder.");
    }
    return file;
  }

  /** A file that holds an example as it is, or else a free name for one. */
  Path placeForExample(String example) {
    for (int k = 1; ; k++) {
      Path file = named(example + (k == 1 ? "" : "-" + k) + ".yaml");
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || holds(file, Examples.text(example))) {
        return file;
      }
    }
  }

  private boolean holds(Path file, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    try {
      return enclosure.holds(file)
          && Files.isRegularFile(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException e) {
      return false;
    }
  }

  private Path caseFile(String name) {
    Path file = inside(name);
    if (!isYaml(name) && (name.isEmpty() || !name.equals(firstCase))) {
      throw new Refusal(Refusal.FORBIDDEN, "The name of a case ends in .yaml or .yml.");
    }
    return file;
  }

  private static boolean isYaml(String name) {
    return name.matches("(?i).*\\.ya?ml");
  }

  /** The YAML files, the nearest first. */
  List<String> cases() {
    List<String> found = new ArrayList<>();
    Queue<String> folders = new ArrayDeque<>(List.of(""));
    for (int k = 0; k < MOST_FOLDERS && !folders.isEmpty() && found.size() < MOST_CASES; k++) {
      String folder = folders.remove();
      File[] entries = path.resolve(folder).toAbsolutePath().toFile().listFiles();
      for (File entry :
          entries == null ? List.<File>of() : Arrays.stream(entries).sorted().toList()) {
        String name = folder + entry.getName();
        if (entry.getName().startsWith(".")) {
          continue;
        }
        if (entry.isDirectory() && !Files.isSymbolicLink(entry.toPath())) {
          folders.add(name + "/");
        } else if (isYaml(name) && entry.isFile() && enclosure.holds(entry.toPath())) {
          found.add(name);
        }
      }
    }
    return found.subList(0, Math.min(found.size(), MOST_CASES));
  }

  Map<String, Object> open(String name) {
    Path file = caseFile(name);
    if (!Files.isRegularFile(file)) {
      throw new Refusal(Refusal.NOT_FOUND, "There is no file " + name + ".");
    }
    SavedText saved = SavedText.read(file, CaseFile.MAX_BYTES);
    return Json.object("text", saved.text(), "version", Digest.of(saved.bytes()));
  }

  /**
   * Writes a case whole or not at all.
   *
   * @param version of the file when it was opened; empty to make a new file
   */
  synchronized Map<String, Object> save(String name, String text, String version) {
    Path file = caseFile(name);
    try {
      byte[] written = version.isEmpty() ? create(file, text) : replace(file, text, version);
      return Json.object("version", Digest.of(written));
    } catch (FileAlreadyExistsException e) {
      throw new Refusal(Refusal.CONFLICT, name + " exists already. Choose another name.");
    } catch (IOException e) {
      throw new Refusal(
          Refusal.FAILED,
          name
              + " cannot be written. Check that its folder exists, that you may write to it, and that the disk has room.");
    }
  }

  private static byte[] create(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    Path draft = draftBeside(file);
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
    return bytes;
  }

  private static byte[] replace(Path file, String text, String version) throws IOException {
    byte[] bytes = unchanged(file, version).bytesOf(text);
    // A link stays a link.
    Path target = file.toRealPath();
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft = draftBeside(target);
    try {
      Files.createFile(draft);
      if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      // Writing to the disk takes long enough for another program to have saved.
      unchanged(file, version);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return bytes;
  }

  private static SavedText unchanged(Path file, String version) {
    SavedText saved = Files.isRegularFile(file) ? SavedText.read(file, CaseFile.MAX_BYTES) : null;
    if (saved == null || !Digest.of(saved.bytes()).equals(version)) {
      throw new Refusal(
          Refusal.CONFLICT,
          file.getFileName()
              + " has changed on disk since it was opened, and was not written over. Use Save as to keep your text, or Revert to take the file's.");
    }
    return saved;
  }

  private static Path draftBeside(Path file) {
    return file.resolveSibling("." + UUID.randomUUID() + ".part");
  }
}
