package org.wedgekit.sampling.chain;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;

/**
 * A Metropolis move to another mode. With T a {@link ModeMap}, a leapfrog path runs while the log
 * density turns slowly from {@code log p(u)} into {@code log p(T u)}, so that the point follows as
 * the one shape becomes the other. Its end is carried over, and accepted by the change in energy.
 * The path from there under the reflected metric is this one backwards, so a chain that accepts
 * must reflect its metric too.
 *
 * <p>The move is our own. It is of the kind in Nilmeier et al. (2011), "Nonequilibrium candidate
 * Monte Carlo is an efficient tool for equilibrium simulation". The manual calls it a shortcut.
 */
record ModeJump(Density density, Metric metric, ModeMap modeMap) {
  /** About two swings across the posterior. */
  private static final double DURATION = 12;

  private static final int MOST_STEPS = 200;

  /** Shares of NUTS's step. Shorter steps cost more gradients, and lose fewer jumps to error. */
  private static final double SHORTEST_STEP = 0.5;

  private static final double LONGEST_STEP = 0.9;

  /** The point on the other side, if the move is accepted. */
  Optional<Evaluation> attempt(Evaluation from, double stepSize, UniformRandomProvider random) {
    double step = stepSize * random.nextDouble(SHORTEST_STEP, LONGEST_STEP);
    int steps = (int) Math.min(MOST_STEPS, Math.ceil(DURATION / step));
    double[] momentum = Seed.normals(random, metric.size());
    double energy = Vectors.dot(momentum, momentum) / 2 - from.value();
    double[] position = from.position();
    double[] force = metric.force(from.gradient());
    double direction = modeMap.direction(position);
    Evaluation image = from;
    for (int i = 1; i <= steps; i++) {
      Vectors.addTo(momentum, step / 2, force);
      position = Vectors.plus(position, step, metric.stretch(momentum));
      image = density.evaluateWithGradient(modeMap.carry(position, direction));
      Evaluation own = i < steps ? density.evaluateWithGradient(position) : image;
      if (!own.exists() || !image.exists()) {
        return Optional.empty();
      }
      double share = (1 - Math.cos(Math.PI * i / steps)) / 2;
      double[] pull = Vectors.times(share, modeMap.mirror().reflect(image.gradient()));
      force = metric.force(Vectors.plus(pull, 1 - share, own.gradient()));
      Vectors.addTo(momentum, step / 2, force);
    }
    double rise = Vectors.dot(momentum, momentum) / 2 - image.value() - energy;
    boolean reversible = modeMap.direction(image.position()) == -direction;
    return reversible && random.nextDouble() < Math.exp(-rise)
        ? Optional.of(image)
        : Optional.empty();
  }
}
