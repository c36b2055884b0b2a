package org.wedgekit.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * A list of what has been released, an entry to a line. With {@code -Drelease.record=true} new
 * entries are added to it. None is ever taken out.
 */
record Recorded(String name) {
  static final Path FOLDER = Path.of("src/test/resources/release");

  void assertKeptIn(Set<String> found) throws IOException {
    assertKeptIn(found, found::contains);
  }

  /** Fails unless every recorded entry is kept. Only then may those found be recorded. */
  void assertKeptIn(Set<String> found, Predicate<String> kept) throws IOException {
    SortedSet<String> entries = entries();
    assertThat(entries.stream().filter(kept.negate()).toList())
        .as("released entries of %s that have gone or changed", file())
        .isEmpty();
    if (Boolean.getBoolean("release.record") && entries.addAll(found)) {
      Files.createDirectories(file().getParent());
      Files.writeString(file(), String.join("\n", entries) + "\n");
    }
    assertThat(entries).as("%s, which -Drelease.record=true writes", file()).isNotEmpty();
  }

  SortedSet<String> entries() throws IOException {
    return new TreeSet<>(Files.exists(file()) ? Files.readAllLines(file()) : List.of());
  }

  private Path file() {
    return FOLDER.resolve(name + ".txt");
  }
}
