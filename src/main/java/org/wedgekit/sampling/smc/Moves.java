package org.wedgekit.sampling.smc;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Density.Site;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workspace;
import org.wedgekit.sampling.chain.Kernel;
import org.wedgekit.sampling.chain.Nuts;

/**
 * Grows the families of some resampled particles. Each member comes from the one before by three
 * transitions: Metropolis leaps by the difference of two other particles, which cross between
 * modes; a few short NUTS steps, which stir a mode much narrower than the rest; and NUTS proper.
 *
 * @param others positions of particles from the island's other half
 */
record Moves(
    Box box,
    double temperature,
    Metric metric,
    double stepSize,
    List<double[]> others,
    List<Founder> founders)
    implements Task<Moves.Result> {
  private static final int DEEPEST = 6;
  private static final int LEAPS = 6;

  /** A resampled particle, and how many descendants it is to have. */
  record Founder(double[] position, int size, Seed seed) implements Serializable {}

  /** The descendants, family by family. */
  record Result(List<Kernel.Move> moves) implements Serializable {}

  @Override
  public Result run(Workspace workspace) {
    Density density = new Density(workspace.evaluator(), box, temperature);
    Nuts full = new Nuts(density, metric, DEEPEST);
    Nuts brief = new Nuts(density, metric, 2);
    List<Kernel.Move> moves = new ArrayList<>();
    for (Founder founder : founders) {
      Site site = full.site(founder.position);
      for (int i = 0; i < founder.size; i++) {
        UniformRandomProvider random = founder.seed.child(i).random();
        for (int leap = 0; leap < LEAPS; leap++) {
          site = leap(density, site, random);
        }
        double shortStep = stepSize * Math.pow(10, random.nextDouble(-1.3, -0.2));
        site = brief.move(site, new double[] {shortStep}, random).site();
        Kernel.Move move = full.move(site, new double[] {stepSize}, random);
        moves.add(move);
        site = move.site();
      }
    }
    return new Result(moves);
  }

  /** Half the leaps change every parameter; the rest change a random few. */
  private Site leap(Density density, Site from, UniformRandomProvider random) {
    double[] head = others.get(random.nextInt(others.size()));
    double[] tail = others.get(random.nextInt(others.size()));
    double share = Math.pow(box.size(), random.nextDouble(-1, 1));
    double[] position = from.position().clone();
    for (int i = 0; i < position.length; i++) {
      position[i] += random.nextDouble() < share ? head[i] - tail[i] : 0;
    }
    if (random.nextDouble() >= Math.exp(density.at(position) - from.value())) {
      return from;
    }
    Site landed = density.siteWithGradient(position);
    return landed.exists() ? landed : from;
  }
}
