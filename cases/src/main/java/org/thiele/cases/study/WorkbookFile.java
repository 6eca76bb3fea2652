package org.thiele.cases.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;

/** Tells a workbook by its bytes, and refuses those that cannot be read, without parsing any. */
final class WorkbookFile {
  /** Room for the most cells that a table may have, at 100 bytes of XML each. */
  static final int MAX_UNPACKED_BYTES = 100 << 20;

  private static final String ZIP = "PK\u0003\u0004";

  /** The container of the old .xls, and of any workbook with a password. */
  private static final String COMPOUND = "\u00d0\u00cf\u0011\u00e0";

  private static final String ENCRYPTED =
      new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.UTF_8);

  private WorkbookFile() {}

  /** Returns true for a sound .xlsx, and false for what should be read as text. */
  static boolean check(Path path) {
    // A pipe can be read only once, and the reader of text explains a missing file.
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      return false;
    }
    try {
      String start = head(path, ZIP.length());
      if (start.equals(COMPOUND)) {
        throw head(path, RowSource.MAX_BYTES).contains(ENCRYPTED)
            ? fault(path, "this workbook is encrypted", "Save a copy with no password.")
            : fault(
                path, "this is a workbook in the old .xls format", "Save it as .xlsx or as CSV.");
      }
      if (start.equals(ZIP)) {
        checkArchive(path);
      } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
        throw fault(
            path,
            "this file is named .xlsx, but is damaged or is no workbook",
            "Save it again as .xlsx; if it is text, name it .csv.");
      }
      return start.equals(ZIP);
    } catch (IOException e) {
      throw damaged(path.toString());
    }
  }

  private static String head(Path path, int length) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    }
  }

  /** Unpacks every part, since the sizes that an archive declares need not be true. */
  private static void checkArchive(Path path) throws IOException {
    if (Files.size(path) > RowSource.MAX_BYTES) {
      throw tooLarge(path, "the file is", RowSource.MAX_BYTES);
    }
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw fault(
            path,
            "this is not an .xlsx workbook, but an archive of another kind, such as .ods or .xlsb",
            "Save the table as .xlsx or as CSV.");
      }
      long unpacked = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          for (int read = 0; read >= 0; read = in.read(buffer)) {
            unpacked += read;
            if (unpacked > MAX_UNPACKED_BYTES) {
              throw tooLarge(path, "unpacked, the workbook is", MAX_UNPACKED_BYTES);
            }
          }
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw damaged(path.toString());
          }
        }
      }
    }
  }

  private static InputException tooLarge(Path path, String subject, int limit) {
    return fault(
        path,
        subject + " larger than the limit of " + (limit >> 20) + " MB",
        "Copy the table to a workbook of its own.");
  }

  static InputException damaged(String name) {
    return new InputException(
        new Place(name, 0, 1, ""),
        "the workbook is damaged or incomplete, and cannot be read",
        "Open it in a spreadsheet program, and save it again as .xlsx or as CSV.");
  }

  static InputException fault(Path path, String cause, String remedy) {
    return new InputException(new Place(path.toString(), 0, 1, ""), cause, remedy);
  }
}
