package org.wedgekit.economy.panel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.wedgekit.linalg.Vectors;

/**
 * The variables of the regression, cleaned as in appendix B.1 of González, Nuño, Thaler and
 * Albrizio (2021). Each has a value for every row of the panel, NaN in those that are dropped.
 */
final class Accounts {
  static final String LEVERAGE = "leverage";
  static final String NET_FINANCIAL_ASSETS = "net_financial_assets";

  private static final double WINSORISED_PERCENT = 0.5;
  private static final double LARGEST_RATIO = 10;

  private final FirmPanel panel;
  private final boolean[] dropped;
  private final Map<String, Long> reasons = new LinkedHashMap<>();

  /** Drops implausible rows and, for a balanced panel, the firms that then lack a year. */
  Accounts(FirmPanel panel, boolean balanced) {
    this.panel = panel;
    this.dropped = new boolean[panel.rows()];
    double[] capital = panel.column(FirmPanel.CAPITAL);
    double[] valueAdded = panel.column(FirmPanel.VALUE_ADDED);
    drop(
        "capital or value added is missing or not positive",
        row -> !(capital[row] > 0 && valueAdded[row] > 0));
    double[] leverage = panel.columns().get(LEVERAGE);
    drop(
        "leverage is negative or above 10",
        row -> leverage != null && (leverage[row] < 0 || leverage[row] > LARGEST_RATIO));
    double[] savings = panel.columns().get(NET_FINANCIAL_ASSETS);
    drop(
        "net financial assets are beyond 10 times total assets",
        row -> savings != null && Math.abs(savings[row]) > LARGEST_RATIO);
    if (balanced) {
      long years = Arrays.stream(panel.year()).distinct().count();
      int[] present = new int[panel.rows()];
      IntStream.range(0, panel.rows())
          .filter(row -> !dropped[row])
          .forEach(row -> present[panel.firm()[row]]++);
      drop("the firm lacks a year", row -> present[panel.firm()[row]] < years);
    }
  }

  /** Drops the remaining rows that meet a condition, and counts them. */
  void drop(String reason, IntPredicate condition) {
    for (int row = 0; row < dropped.length; row++) {
      if (!dropped[row] && condition.test(row)) {
        dropped[row] = true;
        reasons.merge(reason, 1L, Long::sum);
      }
    }
  }

  /** The number of rows dropped for each reason. */
  Map<String, Long> reasons() {
    return reasons;
  }

  int[] remainingRows() {
    return IntStream.range(0, dropped.length).filter(row -> !dropped[row]).toArray();
  }

  double[] values(IntToDoubleFunction value) {
    return Vectors.of(dropped.length, row -> dropped[row] ? Double.NaN : value.applyAsDouble(row));
  }

  double[] log(String name) {
    double[] column = panel.column(name);
    return values(row -> column[row] > 0 ? Math.log(column[row]) : Double.NaN);
  }

  double[] lag(double[] x) {
    return values(row -> panel.continues(row) ? x[row - 1] : Double.NaN);
  }

  double[] growth(String name) {
    double[] logs = log(name);
    return values(row -> panel.continues(row) ? logs[row] - logs[row - 1] : Double.NaN);
  }

  /** The log change in capital, winsorised. */
  double[] investment() {
    return winsorise(growth(FirmPanel.CAPITAL));
  }

  /** The log of value added over capital, winsorised. */
  double[] mrpk() {
    double[] capital = log(FirmPanel.CAPITAL);
    double[] valueAdded = log(FirmPanel.VALUE_ADDED);
    return winsorise(values(row -> valueAdded[row] - capital[row]));
  }

  /** Deviations from each firm's mean over its years. */
  double[] withinFirms(double[] x) {
    int[] firm = panel.firm();
    double[] sums = new double[firm.length];
    int[] counts = new int[firm.length];
    for (int row : remainingRows()) {
      sums[firm[row]] += x[row];
      counts[firm[row]]++;
    }
    return values(row -> x[row] - sums[firm[row]] / counts[firm[row]]);
  }

  /** In standard deviations from the mean of the whole panel. A constant becomes zero. */
  double[] standardise(double[] x) {
    SummaryStatistics statistics = new SummaryStatistics();
    Arrays.stream(x).filter(value -> !Double.isNaN(value)).forEach(statistics::addValue);
    double mean = statistics.getMean();
    double deviation = statistics.getStandardDeviation();
    return values(row -> (x[row] - mean) / (deviation > 0 ? deviation : 1));
  }

  private double[] winsorise(double[] x) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(Arrays.stream(x).filter(value -> !Double.isNaN(value)).toArray());
    double low = percentile.evaluate(WINSORISED_PERCENT);
    double high = percentile.evaluate(100 - WINSORISED_PERCENT);
    return values(row -> Math.max(low, Math.min(high, x[row])));
  }
}
