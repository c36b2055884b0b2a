package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A copy of a folder of small inputs under {@code src/test/resources/cases}. */
public record Case(Path folder) {
  public static Case of(String name, Path scratch) {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases", name))) {
      for (Path file : files.toList()) {
        Files.copy(file, scratch.resolve(file.getFileName()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Case(scratch);
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  public Path model() {
    return file("m.mod");
  }

  /** Writes a copy of a file with pairs of texts replaced, each of which must occur. */
  public Path respell(String from, String to, String... replacements) {
    try {
      String text = Files.readString(file(from));
      for (int i = 0; i < replacements.length; i += 2) {
        assertThat(text).contains(replacements[i]);
        text = text.replace(replacements[i], replacements[i + 1]);
      }
      return Files.writeString(file(to), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The numbers of a JSON array; NaN for null. */
  public static double[] numbers(JsonNode array) {
    assertThat(array.isArray()).isTrue();
    return IntStream.range(0, array.size())
        .mapToDouble(i -> array.get(i).asDouble(Double.NaN))
        .toArray();
  }

  /** A result's warnings as one text. */
  public static String warnings(JsonNode result) {
    return result.get("warnings").toString();
  }
}
