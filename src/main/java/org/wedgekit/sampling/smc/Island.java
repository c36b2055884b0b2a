package org.wedgekit.sampling.smc;

import java.io.Serializable;
import java.util.List;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;

/**
 * One population of particles, equally weighted draws from {@code prior likelihood^temperature}:
 * what a checkpoint saves. Relatives stand next to each other.
 *
 * @param metrics for moving the first and the second half of the particles
 * @param logEvidence the log of the integral of that density over the region with a solution
 * @param priorShare the prior probability of that region
 */
public record Island(
    Seed seed,
    int stage,
    double temperature,
    List<Evaluation> particles,
    List<Metric> metrics,
    double stepSize,
    double logEvidence,
    double priorShare)
    implements Serializable {

  /** Whether the particles are draws from the posterior. */
  public boolean arrived() {
    return temperature >= 1;
  }
}
