package org.wedgekit.confirmation.krusellsmith;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.data.Csv;
import org.wedgekit.data.Sample;
import org.wedgekit.economy.krusellsmith.History;
import org.wedgekit.economy.krusellsmith.KrusellSmith;

/**
 * The last 400 of 1,400 simulated quarters, in logs less their means. Each series is observed with
 * a normal error that has 1% of its variance.
 *
 * @param truth capital at the start of the quarter, consumption, productivity and the variance of
 *     consumption shares, by the names of {@link #SERIES}
 * @param productivity in all 1,400 quarters, in logs less the middle of its two values
 */
public record PseudoSample(
    Map<String, double[]> truth, Map<String, double[]> observed, double[] productivity) {
  public static final int KEPT = 400;

  static final List<String> SERIES = List.of("K", "C", "Z", "variance");

  private static final int SIMULATED = 1400;
  private static final double ERROR_OVER_DEVIATION = 0.1;

  static PseudoSample of(KrusellSmith economy, long seed) {
    History whole = economy.simulate(SIMULATED, seed);
    double jump = LinearModel.productivityDeviation(economy.calibration());
    double[] productivity =
        Arrays.stream(whole.times()).mapToDouble(times -> (2 * times - 1) * jump).toArray();
    History kept = whole.last(KEPT);
    List<double[]> series =
        List.of(
            logs(kept.capital()), logs(kept.consumption()), productivity, logs(kept.variance()));
    // Another algorithm than the simulation's, so that one seed gives unrelated streams.
    ContinuousSampler noise =
        ZigguratSampler.NormalizedGaussian.of(RandomSource.L64_X128_MIX.create(seed));
    Map<String, double[]> truth = new LinkedHashMap<>();
    Map<String, double[]> observed = new LinkedHashMap<>();
    for (String name : SERIES) {
      double[] values = keptAndCentred(series.get(truth.size()));
      double error = errorDeviation(values);
      truth.put(name, values);
      observed.put(
          name, Arrays.stream(values).map(value -> value + error * noise.sample()).toArray());
    }
    return new PseudoSample(truth, observed, productivity);
  }

  private static double[] logs(double[] levels) {
    return Arrays.stream(levels).map(Math::log).toArray();
  }

  /** The kept end of a series, less its mean. */
  static double[] keptAndCentred(double[] series) {
    double mean = StatUtils.mean(series, series.length - KEPT, KEPT);
    return Arrays.stream(series, series.length - KEPT, series.length).map(x -> x - mean).toArray();
  }

  /** The standard deviation of the error with which a true series is observed. */
  static double errorDeviation(double[] truth) {
    return ERROR_OVER_DEVIATION * Math.sqrt(StatUtils.populationVariance(truth));
  }

  /** The observations of some series. */
  Sample sample(List<String> names) {
    double[][] rows = new double[KEPT][];
    Arrays.setAll(
        rows,
        t -> names.stream().mapToDouble(name -> Comparison.path(observed, name)[t]).toArray());
    return new Sample(
        names, IntStream.rangeClosed(1, KEPT).mapToObj(String::valueOf).toList(), rows);
  }

  /** The observations as a data file. */
  String csv() {
    return Csv.text(
        SERIES, Stream.of(sample(SERIES).values()).map(row -> Arrays.stream(row).boxed().toList()));
  }
}
