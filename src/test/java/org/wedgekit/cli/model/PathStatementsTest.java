package org.wedgekit.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Wedge;

class PathStatementsTest {
  private static final String SOLVE =
      "\nperfect_foresight_setup(periods=150);\nperfect_foresight_solver(tolf=1e-9, tolx=1e-9);\n";

  private static final String PLANNER =
      """
      var pi x r; varexo natural;
      model;
        pi = 0.99*pi(+1) + 0.05*x;
        x = x(+1) - (r - pi(+1) - natural);
      end;
      planner_objective -(pi^2 + 0.01*(x - 0.1)^2);
      ramsey_model(planner_discount=0.99);
      initval; natural = 0.01; end;
      """;

  @TempDir private Path folder;

  private static String resource(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/paths", name));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("model.mod"), text);
  }

  private JsonNode solve(String text, Object... options) throws IOException {
    Object[] arguments = Stream.concat(Stream.of("run", write(text)), Stream.of(options)).toArray();
    JsonNode statements = Wedge.json(arguments).get("statements");
    return statements.findParent("path");
  }

  private static double[] series(JsonNode result, String name) {
    JsonNode values = result.get(name.startsWith("MULT") ? "multipliers" : "path").get(name);
    int start = 1 - result.at("/periods/0").asInt();
    return IntStream.range(start, values.size())
        .mapToDouble(k -> values.get(k).asDouble())
        .toArray();
  }

  private void assertMatchesDynare(String text) throws IOException, InterruptedException {
    JsonNode ours = solve(text);
    JsonNode theirs =
        Dynare.run(
            folder,
            text,
            "struct('names', {M_.endo_names}, 'solved', oo_.deterministic_simulation.status,"
                + " 'path', oo_.endo_simul(:, M_.maximum_lag + (1:options_.periods)))");
    assertThat(theirs.get("solved").asBoolean()).isTrue();
    double largest = 0;
    int compared = 0;
    for (int i = 0; i < theirs.get("names").size(); i++) {
      String name = theirs.get("names").get(i).asText();
      if (!name.startsWith("AUX_")) {
        double[] path = series(ours, name);
        for (int t = 0; t < theirs.get("path").get(i).size(); t++, compared++) {
          largest =
              Math.max(largest, Math.abs(path[t] - theirs.get("path").get(i).get(t).asDouble()));
        }
      }
    }
    System.out.printf(
        Locale.ROOT, "largest gap to Dynare over %d values: %.1e%n", compared, largest);
    assertThat(compared).isGreaterThan(100);
    assertThat(largest).isLessThan(1e-6);
  }

  @Test
  @Tag("long")
  void ramstMatchesDynare() throws IOException, InterruptedException {
    assertMatchesDynare(Files.readString(Dynare.example("ramst.mod")).replaceAll("rplot .*", ""));
  }

  @ParameterizedTest
  @Tag("long")
  @ValueSource(strings = {"steady;", "steady; histval; Z(0) = 0.02; end;"})
  void theRamseyExampleMatchesDynareWithAndWithoutPromises(String start)
      throws IOException, InterruptedException {
    String shock = " shocks; var epsilon; periods 3; values 0.05; end;";
    assertMatchesDynare(
        Files.readString(Dynare.example("Ramsey_Example.mod"))
            .replaceFirst(
                "(?s)stoch_simul\\(order=1.*?evaluate_planner_objective;", start + shock + SOLVE));
  }

  @ParameterizedTest
  @Tag("long")
  @ValueSource(strings = {"", "@#define complementary = 1\n"})
  void theBoundMatchesDynare(String definition) throws IOException, InterruptedException {
    assertMatchesDynare(definition + resource("bound.mod"));
  }

  @ParameterizedTest
  @Tag("long")
  @ValueSource(
      strings = {
        "endval; a = 1.3; end; steady(tolf=1e-13); shocks; var a; periods 1:4; values 1; end;",
        "endval; g = 0.2; end; mshocks; var a; periods 2:3; values 0.9; end;",
        "histval; k(0) = 2; k(-1) = 1; c(0) = 0.7; g(0) = 0.3; end;"
      })
  void everyWayToSetUpAPathMatchesDynare(String blocks) throws IOException, InterruptedException {
    assertMatchesDynare(resource("growth.mod") + blocks + SOLVE);
  }

  @Test
  @Tag("long")
  void theLinearApproximationMatchesDynare() throws IOException, InterruptedException {
    assertMatchesDynare(
        resource("growth.mod")
            + "shocks; var a; periods 4; values 1.3; end;"
            + SOLVE.replace("tolf", "linear_approximation, tolf"));
  }

  @Test
  void maxAndMcpGiveOnePath() throws IOException {
    double[] kinked = series(solve(resource("bound.mod")), "r");
    assertThat(kinked[3]).isCloseTo(0, within(1e-14));
    for (String tag : List.of("r > 0", "0 <= r", "beta - 0.99 < r < 1/2")) {
      String text = "@#define complementary = 1\n" + resource("bound.mod").replace("r > 0", tag);
      assertThat(series(solve(text), "r")).containsExactly(kinked, within(1e-10));
    }
  }

  @Test
  void saysWhenBoundsAreNotImposed() throws IOException {
    String text = "@#define complementary = 1\n" + resource("bound.mod").replace("(lmmcp)", "");
    assertThat(Wedge.run("run", write(text)).err()).contains("Add the option lmmcp");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r", "r > ", "q > 0", "r > c", "0 < r > 1", "r > floor", "2 < r < 1"})
  void refusesABoundThatMakesNoSense(String tag) throws IOException {
    String text = "@#define complementary = 1\n" + resource("bound.mod").replace("r > 0", tag);
    Wedge run = Wedge.run("run", write(text));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("model.mod:1");
  }

  @Test
  void thePerspectiveDecidesWhetherThePlannerSurprises() throws IOException {
    JsonNode timeless = solve(PLANNER + "steady;" + SOLVE);
    assertThat(timeless.get("perspective").asText()).isEqualTo("timeless");
    assertThat(series(timeless, "pi")).containsOnly(new double[] {0}, within(1e-10));
    assertThat(series(solve(PLANNER + SOLVE, "--perspective", "timeless"), "pi")[0])
        .isCloseTo(0, within(1e-10));
    assertThat(series(solve(PLANNER + "steady;" + SOLVE, "--perspective", "time-0"), "pi")[0])
        .isGreaterThan(1e-3);
  }

  /**
   * Eggertsson and Woodford (2003): commitment keeps the rate at zero after the need has passed.
   */
  @Test
  void aPlannerAtTheBoundLiftsOffLate() throws IOException {
    JsonNode result =
        solve(
            PLANNER
                + "ramsey_constraints; r > 0; end; steady;"
                + "shocks; var natural; periods 1:10; values -0.01; end;"
                + SOLVE.replace("tolf", "lmmcp, tolf"));
    double[] rate = series(result, "r");
    assertThat(Arrays.copyOf(rate, 12)).containsOnly(new double[] {0}, within(1e-12));
    assertThat(StatUtils.min(rate)).isGreaterThan(-1e-12);
    assertThat(rate[40]).isCloseTo(0.01, within(1e-6));
  }

  @Test
  void warnsOfAShortPathAndOfGapsInHistory() throws IOException {
    Wedge run =
        Wedge.run(
            "run",
            write(resource("growth.mod") + "histval; k(0) = 2; k(-1) = 2; end; simul(periods=5);"));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("histval leaves out", "c(0)", "g(-1)", "Raise periods");
  }

  @Test
  void writesEveryPeriodAsCsv() throws IOException {
    assertThat(Wedge.run("run", write(resource("bound.mod")), "--csv", folder).status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("path.csv")))
        .hasSize(63)
        .first()
        .asString()
        .contains("shadow", "demand");
  }

  @Test
  void aPathThatDoesNotExistIsStatusThree() throws IOException {
    Wedge run =
        Wedge.run(
            "run",
            write(resource("growth.mod") + "shocks; var g; periods 1; values 50; end;" + SOLVE),
            "--json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).containsPattern("equation \\d \\(.*model.mod:\\d+\\) in period \\d");
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "perfect_foresight_solver;",
        "simul;",
        "shocks; var g; periods 30; values 1; end; simul(periods=10);",
        "endval; a = 2; end; histval; k(0) = 1; end; simul(periods=10);"
      })
  void refusesAnIncompleteOrContradictorySetUp(String statements) throws IOException {
    assertThat(Wedge.run("run", write(resource("growth.mod") + statements)).status()).isEqualTo(2);
  }
}
