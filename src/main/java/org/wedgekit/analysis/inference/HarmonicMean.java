package org.wedgekit.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Target;
import org.wedgekit.sampling.Workspace;

/**
 * Geweke's modified harmonic mean: {@code 1/p(data)} is the posterior mean of {@code f(u) / (prior
 * likelihood |dx/du|)}, for a density f in the sampler's unbounded coordinates u.
 *
 * <p>Here f is a normal cut to its central 90%, and again to where the model has a solution. It is
 * fitted to one half of the draws and averaged over the other, each way round, because using the
 * same draws for both biases the result when there are many parameters.
 *
 * @param standardError by batch means, with the error in the share of f that has a solution
 * @param effectiveDraws how many draws carry the mean. With few, the error is not to be trusted
 */
public record HarmonicMean(
    double logMarginalLikelihood, double standardError, double effectiveDraws) {
  private static final double KEPT = 0.9;
  private static final int BATCHES = 20;
  private static final int PROBES = 1000;
  private static final int DRAWS_PER_PARAMETER = 10;

  /** The estimate; empty if the draws are too few or too alike to fit a normal to. */
  public static Optional<HarmonicMean> of(Posterior posterior, Draws draws) {
    List<double[]> points = draws.points(Integer.MAX_VALUE);
    int count = points.size();
    int size = posterior.names().size();
    if (count < Math.max(5 * BATCHES, DRAWS_PER_PARAMETER * size)) {
      return Optional.empty();
    }
    Box box = Box.ofPrior(posterior);
    List<double[]> positions =
        points.stream().map(point -> box.position(point, Double.MIN_NORMAL)).toList();
    double[] likelihoods =
        Arrays.stream(draws.statistic("log_likelihood__"))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    Target.Evaluator evaluator = posterior.newEvaluator();
    double radius = new ChiSquaredDistribution(size).inverseCumulativeProbability(KEPT);
    double[] logRatios = new double[count];
    double shareVariance = 0;
    for (int half = 0; half < 2; half++) {
      Optional<NormalFit> fit =
          NormalFit.of(inHalf(count, 1 - half).mapToObj(positions::get).toList(), 0);
      double share =
          fit.map(normal -> shareWithSolution(posterior, box, normal, radius)).orElse(0.0);
      if (share == 0) {
        return Optional.empty();
      }
      shareVariance += (1 - share) / (share * PROBES) / 2;
      double constant =
          -(size * Math.log(2 * Math.PI) + fit.get().logDeterminant()) / 2 - Math.log(KEPT * share);
      for (int i : inHalf(count, half).toArray()) {
        double distance = fit.get().squaredDistance(positions.get(i));
        double kernel =
            evaluator.logPrior(points.get(i)) + likelihoods[i] + logJacobian(box, positions.get(i));
        logRatios[i] =
            distance > radius ? Double.NEGATIVE_INFINITY : constant - distance / 2 - kernel;
      }
    }
    double largest = StatUtils.max(logRatios);
    if (!Double.isFinite(largest)) {
      return Optional.empty();
    }
    double[] ratios = Arrays.stream(logRatios).map(value -> Math.exp(value - largest)).toArray();
    double mean = StatUtils.mean(ratios);
    double[] batches = new double[BATCHES];
    Arrays.setAll(
        batches,
        b ->
            IntStream.range(0, count)
                .filter(i -> batch(i, count) == b)
                .mapToDouble(i -> ratios[i] / mean)
                .average()
                .orElseThrow());
    return Optional.of(
        new HarmonicMean(
            -largest - Math.log(mean),
            Math.sqrt(StatUtils.variance(batches) / BATCHES + shareVariance),
            Math.pow(mean * count, 2) / Vectors.dot(ratios, ratios)));
  }

  private static int batch(int draw, int count) {
    return (int) ((long) draw * BATCHES / count);
  }

  private static IntStream inHalf(int count, int half) {
    return IntStream.range(0, count).filter(i -> batch(i, count) % 2 == half);
  }

  private static double logJacobian(Box box, double[] position) {
    double[] slopes = new double[position.length];
    Arrays.fill(slopes, 1);
    box.pullBack(position, slopes);
    return Arrays.stream(slopes).map(Math::log).sum();
  }

  private static double shareWithSolution(
      Posterior posterior, Box box, NormalFit fit, double radius) {
    var random = new Seed(0).random();
    List<double[]> probes =
        Stream.generate(() -> Seed.normals(random, box.size()))
            .filter(standard -> Vectors.dot(standard, standard) <= radius)
            .limit(PROBES)
            .map(standard -> box.point(fit.point(standard)))
            .toList();
    List<Double> values =
        Parallel.map(
            probes,
            () -> Workspace.of(posterior).logPosterior(),
            (kernel, point) -> kernel.at(point));
    return (double) values.stream().filter(Double::isFinite).count() / PROBES;
  }
}
