package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Dynare itself, run under Octave, as an independent check. Starting it takes seconds. */
public final class Dynare {
  public static final Path PROGRAM = Path.of("/usr/lib/dynare/matlab");
  private static final Path EXAMPLES = Path.of("/usr/share/doc/dynare/examples");

  private Dynare() {}

  /** A file among the examples of Debian's dynare-doc package. */
  public static Path example(String name) {
    return Outside.file(EXAMPLES.resolve(name));
  }

  /**
   * Runs a model in a scratch folder, which may already hold its data.
   *
   * @param result an Octave expression, such as {@code oo_.irfs}, which comes back as JSON
   */
  public static JsonNode run(Path folder, String model, String result)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("checked.mod"), model);
    return evaluate(folder, "dynare checked.mod noclearall nolog nograph", result);
  }

  /** Runs Octave commands with Dynare on the path, and gives the value of an expression. */
  public static JsonNode evaluate(Path folder, String commands, String result)
      throws IOException, InterruptedException {
    String script =
        String.join(
            "\n",
            "addpath " + Outside.file(PROGRAM),
            commands,
            "answer = fopen('answer.json', 'w');",
            "fputs(answer, jsonencode(" + result + "));",
            "fclose(answer);\n");
    Files.writeString(folder.resolve("run_check.m"), script);
    Path log = folder.resolve("octave.log");
    Process octave =
        new ProcessBuilder(
                Outside.program("octave").toString(),
                "--no-gui",
                "--quiet",
                "--norc",
                "run_check.m")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      octave.getOutputStream().close();
      assertThat(octave.waitFor(20, TimeUnit.MINUTES)).as("Octave ends in time").isTrue();
    } finally {
      octave.destroyForcibly();
    }
    Path answer = folder.resolve("answer.json");
    assertThat(answer).as(Files.readString(log, StandardCharsets.ISO_8859_1)).isNotEmptyFile();
    return new ObjectMapper().readTree(answer.toFile());
  }
}
