package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/**
 * Files and programs outside the project. Without one a test is skipped. It fails instead under
 * {@code .ci/run}, which installs the programs and sets {@code WEDGEKIT_STRICT}.
 */
public final class Outside {
  private static final Path SHARED = Path.of("..", "shared");
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  private Outside() {}

  /**
   * A file under {@code ../shared}, which holds other people's data. Nobody must have that folder.
   */
  public static Path shared(String path) {
    Assumptions.assumeTrue(Files.isDirectory(SHARED), SHARED + " is absent");
    return file(SHARED.resolve(path));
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

  /** The system's Python, if it can import these modules. */
  public static Path python(String... modules) throws IOException, InterruptedException {
    String imports = "import " + String.join(", ", modules);
    Process probe =
        new ProcessBuilder(file(PYTHON).toString(), "-c", imports)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    require(probe.waitFor() == 0, PYTHON + " cannot " + imports);
    return PYTHON;
  }

  private static void require(boolean present, String message) {
    if ("true".equals(System.getenv("WEDGEKIT_STRICT"))) {
      assertThat(present).as(message).isTrue();
    }
    Assumptions.assumeTrue(present, message);
  }
}
