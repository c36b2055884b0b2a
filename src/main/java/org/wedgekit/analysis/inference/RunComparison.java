package org.wedgekit.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.statespace.Likelihood;
import org.wedgekit.statespace.StateSpace;

/**
 * Runs on the same data, by their marginal likelihoods. As in Dynare, parameters without a solution
 * have a likelihood of zero, and the prior is not scaled up to make up for them.
 *
 * @param method the most reliable of the methods that every run has; empty if there is none
 */
public record RunComparison(List<Entry> entries, Optional<Approach> method, List<String> warnings) {
  private static final int FEWEST_EFFECTIVE_DRAWS = 50;

  /** The methods, the most reliable first. */
  public enum Approach {
    SMC,
    HARMONIC_MEAN,
    LAPLACE
  }

  /** A log marginal likelihood and its error from simulation, which Laplace's does not have. */
  public record Value(double log, double standardError) {}

  /** A run's value by each method that gives one. */
  public record Entry(String name, Map<Approach, Value> values) {}

  public static RunComparison of(List<Run> runs) {
    runs.forEach(run -> requireComparable(run, runs.get(0)));
    List<String> warnings = new ArrayList<>();
    List<Entry> entries = runs.stream().map(run -> entry(run, warnings)).toList();
    if (runs.stream().map(RunComparison::start).distinct().count() > 1) {
      warnings.add(
          "the runs differ in their number of unit roots or in how the filter starts. The scale of a"
              + " diffuse likelihood is a convention, so their difference is not evidence.");
    }
    Optional<Approach> method =
        Arrays.stream(Approach.values())
            .filter(
                approach -> entries.stream().allMatch(entry -> entry.values.containsKey(approach)))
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
    return method.map(entry.values::get).map(Value::log).orElse(Double.NaN);
  }

  private static Entry entry(Run run, List<String> warnings) {
    String name = run.folder().toString();
    Map<Approach, Value> values = new EnumMap<>(Approach.class);
    run.summary()
        .evidence()
        .ifPresent(
            evidence ->
                values.put(
                    Approach.SMC,
                    new Value(evidence.logMarginalLikelihood(), evidence.standardError())));
    Optional<HarmonicMean> harmonic = HarmonicMean.of(run.problem().posterior(), run.draws());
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
    return new Entry(name, values);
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
    StateSpace space = StateSpace.of(posterior.model(), posterior.estimation(), posterior.sample());
    double[] parameters = posterior.modelAt(run.mode().point()).parameterValues();
    return List.of(
        posterior.estimation().start(),
        new Likelihood(space, Integer.MAX_VALUE).unitRoots(parameters));
  }
}
