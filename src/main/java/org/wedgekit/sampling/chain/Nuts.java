package org.wedgekit.sampling.chain;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;

/**
 * The no-U-turn sampler of Hoffman and Gelman (2014), with the multinomial choice of the draw and
 * the test of a turn in Betancourt (2017), "A conceptual introduction to Hamiltonian Monte Carlo".
 * As in Stan, that test is also made at the seams. A leapfrog path of the energy {@code -log p(u) +
 * m'm/2} doubles, forwards or backwards at random, until its ends approach each other.
 *
 * <p>Where the model has no solution the path is cut: all states from there on have no weight and
 * are never computed, while the path may still grow at its other end. Every state of the remaining
 * stretch sees the same cut, so the transition stays reversible. Meeting this edge is not a
 * divergence and does not shrink the step size. The cut is our own.
 */
public final class Nuts implements Kernel {
  public static final List<String> COLUMNS =
      Kernel.columns(
          "stepsize__", "treedepth__", "n_leapfrog__", "divergent__", "energy__", "edge__");

  /** The most doublings in a chain's transition. */
  public static final int DEEPEST = 10;

  /** A rise in the energy that counts as a divergence, as in Stan. */
  private static final double DIVERGENCE = 1000;

  /**
   * The range of the log of a random factor on the step. Short steps let a chain into, and out of,
   * corners too tight for the usual one; a wider range would waste more steps elsewhere.
   */
  private static final double LEAST_JITTER = -0.6;

  private static final double MOST_JITTER = 0.3;

  private final Density density;
  private final Metric metric;
  private final int deepest;

  public Nuts(Density density, Metric metric, int deepest) {
    this.density = density;
    this.metric = metric;
    this.deepest = deepest;
  }

  /**
   * A cautious step size for a density that its metric describes well. The power is that of Beskos
   * et al. (2013), "Optimal tuning of the hybrid Monte Carlo algorithm".
   */
  public static double stepSize(int size) {
    return 0.7 / Math.pow(size, 0.25);
  }

  @Override
  public Evaluation evaluate(double[] position) {
    return density.evaluateWithGradient(position);
  }

  @Override
  public Move move(Evaluation from, double[] stepSizes, UniformRandomProvider random) {
    double stepSize = stepSizes[0] * Math.exp(random.nextDouble(LEAST_JITTER, MOST_JITTER));
    double[] momentum = Seed.normals(random, metric.size());
    State start = new State(from, momentum, metric.force(from.gradient()));
    return new Trajectory(start, stepSize, random).run();
  }

  private record State(Evaluation evaluation, double[] momentum, double[] force) {
    double energy() {
      return Vectors.dot(momentum, momentum) / 2 - evaluation.value();
    }
  }

  /** Consecutive states in order of time, with their summed momentum and a draw from them. */
  private record Stretch(State first, State last, double[] sum, double logWeight, State draw) {}

  private final class Trajectory {
    private final State start;
    private final double stepSize;
    private final UniformRandomProvider random;

    /** By side: 0 is backwards in time and 1 is forwards. */
    private final State[] ends;

    private final boolean[] cut = new boolean[2];
    private boolean stopped;
    private boolean divergent;
    private int steps;
    private int states;
    private double acceptance;

    Trajectory(State start, double stepSize, UniformRandomProvider random) {
      this.start = start;
      this.stepSize = stepSize;
      this.random = random;
      this.ends = new State[] {start, start};
    }

    Move run() {
      Stretch path = new Stretch(start, start, start.momentum, 0, start);
      int depth = 0;
      while (depth < deepest && !stopped && !(cut[0] && cut[1])) {
        int side = random.nextInt(2);
        Stretch added = grow(side, depth);
        depth++;
        if (added != null && !stopped) {
          boolean leap = random.nextDouble() < Math.exp(added.logWeight - path.logWeight);
          path = join(path, added, side, leap ? added.draw : path.draw);
        }
      }
      return new Move(
          path.draw.evaluation,
          new double[] {states == 0 ? 0 : acceptance / states},
          stepSize,
          depth,
          steps,
          divergent ? 1 : 0,
          path.draw.energy(),
          cut[0] || cut[1] ? 1 : 0);
    }

    /** The next 2^depth states on one side, as far as they exist; null if none does. */
    private @Nullable Stretch grow(int side, int depth) {
      if (cut[side]) {
        return null;
      }
      if (depth == 0) {
        return leapfrog(side);
      }
      Stretch near = grow(side, depth - 1);
      Stretch far = stopped ? null : grow(side, depth - 1);
      if (near == null || far == null || stopped) {
        return near;
      }
      double share = 1 / (1 + Math.exp(near.logWeight - far.logWeight));
      return join(near, far, side, random.nextDouble() < share ? far.draw : near.draw);
    }

    private @Nullable Stretch leapfrog(int side) {
      double step = side == 1 ? stepSize : -stepSize;
      State from = ends[side];
      double[] momentum = Vectors.plus(from.momentum, step / 2, from.force);
      Evaluation evaluation =
          evaluate(Vectors.plus(from.evaluation.position(), step, metric.stretch(momentum)));
      steps++;
      if (!evaluation.exists()) {
        cut[side] = true;
        return null;
      }
      double[] force = metric.force(evaluation.gradient());
      Vectors.addTo(momentum, step / 2, force);
      State state = new State(evaluation, momentum, force);
      double logWeight = start.energy() - state.energy();
      states++;
      if (Double.isNaN(logWeight) || logWeight < -DIVERGENCE) {
        divergent = true;
        stopped = true;
        return null;
      }
      acceptance += Math.min(1, Math.exp(logWeight));
      ends[side] = state;
      return new Stretch(state, state, momentum, logWeight, state);
    }

    /** Joins two stretches, and stops the path if they turn back as a whole or at their seam. */
    private Stretch join(Stretch near, Stretch far, int side, State draw) {
      Stretch early = side == 1 ? near : far;
      Stretch late = side == 1 ? far : near;
      double[] sum = Vectors.plus(early.sum, 1, late.sum);
      stopped =
          turns(early.first, late.last, sum)
              || turns(early.first, late.first, Vectors.plus(early.sum, 1, late.first.momentum))
              || turns(early.last, late.last, Vectors.plus(late.sum, 1, early.last.momentum));
      double logWeight = Vectors.logSum(near.logWeight, far.logWeight);
      return new Stretch(early.first, late.last, sum, logWeight, draw);
    }
  }

  private static boolean turns(State first, State last, double[] sum) {
    return Vectors.dot(first.momentum, sum) <= 0 || Vectors.dot(last.momentum, sum) <= 0;
  }
}
