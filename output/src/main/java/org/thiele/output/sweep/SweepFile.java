package org.thiele.output.sweep;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.function.Consumer;
import org.thiele.output.format.OutputFolder;
import org.thiele.pellet.error.InvalidProblemException;

/**
 * sweep.csv, which only ever grows by whole rows. A mark beside it says which sweep the rows belong
 * to and whether it has finished, so that the same command can go on after the last whole row.
 */
public final class SweepFile implements AutoCloseable {
  private static final String MARK = "sweep.resume";
  private static final String FINISHED = " finished";

  private final OutputFolder folder;
  private final Path path;
  private final String fingerprint;
  private final FileChannel channel;
  private final StringBuilder pending = new StringBuilder();

  /** Opens the file, and hands over the rows that an earlier run of the same sweep left in it. */
  public SweepFile(
      OutputFolder folder,
      String fingerprint,
      SweepTable table,
      long count,
      Consumer<SweepRow> earlier) {
    this.folder = folder;
    this.fingerprint = fingerprint;
    path = folder.claim("sweep.csv");
    try {
      String mark =
          Files.exists(folder.claim(MARK)) && Files.exists(path)
              ? new String(Files.readAllBytes(folder.claim(MARK)), StandardCharsets.UTF_8).strip()
              : FINISHED;
      if (!mark.startsWith(fingerprint) && !mark.endsWith(FINISHED)) {
        throw new InvalidProblemException(
            path
                + " holds another sweep that has not finished. Run its command again to finish it, delete the file, or choose another folder with --out.");
      }
      channel =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        throw new IOException("another sweep is writing to it");
      }
      long kept = mark.startsWith(fingerprint) ? readRows(table, count, earlier) : 0;
      channel.truncate(kept).position(kept);
      pending.append(kept == 0 ? table.heading() : "");
      folder.write(Map.of(MARK, fingerprint + "\n"));
      flush();
    } catch (IOException e) {
      throw OutputFolder.failure(path, e);
    }
  }

  /** Returns the length of the file up to its last whole row. */
  private long readRows(SweepTable table, long count, Consumer<SweepRow> earlier)
      throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel), 1 << 16);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long length = 0;
    long rows = 0;
    for (int next = in.read();
        next >= 0 && line.size() < 1 << 20 && rows < count;
        next = in.read()) {
      line.write(next);
      if (next == '\n') {
        String text = line.toString(StandardCharsets.UTF_8);
        SweepRow row = length == 0 ? null : table.parse(text);
        if (length == 0 ? !text.equals(table.heading()) : row == null) {
          break;
        }
        if (row != null) {
          earlier.accept(row);
          rows++;
        }
        length += line.size();
        line.reset();
      }
    }
    return length;
  }

  public synchronized void add(SweepRow row) {
    if (pending.append(row.line()).length() > 1 << 16) {
      flush();
    }
  }

  public synchronized void flush() {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(pending.toString().getBytes(StandardCharsets.UTF_8));
      pending.setLength(0);
      while (bytes.hasRemaining() && channel.isOpen()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw OutputFolder.failure(path, e);
    }
  }

  public void finish() {
    flush();
    folder.write(Map.of(MARK, fingerprint + FINISHED + "\n"));
  }

  @Override
  public synchronized void close() {
    flush();
    try {
      channel.close();
    } catch (IOException e) {
      throw OutputFolder.failure(path, e);
    }
  }
}
