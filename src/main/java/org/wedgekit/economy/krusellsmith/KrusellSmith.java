package org.wedgekit.economy.krusellsmith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.wedgekit.error.NoAnswerException;

/**
 * The equilibrium of Krusell and Smith (1998): households forecast capital by a log-linear law, and
 * that law is the least-squares fit to the history that their saving produces.
 */
public final class KrusellSmith {
  private static final int WEALTH_NODES = 800;
  private static final int DISCARDED = 1000;
  private static final int FITTED = 5000;
  private static final long SEED = 1998;
  private static final int MAX_ROUNDS = 80;

  /** In these the starting distribution moves on, and afterwards it is held fixed. */
  private static final int SETTLING_ROUNDS = 3;

  private static final double TOLERANCE = 2e-7;

  /** A distance in log capital at which a slope's error weighs as much as an intercept's. */
  private static final double REACH = 0.03;

  /** The share of households that may be cut off at the top of the grid. */
  private static final double LOST_MASS = 1e-6;

  private final Calibration calibration;
  private final Histogram start;
  private final History history;

  private KrusellSmith(Calibration calibration, Histogram start, History history) {
    this.calibration = calibration;
    this.start = start;
    this.history = history;
  }

  /**
   * Solves the economy.
   *
   * @throws NoAnswerException if the forecasts and the history do not come to agree
   */
  public static KrusellSmith solve(Calibration calibration) {
    return solve(calibration, WEALTH_NODES);
  }

  static KrusellSmith solve(Calibration calibration, int wealthNodes) {
    // Precaution adds about 1% to capital, and the grid must hold its swings about that.
    double middle = Math.log(calibration.representativeCapital()) + 0.01;
    double width = 0.06 + 0.12 * calibration.get(Parameter.SIZE);
    Grid grid = Grid.of(wealthNodes, middle - width, middle + width);
    Households households = new Households(calibration, grid);
    Histogram start = Histogram.equal(calibration, households, Math.exp(middle));
    int[] times = drawTimes(DISCARDED + FITTED, SEED);
    // A first belief: capital drifts with the times, and reverts by 3% a quarter.
    double drift = 0.003 * calibration.get(Parameter.SIZE);
    double[] belief = {-drift, -0.03 * REACH, drift, -0.03 * REACH};
    Anderson anderson = new Anderson();
    double gap = 1e-3;
    for (int round = 0; round < MAX_ROUNDS && Double.isFinite(gap); round++) {
      // The saving rule's error must stay far below the gap that is being closed.
      households.solve(laws(belief, middle), Math.min(1e-7, 1e-4 * gap));
      Histogram histogram = round < SETTLING_ROUNDS ? start : start.copy();
      History history = histogram.run(times).last(FITTED);
      double[] fitted = coordinates(history, middle);
      gap = MathArrays.distanceInf(belief, fitted);
      if (gap < TOLERANCE && round >= SETTLING_ROUNDS) {
        checkRange(grid, history, histogram);
        return new KrusellSmith(calibration, histogram, history);
      }
      belief = anderson.next(belief, fitted);
    }
    throw new NoAnswerException(
        String.format(
            Locale.ROOT,
            "no equilibrium was found: the law of motion of capital still differs from the"
                + " households' forecast by %.3g in logs.",
            gap));
  }

  /** The laws as the growth of capital at the middle of the grid and its change over the reach. */
  private static double[] coordinates(History history, double middle) {
    double[] coordinates = new double[4];
    for (int times = 0; times < 2; times++) {
      LawOfMotion law = LawOfMotion.fit(history, times);
      coordinates[2 * times] = law.next(middle) - middle;
      coordinates[2 * times + 1] = (law.slope() - 1) * REACH;
    }
    return coordinates;
  }

  private static List<LawOfMotion> laws(double[] coordinates, double middle) {
    List<LawOfMotion> laws = new ArrayList<>();
    for (int times = 0; times < 2; times++) {
      double slope = 1 + coordinates[2 * times + 1] / REACH;
      laws.add(new LawOfMotion(coordinates[2 * times] + (1 - slope) * middle, slope, 1));
    }
    return laws;
  }

  private static void checkRange(Grid grid, History history, Histogram histogram) {
    DoubleSummaryStatistics range =
        Arrays.stream(history.capital()).map(Math::log).summaryStatistics();
    if (range.getMin() < grid.lowest() || range.getMax() > grid.highest()) {
      throw new NoAnswerException(
          "no equilibrium was found: aggregate capital leaves the range in which it is solved.");
    }
    if (histogram.massAtTop() > LOST_MASS) {
      throw new NoAnswerException(
          "no equilibrium was found: the richest households' wealth leaves its grid.");
    }
  }

  private static int[] drawTimes(int count, long seed) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    int[] times = new int[count];
    for (int t = 1; t < count; t++) {
      times[t] = random.nextDouble() < Calibration.STAY ? times[t - 1] : 1 - times[t - 1];
    }
    return times;
  }

  public Calibration calibration() {
    return calibration;
  }

  /** The long history on which the laws of motion are fitted. */
  public History history() {
    return history;
  }

  public double meanCapital() {
    return StatUtils.mean(history.capital());
  }

  /** The law of motion in bad (0) or good (1) times. */
  public LawOfMotion lawOfMotion(int times) {
    return LawOfMotion.fit(history, times);
  }

  /** A new history, from the distribution in which the long one ends. */
  public History simulate(int quarters, long seed) {
    return start.copy().run(drawTimes(quarters, seed));
  }
}
