package org.wedgekit.analysis.confidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.analysis.inference.Quantity;
import org.wedgekit.data.Sample;
import org.wedgekit.estimation.Estimate;
import org.wedgekit.estimation.Estimator;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Settings;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class ConfidenceSetsTest {
  private static final double CUTOFF = 2.705543454 / 2;
  private static final String PRODUCT =
      """
      var y; varexo e; parameters a b; a = 0.7; b = 0.7;
      model(linear); y = a*b*y(-1) + e; end;
      shocks; var e; stderr 1; end;
      estimated_params; a, uniform_pdf, , , 0, 1; b, uniform_pdf, , , 0, 1; end;
      """;

  @TempDir Path folder;

  /** The exact log likelihood of the autoregression, less a constant. */
  private static double likelihood(double[] y, double rho) {
    double squares = (1 - rho * rho) * y[0] * y[0];
    for (int t = 1; t < y.length; t++) {
      squares += Math.pow(y[t] - rho * y[t - 1], 2);
    }
    return (Math.log(1 - rho * rho) - squares) / 2;
  }

  /** The persistence below (side -1) or above the best at which the likelihood falls so far. */
  private static double crossing(double[] y, double fall, int side) {
    BrentSolver solver = new BrentSolver(1e-10);
    double best =
        solver.solve(200, rho -> likelihood(y, rho + 1e-6) - likelihood(y, rho - 1e-6), 0, 0.99);
    return solver.solve(
        200,
        rho -> likelihood(y, best) - likelihood(y, rho) - fall,
        side < 0 ? -0.9 : best,
        side < 0 ? best : 0.9999);
  }

  @Test
  void setsOfAProductMatchTheExactProfiles() {
    double[] y = SmallModels.autoregression(0.5, 200, 1);
    Path model = SmallModels.ofSeries(folder, "product", PRODUCT, y);
    Path run = SmallModels.estimate(model, "run", "--sampler", "nuts", "--draws", 500);
    JsonNode sets = Wedge.json("confidence", run, "--of", "a", "--of", "a*b").get("sets");
    for (String procedure : List.of("procedure_1", "procedure_2", "procedure_3")) {
      JsonNode factor = sets.get("a").get(procedure);
      assertThat(factor.get("lower").asDouble())
          .isCloseTo(crossing(y, factor.get("cutoff").asDouble(), -1), within(5e-4));
      assertThat(factor.get("upper").asDouble()).isEqualTo(1);
      assertThat(factor.get("lower_end").asText() + factor.get("upper_end").asText())
          .isEqualTo("cutoffbound");
      JsonNode product = sets.get("a*b").get(procedure);
      assertThat(product.get("lower").asDouble())
          .isCloseTo(crossing(y, product.get("cutoff").asDouble(), -1), within(1e-4));
      assertThat(product.get("upper").asDouble())
          .isCloseTo(crossing(y, product.get("cutoff").asDouble(), 1), within(1e-4));
      assertThat(product.get("cutoff").asDouble()).isCloseTo(CUTOFF, within(0.35));
    }
    // Only one end of a's identified set is uncertain, so its cutoff is the one-sided 1.28^2 / 2.
    assertThat(sets.at("/a/procedure_2/cutoff").asDouble()).isBetween(0.5, 1.3);
    assertThat(run.resolve("report.html")).content().contains("procedure 2: from");
    JsonNode identification = Wedge.json("identify", run);
    assertThat(identification.get("unidentified").toString())
        .isEqualTo("[{\"names\":[\"a\",\"b\"],\"determined\":1}]");
  }

  /**
   * Given the product p, a's identified set is [p, 1], and its profile falls only below the best p.
   */
  @Test
  void procedureTwoUsesEveryDrawAndLiesWithinProcedureOne() throws IOException {
    Path source = Path.of("src/test/resources/cases/procedure-2-noise");
    Path run = folder.resolve("run");
    Wedge.json(
        "estimate",
        source.resolve("product.mod"),
        "--sampler",
        "smc",
        "--draws",
        1000,
        "--out",
        run);
    JsonNode sets = Wedge.json("confidence", run, "--of", "a").at("/sets/a");
    double[] y =
        Files.readAllLines(source.resolve("y.csv")).stream()
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double best = crossing(y, 1e-9, -1);
    double[] falls =
        Run.open(run).draws().points(Integer.MAX_VALUE).stream()
            .mapToDouble(
                point -> likelihood(y, best) - likelihood(y, Math.min(best, point[0] * point[1])))
            .sorted()
            .toArray();
    double cutoff = sets.at("/procedure_2/cutoff").asDouble();
    assertThat(cutoff)
        .isCloseTo(Vectors.quantile(falls, 0.9), within(0.005))
        .isCloseTo(1.186, within(0.1))
        .isLessThan(sets.at("/procedure_1/cutoff").asDouble());
    assertThat(sets.at("/procedure_2/lower").asDouble())
        .isGreaterThan(sets.at("/procedure_1/lower").asDouble());
  }

  @Test
  void aSetReachesAsFarAsAnyWithASmallerCutoff() {
    End low = new End(0, End.Cause.CUTOFF);
    End bound = new End(3, End.Cause.BOUND);
    ConfidenceSets.Interval inner =
        new ConfidenceSets.Interval(new End(-1, End.Cause.CUTOFF), bound, 1);
    Map<Integer, ConfidenceSets.Interval> nested =
        ConfidenceSets.nested(
            Map.of(1, new ConfidenceSets.Interval(low, new End(2, End.Cause.EDGE), 2), 2, inner));
    assertThat(nested)
        .containsEntry(2, inner)
        .containsEntry(1, new ConfidenceSets.Interval(new End(-1, End.Cause.UNFINISHED), bound, 2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-7})
  void aMeanWithUnknownVarianceHasItsTextbookSetAtAnyScaleWithoutPriors(double scale) {
    double[] y =
        Arrays.stream(SmallModels.autoregression(0, 30, 2)).map(x -> scale * (1 + 2 * x)).toArray();
    String text =
        "var y; varexo e; parameters m; m = 0; model(linear); y = m + e; end;\n"
            + ("estimated_params; m, "
                + scale
                + "; stderr e, "
                + scale
                + ", 0, "
                + 100 * scale
                + "; end;\n");
    JsonNode set =
        Wedge.json(
                "confidence",
                SmallModels.estimate(SmallModels.ofSeries(folder, "mean", text, y), "run"))
            .at("/sets/m");
    double reach = Math.sqrt(StatUtils.populationVariance(y) * Math.expm1(2 * CUTOFF / y.length));
    assertThat(set.at("/procedure_3/lower").asDouble())
        .isCloseTo(StatUtils.mean(y) - reach, within(1e-3 * reach));
    assertThat(set.at("/procedure_3/upper").asDouble())
        .isCloseTo(StatUtils.mean(y) + reach, within(1e-3 * reach));
    assertThat(set.has("procedure_1")).isFalse();
  }

  /** With a true product of 0.5, the identified set is {@code a b = 0.5}, and a's is [0.5, 1]. */
  @Test
  @Tag("long")
  @Tag("slow")
  void setsCoverTheIdentifiedSetAtTheirLevel() {
    int trials = 200;
    int[] covered = new int[4];
    for (int trial = 0; trial < trials; trial++) {
      double[] y = SmallModels.autoregression(0.5, 200, 100 + trial);
      ModelFile file = ModelReader.parse(PRODUCT + "varobs y; estimation(datafile='y.csv');");
      Sample sample =
          new Sample(
              List.of("y"),
              IntStream.rangeClosed(1, y.length).mapToObj(Integer::toString).toList(),
              Arrays.stream(y).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
      Posterior posterior =
          Posterior.of(file.estimation().model(), file.estimation().estimation(), sample);
      Estimate estimate =
          Estimator.estimate(
              posterior, Settings.of(Method.NUTS).withChains(1).withDraws(600).withSeed(trial));
      ConfidenceSets.Request request =
          new ConfidenceSets.Request(List.of(Quantity.parse("a", posterior)), 0.9, true);
      ConfidenceSets sets =
          ConfidenceSets.of(posterior, estimate.mode(), estimate.draws(), request, Monitor.SILENT);
      Map<Integer, ConfidenceSets.Interval> intervals = sets.quantities().get("a").procedures();
      covered[0] +=
          sets.maximum() - posterior.explain(new double[] {0.5, 1}) <= intervals.get(1).cutoff()
              ? 1
              : 0;
      intervals.forEach(
          (procedure, set) ->
              covered[procedure] += set.lower().value() <= 0.5 && set.upper().value() == 1 ? 1 : 0);
    }
    System.out.println(
        "Of "
            + trials
            + ", covered by the whole set and by procedures 1 to 3: "
            + Arrays.toString(covered));
    double error = 2.58 * Math.sqrt(0.9 * 0.1 / trials);
    assertThat((double) covered[0] / trials).isCloseTo(0.9, within(error));
    assertThat((double) covered[2] / trials).isCloseTo(0.9, within(error));
    assertThat(Math.min(covered[1], covered[3]) / (double) trials).isGreaterThan(0.9);
  }
}
