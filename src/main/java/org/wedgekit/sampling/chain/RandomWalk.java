package org.wedgekit.sampling.chain;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;

/**
 * Block random-walk Metropolis. Each block in turn is proposed a normal step, shaped like its
 * covariance given the other blocks, and accepted with probability {@code min(1, p(new)/p(old))}.
 *
 * <p>The scaling 2.38 and the acceptance rates are those of Gelman, Roberts and Gilks (1996),
 * "Efficient Metropolis jumping rules". The curve between the two rates is our own.
 */
public final class RandomWalk implements Kernel {
  public static final List<String> COLUMNS = Kernel.columns();

  private final Density density;
  private final int[][] blocks;
  private final List<Metric> shapes;

  RandomWalk(Density density, Metric metric, int[][] blocks) {
    this.density = density;
    this.blocks = blocks;
    this.shapes = Arrays.stream(blocks).map(metric::conditional).toList();
  }

  /** The best step size for a normal density of this many dimensions. */
  static double stepSize(int size) {
    return 2.38 / Math.sqrt(size);
  }

  /** About the best acceptance rate: 0.44 in one dimension, falling to 0.234. */
  static double acceptance(int size) {
    return 0.234 + 0.206 / size;
  }

  @Override
  public Evaluation evaluate(double[] position) {
    return density.evaluate(position);
  }

  @Override
  public Move move(Evaluation from, double[] stepSizes, UniformRandomProvider random) {
    Evaluation here = from;
    double[] acceptance = new double[blocks.length];
    for (int b = 0; b < blocks.length; b++) {
      double[] step = shapes.get(b).stretch(Seed.normals(random, blocks[b].length));
      double[] position = here.position().clone();
      for (int i = 0; i < step.length; i++) {
        position[blocks[b][i]] += stepSizes[b] * step[i];
      }
      Evaluation proposal = density.evaluate(position);
      acceptance[b] = Math.min(1, Math.exp(proposal.value() - here.value()));
      if (random.nextDouble() < acceptance[b]) {
        here = proposal;
      }
    }
    return new Move(here, acceptance);
  }
}
