package org.wedgekit.sampling.chain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wedgekit.sampling.Density.Site;
import org.wedgekit.sampling.Metric;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workspace;

/**
 * Advances a chain for a while. The clock decides only where the leg ends, never what is drawn.
 *
 * <p>In warm-up each step size follows {@code log h += 2 (accepted - aim) / (t + 3)^0.75}, where t
 * counts from the last change of the metric.
 */
record Leg(ChainPlan plan, List<Shortcut> shortcuts, Chain chain, long nanoseconds)
    implements Task<Leg.Result> {
  private static final int MOST_NUMBERS = 250_000;

  /** NUTS tries a shortcut with a chance that grows with its step, since it then takes fewer. */
  private static final double CROSSINGS_PER_SQUARED_STEP = 5;

  private static final double MOST_CROSSINGS = 0.8;

  /** The chain at the end of the leg, and the draws that it kept on the way. */
  record Result(Chain chain, List<double[]> rows) implements Serializable {}

  @Override
  public Result run(Workspace workspace) {
    long began = System.nanoTime();
    int size = plan.box().size();
    long[] windows = plan.windows();
    Metric metric = chain.metric();
    double[] stepSizes = chain.stepSizes().clone();
    ShapeEstimate shape = chain.shape().copy();
    Kernel kernel = plan.kernel(workspace, metric);
    Site site = kernel.site(chain.position());
    List<double[]> rows = new ArrayList<>();
    long iteration = chain.iteration();
    do {
      UniformRandomProvider random = chain.seed().child(iteration).random();
      double chance =
          CROSSINGS_PER_SQUARED_STEP * stepSizes[0] * stepSizes[0] * Math.sqrt(shortcuts.size());
      if (plan.nuts() && random.nextDouble() < Math.min(chance, MOST_CROSSINGS)) {
        Shortcut shortcut = shortcuts.get(random.nextInt(shortcuts.size()));
        Crossing crossing = new Crossing(plan.density(workspace), metric, shortcut);
        Optional<Site> across = crossing.attempt(site, stepSizes[0], random);
        if (across.isPresent()) {
          site = across.get();
          metric = shortcut.mirror().reflect(metric);
          kernel = plan.kernel(workspace, metric);
        }
      }
      Kernel.Move move = kernel.move(site, stepSizes, random);
      site = move.site();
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
        stepSizes[b] *= Math.exp(2 * surplus / Math.pow(age + 3.0, 0.75));
      }
      if (window > 0 && window < windows.length) {
        shape.add(site, metric);
      }
      if (found > 0) {
        metric = shape.improve(metric, plan.priorDraws());
        shape = ShapeEstimate.empty(window + 1 < windows.length ? size : 0);
        kernel = plan.kernel(workspace, metric);
      }
    } while (iteration < plan.iterations()
        && rows.size() < MOST_NUMBERS / (size + 10)
        && System.nanoTime() - began < nanoseconds);
    return new Result(
        new Chain(chain.seed(), iteration, site.position(), metric, stepSizes, shape), rows);
  }
}
