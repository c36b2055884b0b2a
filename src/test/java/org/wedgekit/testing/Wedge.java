package org.wedgekit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.wedgekit.cli.Main;

/** Runs the command line in this process, as a user would type it. */
public record Wedge(int status, String out, String err) {
  public static Wedge run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Wedge(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, with {@code --json}. */
  public static JsonNode json(Object... arguments) {
    Wedge result = run(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray());
    assertThat(result.status()).as(result.err()).isZero();
    try {
      return new ObjectMapper().readTree(result.out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
