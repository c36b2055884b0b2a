package org.wedgekit.sampling.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.wedgekit.linalg.Vectors;

/**
 * R-hat and the effective sample size of chains of equal length n. With W the mean variance within
 * chains and B the variance of their means, {@code V = W (n-1)/n + B}, {@code R-hat = sqrt(V/W)},
 * and the autocorrelation at lag t is {@code 1 - (W - mean autocovariance(t))/V}. Arrays are by
 * chain and then draw. {@link Marginal} gives the source.
 */
final class Mixing {
  private Mixing() {}

  /** Each chain's halves as chains of their own, without the middle draw of an odd number. */
  static double[][] split(double[][] chains) {
    int length = chains[0].length;
    return Arrays.stream(chains)
        .flatMap(
            chain ->
                Stream.of(
                    Arrays.copyOf(chain, length / 2),
                    Arrays.copyOfRange(chain, length - length / 2, length)))
        .toArray(double[][]::new);
  }

  static double[] sorted(double[][] chains) {
    double[] all = new double[chains.length * chains[0].length];
    for (int i = 0; i < chains.length; i++) {
      System.arraycopy(chains[i], 0, all, i * chains[i].length, chains[i].length);
    }
    Arrays.sort(all);
    return all;
  }

  static double[][] map(double[][] chains, DoubleUnaryOperator function) {
    return Arrays.stream(chains)
        .map(chain -> Arrays.stream(chain).map(function).toArray())
        .toArray(double[][]::new);
  }

  /**
   * The normal quantile of each draw's rank among all draws, with Blom's offset of 3/8. Ties share
   * their mean rank.
   */
  static double[][] normalScores(double[][] chains) {
    double[] sorted = sorted(chains);
    return map(
        chains,
        x -> {
          double rank = (countBelow(sorted, x) + 1.0 + countBelow(sorted, Math.nextUp(x))) / 2;
          return Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (sorted.length + 0.25) - 1);
        });
  }

  static double rhat(double[][] chains) {
    double within = within(chains);
    return Math.sqrt(total(chains, within) / within);
  }

  /** Sums autocorrelations in pairs while these are positive, forcing them to fall (Geyer 1992). */
  static double effectiveSize(double[][] chains) {
    int length = chains[0].length;
    double count = (double) length * chains.length;
    double within = within(chains);
    double total = total(chains, within);
    if (total == 0) {
      return Double.NaN;
    }
    double[] correlation = new double[length];
    for (double[] chain : chains) {
      Vectors.addTo(correlation, 1.0 / chains.length, autocovariance(chain));
    }
    Arrays.setAll(correlation, t -> t == 0 ? 1 : 1 - (within - correlation[t]) / total);
    double time = -1;
    double ceiling = Double.POSITIVE_INFINITY;
    int lag = 0;
    while (lag < length - 4 && correlation[lag] + correlation[lag + 1] > 0) {
      ceiling = Math.min(ceiling, correlation[lag] + correlation[lag + 1]);
      time += 2 * ceiling;
      lag += 2;
    }
    time += Math.max(0, correlation[lag]);
    return count / Math.max(time, 1 / Math.log10(count));
  }

  private static double within(double[][] chains) {
    return Arrays.stream(chains).mapToDouble(StatUtils::variance).average().orElseThrow();
  }

  private static double total(double[][] chains, double within) {
    double[] means = Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray();
    return within * (chains[0].length - 1) / chains[0].length + StatUtils.variance(means);
  }

  private static double[] autocovariance(double[] chain) {
    double mean = StatUtils.mean(chain);
    double[][] wave = new double[2][Integer.highestOneBit(2 * chain.length - 1) * 2];
    for (int t = 0; t < chain.length; t++) {
      wave[0][t] = chain[t] - mean;
    }
    FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
    Arrays.setAll(wave[0], k -> (wave[0][k] * wave[0][k] + wave[1][k] * wave[1][k]) / chain.length);
    Arrays.fill(wave[1], 0);
    FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.INVERSE);
    return wave[0];
  }

  private static int countBelow(double[] sorted, double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
