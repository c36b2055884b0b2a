package org.wedgekit.data;

import java.util.Arrays;
import java.util.List;

/**
 * Observations lined up on the model's periods.
 *
 * @param periods a label for each period, such as 1999Q1, or the row's number in undated data
 * @param values by period, then series; NaN where there is no observation. Nobody changes them
 * @param first the number of the first period among those of the data, from 1. Deterministic trends
 *     and known paths keep that clock
 */
public record Sample(List<String> names, List<String> periods, double[][] values, int first) {
  /** A sample that starts with its data. */
  public Sample(List<String> names, List<String> periods, double[][] values) {
    this(names, periods, values, 1);
  }

  /** Other values, or other series, over the same periods. */
  public Sample with(List<String> series, double[][] others) {
    return new Sample(series, periods, others, first);
  }

  public int length() {
    return periods.size();
  }

  /** One series over all periods, in a new array. */
  public double[] column(int series) {
    return Arrays.stream(values).mapToDouble(row -> row[series]).toArray();
  }
}
