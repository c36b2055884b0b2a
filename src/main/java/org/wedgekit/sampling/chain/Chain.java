package org.wedgekit.sampling.chain;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workspace;
import org.wedgekit.sampling.mode.Basin;

/**
 * All that a chain needs to go on: what a checkpoint saves.
 *
 * @param iteration how many transitions it has made, counting warm-up
 * @param position in the unbounded coordinates
 * @param stepSizes one for NUTS, or one for each block of Metropolis
 * @param shape the draws of the current warm-up window, summed up
 */
public record Chain(
    Seed seed,
    long iteration,
    double[] position,
    Metric metric,
    double[] stepSizes,
    MetricEstimate shape)
    implements Serializable {
  private static final int TRIES = 200;

  /** The first try's spread in standard deviations, and its factor after each failure. */
  private static final double FIRST_SPREAD = 2;

  private static final double SHRINKAGE = 0.95;

  /** Starts a chain at a random point around a mode, more widely spread than the posterior. */
  record Start(ChainPlan plan, Basin basin, Seed seed) implements Task<Chain> {
    @Override
    public Chain run(Workspace workspace) {
      Kernel kernel = plan.kernel(workspace, basin.metric());
      UniformRandomProvider random = seed.child(-1).random();
      int size = plan.box().size();
      // A normal draw at that spread lies 2 size below the top, on average.
      double lowest = kernel.evaluate(basin.centre()).value() - 3 * size - 10;
      double[] position = basin.centre();
      for (int i = 0; i < TRIES; i++) {
        double[] step = basin.metric().stretch(Seed.normals(random, size));
        double[] candidate =
            Vectors.plus(basin.centre(), FIRST_SPREAD * Math.pow(SHRINKAGE, i), step);
        if (kernel.evaluate(candidate).value() > lowest) {
          position = candidate;
          break;
        }
      }
      MetricEstimate shape = MetricEstimate.empty(size);
      return new Chain(seed, 0, position, basin.metric(), plan.firstStepSizes(), shape);
    }
  }
}
