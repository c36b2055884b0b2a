package org.wedgekit.confirmation.firms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.data.SeriesCsv;
import org.wedgekit.economy.firms.Shock;

/**
 * Data from the nonlinear economy: sums of its responses to small random shocks, as in Boppart,
 * Krusell and Mitman (2018), plus measurement error. The wedge model plays no part.
 */
public final class Simulation {
  public static final int QUARTERS = 160;

  /** In points a year. */
  static final double SHOCK_DEVIATION = 0.1;

  /** Of each measured series' variance. */
  static final double ERROR_SHARE = 0.05;

  /** The shocks that strike, each of one basis point. */
  static final List<Shock> SHOCKS =
      List.of(
          Shock.usual(Shock.Kind.RATE, -FittedWedges.SMALL),
          Shock.usual(Shock.Kind.RHO, -FittedWedges.SMALL),
          Shock.usual(Shock.Kind.COST, FittedWedges.SMALL));

  /** The quarters for which a shock is followed. */
  private static final int MEMORY = 600;

  private static final Period START = Period.of(Frequency.QUARTERLY, 1981, 1);
  private static final List<String> HEADINGS =
      List.of("output", "investment", "hours", "inflation", "rate");
  private static final List<String> QUARTERLY = List.of("Y", "I", "L", "pi", "i");

  private final Random random;
  private final List<Map<String, double[]>> responses;
  private final List<double[]> innovations = new ArrayList<>();

  private Simulation(FittedWedges wedges, long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    responses = SHOCKS.stream().map(shock -> wedges.nonlinear(shock, MEMORY)).toList();
    for (int n = 0; n < SHOCKS.size(); n++) {
      double[] draws = new double[MEMORY + QUARTERS];
      Arrays.setAll(
          draws, t -> random.nextGaussian() * SHOCK_DEVIATION / (100 * FittedWedges.SMALL));
      innovations.add(draws);
    }
  }

  /** Five quarterly aggregates and the annual mean of the dispersion of marginal products. */
  static String csv(FittedWedges wedges, long seed) {
    Simulation simulation = new Simulation(wedges, seed);
    List<Series> columns = new ArrayList<>();
    for (String name : QUARTERLY) {
      columns.add(
          column(HEADINGS.get(columns.size()), simulation.measured(simulation.series(name))));
    }
    double[] dispersion = simulation.series("dispersion");
    double[] means = new double[QUARTERS / 4];
    Arrays.setAll(means, year -> Arrays.stream(dispersion, 4 * year, 4 * year + 4).sum() / 4);
    double[] annual = simulation.measured(means);
    Arrays.setAll(dispersion, t -> t % 4 == 3 ? annual[t / 4] : Double.NaN);
    columns.add(column("mrpk_dispersion", dispersion));
    return SeriesCsv.text(columns);
  }

  private static Series column(String name, double[] values) {
    return new Series(name, START, values, "", new int[QUARTERS]);
  }

  private double[] series(String name) {
    double[] series = new double[QUARTERS];
    for (int n = 0; n < SHOCKS.size(); n++) {
      double[] response = Comparison.path(responses.get(n), name);
      for (int t = 0; t < QUARTERS; t++) {
        for (int age = 0; age < MEMORY; age++) {
          series[t] += response[age] * innovations.get(n)[MEMORY + t - age];
        }
      }
    }
    return series;
  }

  private double[] measured(double[] series) {
    double variance = StatUtils.variance(series);
    double noise = Math.sqrt(variance * ERROR_SHARE / (1 - ERROR_SHARE));
    return Arrays.stream(series).map(value -> value + noise * random.nextGaussian()).toArray();
  }
}
