package org.wedgekit.estimation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.wedgekit.sampling.Target;

/**
 * The time that one thread takes from parameters to the log posterior, and to its gradient too.
 * Each is the median over batches, after a warm-up, at parameters that differ on every call.
 */
public record Speed(double secondsPerLikelihood, double secondsPerGradient) {
  private static final int BATCHES = 15;
  private static final double JITTER = 1e-7;
  private static final double WARM_UP_SECONDS = 2.5;
  private static final double BATCH_SECONDS = 0.06;

  /**
   * Measures near the initial values.
   *
   * @throws NoAnswerException if there is no likelihood there
   */
  public static Speed of(Posterior posterior) {
    double[] centre = posterior.initial();
    posterior.explain(centre);
    Target.Evaluator evaluator = posterior.newEvaluator();
    double[] gradient = new double[centre.length];
    ToDoubleFunction<double[]> value =
        point -> evaluator.logPrior(point) + evaluator.logLikelihood(point);
    ToDoubleFunction<double[]> slope =
        point -> evaluator.logPrior(point, gradient) + evaluator.logLikelihood(point, gradient);
    SplittableRandom random = new SplittableRandom(1);
    batch(value, centre, random, WARM_UP_SECONDS);
    batch(slope, centre, random, WARM_UP_SECONDS);
    double[] values = new double[BATCHES];
    double[] slopes = new double[BATCHES];
    for (int k = 0; k < BATCHES; k++) {
      values[k] = batch(value, centre, random, BATCH_SECONDS);
      slopes[k] = batch(slope, centre, random, BATCH_SECONDS);
    }
    Arrays.sort(values);
    Arrays.sort(slopes);
    return new Speed(values[BATCHES / 2], slopes[BATCHES / 2]);
  }

  /** Calls that find no likelihood stop early, so they are left out if any other was made. */
  private static double batch(
      ToDoubleFunction<double[]> work, double[] centre, SplittableRandom random, double seconds) {
    double[] point = new double[centre.length];
    long[] nanoseconds = new long[2];
    int[] calls = new int[2];
    while (nanoseconds[0] + nanoseconds[1] < seconds * 1e9) {
      for (int i = 0; i < point.length; i++) {
        point[i] = centre[i] * (1 - JITTER * random.nextDouble());
      }
      long start = System.nanoTime();
      int failed = Double.isFinite(work.applyAsDouble(point)) ? 0 : 1;
      nanoseconds[failed] += System.nanoTime() - start;
      calls[failed]++;
    }
    int counted = calls[0] > 0 ? 0 : 1;
    return nanoseconds[counted] / 1e9 / calls[counted];
  }
}
