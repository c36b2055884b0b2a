package org.wedgekit.statespace;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.wedgekit.data.Sample;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Estimation;
import org.wedgekit.solution.Solution;

/**
 * What the whole sample says about the states and shocks, exact with gaps and unit roots. It always
 * uses the exact start, and the presample's observations too. One thread's workspace; making one is
 * costly, and {@link #at} moves it to other parameters cheaply.
 */
public final class Smoother {
  /**
   * Paths by period of the sample.
   *
   * @param initialState s before the first period, in the order of {@link Solution#states}
   * @param variables deviations from the steady state, by the model's variables
   * @param observables in the data's units, without measurement error, also where data are missing
   */
  public record Paths(
      double[] initialState, double[][] shocks, double[][] variables, double[][] observables) {}

  /**
   * The mean and variance of each observation given earlier periods, by period and series. They are
   * NaN where there is no observation, or it depends on a unit root's level that is not yet known.
   */
  public record Predictions(double[][] means, double[][] variances) {}

  private final StateSpace space;
  private final Likelihood likelihood;
  private final SystemMatrices matrices;
  private final int lead;
  private final int periods;

  private Smoother(StateSpace space) {
    this.space = space;
    likelihood = new Likelihood(space, Integer.MAX_VALUE);
    matrices = likelihood.matrices;
    lead = space.schedule.lead;
    periods = space.measurement.sample.length();
  }

  /** The smoother at the solution's parameters. */
  public static Smoother of(Solution solution, Estimation estimation, Sample sample) {
    Estimation exact =
        new Estimation(
            estimation.observables(),
            estimation.errors(),
            estimation.parameters(),
            Estimation.Start.EXACT,
            0,
            estimation.prefilter(),
            estimation.noConstant(),
            estimation.firstObservation(),
            estimation.priorTruncation(),
            estimation.location());
    return new Smoother(new StateSpace(solution.model(), exact, sample, false)).at(solution);
  }

  /** Moves to another solution of the same model, and returns itself. */
  public Smoother at(Solution solution) {
    likelihood.require(solution.model().parameterValues());
    return this;
  }

  /** The expected paths, given all the data. */
  public Paths smooth() {
    return simulate(condition(new Sources()));
  }

  /** Paths drawn from their distribution given all the data (Durbin and Koopman 2002). */
  public Paths draw(UniformRandomProvider random) {
    Sources drawn = drawSources(random);
    double[][] simulated = measure(drawn, random);
    for (int t = 0; t < periods; t++) {
      for (int i = 0; i < simulated[t].length; i++) {
        matrices.deviations.set(t, i, matrices.data[t][i] - simulated[t][i]);
      }
    }
    Sources conditioned = condition(drawn);
    space.measurement.deviations(matrices.data, matrices.values.values(), matrices.deviations);
    return simulate(conditioned);
  }

  /** The paths from a state of zero under the shocks, which are given by period of the sample. */
  public Paths follow(double[][] shocks) {
    Sources sources = new Sources();
    for (int t = 0; t < periods; t++) {
      for (int e = 0; e < shocks[t].length; e++) {
        sources.shocks.set(lead + t, e, shocks[t][e]);
      }
    }
    return simulate(sources);
  }

  /** An artificial sample from the model, with the real one's gaps. */
  public double[][] resample(UniformRandomProvider random) {
    return measure(drawSources(random), random);
  }

  private Sources drawSources(UniformRandomProvider random) {
    Sources drawn = new Sources();
    drawn.state.set(normal(1, likelihood.run().initial().stationary(), random));
    drawn.shocks.set(normal(lead + periods, matrices.shocks, random));
    return drawn;
  }

  private double[][] measure(Sources sources, UniformRandomProvider random) {
    double[][] values = simulate(sources).observables();
    Matrix errors = normal(periods, matrices.errors, random);
    for (int t = 0; t < periods; t++) {
      for (int i = 0; i < values[t].length; i++) {
        values[t][i] += Double.isNaN(matrices.data[t][i]) ? Double.NaN : errors.get(t, i);
      }
    }
    return values;
  }

  /** The one-step predictions. */
  public Predictions predictions() {
    KalmanFilter filter = forward();
    double[][] data = space.measurement.sample.values();
    Predictions predictions = new Predictions(blank(), blank());
    DiffuseFit fit = new DiffuseFit(filter.fit.mixing.rows() - 1);
    for (int t = 0; t < periods; t++) {
      Step step = filter.step(t + lead);
      Step.Result result = filter.result(t + lead);
      fit.fit(1 / likelihood.run().initial().padding());
      for (int i = 0; i < step.observed; i++) {
        Matrix error = new Matrix(1, step.means);
        double variance = 0;
        for (int j = 0; j <= i; j++) {
          error.addRow(0, result.rows.get(j, i), result.surprises, j);
          variance += result.rows.get(j, i) * result.rows.get(j, i);
        }
        double deviation = Math.sqrt(variance);
        error.scale(1 / deviation);
        if (fit.determines(error, 0)) {
          for (int k = 1; k < step.means; k++) {
            variance += Math.pow(deviation * error.dot(0, fit.mixing, k), 2);
          }
          int series = step.series[i];
          predictions.means[t][series] = data[t][series] + deviation * error.dot(0, fit.mixing, 0);
          predictions.variances[t][series] = variance;
        }
      }
      fit.add(result.surprises);
    }
    return predictions;
  }

  /**
   * Each observation without its measurement error, given the data up to its own period; NaN where
   * there is no observation.
   */
  public double[][] filtered() {
    KalmanFilter filter = forward();
    double[][] filtered = blank();
    DiffuseFit fit = new DiffuseFit(filter.fit.mixing.rows() - 1);
    for (int t = 0; t < periods; t++) {
      Step step = filter.step(t + lead);
      Step.Result result = filter.result(t + lead);
      fit.add(result.surprises);
      fit.fit(1 / likelihood.run().initial().padding());
      Matrix surprise = new Matrix(1, step.observed);
      surprise.product(fit.mixing.rows(0, 1), result.surprises.t());
      Matrix whitener = new Matrix(step.observed, step.observed);
      Cholesky.whitener(result.rows, whitener);
      for (int i = 0; i < step.observed; i++) {
        int series = step.series[i];
        filtered[t][series] = matrices.data[t][series];
        for (int j = 0; j < step.observed; j++) {
          filtered[t][series] +=
              matrices.errors.get(series, step.series[j]) * surprise.dot(0, whitener.t(), j);
        }
      }
    }
    return filtered;
  }

  private double[][] blank() {
    double[][] values = new double[periods][space.measurement.count()];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
    return values;
  }

  private KalmanFilter forward() {
    KalmanFilter filter = likelihood.run().filter();
    filter.forward(filter.length(), likelihood.run().initial().padding(), true);
    return filter;
  }

  /** What moves the economy: the state before the earliest window opens, and the shocks since. */
  private final class Sources {
    private final Matrix state = new Matrix(1, space.states);
    private final Matrix shocks = new Matrix(lead + periods, matrices.shocks.rows());
  }

  /** Adds to the sources their expectation given the current deviations of the data. */
  private Sources condition(Sources sources) {
    KalmanFilter filter = forward();
    Matrix scores = new Matrix(filter.length(), space.loadings.rows());
    filter.startScores.all().clear();
    filter.backward(1, scores);
    Matrix byShock = new Matrix(scores.rows(), matrices.shocks.rows());
    byShock.product(scores, matrices.onShocks);
    sources.shocks.addProduct(1, byShock, matrices.shocks);
    sources.state.addProduct(1, filter.startScores.means().rows(0, 1), filter.start.covariance());
    sources.state.addProduct(1, filter.fit.mixing.rows(0, 1), filter.start.means());
    return sources;
  }

  private Paths simulate(Sources sources) {
    int states = space.states;
    Matrix inputs = new Matrix(lead + periods + 1, matrices.policy.loadings().columns());
    inputs.setRow(0, sources.state, 0);
    inputs.block(0, lead + periods, states, sources.shocks.columns()).set(sources.shocks);
    int[] columns = space.system.stateColumns();
    for (int t = 0; t < lead + periods; t++) {
      for (int s = 0; s < states; s++) {
        inputs.set(t + 1, s, inputs.dot(t, matrices.policy.loadings(), columns[s]));
      }
    }
    Matrix current = inputs.rows(lead, periods);
    Matrix variables = new Matrix(periods, space.model.variables().size());
    variables.product(current, matrices.policy.loadings().rows(0, variables.columns()).t());
    double[][] observables = blank();
    for (int t = 0; t < periods; t++) {
      for (int i = 0; i < space.windows.length; i++) {
        observables[t][i] = space.measurement.mean(matrices.values.values(), t, i);
        for (int lag = 0; lag < space.windows[i]; lag++) {
          observables[t][i] += inputs.dot(lead + t - lag, matrices.rows, space.firstRows[i] + lag);
        }
      }
    }
    return new Paths(
        current.columns(0, states).toArrays()[0],
        sources.shocks.rows(lead, periods).toArrays(),
        variables.toArrays(),
        observables);
  }

  /** Rows of independent draws with a covariance that may be singular. */
  private static Matrix normal(int count, Matrix covariance, UniformRandomProvider random) {
    Matrix root = Cholesky.semidefinite(covariance);
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    Matrix standard = new Matrix(count, root.rows());
    for (int t = 0; t < count; t++) {
      for (int i = 0; i < root.rows(); i++) {
        standard.set(t, i, gaussian.sample());
      }
    }
    Matrix draws = new Matrix(count, root.columns());
    draws.product(standard, root);
    return draws;
  }
}
