package org.thiele.cases.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Pattern;
import org.thiele.cases.internal.yaml.TextFile;

/** A file's text for an editor, and the way back to its encoding and its line ends. */
public final class SavedText {
  private static final Pattern AFTER_LINE = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final String MARK = "\ufeff";

  /** Its text ends in a line feed, unless it is the last. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Line(String text, byte[] bytes) {}

  private final byte[] bytes;
  private final Charset encoding;
  private final int markLength;
  private final String lineEnd;
  private final List<Line> lines = new ArrayList<>();

  private SavedText(byte[] bytes) {
    this.bytes = bytes;
    Optional<Charset> wide = TextFile.wideEncoding(bytes);
    byte[] mark = MARK.getBytes(wide.orElse(UTF_8));
    markLength = Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)) ? mark.length : 0;
    boolean utf8 = markLength > 0 || Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    encoding = wide.orElse(utf8 ? UTF_8 : Charset.forName("windows-1252"));
    // Latin-1 carries any byte there and back.
    Charset carrier = wide.orElse(ISO_8859_1);
    String whole = new String(bytes, markLength, bytes.length - markLength, carrier);
    lineEnd = LINE_END.matcher(whole).results().map(end -> end.group()).findFirst().orElse("\n");
    for (String line : AFTER_LINE.split(whole, -1)) {
      byte[] own = line.getBytes(carrier);
      String text = wide.isPresent() ? line : TextFile.decodeMixed(own);
      lines.add(new Line(LINE_END.matcher(text).replaceAll("\n"), own));
    }
  }

  /** Refuses what a command would refuse to read. */
  public static SavedText read(Path file, int maxBytes) {
    byte[] bytes = TextFile.bytes(file, maxBytes);
    TextFile.plainText(bytes, file);
    return new SavedText(bytes);
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** With line feeds, and without a byte-order mark. */
  public String text() {
    return String.join("", lines.stream().map(Line::text).toList());
  }

  /**
   * The file with another text. A line that it had keeps its bytes, so that a file of mixed
   * encodings or line ends changes only where it was edited. A text that the encoding cannot hold
   * turns the file into UTF-8.
   */
  public byte[] bytesOf(String edited) {
    Map<String, Queue<byte[]>> kept = new HashMap<>();
    lines.forEach(
        line -> kept.computeIfAbsent(line.text, text -> new ArrayDeque<>()).add(line.bytes));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(bytes, 0, markLength);
    for (String line : AFTER_LINE.split(edited, -1)) {
      Queue<byte[]> same = kept.get(line);
      if (same != null && !same.isEmpty()) {
        file.writeBytes(same.remove());
      } else if (encoding.newEncoder().canEncode(line)) {
        file.writeBytes(line.replace("\n", lineEnd).getBytes(encoding));
      } else {
        return edited.replace("\n", lineEnd).getBytes(UTF_8);
      }
    }
    return file.toByteArray();
  }
}
