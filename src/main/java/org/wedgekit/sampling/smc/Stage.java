package org.wedgekit.sampling.smc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.wedgekit.linalg.Bisection;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.chain.Kernel;
import org.wedgekit.sampling.chain.MetricEstimate;
import org.wedgekit.sampling.smc.Moves.Founder;

/**
 * One rise in an island's temperature, by the step d at which the weights {@code w = likelihood^d}
 * keep a set share of the effective sample. The evidence grows by the mean of w. A fifth of the
 * particles are then drawn by systematic resampling, and each makes five moves, all of which are
 * kept. That follows Dau and Chopin (2022), "Waste-free sequential Monte Carlo", except that they
 * keep the resampled particle too.
 *
 * <p>Each half of the particles moves under a metric learnt from the other half: a metric fitted to
 * the very particles that it moves biases the evidence.
 */
final class Stage {
  /** A larger share takes more stages, each with less noise in its weights. */
  private static final double KEPT_SHARE = 0.7;

  /** Longer families move further from their founders, of which there are then fewer. */
  private static final int FAMILY = 5;

  /** NUTS's aim, and the change in the log of its step for each unit by which it is missed. */
  private static final double ACCEPTANCE = 0.75;

  private static final double GAIN = 1.5;

  /** In the log of the rise. Any rise is valid, so it may be rough. */
  private static final double PRECISION = 1e-4;

  private final Island island;
  private final Box box;

  /** Each particle's log likelihood less the best. */
  private final double[] shortfall;

  private final double best;
  private final double rise;
  private final double temperature;
  private final List<Metric> metrics;

  Stage(Island island, Box box) {
    this.island = island;
    this.box = box;
    List<Evaluation> particles = island.particles();
    best = particles.stream().mapToDouble(Evaluation::logLikelihood).max().orElseThrow();
    shortfall =
        particles.stream().mapToDouble(evaluation -> evaluation.logLikelihood() - best).toArray();
    double left = 1 - island.temperature();
    rise = rise(left);
    temperature = rise >= left ? 1 : island.temperature() + rise;
    metrics = List.of(learn(0), learn(1));
  }

  /** The moves of this stage, cut into about {@code parts} tasks. The cuts change no draw. */
  List<Moves> tasks(int parts) {
    Seed seed = island.seed().child(island.stage() + 1L);
    int count = shortfall.length;
    int families = (count + FAMILY - 1) / FAMILY;
    double[] weights = weights(rise);
    double spacing = Arrays.stream(weights).sum() / families;
    double offset = seed.child(-1).random().nextDouble();
    List<List<Founder>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    int parent = 0;
    double passed = weights[0];
    for (int i = 0; i < families; i++) {
      while (passed <= (i + offset) * spacing && parent < count - 1) {
        passed += weights[++parent];
      }
      double[] position = island.particles().get(parent).position();
      int size = Math.min(FAMILY, count - i * FAMILY);
      halves.get(parent < count / 2 ? 0 : 1).add(new Founder(position, size, seed.child(i)));
    }
    List<Moves> tasks = new ArrayList<>();
    int each = (families + parts - 1) / parts;
    for (int half = 0; half < 2; half++) {
      List<Founder> all = halves.get(half);
      List<double[]> others = otherHalf(half).stream().map(Evaluation::position).toList();
      for (int from = 0; from < all.size(); from += each) {
        List<Founder> some = List.copyOf(all.subList(from, Math.min(from + each, all.size())));
        tasks.add(new Moves(box, temperature, metrics.get(half), island.stepSize(), others, some));
      }
    }
    return tasks;
  }

  /** The island after the moves, given in the order of the tasks. */
  Island after(List<Kernel.Move> moves) {
    double acceptance =
        moves.stream().mapToDouble(move -> move.acceptance()[0]).average().orElse(0);
    double meanWeight = Arrays.stream(weights(rise)).average().orElseThrow();
    return new Island(
        island.seed(),
        island.stage() + 1,
        temperature,
        moves.stream().map(Kernel.Move::evaluation).toList(),
        metrics,
        island.stepSize() * Math.exp(GAIN * (acceptance - ACCEPTANCE)),
        island.logEvidence() + rise * best + Math.log(meanWeight),
        island.priorShare());
  }

  private double rise(double left) {
    if (keptShare(left) >= KEPT_SHARE) {
      return left;
    }
    DoublePredicate keepsEnough = log -> keptShare(Math.exp(log)) >= KEPT_SHARE;
    return Math.exp(
        Bisection.edge(keepsEnough, Math.log(Double.MIN_NORMAL), Math.log(left), log -> PRECISION));
  }

  private double keptShare(double step) {
    double[] weights = weights(step);
    double sum = Arrays.stream(weights).sum();
    return sum * sum / Vectors.dot(weights, weights) / weights.length;
  }

  private double[] weights(double step) {
    return Arrays.stream(shortfall).map(gap -> Math.exp(step * gap)).toArray();
  }

  private Metric learn(int half) {
    Metric metric = island.metrics().get(half);
    MetricEstimate shape = MetricEstimate.empty(metric.size());
    otherHalf(half).forEach(evaluation -> shape.add(evaluation, metric));
    return shape.improve(metric, 5.0 + metric.size());
  }

  private List<Evaluation> otherHalf(int half) {
    List<Evaluation> all = island.particles();
    return half == 0 ? all.subList(all.size() / 2, all.size()) : all.subList(0, all.size() / 2);
  }
}
