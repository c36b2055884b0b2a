package org.wedgekit.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.DiffuseChecks;
import org.wedgekit.estimation.Estimate;
import org.wedgekit.estimation.Estimator;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Estimation;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.statespace.Likelihood;

/**
 * Runs on the same data, by their marginal likelihoods. As in Dynare, parameters without a solution
 * have a likelihood of zero, and the prior is not scaled up to make up for them.
 *
 * <p>With unit roots, Dynare's constant depends on how a model is written. The odds then rest on
 * the likelihood of Francke, Koopman and de Vos (2010), which does not.
 *
 * @param method the most reliable of the methods that every run has; empty if there is none
 */
public record RunComparison(List<Entry> entries, Optional<Approach> method, List<String> warnings) {
  private static final int FEWEST_EFFECTIVE_DRAWS = 50;

  /**
   * Draws are reweighted to the other likelihood only if its log differs by this little among them.
   */
  private static final double MOST_SPREAD = 0.1;

  /** The methods, the most reliable first. */
  public enum Approach {
    SMC,
    HARMONIC_MEAN,
    LAPLACE
  }

  /** A log marginal likelihood and its error from simulation, which Laplace's does not have. */
  public record Value(double log, double standardError) {}

  /**
   * A run's value by each method that gives one.
   *
   * @param values by the likelihood with which it was estimated
   * @param compared by the likelihood on which the odds rest
   */
  public record Entry(String name, Map<Approach, Value> values, Map<Approach, Value> compared) {}

  public static RunComparison of(List<Run> runs, Monitor monitor) {
    runs.forEach(run -> requireComparable(run, runs.get(0)));
    List<String> warnings = new ArrayList<>();
    List<Entry> entries =
        runs.stream().map(run -> entry(run, runs.size() > 1, warnings, monitor)).toList();
    if (runs.stream().map(RunComparison::start).distinct().count() > 1) {
      warnings.add(
          "the runs differ in their number of unit roots or in how the filter starts. The scale of a"
              + " diffuse likelihood is a convention, so their difference is not evidence.");
    } else if (runs.size() > 1
        && runs.get(0).problem().posterior().estimation().start() == Estimation.Start.WIDE) {
      warnings.add(
          "lik_init=2 starts each state with a variance of 10, whatever its units, so the odds depend on how each model scales its states. Estimate without it, and with diffuse_filter if there are unit roots.");
    }
    Optional<Approach> method =
        Arrays.stream(Approach.values())
            .filter(
                approach ->
                    entries.stream().allMatch(entry -> entry.compared.containsKey(approach)))
            .findFirst();
    if (method.isEmpty()) {
      warnings.add(
          "no method gives a marginal likelihood for every run. Laplace's needs a regular mode and the"
              + " harmonic mean more draws; `estimate --sampler smc` always gives one.");
    }
    return new RunComparison(entries, method, warnings);
  }

  /** An entry's log marginal likelihood less the highest. */
  public double logBayesFactor(Entry entry) {
    return log(entry) - entries.stream().mapToDouble(this::log).max().orElseThrow();
  }

  /** An entry's posterior probability, if all were equally likely beforehand. */
  public double probability(Entry entry) {
    return 1 / entries.stream().mapToDouble(other -> Math.exp(log(other) - log(entry))).sum();
  }

  private double log(Entry entry) {
    return method.map(entry.compared::get).map(Value::log).orElse(Double.NaN);
  }

  private static Entry entry(Run run, boolean compares, List<String> warnings, Monitor monitor) {
    String name = run.folder().toString();
    Posterior posterior = run.problem().posterior();
    Map<Approach, Value> values =
        values(name, posterior, new Estimate(run.mode(), run.draws(), run.summary()), warnings);
    List<String> cut =
        posterior.parameters().stream()
            .filter(EstimatedParameter::losesPriorMass)
            .map(EstimatedParameter::name)
            .toList();
    if (!cut.isEmpty()) {
      warnings.add(
          "the prior of "
              + String.join(", ", cut)
              + " in "
              + name
              + " is cut at zero and not scaled up, so its marginal likelihood and odds lose the share that was cut: a half for each prior centred on zero. Give it a prior on positive values.");
    }
    if (!compares
        || !posterior.isDiffuse()
        || posterior.estimation().diffuse() == Estimation.Diffuse.MARGINAL) {
      return new Entry(name, values, values);
    }
    Optional<Value> shift = shift(run);
    if (shift.isPresent()) {
      Map<Approach, Value> shifted = new EnumMap<>(values);
      shifted.replaceAll(
          (approach, value) ->
              new Value(
                  value.log + shift.get().log,
                  Math.hypot(value.standardError, shift.get().standardError)));
      return new Entry(name, values, shifted);
    }
    String phase = "Estimating " + name + " again";
    monitor.progress(phase, 0);
    Posterior marginal =
        Posterior.of(
            posterior.model(),
            posterior.estimation().with(Estimation.Diffuse.MARGINAL),
            posterior.sample());
    Estimate again = Estimator.estimate(marginal, run.settings());
    monitor.progress(phase, 1);
    warnings.add(
        "the diffuse constant of "
            + name
            + " moves with its parameters, so for the odds it was estimated again with diffuse_likelihood=marginal. Its own draws are of another posterior."
            + (again.summary().converged() ? "" : " " + again.summary().verdict()));
    return new Entry(name, values, values(name, marginal, again, warnings));
  }

  /**
   * What the other likelihood adds to a run's log marginal likelihood: the log of their mean ratio
   * over the posterior. Empty if that ratio moves too much for the run to say.
   */
  private static Optional<Value> shift(Run run) {
    Posterior posterior = run.problem().posterior();
    boolean constant = !DiffuseChecks.constantMoves(posterior, run.mode().point());
    List<double[]> points =
        constant ? List.of(run.mode().point()) : run.draws().points(Ensemble.USUAL_DRAWS);
    Likelihood own = posterior.likelihood(Estimation.Diffuse.DYNARE);
    Likelihood marginal = posterior.likelihood(Estimation.Diffuse.MARGINAL);
    double[] logs =
        points.stream()
            .map(posterior::allValues)
            .mapToDouble(values -> marginal.evaluate(values) - own.evaluate(values))
            .toArray();
    double spread = Math.sqrt(StatUtils.variance(logs));
    if (!(spread < MOST_SPREAD) || !(constant || run.summary().converged())) {
      return Optional.empty();
    }
    double effective =
        constant
            ? 1
            : run.summary().parameters().values().stream()
                .mapToDouble(Marginal::essBulk)
                .reduce(logs.length, Math::min);
    double centre = StatUtils.mean(logs);
    return Optional.of(
        new Value(
            centre
                + Math.log(
                    Arrays.stream(logs).map(log -> Math.exp(log - centre)).average().orElseThrow()),
            spread / Math.sqrt(effective)));
  }

  private static Map<Approach, Value> values(
      String name, Posterior posterior, Estimate run, List<String> warnings) {
    Map<Approach, Value> values = new EnumMap<>(Approach.class);
    run.summary()
        .evidence()
        .ifPresent(
            evidence ->
                values.put(
                    Approach.SMC,
                    new Value(evidence.logMarginalLikelihood(), evidence.standardError())));
    Optional<HarmonicMean> harmonic = HarmonicMean.of(posterior, run.draws());
    harmonic.ifPresent(
        mean ->
            values.put(
                Approach.HARMONIC_MEAN,
                new Value(mean.logMarginalLikelihood(), mean.standardError())));
    if (harmonic.filter(mean -> mean.effectiveDraws() < FEWEST_EFFECTIVE_DRAWS).isPresent()) {
      warnings.add(
          "the harmonic mean of "
              + name
              + " rests on about "
              + Math.round(harmonic.get().effectiveDraws())
              + " draw(s), so its error may be far larger than stated. Take more draws, or use SMC.");
    }
    if (Double.isFinite(run.mode().laplace())) {
      values.put(Approach.LAPLACE, new Value(run.mode().laplace(), Double.NaN));
    }
    return values;
  }

  private static void requireComparable(Run run, Run first) {
    Location folder = new Location(run.folder().toString(), 0);
    if (!run.hasPrior()) {
      throw new InputException(
          folder, "a run without priors has no marginal likelihood. Estimate it with priors.");
    }
    if (!data(run).equals(data(first))) {
      throw new InputException(
          folder,
          "its series, sample or presample differ from those of "
              + first.folder()
              + ". Marginal likelihoods compare models of the same data: estimate both on the same.");
    }
  }

  /** The data that the likelihood counts, whatever the series' names and order. */
  private static List<Object> data(Run run) {
    Posterior posterior = run.problem().posterior();
    Sample sample = posterior.sample();
    Map<List<Float>, Long> series =
        IntStream.range(0, sample.names().size())
            .mapToObj(
                i -> Arrays.stream(sample.column(i)).mapToObj(value -> (float) value).toList())
            .collect(Collectors.groupingBy(values -> values, Collectors.counting()));
    return List.of(series, posterior.estimation().presample(), posterior.estimation().prefilter());
  }

  private static List<Object> start(Run run) {
    Posterior posterior = run.problem().posterior();
    Likelihood likelihood = posterior.likelihood(posterior.estimation().diffuse());
    return List.of(
        posterior.estimation().start(),
        likelihood.determinedLevels(posterior.allValues(run.mode().point())));
  }
}
