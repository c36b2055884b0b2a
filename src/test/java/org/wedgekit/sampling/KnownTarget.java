package org.wedgekit.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.linalg.Vectors;

/** A likelihood in closed form under a uniform prior, or under N(0, 10^2) if there is no bound. */
public record KnownTarget(int size, double lower, double upper, Objective likelihood)
    implements Target {
  public static final double PRIOR_SD = 10;
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  public static KnownTarget unbounded(int size, Objective likelihood) {
    return new KnownTarget(size, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, likelihood);
  }

  /** The normalised density of a Gaussian AR(1) path around {@code mean}. */
  public static Objective normal(double mean, double sd, double correlation) {
    return (x, gradient) -> {
      Arrays.fill(gradient, 0);
      double value = 0;
      for (int i = 0; i < x.length; i++) {
        double width = i == 0 ? sd : sd * Math.sqrt(1 - correlation * correlation);
        double z = (x[i] - mean - (i == 0 ? 0 : correlation * (x[i - 1] - mean))) / width;
        value -= z * z / 2 + Math.log(width) + LOG_ROOT_TWO_PI;
        gradient[i] -= z / width;
        if (i > 0) {
          gradient[i - 1] += correlation * z / width;
        }
      }
      return value;
    };
  }

  /** The mixture {@code share first + (1 - share) second}. */
  public static Objective mixture(double share, Objective first, Objective second) {
    return (x, gradient) -> {
      double[] other = new double[x.length];
      double a = Math.log(share) + first.at(x, gradient);
      double value = Vectors.logSum(a, Math.log(1 - share) + second.at(x, other));
      double weight = Math.exp(a - value);
      Arrays.setAll(gradient, i -> weight * gradient[i] + (1 - weight) * other[i]);
      return value;
    };
  }

  /** An objective that has a value only in a region. */
  public static Objective onlyWhere(Predicate<double[]> region, Objective objective) {
    return (x, gradient) -> region.test(x) ? objective.at(x, gradient) : Objective.NOWHERE;
  }

  @Override
  public List<String> names() {
    return IntStream.range(0, size).mapToObj(i -> "x" + i).toList();
  }

  @Override
  public double lower(int parameter) {
    return lower;
  }

  @Override
  public double upper(int parameter) {
    return upper;
  }

  @Override
  public double[] drawFromPrior(UniformRandomProvider random) {
    return Double.isFinite(lower)
        ? random.doubles(size, lower, upper).toArray()
        : Vectors.times(PRIOR_SD, Seed.normals(random, size));
  }

  @Override
  public Evaluator newEvaluator() {
    return new Evaluator() {
      @Override
      public double logPrior(double[] point) {
        return logPrior(point, new double[size]);
      }

      @Override
      public double logPrior(double[] point, double[] gradient) {
        if (!Double.isFinite(lower)) {
          return normal(0, PRIOR_SD, 0).at(point, gradient);
        }
        Arrays.fill(gradient, 0);
        boolean inside = Arrays.stream(point).allMatch(x -> x >= lower && x <= upper);
        return inside ? -size * Math.log(upper - lower) : Objective.NOWHERE;
      }

      @Override
      public double logLikelihood(double[] point) {
        return likelihood.at(point);
      }

      @Override
      public double logLikelihood(double[] point, double[] gradient) {
        return likelihood.at(point, gradient);
      }
    };
  }
}
