package org.wedgekit.estimation.folder;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * One chain's draws, in CmdStan's layout. Only the part that a checkpoint vouches for counts: what
 * follows it was written by a process that then died, and is drawn again.
 */
public final class ChainFile {
  private static final int BUFFER = 1 << 16;

  /** How much of a file is complete, and that part's checksum. */
  public record Extent(int draws, long bytes, long crc32) {
    public static final Extent EMPTY = new Extent(0, 0, 0);
  }

  private final Path path;
  private final CRC32 sum = new CRC32();
  private int draws;
  private long bytes;

  private ChainFile(Path path) {
    this.path = path;
  }

  /** The file of a chain, counted from 0. */
  public static Path path(Path folder, int chain) {
    return folder.resolve("chain-" + (chain + 1) + ".csv");
  }

  /** Checks a file's complete part, ready to read it or to go on from its end. */
  public static ChainFile verify(Path path, Extent extent) {
    ChainFile file = new ChainFile(path);
    if (extent.bytes > 0) {
      try (InputStream in = Files.newInputStream(path)) {
        byte[] block;
        do {
          block = in.readNBytes((int) Math.min(BUFFER, extent.bytes - file.bytes));
          file.sum.update(block);
          file.bytes += block.length;
        } while (block.length > 0);
      } catch (IOException e) {
        throw Faults.unreadable(path, e);
      }
    }
    file.draws = extent.draws;
    if (!file.extent().equals(extent)) {
      String change = file.bytes < extent.bytes ? "cut short" : "changed";
      throw Faults.damaged(path, "the file has been " + change + " since it was written");
    }
    return file;
  }

  public Extent extent() {
    return new Extent(draws, bytes, sum.getValue());
  }

  /**
   * Writes the comments and the header, unless the file has them, and drops any incomplete part.
   */
  public void begin(List<String> comments, List<String> columns) {
    StringBuilder text = new StringBuilder();
    if (bytes == 0) {
      comments.forEach(comment -> text.append("# ").append(comment).append('\n'));
      text.append(String.join(",", columns)).append('\n');
    }
    write(text);
  }

  /**
   * Adds rows, with the fewest digits that give each number back exactly, and waits for the disk.
   */
  public void append(List<double[]> rows) {
    StringBuilder text = new StringBuilder();
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        String number = NumberOutput.toString(row[i], true);
        text.append(number, 0, number.length() - (number.endsWith(".0") ? 2 : 0));
        text.append(i + 1 < row.length ? ',' : '\n');
      }
    }
    if (!rows.isEmpty()) {
      write(text);
      draws += rows.size();
    }
  }

  /** Passes on columns {@code from} to {@code to - 1} of every {@code step}th of the first rows. */
  public void read(int rows, int step, int from, int to, Consumer<double[]> reader) {
    try (BufferedReader in =
        new BufferedReader(
            new java.io.InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8),
            BUFFER)) {
      for (int row = -1; row < rows; ) {
        String line = in.readLine();
        if (line == null) {
          throw Faults.damaged(path, "the file has been cut short since it was written");
        }
        if (!line.startsWith("#")) {
          if (row >= 0 && row % step == 0) {
            reader.accept(parse(line, from, to));
          }
          row++;
        }
      }
    } catch (IOException e) {
      throw Faults.unreadable(path, e);
    }
  }

  private static double[] parse(String line, int from, int to) {
    double[] values = new double[to - from];
    int start = 0;
    for (int column = 0; column < to; column++) {
      int comma = line.indexOf(',', start);
      int end = comma < 0 ? line.length() : comma;
      if (column >= from) {
        values[column - from] = NumberInput.parseDouble(line.substring(start, end), true);
      }
      start = end + 1;
    }
    return values;
  }

  private void write(CharSequence text) {
    byte[] block = text.toString().getBytes(StandardCharsets.UTF_8);
    try (FileChannel out =
        FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      out.truncate(bytes).position(bytes);
      for (ByteBuffer left = ByteBuffer.wrap(block); left.hasRemaining(); ) {
        out.write(left);
      }
      out.force(false);
    } catch (IOException e) {
      throw Faults.unwritable(path, e);
    }
    sum.update(block);
    bytes += block.length;
  }
}
