package org.wedgekit.dynare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Wedge;

/** Shapes of model that real files have, each with a variable z whose variance is known. */
class HardCasesTest {
  @TempDir Path folder;

  private Path file(String equations, String rest) throws IOException {
    return Files.writeString(
        folder.resolve("m.mod"),
        "var x z; varexo e;\nmodel;\n" + equations + "\nend;\nshocks; var e = 1; end;\n" + rest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x = 2 + e; z = x^2;                                              | 16 | true
      x = 0.5*x(+1) + e + 1; z = x(+2) + x;                            | 1  | true
      x = e(-3) + e(+1); z = x(+3) + expectation(-1)(x(+2));           | 2  | true
      x = x(-1) + e; z = x - x(-4) + 2;                                | 4  | false
      x = 2*x(-1) - x(-2) + e; z = x - 2*x(-1) + x(-2);                | 1  | false
      x = -x(-1) - x(-2) - x(-3) + e; z = x + x(-1) + x(-2) + x(-3);   | 1  | false
      x = 0.9999995*x(-1) + e; z = x - 0.9999995*x(-1);                | 1  | false
      [dynamic] x = x(-1) + e; [static] x = 3; z = x^2 - x(-1)^2;      | 36 | false
      """)
  void theVarianceIsKnown(String equations, double variance, boolean stationary)
      throws IOException {
    JsonNode result = Wedge.json("solve", file(equations, ""));
    assertThat(result.at("/variance/z").asDouble()).isCloseTo(variance, within(1e-8));
    assertThat(result.get("variance").has("x")).isEqualTo(stationary);
    assertThat(result.get("variance_decomposition").has("x")).isEqualTo(stationary);
  }

  @Test
  void aStaticEquationCannotHideADrift() throws IOException {
    Wedge result =
        Wedge.run("solve", file("[dynamic] x = x(-1) + 0.1 + e; [static] x = 3; z = x;", ""));
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("does not solve the [dynamic] ones", "m.mod:3: -0.1");
  }

  @Test
  void aMediumSizedModelNeedsNeitherItsClosedFormNorGuesses() {
    Model written = ModelReader.read(Dynare.example("NK_baseline.mod")).model();
    Solution expected = Solver.of(written).solve();
    Model bare =
        Model.of(
            written.variables(),
            written.shocks(),
            expected.model().parameters(),
            written.equations(),
            written.shockCovariance());
    assertThat(Solver.of(bare).solve().steadyState())
        .containsExactly(expected.steadyState(), within(1e-8));
  }
}
