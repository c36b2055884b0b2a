package org.wedgekit.sampling.diagnostics;

import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.linalg.Vectors;

/**
 * One quantity's posterior, and how far its draws can be trusted. A measure that the draws are too
 * few or too constant to give is not a number. The measures are those of Vehtari, Gelman, Simpson,
 * Carpenter and Bürkner (2021), "Rank-normalization, folding, and localization: an improved R-hat
 * for assessing convergence of MCMC".
 *
 * @param rhat the larger of the rank-normalised split R-hats of the draws and of their distances
 *     from the median
 * @param essBulk the effective size of the rank-normalised split chains
 * @param essTail the smaller effective size of the indicators of the 5% and the 95% quantile
 */
public record Marginal(
    double mean,
    double sd,
    double q05,
    double q50,
    double q95,
    double rhat,
    double essBulk,
    double essTail) {

  /**
   * Summarises values by chain and then draw. The chains are of equal length, with at least one
   * draw each.
   */
  public static Marginal of(double[][] chains) {
    double[] sorted = Mixing.sorted(chains);
    double mean = StatUtils.mean(sorted);
    double sd = sorted.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(sorted, mean));
    double low = Vectors.quantile(sorted, 0.05);
    double median = Vectors.quantile(sorted, 0.5);
    double high = Vectors.quantile(sorted, 0.95);
    if (chains[0].length < 4) {
      return new Marginal(mean, sd, low, median, high, Double.NaN, Double.NaN, Double.NaN);
    }
    double[][] halves = Mixing.split(chains);
    double[][] scores = Mixing.normalScores(halves);
    double[][] folded = Mixing.normalScores(Mixing.map(halves, x -> Math.abs(x - median)));
    double rhat = Math.max(Mixing.rhat(scores), Mixing.rhat(folded));
    double tail =
        Math.min(
            Mixing.effectiveSize(Mixing.map(halves, x -> x <= low ? 1 : 0)),
            Mixing.effectiveSize(Mixing.map(halves, x -> x <= high ? 1 : 0)));
    return new Marginal(mean, sd, low, median, high, rhat, Mixing.effectiveSize(scores), tail);
  }
}
