package org.wedgekit.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Wedge;

class RunCommandTest {
  private static final String PROCESS =
      """
      var y w; varexo e u; parameters rho c;
      rho = 0.5; c = 1;
      model;
      y = c + rho*y(-1) + e;
      w = 3*y + u;
      end;
      shocks; var e; stderr 0.1; var u; stderr 0.3; end;
      """;

  @TempDir Path folder;

  private Path file(String statements) throws IOException {
    return Files.writeString(folder.resolve("m.mod"), PROCESS + statements);
  }

  private static void assertAt(JsonNode result, String pointer, double expected) {
    assertThat(result.at("/statements" + pointer).asDouble(Double.NaN))
        .as(pointer)
        .isCloseTo(expected, within(1e-7));
  }

  @Test
  void eachStatementUsesTheValuesInForceWhereItStands() throws IOException {
    JsonNode result =
        Wedge.json(
            "run",
            file(
                """
        resid; steady; resid; check;
        stoch_simul(order=1, irf=3, ar=2, conditional_variance_decomposition=[1 2]);
        rho = 0.8;
        stoch_simul(irf_shocks=(e), nocorr) y;
        """));
    assertAt(result, "/0/residuals/0", -1);
    assertAt(result, "/1/steady_state/w", 6);
    assertAt(result, "/2/residuals/0", 0);
    assertAt(result, "/3/roots/0/modulus", 0.5);
    assertAt(result, "/4/policy/y(-1)/w", 1.5);
    assertAt(result, "/4/variance/y", 0.01 / 0.75);
    assertAt(result, "/4/autocorrelation/y/1", 0.25);
    assertAt(result, "/4/correlation/y/w", Math.sqrt(0.12 / 0.21));
    assertAt(result, "/4/conditional_variance_decomposition/1/w/e", 50);
    assertAt(result, "/5/irf/e/y/2", 0.064);
    assertThat(result.at("/statements/5/irf")).hasSize(1);
    assertThat(result.at("/statements/5/irf/e")).hasSize(1);
    assertThat(result.at("/statements/5").has("correlation")).isFalse();
  }

  @Test
  void theTablesHaveDynaresContentsUnlessSuppressed() throws IOException {
    assertThat(Wedge.run("run", file("stoch_simul(order=1, hp_filter=1600);")).out())
        .contains(
            "Policy and transition functions",
            "Theoretical moments (HP filter, lambda = 1600)",
            "Variance decomposition",
            "Correlations",
            "Autocorrelations");
    Wedge silent = Wedge.run("run", file("stoch_simul(order=2, noprint);"));
    assertThat(silent.out()).isEmpty();
    assertThat(silent.err()).contains("order=2 is replaced by order 1");
  }

  @Test
  void aFailureNamesItsStatementAndKeepsEarlierTables() throws IOException {
    Wedge result = Wedge.run("run", file("steady;\nrho = 1.5;\ncheck;\nstoch_simul(order=1);"));
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).contains("Steady state", "Eigenvalues");
    assertThat(result.err()).contains("error: stoch_simul at ", "m.mod:11: no stable solution");
    assertThat(Wedge.run("run", file("stoch_simul(order=1, irf_shocks=(v));")).err())
        .contains("m.mod:8: unknown shock 'v'");
    assertThat(Wedge.run("run", file("")).status()).isEqualTo(2);
  }

  /** With rho = 0 the maximum is at the sample's mean, 2, and standard deviation. */
  private Path estimation(String rows, String rest) throws IOException {
    Files.writeString(folder.resolve("d.csv"), "y\n" + "1\n2\n3\n".repeat(10));
    return file("rho = 0;\nvarobs y;\nestimated_params;\n" + rows + "end;\n" + rest);
  }

  @Test
  void laterStatementsUseTheMaximumOfTheLikelihood() throws IOException {
    JsonNode result =
        Wedge.json(
            "run",
            estimation(
                "c, 1.5; stderr e, 1, 0.01, 5;",
                "estimation(datafile=d); stoch_simul(order=1); c = 7; stoch_simul(order=1);"));
    assertAt(result, "/0/estimates/c", 2);
    assertAt(result, "/1/steady_state/y", 2);
    assertAt(result, "/1/variance/y", 2.0 / 3);
    assertAt(result, "/2/steady_state/y", 7);
    assertAt(result, "/2/variance/y", 2.0 / 3);
  }

  @Test
  void laterStatementsUseTheInitialValuesTheModeOrTheMean() throws IOException {
    JsonNode result =
        Wedge.json(
            "run",
            estimation(
                "c, 1.5, normal_pdf, 1.8, 0.1;",
                """
        estimation(datafile=d, mh_replic=2000, mh_nblocks=2); steady;
        estimation(datafile=d, mh_replic=0); steady;
        estimation(datafile=d, mh_replic=0, mode_compute=0); steady;
        """),
            "--out",
            folder.resolve("runs"));
    double mean =
        Wedge.json("summary", folder.resolve("runs/m")).at("/parameters/c/mean").asDouble();
    assertThat(mean).isCloseTo(61.8 / 31, within(0.005));
    assertAt(result, "/1/steady_state/y", mean);
    assertAt(result, "/3/steady_state/y", 61.8 / 31);
    assertAt(result, "/5/steady_state/y", 1.5);
  }
}
