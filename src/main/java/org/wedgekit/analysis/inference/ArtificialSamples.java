package org.wedgekit.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.analysis.draws.Parallel;
import org.wedgekit.analysis.draws.ParameterMap;
import org.wedgekit.data.Sample;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Observable;
import org.wedgekit.sampling.Seed;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Likelihood;
import org.wedgekit.statespace.Smoother;

/**
 * Samples simulated from a model, with the length and the gaps of the real one. The covariance of
 * their scores is Fisher's information, and two points give the data the same distribution only if
 * they give each sample the same likelihood. Immutable.
 */
public final class ArtificialSamples {
  private final Posterior posterior;

  private final List<double[][]> samples;

  private ArtificialSamples(Posterior posterior, List<double[][]> samples) {
    this.posterior = posterior;
    this.samples = samples;
  }

  /** Simulates at a point, from a fixed seed. */
  public static ArtificialSamples at(Posterior posterior, double[] point, int count) {
    Solution solution = Solver.of(posterior.model()).solve(posterior.valuesAt(point));
    return new ArtificialSamples(
        posterior,
        Parallel.map(
            count,
            () -> Smoother.of(solution, posterior.estimation(), posterior.sample()),
            (smoother, i) -> smoother.resample(new Seed(0).child(i).random())));
  }

  /** The same samples with one series left out. */
  ArtificialSamples without(int series) {
    return new ArtificialSamples(
        leavingOut(posterior, series),
        samples.stream().map(sample -> dropColumn(sample, series)).toList());
  }

  /** The posterior given every series but one. */
  static Posterior leavingOut(Posterior posterior, int series) {
    Estimation whole = posterior.estimation();
    List<Observable> observables = new ArrayList<>(whole.observables());
    observables.remove(series);
    Sample sample = posterior.sample();
    return Posterior.of(
        posterior.model(),
        whole.with(observables, whole.parameters()),
        sample.with(
            observables.stream().map(Observable::name).toList(),
            dropColumn(sample.values(), series)));
  }

  private static double[][] dropColumn(double[][] rows, int column) {
    return Arrays.stream(rows)
        .map(
            row ->
                IntStream.range(0, row.length)
                    .filter(i -> i != column)
                    .mapToDouble(i -> row[i])
                    .toArray())
        .toArray(double[][]::new);
  }

  /** A matrix S at a point such that S'S estimates the information. Uses every processor. */
  SimpleMatrix informationRoot(double[] point) {
    List<double[]> rows =
        Parallel.map(
            samples, this::newWorkspace, (workspace, sample) -> workspace.row(sample, point));
    return standardised(rows)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "the likelihood has no derivatives at these parameters, as on the edge of stability."))
        .cols(0, point.length);
  }

  /** Each column less its mean, over the root of the degrees of freedom; empty if not finite. */
  private static Optional<SimpleMatrix> standardised(List<double[]> rows) {
    double[] mean = new double[rows.get(0).length];
    rows.forEach(row -> Vectors.addTo(mean, 1.0 / rows.size(), row));
    SimpleMatrix centred =
        new SimpleMatrix(
            rows.stream().map(row -> Vectors.plus(row, -1, mean)).toArray(double[][]::new));
    return Optional.of(centred.divide(Math.sqrt(rows.size() - 1.0)))
        .filter(matrix -> !matrix.hasUncountable());
  }

  public Workspace newWorkspace() {
    return new Workspace();
  }

  /** Evaluates the samples' likelihoods, on one thread. */
  public final class Workspace {
    private final Likelihood likelihood = posterior.likelihood(posterior.estimation().diffuse());
    private final ParameterMap parameterMap =
        new ParameterMap(posterior.model(), posterior.names());

    /**
     * A row for each sample, of its scores and then its log likelihood, each centred across the
     * samples and scaled as a standard deviation; empty where there is no likelihood.
     */
    public Optional<SimpleMatrix> signature(double[] point) {
      return standardised(samples.stream().map(sample -> row(sample, point)).toList());
    }

    private double[] row(double[][] sample, double[] point) {
      likelihood.observe(sample);
      double value = likelihood.evaluate(parameterMap.values(point), parameterMap.slopes());
      double[] scores = new double[point.length];
      parameterMap.gather(scores);
      double[] row = Arrays.copyOf(scores, point.length + 1);
      row[point.length] = value;
      return row;
    }
  }
}
