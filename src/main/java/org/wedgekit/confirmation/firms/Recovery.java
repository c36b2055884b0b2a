package org.wedgekit.confirmation.firms;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.estimation.Estimate;
import org.wedgekit.estimation.Estimator;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Settings;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;

/**
 * What an econometrician would learn: the posterior of the wedge model's responses, given simulated
 * data, beside the nonlinear economy's true ones.
 *
 * @param bands by shock and then variable
 */
public record Recovery(Estimate estimate, Map<String, Map<String, Band>> bands) {
  /** Ten years. */
  public static final int QUARTERS = 41;

  private static final int SOLVED_DRAWS = 400;

  /** The true response, and the posterior's median and 90% band, each by quarter. */
  public record Band(double[] truth, double[] lower, double[] median, double[] upper) {
    private static Band of(double[] truth, List<double[]> draws) {
      return new Band(truth, percentile(draws, 5), percentile(draws, 50), percentile(draws, 95));
    }

    /** The share of quarters in which the band holds the truth, of those in which it has width. */
    public double coverage() {
      double peak = Vectors.peak(truth);
      return IntStream.range(0, truth.length)
          .filter(t -> upper[t] - lower[t] > 1e-9 * peak)
          .mapToDouble(t -> lower[t] <= truth[t] && truth[t] <= upper[t] ? 1 : 0)
          .average()
          .orElse(Double.NaN);
    }
  }

  /** Estimates from the written files alone, as {@code wedge estimate} would. */
  public static Recovery of(FittedWedges wedges, Path model, Settings settings) {
    Posterior posterior =
        Problem.load(ModelReader.read(model), List.of(), TableOptions.NONE).posterior();
    Estimate estimate = Estimator.estimate(posterior, settings);
    Solver solver = Solver.of(posterior.model());
    List<Solution> solutions =
        estimate.draws().points(SOLVED_DRAWS).stream()
            .map(point -> solver.solve(posterior.valuesAt(point)))
            .toList();
    Map<String, Map<String, Band>> bands = new LinkedHashMap<>();
    for (Shock shock : Simulation.SHOCKS) {
      Map<String, double[]> truth = wedges.nonlinear(shock, QUARTERS);
      List<Map<String, double[]>> draws =
          solutions.stream()
              .map(solution -> FittedWedges.responses(solution, shock, QUARTERS))
              .toList();
      Map<String, Band> own = new LinkedHashMap<>();
      for (String name : FittedWedges.JUDGED) {
        List<double[]> paths = draws.stream().map(draw -> Comparison.path(draw, name)).toList();
        own.put(name, Band.of(Comparison.path(truth, name), paths));
      }
      bands.put(shock.toString(), own);
    }
    return new Recovery(estimate, bands);
  }

  private static double[] percentile(List<double[]> paths, double percent) {
    Percentile percentile = new Percentile(percent);
    return Vectors.of(
        QUARTERS, t -> percentile.evaluate(paths.stream().mapToDouble(p -> p[t]).toArray()));
  }

  /** The mean coverage over the shocks, by variable. */
  public Map<String, Double> coverage() {
    Map<String, Double> coverage = new LinkedHashMap<>();
    for (Map<String, Band> own : bands.values()) {
      own.forEach(
          (name, band) -> coverage.merge(name, band.coverage() / bands.size(), Double::sum));
    }
    return coverage;
  }

  /** The mean coverage of all responses. */
  public double overallCoverage() {
    return coverage().values().stream().mapToDouble(share -> share).average().orElseThrow();
  }
}
