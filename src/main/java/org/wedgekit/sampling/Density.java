package org.wedgekit.sampling;

import java.io.Serializable;
import org.wedgekit.linalg.Vectors;

/**
 * What the samplers explore: {@code prior(x) likelihood(x)^temperature |dx/du|}, as a function of a
 * box's unbounded coordinates u.
 */
public record Density(Target.Evaluator evaluator, Box box, double temperature)
    implements Objective {

  /**
   * The density at one position. Where it is zero only {@code value} has meaning.
   *
   * @param value the log density in the coordinates
   * @param gradient of the value; empty if it was not asked for
   */
  public record Evaluation(
      double[] position, double value, double logPrior, double logLikelihood, double[] gradient)
      implements Serializable {
    public boolean exists() {
      return Double.isFinite(value);
    }
  }

  /** Leaves out the gradient. */
  public Evaluation evaluate(double[] position) {
    double[] point = box.point(position);
    double prior = evaluator.logPrior(point);
    double likelihood = Double.isFinite(prior) ? evaluator.logLikelihood(point) : NOWHERE;
    double jacobian = box.logJacobian(position, new double[point.length]);
    double value = prior + temperature * likelihood + jacobian;
    return new Evaluation(
        position, Double.isFinite(value) ? value : NOWHERE, prior, likelihood, new double[0]);
  }

  public Evaluation evaluateWithGradient(double[] position) {
    double[] point = box.point(position);
    double[] gradient = new double[point.length];
    double[] slope = new double[point.length];
    double prior = evaluator.logPrior(point, gradient);
    double likelihood = Double.isFinite(prior) ? evaluator.logLikelihood(point, slope) : NOWHERE;
    Vectors.addTo(gradient, temperature, slope);
    box.pullBack(position, gradient);
    double value = prior + temperature * likelihood + box.logJacobian(position, gradient);
    boolean exists = Double.isFinite(value) && Double.isFinite(Vectors.dot(gradient, gradient));
    return new Evaluation(position, exists ? value : NOWHERE, prior, likelihood, gradient);
  }

  @Override
  public double at(double[] position) {
    return evaluate(position).value();
  }

  @Override
  public double at(double[] position, double[] gradient) {
    Evaluation evaluation = evaluateWithGradient(position);
    System.arraycopy(evaluation.gradient(), 0, gradient, 0, gradient.length);
    return evaluation.value();
  }
}
