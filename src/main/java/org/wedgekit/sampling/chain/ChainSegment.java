package org.wedgekit.sampling.chain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workspace;

/**
 * Advances a chain for a while. The clock decides only where the segment ends, never what is drawn.
 *
 * <p>In warm-up each step size follows {@code log h += GAIN (accepted - aim) / (t + DELAY)^DECAY},
 * where t counts from the last change of the metric. That is the stochastic approximation of
 * Robbins and Monro (1951), and not Stan's dual averaging.
 */
record ChainSegment(ChainPlan plan, List<ModeMap> modeMaps, Chain chain, long nanoseconds)
    implements Task<ChainSegment.Result> {
  /** Bounds the memory that a segment's draws take before they are written. */
  private static final int MOST_NUMBERS = 250_000;

  /**
   * NUTS tries a jump between modes with a chance that grows with its step, since it then takes
   * fewer.
   */
  private static final double JUMPS_PER_SQUARED_STEP = 5;

  private static final double MOST_JUMPS = 0.8;

  /** Larger changes of the step size find its level sooner, and leave it noisier at the end. */
  private static final double GAIN = 2;

  private static final double DELAY = 3;
  private static final double DECAY = 0.75;

  /** The chain at the end of the segment, and the draws that it kept on the way. */
  record Result(Chain chain, List<double[]> rows) implements Serializable {}

  @Override
  public Result run(Workspace workspace) {
    long began = System.nanoTime();
    int size = plan.box().size();
    long[] windows = plan.windows();
    Metric metric = chain.metric();
    double[] stepSizes = chain.stepSizes().clone();
    MetricEstimate shape = chain.shape().copy();
    Kernel kernel = plan.kernel(workspace, metric);
    Evaluation evaluation = kernel.evaluate(chain.position());
    List<double[]> rows = new ArrayList<>();
    long iteration = chain.iteration();
    do {
      UniformRandomProvider random = chain.seed().child(iteration).random();
      double chance =
          JUMPS_PER_SQUARED_STEP * stepSizes[0] * stepSizes[0] * Math.sqrt(modeMaps.size());
      if (plan.nuts() && random.nextDouble() < Math.min(chance, MOST_JUMPS)) {
        ModeMap modeMap = modeMaps.get(random.nextInt(modeMaps.size()));
        ModeJump jump = new ModeJump(plan.density(workspace), metric, modeMap);
        Optional<Evaluation> across = jump.attempt(evaluation, stepSizes[0], random);
        if (across.isPresent()) {
          evaluation = across.get();
          metric = modeMap.mirror().reflect(metric);
          kernel = plan.kernel(workspace, metric);
        }
      }
      Kernel.Move move = kernel.move(evaluation, stepSizes, random);
      evaluation = move.evaluation();
      iteration++;
      if (iteration > plan.warmup()) {
        rows.add(move.row(plan.box()));
        continue;
      }
      int found = Arrays.binarySearch(windows, iteration);
      int window = found >= 0 ? found : -found - 1;
      long age = iteration - (window > 1 ? windows[window - 1] : 0);
      for (int b = 0; b < stepSizes.length; b++) {
        double surplus = move.acceptance()[b] - plan.acceptance(b);
        stepSizes[b] *= Math.exp(GAIN * surplus / Math.pow(age + DELAY, DECAY));
      }
      if (window > 0 && window < windows.length) {
        shape.add(evaluation, metric);
      }
      if (found > 0) {
        metric = shape.improve(metric, plan.priorDraws());
        shape = MetricEstimate.empty(window + 1 < windows.length ? size : 0);
        kernel = plan.kernel(workspace, metric);
      }
    } while (iteration < plan.iterations()
        && rows.size() < MOST_NUMBERS / (size + 10)
        && System.nanoTime() - began < nanoseconds);
    return new Result(
        new Chain(chain.seed(), iteration, evaluation.position(), metric, stepSizes, shape), rows);
  }
}
