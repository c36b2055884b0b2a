package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wedgekit.data.Sample;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Observable;
import org.wedgekit.solution.Scales;

/** Notices data that do not suit the way in which they are measured. */
public final class Mismatch {
  private static final int FEWEST = 12;
  private static final double TRENDING = 0.85;
  private static final double DEVIATIONS = 2;

  private Mismatch() {}

  /** Warnings about series that a model cannot follow, at a point where it has a solution. */
  public static List<String> warnings(StateSpace space, double[] parameters) {
    Estimation estimation = space.estimation;
    Sample sample = space.measurement.sample;
    boolean wide = estimation.start() != Estimation.Start.EXACT;
    Likelihood likelihood =
        new Likelihood(
            wide ? new StateSpace(space.model, estimation.exact(), sample, true) : space,
            Integer.MAX_VALUE);
    List<String> warnings = new ArrayList<>();
    boolean solved = likelihood.prepare(parameters);
    for (int series = 0; solved && series < sample.names().size(); series++) {
      Observable observable = estimation.observables().get(series);
      repeated(observable, sample.column(series)).ifPresent(warnings::add);
      if (!likelihood.run().initial().diffuse.wanders(series)) {
        Matrix means = likelihood.link.means.t().rows(series, 1);
        boolean flat =
            Arrays.stream(means.toArrays()[0])
                .allMatch(
                    mean -> Math.abs(mean - means.get(0, 0)) <= Scales.NEGLIGIBLE * Math.abs(mean));
        if (flat) {
          of(observable, sample.column(series), means.get(0, 0)).ifPresent(warnings::add);
        }
      }
    }
    return warnings;
  }

  /** A warning about a series that changes only every fourth period. */
  private static Optional<String> repeated(Observable observable, double[] series) {
    int[] changes =
        IntStream.range(1, series.length)
            .filter(t -> Math.abs(series[t] - series[t - 1]) > 0)
            .toArray();
    if (changes.length < 3 || Arrays.stream(changes).anyMatch(t -> (t - changes[0]) % 4 != 0)) {
      return Optional.empty();
    }
    return Optional.of(
        observable.location()
            + ": the series '"
            + observable.name()
            + "' changes only every fourth period, yet each period counts as an observation. If it is annual,"
            + " observe it in a measurement block, as [frequency=annual] column = mean(variable);");
  }

  /** A warning about a series whose model counterpart is stationary about the mean. */
  private static Optional<String> of(Observable observable, double[] series, double mean) {
    SimpleRegression line = new SimpleRegression();
    for (int t = 0; t < series.length; t++) {
      if (!Double.isNaN(series[t])) {
        line.addData(t, series[t]);
      }
    }
    if (line.getN() < FEWEST || !observable.trend().isZero()) {
      return Optional.empty();
    }
    String start = observable.location() + ": the series '" + observable.name() + "' ";
    if (line.getRSquare() > TRENDING) {
      return Optional.of(
          start
              + String.format(
                  Locale.ROOT,
                  "trends (a line explains %.0f%% of it), but in the model it is stationary."
                      + " Difference or detrend the data, or give it a trend.",
                  100 * line.getRSquare()));
    }
    double average = Arrays.stream(series).filter(y -> !Double.isNaN(y)).average().orElse(0);
    double deviation = Math.sqrt(line.getTotalSumSquares() / (line.getN() - 1));
    if (mean == 0 && Math.abs(average) > DEVIATIONS * deviation) {
      return Optional.of(
          start
              + String.format(
                  Locale.ROOT,
                  "has a mean of %.4g, but in the model its mean is zero. Demean the data, or add"
                      + " a constant.",
                  average));
    }
    return Optional.empty();
  }
}
