package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.wedgekit.data.Sample;
import org.wedgekit.data.SeriesFormula;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.model.Covariance;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Forcing;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.testing.RandomLinearModel;

/** A random model with random measurements, windows, errors and gaps. */
record RandomSystem(Model model, Estimation estimation, Sample sample) {
  private static final Location PLACE = new Location("random.mod", 1);
  static final int PERIODS = 18;

  /** Mixed frequencies, gaps, correlated errors and every kind of unit root. */
  static RandomSystem mixed(int seed) {
    Random random = new Random(seed * 104_729L);
    RandomLinearModel.Trend trend = RandomLinearModel.Trend.values()[seed % 4];
    RandomLinearModel maker = new RandomLinearModel(random, 2 + seed % 3, 0.9, trend);
    List<Observable> observables = new ArrayList<>();
    Expr slope = trend == RandomLinearModel.Trend.NONE ? maker.parameter(0.05) : Expr.ZERO;
    observables.add(observable("y0", Expr.variable("x0", 0), slope));
    observables.add(observable("y1", maker.anySum(3).plus(Expr.variable("b", 0)), Expr.ZERO));
    observables.add(observable("y2", maker.anySum(5), Expr.ZERO));
    Covariance errors =
        new Covariance(
            Map.of("y1", maker.parameter(0.4), "y2", maker.parameter(0.3)),
            Map.of(new Covariance.Pair("y1", "y2"), maker.parameter(-0.5)),
            Map.of());
    double[][] data = data(random, 3);
    for (int t = 0; t < PERIODS; t++) {
      data[t][0] = random.nextInt(5) == 0 ? Double.NaN : data[t][0];
      data[t][1] = t % 2 == 0 ? Double.NaN : data[t][1];
      data[t][2] = t % 4 == 3 && t != 7 ? data[t][2] : Double.NaN;
    }
    int presample = seed % 5 == 0 ? 8 : 0;
    return of(maker.model(), observables, errors, Estimation.Start.EXACT, presample, data);
  }

  /** As many series as shocks, with no errors and no late gaps. */
  static RandomSystem square(int seed, Estimation.Start start) {
    Random random = new Random(seed * 15_485_863L);
    int size = 1 + seed % 4;
    RandomLinearModel maker =
        new RandomLinearModel(random, size, 0.9, RandomLinearModel.Trend.NONE);
    boolean exact = start == Estimation.Start.EXACT;
    List<Observable> observables = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expr lagged = exact && i == 0 ? Expr.variable("x0", -1) : Expr.ZERO;
      observables.add(observable("y" + i, Expr.variable("x" + i, 0).minus(lagged), Expr.ZERO));
    }
    double[][] data = data(random, size);
    data[2][0] = seed % 2 == 0 ? Double.NaN : data[2][0];
    return of(maker.model(), observables, Covariance.NONE, start, seed % 3, data);
  }

  private static double[][] data(Random random, int series) {
    double[][] data = new double[PERIODS][series];
    Arrays.stream(data).forEach(row -> Arrays.setAll(row, i -> 2 * random.nextGaussian()));
    return data;
  }

  private static Observable observable(String name, Expr value, Expr trend) {
    return new Observable(name, new SeriesFormula.Column(name), 1, value, trend, 0, PLACE);
  }

  private static RandomSystem of(
      Model model,
      List<Observable> observables,
      Covariance errors,
      Estimation.Start start,
      int presample,
      double[][] data) {
    return new RandomSystem(
        model,
        new Estimation(
            observables,
            errors,
            List.of(),
            start,
            Estimation.Diffuse.DYNARE,
            presample,
            false,
            Forcing.NONE,
            0,
            PLACE),
        new Sample(
            observables.stream().map(Observable::name).toList(),
            IntStream.range(0, PERIODS).mapToObj(Integer::toString).toList(),
            data,
            3));
  }

  Likelihood likelihood(boolean fast) {
    return new Likelihood(new StateSpace(model, estimation, sample, fast), Integer.MAX_VALUE);
  }
}
