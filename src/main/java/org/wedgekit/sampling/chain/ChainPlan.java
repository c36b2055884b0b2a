package org.wedgekit.sampling.chain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Workspace;

/**
 * What all chains of a run share.
 *
 * @param blocks the parameters in each block of random-walk Metropolis; no blocks means NUTS
 * @param warmup the iterations that tune the sampler and are not kept
 */
public record ChainPlan(Box box, int[][] blocks, int warmup, int draws) implements Serializable {
  /** Above Stan's 0.8: shorter steps, which cost more and diverge less. */
  private static final double NUTS_ACCEPTANCE = 0.85;

  /** The fewest draws from which a metric is learnt. */
  private static final int FIRST_WINDOW = 20;

  long iterations() {
    return (long) warmup + draws;
  }

  Kernel kernel(Workspace workspace, Metric metric) {
    Density density = density(workspace);
    return nuts()
        ? new Nuts(density, metric, Nuts.DEEPEST)
        : new RandomWalk(density, metric, blocks);
  }

  double[] firstStepSizes() {
    return nuts()
        ? new double[] {Nuts.stepSize(box.size())}
        : Arrays.stream(blocks).mapToDouble(block -> RandomWalk.stepSize(block.length)).toArray();
  }

  /** The acceptance rate at which a step size aims. */
  double acceptance(int block) {
    return nuts() ? NUTS_ACCEPTANCE : RandomWalk.acceptance(blocks[block].length);
  }

  /** The old metric's weight in draws. A random walk needs many for each independent one. */
  double priorDraws() {
    return nuts() ? 5 + box.size() / 4.0 : 20 + 2.0 * box.size() * box.size();
  }

  /**
   * The iterations that bound the windows in which the metric is learnt, growing as in Stan. Each
   * window is about half as long again as the last. The first twentieth and the last eighth of
   * warm-up tune only the step sizes.
   */
  long[] windows() {
    long first = warmup / 20;
    List<Long> bounds = new ArrayList<>();
    for (long span = warmup - warmup / 8 - first; span >= FIRST_WINDOW; span = span * 3 / 5) {
      bounds.add(0, first + span);
    }
    bounds.add(0, first);
    return bounds.stream().mapToLong(Long::longValue).toArray();
  }

  Density density(Workspace workspace) {
    return new Density(workspace.evaluator(), box, 1);
  }

  boolean nuts() {
    return blocks.length == 0;
  }
}
