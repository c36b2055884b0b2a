package org.wedgekit.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.Fit;
import org.wedgekit.Sampling;
import org.wedgekit.WedgeModel;
import org.wedgekit.calibration.SmallWedgeEconomy.Data;

/**
 * Simulation-based calibration (Talts, Betancourt, Simpson, Vehtari and Gelman, 2018). When
 * parameters are drawn from the prior and data from them, their ranks among independent posterior
 * draws are uniform. So is the log likelihood's, which also fails a sampler that ignores the data.
 */
class CalibrationTest {
  private static final int REPLICATIONS = Integer.getInteger("calibration.replications", 150);

  /** The draws among which the truth is ranked, half from each of two chains. */
  private static final int KEPT = 20;

  /** Three samplers and five quantities: a correct product fails for one seed in a hundred. */
  private static final double LEVEL = 0.01 / 15;

  private static final String LIKELIHOOD = "log likelihood";
  private static final double[] MEAN = {0.25, 0.25, 0.25, 0.25};
  private static final Logger WARNINGS = Logger.getLogger("org.wedgekit");

  @TempDir Path folder;

  /** Short runs all ask for more draws. */
  @BeforeEach
  void silenceWarnings() {
    WARNINGS.setLevel(Level.OFF);
  }

  @AfterEach
  void restoreWarnings() {
    WARNINGS.setLevel(null);
  }

  @Test
  void theFileAndTheClosedFormAreOneModel() throws IOException {
    SmallWedgeEconomy priorMeans = new SmallWedgeEconomy(0.6, 0.5, 1, 0.5);
    Data data = priorMeans.simulate(MEAN, new Well19937c(1));
    assertThat(load(data).logLikelihood()).isCloseTo(priorMeans.logLikelihood(data), within(1e-8));
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"rwmh, 500, 1", "nuts, 50, 2", "smc, 100, 3"})
  void ranksAreUniform(String sampler, int draws, int seed) throws IOException {
    Map<String, Double> p =
        pValues(sampler, draws, REPLICATIONS, seed, SmallWedgeEconomy::fromPrior, MEAN);
    assertThat(p).allSatisfy((name, value) -> assertThat(value).as(name).isGreaterThan(LEVEL));
  }

  @Tag("long")
  @Test
  void dataFromAWiderPriorAreCaught() throws IOException {
    Function<RandomGenerator, SmallWedgeEconomy> wider =
        random -> {
          SmallWedgeEconomy drawn = SmallWedgeEconomy.fromPrior(random);
          return new SmallWedgeEconomy(
              random.nextDouble(), drawn.loading(), drawn.spendingSd(), drawn.outputSd());
        };
    assertThat(pValues("rwmh", 500, 120, 4, wider, MEAN).get("rho")).isLessThan(LEVEL);
  }

  @Tag("long")
  @Test
  void aSurveyOfTheLastQuarterAloneIsCaught() throws IOException {
    double[] last = {0, 0, 0, 1};
    Map<String, Double> p = pValues("rwmh", 500, 20, 5, SmallWedgeEconomy::fromPrior, last);
    assertThat(Collections.min(p.values())).isLessThan(LEVEL);
  }

  private Map<String, Double> pValues(
      String sampler,
      int draws,
      int replications,
      int seed,
      Function<RandomGenerator, SmallWedgeEconomy> prior,
      double[] window)
      throws IOException {
    RandomGenerator random = new Well19937c(seed);
    List<String> names = SmallWedgeEconomy.PARAMETERS;
    double[][] ranks = new double[names.size() + 1][replications];
    for (int n = 0; n < replications; n++) {
      SmallWedgeEconomy truth = prior.apply(random);
      Data data = truth.simulate(window, random);
      Sampling sampling =
          Sampling.asInFile().sampler(sampler).chains(2).seed(random.nextInt(1 << 30));
      List<double[]> posterior =
          thinned(estimate(load(data), sampling, draws)).stream()
              .map(draw -> draw.quantities(data))
              .toList();
      double[] actual = truth.quantities(data);
      for (int i = 0; i < ranks.length; i++) {
        int quantity = i;
        long rank = posterior.stream().filter(draw -> draw[quantity] < actual[quantity]).count();
        // Spread over its cell, a uniform rank is uniform between 0 and 1.
        ranks[i][n] = (rank + random.nextDouble()) / (KEPT + 1);
      }
    }
    Map<String, Double> p = new LinkedHashMap<>();
    for (int i = 0; i < ranks.length; i++) {
      p.put(i < names.size() ? names.get(i) : LIKELIHOOD, smoothTest(ranks[i]));
    }
    System.out.println(sampler + ", " + replications + " replications, p-values " + p);
    return p;
  }

  private WedgeModel load(Data data) throws IOException {
    Files.writeString(folder.resolve("quarterly.csv"), data.quarterly());
    Files.writeString(folder.resolve("annual.csv"), data.annual());
    return WedgeModel.load(Files.writeString(folder.resolve("model.mod"), SmallWedgeEconomy.FILE));
  }

  /** Doubles the draws until each parameter's effective size is twice the number that is kept. */
  private Fit estimate(WedgeModel model, Sampling sampling, int draws) throws IOException {
    Fit fit = model.estimate(Files.createTempDirectory(folder, "run"), sampling.draws(draws));
    if (fit.parameters().stream().allMatch(name -> fit.parameter(name).bulkEss() >= 2 * KEPT)) {
      return fit;
    }
    assertThat(draws).as("draws that still do not mix").isLessThan(20_000);
    return estimate(model, sampling, 2 * draws);
  }

  /** Draws that are evenly spaced in each chain. */
  private static List<SmallWedgeEconomy> thinned(Fit fit) {
    double[][][] all =
        SmallWedgeEconomy.PARAMETERS.stream().map(fit::draws).toArray(double[][][]::new);
    int step = all[0][0].length / (KEPT / 2);
    return IntStream.range(0, KEPT)
        .mapToObj(k -> Arrays.stream(all).mapToDouble(by -> by[k % 2][k / 2 * step]).toArray())
        .map(point -> new SmallWedgeEconomy(point[0], point[1], point[2], point[3]))
        .toList();
  }

  /**
   * The p-value of Neyman's smooth test of uniformity. Its four Legendre components answer to a
   * posterior that is shifted, too wide or narrow, skewed, or wrong in its tails.
   */
  private static double smoothTest(double[] sample) {
    double statistic = 0;
    for (int degree = 1; degree <= 4; degree++) {
      double sum =
          Arrays.stream(sample)
              .map(u -> 2 * u - 1)
              .map(PolynomialsUtils.createLegendrePolynomial(degree)::value)
              .sum();
      statistic += (2 * degree + 1) * sum * sum / sample.length;
    }
    return 1 - new ChiSquaredDistribution(4).cumulativeProbability(statistic);
  }
}
