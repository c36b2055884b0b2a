package org.wedgekit.sampling.smc;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.Density;
import org.wedgekit.sampling.Density.Evaluation;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workspace;
import org.wedgekit.sampling.chain.Kernel;
import org.wedgekit.sampling.chain.Nuts;

/**
 * Grows the families of some resampled particles. Each member comes from the one before by three
 * transitions: Metropolis leaps by the difference of two other particles (ter Braak 2006), which
 * cross between modes; a few short NUTS steps, which stir a mode much narrower than the rest; and
 * NUTS proper. The mixture is our own.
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
  /** The most doublings of NUTS, proper and brief. They bound a move's cost. */
  private static final int DEEPEST = 6;

  private static final int BRIEF = 2;

  /** Leaps are cheap, since only an accepted one needs a gradient. */
  private static final int LEAPS = 6;

  /** Powers of ten: the short step is from a twentieth to about two thirds of the island's own. */
  private static final double SHORTEST = -1.3;

  private static final double LONGEST = -0.2;

  /** A resampled particle, and how many descendants it is to have. */
  record Founder(double[] position, int size, Seed seed) implements Serializable {}

  /** The descendants, family by family. */
  record Result(List<Kernel.Move> moves) implements Serializable {}

  @Override
  public Result run(Workspace workspace) {
    Density density = new Density(workspace.evaluator(), box, temperature);
    Nuts full = new Nuts(density, metric, DEEPEST);
    Nuts brief = new Nuts(density, metric, BRIEF);
    List<Kernel.Move> moves = new ArrayList<>();
    for (Founder founder : founders) {
      Evaluation evaluation = full.evaluate(founder.position);
      for (int i = 0; i < founder.size; i++) {
        UniformRandomProvider random = founder.seed.child(i).random();
        for (int leap = 0; leap < LEAPS; leap++) {
          evaluation = leap(density, evaluation, random);
        }
        double shortStep = stepSize * Math.pow(10, random.nextDouble(SHORTEST, LONGEST));
        evaluation = brief.move(evaluation, new double[] {shortStep}, random).evaluation();
        Kernel.Move move = full.move(evaluation, new double[] {stepSize}, random);
        moves.add(move);
        evaluation = move.evaluation();
      }
    }
    return new Result(moves);
  }

  /** Half the leaps change every parameter; the rest change a random few. */
  private Evaluation leap(Density density, Evaluation from, UniformRandomProvider random) {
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
    Evaluation landed = density.evaluateWithGradient(position);
    return landed.exists() ? landed : from;
  }
}
