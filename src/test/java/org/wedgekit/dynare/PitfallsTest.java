package org.wedgekit.dynare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Wedge;

/**
 * Mistakes and hard cases in solving a model and computing its likelihood, as a user meets them.
 */
class PitfallsTest {
  private static final String PROCESS =
      """
      var y; varexo e; parameters a b;
      a = 0.25; b = 2*a;
      model(linear); y = b*y(-1) + e; end;
      shocks; var e; stderr 1; end;
      varobs y;
      """;
  private static final String PAIR =
      """
      var y c; varexo e;
      model(linear); y = 0.5*y(-1) + e; c = 2*y; end;
      shocks; var e; stderr 1; end;
      varobs y c;
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("m.mod"), text);
  }

  private Path file(String text, String options, String data) throws IOException {
    Files.writeString(folder.resolve("d.csv"), data);
    return file(text + "estimation(datafile='d.csv', mh_replic=0" + options + ");\n");
  }

  private static String column(String name, DoubleStream values) {
    return values.mapToObj(Double::toString).collect(Collectors.joining("\n", name + "\n", "\n"));
  }

  private static void assertLikelihood(Path file, double expected) {
    assertThat(Wedge.json("likelihood", file).get("log_likelihood").asDouble())
        .isCloseTo(expected, within(1e-9));
  }

  private static double logDensity(
      ToDoubleBiFunction<Integer, Integer> covariance, double... values) {
    double[][] matrix = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        matrix[i][j] = covariance.applyAsDouble(i, j);
      }
    }
    return Math.log(
        new MultivariateNormalDistribution(new double[values.length], matrix).density(values));
  }

  private static double persistence(int s, int t) {
    return Math.pow(0.5, Math.abs(s - t)) / 0.75;
  }

  private static void assertNoAnswer(Wedge result, String... words) {
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(result.err()).contains(words);
  }

  @Test
  void aTrendingSeriesOnAStationaryVariableIsNamed() throws IOException {
    Wedge result =
        Wedge.run(
            "likelihood",
            file(
                PROCESS,
                "",
                column("y", IntStream.range(0, 80).mapToDouble(t -> 100 + t + Math.sin(t)))));
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("warning", "'y'", "trend");
  }

  @Test
  void anObservedIdentityNamesItsSeriesAndTheCure() throws IOException {
    String model =
        """
        var y c i z; varexo e u v w;
        model(linear); c = 0.5*c(-1) + e; i = 0.2*c + u; z = v + w; y = c + i; end;
        shocks; var e = 1; var u = 1; var v = 1; var w = 1; end;
        varobs z y c i;
        """;
    Wedge result =
        Wedge.run("likelihood", file(model, "", "z,y,c,i\n1,3,1,2\n0,1,2,-1\n2,0,0,0\n"));
    assertNoAnswer(result, "y, c", "measurement error");
    assertThat(result.err()).containsPattern("\\bi\\b").doesNotContainPattern("\\bz\\b");
  }

  @Test
  void oneShockServesTwoSeriesThatNeverMeet() throws IOException {
    assertLikelihood(
        file(PAIR, "", "y,c\n1,NaN\nNaN,-1\n0.3,NaN\nNaN,2\n"),
        logDensity((s, t) -> (1 + s % 2) * (1 + t % 2) * persistence(s, t), 1, -1, 0.3, 2));
  }

  @Test
  void aStockWrittenWithALeadGetsAHintOnTiming() throws IOException {
    Path file =
        file("var k i; varexo e; model(linear); k(+1) = 0.9*k + i; i = 0.5*i(-1) + e; end;");
    assertNoAnswer(
        Wedge.run("solve", file),
        "0 root(s) lie outside the unit circle, for 1 forward",
        ": k.",
        "predetermined_variables");
  }

  @Test
  void aRightCountWithAWrongRankNamesTheExplosiveVariable() throws IOException {
    Path file = file("var k c; varexo e; model(linear); k = 1.1*k(-1) + e; c(+1) = 0.9*c; end;");
    assertNoAnswer(Wedge.run("solve", file), "rank condition", "Explosive: k.");
  }

  @Test
  void aParameterDerivedOutsideTheModelStaysFixed() throws IOException {
    Path file = file(PROCESS + "estimated_params; a, 0.4; end;\n", "", "y\n1\n-1\n0.5\n");
    assertLikelihood(file, logDensity(PitfallsTest::persistence, 1, -1, 0.5));
    assertThat(Wedge.run("likelihood", file).err()).contains("stays fixed at 0.5", "# b = ");
  }

  @Test
  void anEstimatedTrendCountsFromTheFirstRowOfTheData() throws IOException {
    String model =
        PROCESS
            + "parameters g; g = 0; observation_trends; y (g); end; estimated_params; g, 0.5; end;\n";
    assertLikelihood(
        file(model, ", first_obs=5", "y\n9\n9\n9\n9\n3.5\n2\n4\n"),
        logDensity(PitfallsTest::persistence, 3.5 - 2.5, 2 - 3, 4 - 3.5));
  }

  @Test
  void correlatedErrorsGiveOneLikelihoodUnderEveryFilter() throws IOException {
    String model = PAIR + "shocks; var y = 0.25; var c = 0.25; corr y, c = 0.6; end;\n";
    double expected =
        logDensity(
            (i, j) ->
                (1 + i % 2) * (1 + j % 2) * persistence(i / 2, j / 2)
                    + (i.equals(j) ? 0.25 : i / 2 == j / 2 ? 0.15 : 0),
            1,
            2.5,
            -1,
            -1.5,
            0.3,
            0);
    for (String options :
        List.of("", ", kalman_algo=2", ", fast_kalman_filter", ", diffuse_filter")) {
      assertLikelihood(file(model, options, "y,c\n1,2.5\n-1,-1.5\n0.3,0\n"), expected);
    }
  }

  @Test
  void tinyUnitsGiveTheSameEstimates() throws IOException {
    List<JsonNode> found = new ArrayList<>();
    for (double scale : new double[] {1, 1e-7}) {
      String model =
          PROCESS
              + "estimated_params; b, 0.5, -0.99, 0.99; stderr e, "
              + scale
              + ", 0, "
              + 10 * scale
              + "; end;\n";
      Path file =
          file(model, "", column("y", new Random(1).doubles(50, -1, 1).map(x -> x * scale)));
      found.add(Wedge.json("run", file).at("/statements/0/estimates"));
    }
    assertThat(found.get(1).get("b").asDouble())
        .isCloseTo(found.get(0).get("b").asDouble(), within(1e-6));
    assertThat(found.get(1).get("stderr_e").asDouble() * 1e7)
        .isCloseTo(found.get(0).get("stderr_e").asDouble(), within(1e-6));
  }

  @Test
  void noSteadyStateGivesTheWorstEquationByLineAndTag() throws IOException {
    Path file =
        file(
            "var x y; varexo e;\nmodel;\ny = 2 + e;\n[name='impossible'] x^2 + y = 0;\nend;\ninitval; x = 1; y = 2; end;");
    Wedge result = Wedge.run("solve", file);
    assertNoAnswer(result, "no steady state");
    assertThat(result.err()).containsPattern("m.mod:4 \\[impossible]: [0-9]");
  }

  @Test
  void aUnitRootStartsExactlyDiffuse() throws IOException {
    for (double level : new double[] {0, 1e5, 1e8}) {
      Path file =
          file(
              PROCESS + "b = 1;\n",
              "",
              column("y", DoubleStream.of(0, 1, 0.5).map(x -> x + level)));
      assertLikelihood(file, logDensity((s, t) -> s.equals(t) ? 1 : 0, 0, 1, -0.5));
    }
  }

  @Test
  void aWideStartIsRightUnderTheFastFilterWithAndWithoutGaps() throws IOException {
    ToDoubleBiFunction<Integer, Integer> wide =
        (s, t) -> persistence(s, t) + Math.pow(0.5, s + t) * (10 - 1 / 0.75);
    String options = ", lik_init=2, fast_kalman_filter";
    assertLikelihood(file(PROCESS, options, "y\n1\n-1\n0.5\n2\n"), logDensity(wide, 1, -1, 0.5, 2));
    assertLikelihood(
        file(PROCESS, options, "y\n1\nNaN\n0.5\nNaN\n2\n"),
        logDensity((s, t) -> wide.applyAsDouble(2 * s, 2 * t), 1, 0.5, 2));
  }
}
