package org.wedgekit.sampling;

import org.wedgekit.linalg.Vectors;

/** A target with an evaluator that one task at a time may use. */
public record Workspace(Target target, Target.Evaluator evaluator) {
  public static Workspace of(Target target) {
    return new Workspace(target, target.newEvaluator());
  }

  /** The log posterior on the parameters' own scale, up to the marginal likelihood. */
  public Objective logPosterior() {
    double[] priorGradient = new double[target.names().size()];
    return new Objective() {
      @Override
      public double at(double[] point) {
        double prior = evaluator.logPrior(point);
        return Double.isFinite(prior) ? prior + evaluator.logLikelihood(point) : NOWHERE;
      }

      @Override
      public double at(double[] point, double[] gradient) {
        double prior = evaluator.logPrior(point, priorGradient);
        if (!Double.isFinite(prior)) {
          return NOWHERE;
        }
        double likelihood = evaluator.logLikelihood(point, gradient);
        Vectors.addTo(gradient, 1, priorGradient);
        return prior + likelihood;
      }
    };
  }
}
