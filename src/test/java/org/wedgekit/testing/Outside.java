package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Files and programs outside the project. Without one a test is skipped, but fails in CI. */
public final class Outside {
  private Outside() {}

  /** A file under {@code ../shared}, which holds other people's data. */
  public static Path shared(String path) {
    return file(Path.of("..", "shared", path));
  }

  public static Path file(Path path) {
    require(Files.exists(path), path + " is absent");
    return path.toAbsolutePath().normalize();
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  private static void require(boolean present, String message) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(message).isTrue();
    }
    Assumptions.assumeTrue(present, message);
  }
}
