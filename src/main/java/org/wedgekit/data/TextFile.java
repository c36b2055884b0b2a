package org.wedgekit.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * Reads users' text files however they were saved. A byte-order mark decides the encoding; without
 * one, zero bytes mean UTF-16, and whatever is not valid UTF-8 is taken as Windows-1252, which
 * includes the letters of Latin-1.
 */
public final class TextFile {
  private static final int MEGABYTE = 1 << 20;
  private static final int SNIFFED_BYTES = 4096;
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private TextFile() {}

  /**
   * The text, without a byte-order mark and with every line ending in a line feed alone.
   *
   * @throws InputException if the file is missing, unreadable, too large or not text
   */
  public static String read(Path file, int maxMegabytes) {
    return decode(bytes(file, maxMegabytes), Optional.empty(), new Location(file.toString(), 0));
  }

  /** The bytes of a file, or of a pipe, with the same checks as {@link #read}. */
  public static byte[] bytes(Path file, int maxMegabytes) {
    int limit = maxMegabytes * MEGABYTE;
    try (InputStream in = open(file)) {
      if (!Files.isRegularFile(file) || Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit);
        if (in.read() < 0) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    throw new InputException(
        new Location(file.toString(), 0),
        "the file is larger than the limit of " + maxMegabytes + " MB. Keep only what is needed.");
  }

  /** Opens a file, or says why it cannot be opened. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(new Location(file.toString(), 0), "this is a folder, not a file.");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The message for a failure to read a file. */
  public static InputException unreadable(Path file, IOException failure) {
    String cause = "the file cannot be read (" + failure.getMessage() + ").";
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file. Check its name and folder.";
    } else if (failure instanceof AccessDeniedException) {
      cause = "you have no permission to read this file.";
    }
    return new InputException(new Location(file.toString(), 0), cause, failure);
  }

  /**
   * The text in some bytes, as {@link #read} gives it.
   *
   * @param legacy the code page of a file that is not Unicode, if the user has named one
   */
  public static String decode(byte[] bytes, Optional<Charset> legacy, Location file) {
    String text = new String(bytes, charset(bytes, legacy));
    text = text.replace("\uFEFF", "").replace("\r\r\n", "\n").replace("\r\n", "\n");
    text = text.replace('\r', '\n');
    int end = text.length();
    // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
    while (end > 0 && (text.charAt(end - 1) == '\u001A' || text.charAt(end - 1) == '\0')) {
      end--;
    }
    text = text.substring(0, end);
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      int line = (int) text.chars().limit(zero).filter(c -> c == '\n').count() + 1;
      throw new InputException(
          new Location(file.file(), line),
          "this is not a text file: it holds a zero byte. Save it as plain text in UTF-8.");
    }
    return text;
  }

  /** The encoding of a file that is, or starts with, these bytes. */
  public static Charset charset(byte[] bytes, Optional<Charset> legacy) {
    Optional<Charset> wide = wideCharset(bytes);
    if (wide.isPresent() || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return wide.orElse(StandardCharsets.UTF_8);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    long invalid = text.chars().filter(c -> c == '\uFFFD').count();
    // A stray byte or two do not outweigh the letters that are valid UTF-8.
    boolean unicode =
        invalid == 0
            || (legacy.isEmpty() && 3 * invalid <= text.chars().filter(c -> c >= 0x80).count());
    return unicode ? StandardCharsets.UTF_8 : legacy.orElse(LEGACY);
  }

  /** UTF-16 or UTF-32, if the first bytes of a file show that it is in one of them. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    int length = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > length / 4 && zeros[0] <= length / 50)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > length / 4 && zeros[1] <= length / 50)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** Whether some bytes start with a signature. */
  public static boolean startsWith(byte[] bytes, int... signature) {
    return bytes.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
  }
}
