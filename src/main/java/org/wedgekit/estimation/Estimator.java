package org.wedgekit.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.prior.Prior;
import org.wedgekit.sampling.Box;
import org.wedgekit.sampling.LocalWorkers;
import org.wedgekit.sampling.Processors;
import org.wedgekit.sampling.Sampler;
import org.wedgekit.sampling.Seed;
import org.wedgekit.sampling.Target;
import org.wedgekit.sampling.Workers;
import org.wedgekit.sampling.chain.ChainPlan;
import org.wedgekit.sampling.chain.Chains;
import org.wedgekit.sampling.mode.Basin;
import org.wedgekit.sampling.mode.Maximum;
import org.wedgekit.sampling.mode.Mode;
import org.wedgekit.sampling.mode.ModeSearch;
import org.wedgekit.sampling.smc.Islands;

/** Takes a posterior through its two phases: the search for the mode, then sampling. */
public final class Estimator {
  private static final String SEARCHING = "Finding the mode";
  private static final String SAMPLING = "Sampling";
  private static final double NEAR = 0.01;

  /** Log likelihoods that agree to this share of their size differ by rounding alone. */
  private static final double SAME_LIKELIHOOD = 1e-10;

  /** A point whose log prior is this far below the mode's gets too few draws to matter. */
  private static final double REMOTE = 9;

  /** The mode, and a state from which sampling can begin. */
  record Found(Mode mode, SamplerState state) {}

  private final Posterior posterior;
  private final Settings settings;
  private final Workers workers;
  private final Monitor monitor;
  private final Box support;
  private final Seed seed;

  Estimator(Posterior posterior, Settings settings, Workers workers, Monitor monitor) {
    this.posterior = posterior;
    this.settings = settings;
    this.workers = workers;
    this.monitor = monitor;
    this.seed = new Seed(settings.seed());
    this.support = support(posterior);
  }

  /** Where the prior is not zero, which is short of its support if its tails are cut off. */
  private static Box support(Posterior posterior) {
    if (!posterior.hasPrior()) {
      return Box.scaledBy(posterior, posterior.initial());
    }
    Box box = Box.ofPrior(posterior);
    double tail = posterior.estimation().priorTruncation();
    for (int i = 0; i < box.size(); i++) {
      Prior prior = posterior.parameters().get(i).prior().orElseThrow();
      box = box.narrowed(i, prior.quantile(tail), prior.quantile(1 - tail));
    }
    return box;
  }

  /** Estimates in memory, on all processors. The draws are those that a run folder would hold. */
  public static Estimate estimate(Posterior posterior, Settings wanted) {
    Settings settings = wanted.resolved(posterior);
    try (Workers workers = new LocalWorkers(posterior, Processors.count())) {
      Estimator estimator = new Estimator(posterior, settings, workers, Monitor.SILENT);
      Found found = estimator.findMode();
      List<List<double[]>> rows =
          Stream.<List<double[]>>generate(ArrayList::new).limit(settings.chains()).toList();
      SamplerState end =
          estimator.sample(found.state, (chain, more) -> rows.get(chain).addAll(more), state -> {});
      Draws draws = Draws.of(settings.sampler().statistics(), posterior.names(), rows);
      Summary summary =
          Summary.of(settings, found.mode, draws, end.evidence(), posterior.warnings(), List.of());
      return new Estimate(found.mode, draws, summary);
    }
  }

  Found findMode() {
    monitor.progress(SEARCHING, 0);
    Box box = support;
    for (int i = 0; i < support.size(); i++) {
      EstimatedParameter row = posterior.parameters().get(i);
      box = box.narrowed(i, row.lower(), row.upper());
      if (box.lower()[i] > box.upper()[i]) {
        throw new InputException(
            row.location(),
            "the bounds of '"
                + row.name()
                + "' leave it no value that its prior allows. Widen them.");
      }
    }
    List<Maximum> ends =
        new ModeSearch(box, posterior.initial(), posterior.hasPrior(), seed.child(0))
            .run(workers, share -> monitor.progress(SEARCHING, 0.9 * share));
    if (ends.isEmpty()) {
      throw noStart();
    }
    Mode mode = warnOfSigns(warnOfConflicts(Mode.of(ends, box, workers)));
    List<Basin> basins = posterior.hasPrior() ? Basin.around(ends, support, workers) : List.of();
    monitor.progress(SEARCHING, 1);
    return new Found(mode, SamplerState.unstarted(basins));
  }

  /** Samples to the end. After each round's draws have gone to the sink, the state is offered. */
  SamplerState sample(SamplerState saved, Sampler.Sink sink, Consumer<SamplerState> checkpoint) {
    if (settings.draws() == 0) {
      return saved;
    }
    List<Basin> basins = saved.basins();
    Sampler sampler;
    Supplier<SamplerState> state;
    if (settings.sampler() == Method.SMC) {
      Islands islands =
          new Islands(
              support,
              saved.islands(),
              settings.chains(),
              settings.draws(),
              seed.child(1),
              workers);
      sampler = islands;
      state = () -> new SamplerState(basins, List.of(), islands.state());
    } else {
      int[][] blocks =
          settings.sampler() == Method.RWMH
              ? settings.blockIndices(posterior.names())
              : new int[0][];
      ChainPlan plan = new ChainPlan(support, blocks, settings.warmup(), settings.draws());
      Chains chains =
          new Chains(plan, saved.chains(), settings.chains(), basins, seed.child(1), workers);
      sampler = chains;
      state = () -> new SamplerState(basins, chains.state(), List.of());
    }
    while (!sampler.finished()) {
      monitor.progress(SAMPLING, sampler.progress());
      sampler.advance(workers, sink);
      checkpoint.accept(state.get());
    }
    monitor.progress(SAMPLING, 1);
    return state.get();
  }

  private Mode warnOfConflicts(Mode mode) {
    List<String> pressed = new ArrayList<>();
    for (int i = 0; i < support.size(); i++) {
      double near = NEAR * support.scale()[i];
      double below = mode.point()[i] - support.lower()[i];
      double above = support.upper()[i] - mode.point()[i];
      if ((below < near && support.lower()[i] - posterior.lower(i) > near)
          || (above < near && posterior.upper(i) - support.upper()[i] > near)) {
        pressed.add(posterior.names().get(i));
      }
    }
    return pressed.isEmpty()
        ? mode
        : mode.withWarning(
            "the data push "
                + String.join(", ", pressed)
                + " to where the prior's tail is cut off (prior_trunc), so the estimate is set by"
                + " that cut. Check the model and the data's units, or widen the prior");
  }

  /** Names the parameters that matter, as a standard deviation does, only through their size. */
  private Mode warnOfSigns(Mode mode) {
    Target.Evaluator evaluator = posterior.newEvaluator();
    double rounding = SAME_LIKELIHOOD * (1 + Math.abs(mode.logLikelihood()));
    List<String> unsigned = new ArrayList<>();
    for (int i = 0; i < support.size() && posterior.hasPrior(); i++) {
      double[] point = mode.point().clone();
      point[i] = -point[i];
      if (evaluator.logPrior(point) > evaluator.logPrior(mode.point()) - REMOTE
          && Math.abs(evaluator.logLikelihood(point) - mode.logLikelihood()) < rounding) {
        point[i] = mode.point()[i] + support.scale()[i];
        if (!(Math.abs(evaluator.logLikelihood(point) - mode.logLikelihood()) < rounding)
            && Math.abs(mode.point()[i]) > 0
            && !(Math.abs(mode.point()[i]) < NEAR * mode.standardErrors()[i])) {
          unsigned.add(posterior.names().get(i));
        }
      }
    }
    return unsigned.isEmpty()
        ? mode
        : mode.withWarning(
            "the data cannot tell the sign of "
                + String.join(", ", unsigned)
                + ", as with a standard deviation, and the prior allows both. Draws of both signs cancel in means and widen bands. Give it a prior on positive values");
  }

  private NoAnswerException noStart() {
    String cause = "the prior or the gradient has no value";
    try {
      posterior.explain(posterior.initial());
    } catch (NoAnswerException e) {
      cause = e.getMessage();
    }
    return new NoAnswerException(
        "no starting point was found: the posterior has no value at the initial values, nor at any"
            + " of many thousand points tried around them. At the initial values: "
            + cause);
  }
}
