package org.wedgekit.estimation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.prior.Prior;
import org.wedgekit.sampling.Target;
import org.wedgekit.solution.steady.Continuum;
import org.wedgekit.statespace.Drift;
import org.wedgekit.statespace.Likelihood;
import org.wedgekit.statespace.Mismatch;
import org.wedgekit.statespace.StateSpace;

/**
 * The prior and the likelihood of a model's estimated parameters. Under maximum likelihood the
 * prior is 1 inside the parameters' bounds. Immutable.
 */
public final class Posterior implements Target {
  private static final int MOST_PROBES = 2000;

  /**
   * Relative to a value: far above the tolerance of a steady state, and too small to cost a
   * solution.
   */
  private static final double NUDGE = 1e-3;

  private final Model model;
  private final Estimation estimation;
  private final Sample sample;
  private final StateSpace space;
  private final List<EstimatedParameter> parameters;

  /** Where each estimated parameter stands among the model's. */
  private final int[] positions;

  /** Empty under maximum likelihood. */
  private final Prior[] priors;

  /** Outside these the prior is zero: its support, less the truncated tails. */
  private final double[] least;

  private final double[] most;
  private final int unitRoots;
  private final Drift drift;

  private Posterior(Model model, Estimation estimation, Sample sample) {
    this.model = model;

    this.sample = sample;

    parameters = estimation.parameters();
    List<String> all = model.parameterNames();
    positions = names().stream().mapToInt(name -> Names.indexOf("parameter", name, all)).toArray();
    priors = parameters.stream().flatMap(row -> row.prior().stream()).toArray(Prior[]::new);
    for (EstimatedParameter row : parameters) {
      if (row.prior().isEmpty() && hasPrior()) {
        throw new InputException(
            row.location(),
            "'" + row.name() + "' has no prior, but others have. Give all of them one, or none.");
      }
    }
    least = new double[positions.length];
    most = new double[positions.length];
    double tail = estimation.priorTruncation();
    Arrays.setAll(least, i -> hasPrior() ? Math.max(lower(i), priors[i].quantile(tail)) : lower(i));
    Arrays.setAll(most, i -> hasPrior() ? priors[i].quantile(1 - tail) : upper(i));
    StateSpace plain =
        StateSpace.of(model, estimation.with(estimation.forcing().withDrift(Set.of())), sample);
    unitRoots = countUnitRoots(plain);
    drift =
        model.steadyState().checked() && unitRoots == 0
            ? Drift.NONE
            : Drift.of(
                model, estimation, sample, List.of(allValues(initial()), allValues(nearInitial())));
    this.estimation = estimation.with(estimation.forcing().withDrift(drift.equations()));
    space = drift.equations().isEmpty() ? plain : StateSpace.of(model, this.estimation, sample);
  }

  /** The posterior given a sample with a column for each observable, in order. */
  public static Posterior of(Model model, Estimation estimation, Sample sample) {
    return new Posterior(model, estimation, sample);
  }

  /** The number of unit roots at the initial values, or else at the first point that solves. */
  private int countUnitRoots(StateSpace plain) {
    Likelihood likelihood = new Likelihood(plain, Integer.MAX_VALUE);
    int count = likelihood.solve(allValues(initial()));
    count = count >= 0 ? count : likelihood.solve(model.parameterValues());
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
    for (int probe = 0; count < 0 && probe < MOST_PROBES && positions.length > 0; probe++) {
      count = likelihood.solve(allValues(drawFromPrior(random)));
    }
    return count >= 0 ? count : Integer.MAX_VALUE;
  }

  /** The model, with the file's own values of the estimated parameters. */
  public Model model() {
    return model;
  }

  public Estimation estimation() {
    return estimation;
  }

  public Sample sample() {
    return sample;
  }

  public List<EstimatedParameter> parameters() {
    return parameters;
  }

  public boolean hasPrior() {
    return priors.length > 0;
  }

  /** The initial values, in a new array. */
  public double[] initial() {
    return parameters.stream().mapToDouble(EstimatedParameter::initial).toArray();
  }

  /** A point close to the initial values at which no parameter is zero, or equal to another. */
  double[] nearInitial() {
    double[] point = initial();
    for (int i = 0; i < point.length; i++) {
      double step = NUDGE * (1 + Math.sin(i + 1.0) / 2) * (point[i] == 0 ? 1 : -point[i]);
      point[i] += point[i] + step >= least[i] && point[i] + step <= most[i] ? step : -step;
    }
    return point;
  }

  /** A point by name. */
  public Map<String, Double> valuesAt(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach(row -> values.put(row.name(), point[values.size()]));
    return values;
  }

  public Model modelAt(double[] point) {
    return model.withParameters(valuesAt(point));
  }

  /** The values of all the model's parameters at a point. */
  public double[] allValues(double[] point) {
    return modelAt(point).parameterValues();
  }

  /**
   * The log likelihood at a point.
   *
   * @throws NoAnswerException naming the cause, where there is none
   */
  public double explain(double[] point) {
    return likelihood(estimation.diffuse()).require(allValues(point));
  }

  /**
   * A workspace for the likelihood with a given diffuse constant, in all the model's parameters.
   */
  public Likelihood likelihood(Estimation.Diffuse diffuse) {
    return new Likelihood(space, unitRoots, diffuse);
  }

  /** Whether the filter starts with a diffuse part. */
  public boolean isDiffuse() {
    return unitRoots > 0 && estimation.start() == Estimation.Start.EXACT;
  }

  /**
   * The log prior at a point.
   *
   * @throws InputException naming the row, if a parameter lies where its prior is zero
   */
  public double requireLogPrior(double[] point) {
    for (int i = 0; i < point.length; i++) {
      boolean inside = point[i] >= least[i] && point[i] <= most[i];
      if (!inside || (hasPrior() && !Double.isFinite(priors[i].logDensity(point[i])))) {
        throw new InputException(
            parameters.get(i).location(),
            String.format(
                Locale.ROOT,
                "the value %s of '%s' is not between %.6g and %.6g, where its prior lies. Change"
                    + " the initial value or the prior.",
                point[i],
                parameters.get(i).name(),
                least[i],
                most[i]));
      }
    }
    return newEvaluator().logPrior(point);
  }

  /** Warnings about how the model meets its data, at the initial values. */
  public List<String> warnings() {
    return Stream.of(
            drift.warnings(),
            Mismatch.warnings(space, allValues(initial())),
            DiffuseChecks.warnings(this),
            Continuum.warnings(modelAt(initial())))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<String> names() {
    return parameters.stream().map(EstimatedParameter::name).toList();
  }

  @Override
  public double lower(int parameter) {
    EstimatedParameter row = parameters.get(parameter);
    double lower = hasPrior() ? priors[parameter].quantile(0) : row.lower();
    return row.deviation() ? Math.max(0, lower) : lower;
  }

  @Override
  public double upper(int parameter) {
    return hasPrior() ? priors[parameter].quantile(1) : parameters.get(parameter).upper();
  }

  /**
   * Without priors it is uniform between the bounds, and near the initial value where one lacks.
   */
  @Override
  public double[] drawFromPrior(UniformRandomProvider random) {
    double[] point = initial();
    for (int i = 0; i < point.length; i++) {
      if (hasPrior()) {
        point[i] = priors[i].sample(random);
      } else {
        double reach = point[i] == 0 ? 1 : Math.abs(point[i]);
        double from = Double.isFinite(least[i]) ? least[i] : point[i] - reach;
        double to = Double.isFinite(most[i]) ? most[i] : point[i] + reach;
        point[i] = from + (to - from) * random.nextDouble();
      }
    }
    return point;
  }

  @Override
  public Evaluator newEvaluator() {
    return new Workspace();
  }

  private final class Workspace implements Evaluator {
    private final Likelihood likelihood = new Likelihood(space, unitRoots);
    private final double[] values = model.parameterValues();
    private final double[] slopes = new double[values.length];

    @Override
    public double logPrior(double[] point) {
      double sum = 0;
      for (int i = 0; i < point.length; i++) {
        if (!(point[i] >= least[i] && point[i] <= most[i])) {
          return Double.NEGATIVE_INFINITY;
        }
        sum += hasPrior() ? priors[i].logDensity(point[i]) : 0;
      }
      return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double logPrior(double[] point, double[] gradient) {
      for (int i = 0; i < point.length; i++) {
        gradient[i] = hasPrior() ? priors[i].logDensitySlope(point[i]) : 0;
      }
      return logPrior(point);
    }

    @Override
    public double logLikelihood(double[] point) {
      return likelihood.evaluate(place(point));
    }

    @Override
    public double logLikelihood(double[] point, double[] gradient) {
      double value = likelihood.evaluate(place(point), slopes);
      for (int i = 0; i < point.length; i++) {
        gradient[i] = slopes[positions[i]];
        if (!Double.isFinite(gradient[i])) {
          return Double.NEGATIVE_INFINITY;
        }
      }
      return value;
    }

    private double[] place(double[] point) {
      for (int i = 0; i < point.length; i++) {
        values[positions[i]] = point[i];
      }
      return values;
    }
  }
}
