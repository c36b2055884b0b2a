package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a reference script with the system's Python, which has statsmodels. */
public final class Python {
  private Python() {}

  /** The JSON that a script under {@code scripts/} prints. */
  public static JsonNode json(String script, Object... arguments)
      throws IOException, InterruptedException {
    Path python = Outside.python("numpy", "pandas", "statsmodels");
    List<String> command = new ArrayList<>(List.of(python.toString(), "scripts/" + script));
    Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    byte[] printed = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).as("the exit status of " + script).isZero();
    return new ObjectMapper().readTree(printed);
  }
}
