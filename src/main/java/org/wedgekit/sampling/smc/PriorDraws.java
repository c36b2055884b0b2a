package org.wedgekit.sampling.smc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workspace;
import org.wedgekit.sampling.chain.Nuts;

/** Draws an island's first particles from the part of the prior where the model has a solution. */
record PriorDraws(Box box, Seed seed, int count) implements Task<Island> {
  private static final int MOST_TRIES = 100_000;

  @Override
  public Island run(Workspace workspace) {
    UniformRandomProvider random = seed.child(0).random();
    Density prior = new Density(workspace.evaluator(), box, 0);
    List<Evaluation> particles = new ArrayList<>();
    long tries = 0;
    while (particles.size() < count) {
      if (++tries > (long) MOST_TRIES * (particles.size() + 1)) {
        throw new NoAnswerException(
            "fewer than 1 in "
                + MOST_TRIES
                + " draws from the prior have a likelihood, so SMC cannot start. Use --sampler"
                + " nuts, or move the priors towards parameters with a stable solution");
      }
      double[] point = workspace.target().drawFromPrior(random);
      Evaluation evaluation = prior.evaluateWithGradient(box.position(point, Double.MIN_NORMAL));
      if (evaluation.exists() && Double.isFinite(workspace.evaluator().logPrior(point))) {
        particles.add(evaluation);
      }
    }
    // Unbiased when the number of successes is fixed and the number of tries is random (Haldane
    // 1945).
    double share = (count - 1.0) / (tries - 1.0);
    Metric unit = Metric.identity(box.size());
    double stepSize = Nuts.stepSize(box.size());
    return new Island(seed, 0, 0, particles, List.of(unit, unit), stepSize, Math.log(share), share);
  }
}
