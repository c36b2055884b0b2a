package org.wedgekit.sampling.smc;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.linalg.Vectors;

/**
 * The marginal likelihood, as independent islands estimate it. Parameters without a solution count
 * with a likelihood of zero and the prior is not renormalised, as in Dynare; subtract the log of
 * {@code priorShare} for the prior cut down to the parameters with a solution.
 *
 * @param byIsland each island's estimate of its log
 * @param priorShare the prior probability of the parameters at which the model has a likelihood
 */
public record Evidence(double[] byIsland, double priorShare) {
  public static Evidence of(List<Island> islands) {
    return new Evidence(
        islands.stream().mapToDouble(Island::logEvidence).toArray(),
        islands.stream().mapToDouble(Island::priorShare).average().orElseThrow());
  }

  /** The log of the islands' mean, since it is the level that each estimates without bias. */
  public double logMarginalLikelihood() {
    return Arrays.stream(byIsland).reduce(Vectors::logSum).orElseThrow()
        - Math.log(byIsland.length);
  }

  /** The standard deviation of the islands' logs; not a number for one island. */
  public double spread() {
    return byIsland.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(byIsland));
  }

  /** The standard error of the log, if the islands' estimates are log-normal. */
  public double standardError() {
    double variance = spread() * spread();
    double relative = Vectors.logSum(variance, Math.log(byIsland.length - 1.0));
    return Math.sqrt(Math.max(0, relative - Math.log(byIsland.length)));
  }
}
