package org.wedgekit.sampling;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** A prior and a likelihood over a box of parameters. Immutable and safe to share. */
public interface Target {
  /** The parameters' names, in the order of every vector. */
  List<String> names();

  /** The lower end of a parameter's support, possibly infinite. */
  double lower(int parameter);

  /** The upper end of a parameter's support, possibly infinite. */
  double upper(int parameter);

  /** A draw from the prior, where the likelihood may be zero. */
  double[] drawFromPrior(UniformRandomProvider random);

  /** A new workspace, for one thread. It is costly to make and cheap to use. */
  Evaluator newEvaluator();

  /**
   * Evaluates the target on the parameters' own scale. A value depends on its argument alone. Where
   * there is no answer it is negative infinity, never NaN or an exception, and a gradient is then
   * unspecified.
   */
  interface Evaluator {
    double logPrior(double[] point);

    /** Also overwrites {@code gradient}. */
    double logPrior(double[] point, double[] gradient);

    double logLikelihood(double[] point);

    /** Also overwrites {@code gradient}, at the cost of a few likelihoods. */
    double logLikelihood(double[] point, double[] gradient);
  }
}
