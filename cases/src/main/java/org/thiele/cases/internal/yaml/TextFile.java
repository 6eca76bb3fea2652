package org.thiele.cases.internal.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;

/** The one place where bytes become text, however the file was saved. */
public final class TextFile {
  private TextFile() {}

  /** Returns the text with line feeds and plain spaces. */
  public static String read(Path path, int maxBytes) {
    return plainText(bytes(path, maxBytes), path);
  }

  public static byte[] bytes(Path path, int maxBytes) {
    Place place = new Place(path.toString(), 0, 1, "");
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(maxBytes + 1);
    } catch (NoSuchFileException e) {
      throw new InputException(place, "there is no such file", "Check the name and the folder.");
    } catch (IOException e) {
      throw new InputException(
          place,
          Files.isDirectory(path) ? "this is a folder, not a file" : "the file cannot be read",
          "Check the name, and that you may read it.");
    }
    if (bytes.length > maxBytes) {
      throw new InputException(
          place,
          "the file is larger than the limit of " + (maxBytes >> 20) + " MB",
          "Check that it is the file you meant.");
    }
    return bytes;
  }

  /** As {@link #read}, for the bytes of a file. */
  public static String plainText(byte[] bytes, Path path) {
    String text = tidy(decode(bytes));
    if (text.indexOf(0) >= 0 || text.startsWith("PK\u0003") || text.startsWith("{\\rtf")) {
      throw new InputException(
          new Place(path.toString(), 0, 1, ""),
          "this is not a plain text file",
          "Save it as plain text; from a spreadsheet, as CSV.");
    }
    return text;
  }

  private static String decode(byte[] bytes) {
    return wideEncoding(bytes)
        .map(wide -> new String(bytes, wide))
        .orElseGet(() -> decodeMixed(bytes));
  }

  /** UTF-16 or UTF-32 in the file's byte order; empty if a Latin letter takes one byte. */
  public static Optional<Charset> wideEncoding(byte[] bytes) {
    int head = 0;
    for (int k = 0; k < 4; k++) {
      head = head << 8 | (k < bytes.length ? bytes[k] & 0xff : 1);
    }
    if (head == 0xfffe0000 || head == 0x0000feff) {
      return Optional.of(Charset.forName(head == 0x0000feff ? "UTF-32BE" : "UTF-32LE"));
    }
    // UTF-16 with no mark shows by the zero half of its first two letters.
    if (head >>> 16 == 0xfffe || (head & 0x00ff00ff) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return head >>> 16 == 0xfeff || (head & 0xff00ff00) == 0
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** UTF-8, with any byte that does not fit read as Windows-1252: pasting can mix the two. */
  public static String decodeMixed(byte[] bytes) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  /** Whether a text reads like another script's code page taken for Windows-1252. */
  public static boolean looksGarbled(String text) {
    int run = 0;
    for (int k = 0; k < text.length() && run < 4; k++) {
      char c = text.charAt(k);
      run = (c > 0xa0 && c <= 0x2dc) || (c >= 0x2013 && c <= 0x203a) || c == 0xfffd ? run + 1 : 0;
    }
    return run == 4;
  }

  /** Also joins an accent to its letter, so that a name is the same however it was typed. */
  public static String tidy(String text) {
    StringBuilder tidy = new StringBuilder(text.length());
    boolean ascii = true;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      ascii &= c < 128;
      if (c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
        tidy.append(c == '\r' && text.startsWith("\n", k + 1) ? "" : "\n");
      } else if (c != 0xfeff && c != 0x200b && c != 0xad && c != 0x1a) {
        tidy.append(c > 127 && Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return ascii ? tidy.toString() : Normalizer.normalize(tidy, Normalizer.Form.NFC);
  }
}
