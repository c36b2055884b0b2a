package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.wedgekit.data.Sample;
import org.wedgekit.linalg.Cholesky;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.model.Estimation;
import org.wedgekit.solution.Scales;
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
   * @param shocks the random shocks alone
   * @param variables deviations from the steady state, by the model's variables
   * @param observables in the data's units, without measurement error, also where data are missing
   */
  public record Paths(
      double[] initialState, double[][] shocks, double[][] variables, double[][] observables) {
    /** These paths plus a multiple of others. */
    public Paths plus(double factor, Paths other) {
      return new Paths(
          Vectors.plus(initialState, factor, other.initialState),
          plus(shocks, factor, other.shocks),
          plus(variables, factor, other.variables),
          plus(observables, factor, other.observables));
    }

    private static double[][] plus(double[][] first, double factor, double[][] second) {
      double[][] sum = new double[first.length][];
      Arrays.setAll(sum, t -> Vectors.plus(first[t], factor, second[t]));
      return sum;
    }
  }

  private final StateSpace space;
  private final Likelihood likelihood;
  private final SystemMatrices matrices;
  private final int lead;
  private final int periods;
  private final Course course;
  private Paths means;

  private Smoother(StateSpace space, Solution solution) {
    this.space = space;
    likelihood = new Likelihood(space, Integer.MAX_VALUE);
    matrices = likelihood.matrices;
    lead = space.schedule.lead;
    periods = space.measurement.sample.length();
    course = new Course(space.loadings, lead + periods, 1);
    means = meansAt(solution);
  }

  /** The smoother at the solution's parameters. */
  public static Smoother of(Solution solution, Estimation estimation, Sample sample) {
    return new Smoother(
        new StateSpace(solution.model(), estimation.exact(), sample, false), solution);
  }

  /** Moves to another solution of the same model, and returns itself. */
  public Smoother at(Solution solution) {
    means = meansAt(solution);
    return this;
  }

  private Paths meansAt(Solution solution) {
    likelihood.require(solution.model().parameterValues());
    ForcedPath forced = likelihood.link.forced;
    Paths paths = forced == null ? respond(new Sources()) : read(forced.course, forced.offset);
    return new Paths(
        paths.initialState,
        new double[periods][matrices.shocks.rows()],
        paths.variables,
        likelihood.link.means.toArrays());
  }

  /** The paths if no random shock ever struck: constants, trends, drifts and known paths. */
  public Paths means() {
    return means;
  }

  /** The part of {@link #means} that one shock's known path causes. */
  public Paths known(String shock) {
    if (!space.forcing.forcing.paths().containsKey(shock)) {
      return respond(new Sources());
    }
    ForcedPath forced = new ForcedPath(matrices);
    forced.evaluate(false, shock::equals, null);
    return read(forced.course, forced.offset);
  }

  /**
   * The responses to those combinations of the unit roots' levels that the data leave open. Any
   * multiple of them can be added to the smoothed paths.
   */
  public List<Paths> open() {
    DiffuseDirections diffuse = likelihood.run().initial().diffuse;
    Matrix combinations = new Matrix(diffuse.count(), diffuse.count());
    int count = forward().fit.sort(combinations);
    List<Paths> responses = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Sources sources = new Sources();
      for (int j = 0; j < diffuse.count(); j++) {
        sources.state.addRow(
            0, combinations.get(k, j) * diffuse.scale(j), likelihood.unitRoots.basis(), j);
      }
      Paths response = respond(sources);
      clean(response.variables, combinations, k, (j, i) -> likelihood.unitRoots.size(j, i));
      clean(
          response.observables,
          combinations,
          k,
          (j, i) -> space.loadings.bound(i, matrices.values.values(), likelihood.unitRoots, j));
      responses.add(response);
    }
    return responses;
  }

  /**
   * Sets to zero what is rounding error beside the bounds, by direction and column, on its parts.
   */
  private void clean(
      double[][] paths, Matrix combinations, int row, ToDoubleBiFunction<Integer, Integer> bounds) {
    DiffuseDirections diffuse = likelihood.run().initial().diffuse;
    for (int i = 0; i < paths[0].length; i++) {
      double bound = 0;
      for (int j = 0; j < diffuse.count(); j++) {
        bound += Math.abs(combinations.get(row, j)) * diffuse.scale(j) * bounds.applyAsDouble(j, i);
      }
      for (double[] period : paths) {
        period[i] = bound > 0 && Math.abs(period[i]) > Scales.NEGLIGIBLE * bound ? period[i] : 0;
      }
    }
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
    likelihood.link.subtract();
    return simulate(conditioned);
  }

  /** The response to shocks alone, which are given by period of the sample. */
  public Paths follow(double[][] shocks) {
    Sources sources = new Sources();
    for (int t = 0; t < periods; t++) {
      for (int e = 0; e < shocks[t].length; e++) {
        sources.shocks.set(lead + t, e, shocks[t][e]);
      }
    }
    return respond(sources);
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

  /** What earlier periods alone say, until the next call on this smoother. */
  public Filtering filtering() {
    return new Filtering(matrices, forward());
  }

  private KalmanFilter forward() {
    KalmanFilter filter = likelihood.run().filter();
    filter.forward(filter.length(), true);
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
    filter.startAdjoint.all().clear();
    filter.backward(1, scores);
    Matrix byShock = new Matrix(scores.rows(), matrices.shocks.rows());
    byShock.product(scores, matrices.onShocks);
    sources.shocks.addProduct(1, byShock, matrices.shocks);
    sources.state.addProduct(1, filter.startAdjoint.means().rows(0, 1), filter.start.covariance());
    sources.state.addProduct(1, filter.fit.mixing.rows(0, 1), filter.start.means());
    return sources;
  }

  private Paths simulate(Sources sources) {
    return respond(sources).plus(1, means);
  }

  private Paths respond(Sources sources) {
    course.inputs.setRow(0, sources.state, 0);
    course.inputs.columns(space.states, sources.shocks.columns()).set(sources.shocks);
    course.follow(matrices.rows);
    return read(course, lead);
  }

  /** The paths in a course that has been followed, from its period that is the sample's first. */
  private Paths read(Course followed, int first) {
    Matrix inputs = followed.inputs.rows(first, periods);
    double[][] observables = new double[periods][space.measurement.count()];
    for (int t = 0; t < periods; t++) {
      int period = first + t;
      Arrays.setAll(observables[t], i -> followed.sum(i, period, 0));
    }
    return new Paths(
        inputs.block(0, 1, 0, space.states).toArrays()[0],
        inputs.columns(space.states, matrices.shocks.rows()).toArrays(),
        matrices.variables(inputs),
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
