package org.wedgekit.estimation.folder;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * A record saved as JSON, with the format's version and a checksum of the content. The file is
 * replaced in one step, so that a reader finds the old one or the new one whatever happens.
 */
public record RecordFile<T>(Path path, Class<T> type) {
  /** The newest format that this version reads, and the one that it writes. */
  public static final int FORMAT = 2;

  /** What a file's name ends in while it is being written. */
  public static final String UNFINISHED = ".part";

  private static final Pattern VERSION = Pattern.compile("\\A\\{\\s*\"format\"\\s*:\\s*(\\d{1,9})");
  private static final Pattern HEAD =
      Pattern.compile("\\A\\{\"format\": [12], \"crc32\": \"([0-9a-f]{8})\", \"content\":");
  private static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  public boolean exists() {
    return Files.exists(path);
  }

  public void write(T content) {
    Path part = path.resolveSibling(path.getFileName() + UNFINISHED);
    try {
      String body = "\n" + JSON.writeValueAsString(content) + "\n}\n";
      String head =
          "{\"format\": " + FORMAT + ", \"crc32\": \"" + checksum(body) + "\", \"content\":";
      Files.writeString(part, head + body);
      try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
        written.force(false);
      }
      Files.move(part, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Faults.unwritable(path, e);
    }
  }

  public T read() {
    String text;
    try {
      text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw Faults.unreadable(path, e);
    }
    Matcher version = VERSION.matcher(text);
    if (version.find() && Integer.parseInt(version.group(1)) > FORMAT) {
      throw new InputException(
          new Location(path.toString(), 0),
          "this run is in format "
              + version.group(1)
              + ", from a newer Wedgekit; this one reads up to format "
              + FORMAT
              + ". Upgrade Wedgekit to use it.");
    }
    Matcher head = HEAD.matcher(text);
    String body = head.find() ? text.substring(head.end()) : "";
    if (body.isEmpty() || !checksum(body).equals(head.group(1))) {
      throw Faults.damaged(path, "it has been changed or cut short since it was written");
    }
    try {
      return JSON.readValue(body, type);
    } catch (JacksonException e) {
      throw Faults.damaged(path, "it does not hold what a file of this name should");
    }
  }

  /** Ignores white space at the ends and carriage returns, which copying may change. */
  private static String checksum(String body) {
    CRC32 sum = new CRC32();
    sum.update(body.replace("\r", "").strip().getBytes(StandardCharsets.UTF_8));
    return String.format(Locale.ROOT, "%08x", sum.getValue());
  }
}
