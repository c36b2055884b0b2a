package org.wedgekit.data;

import java.util.Arrays;
import java.util.List;

/**
 * Observations lined up on the model's periods.
 *
 * @param periods a label for each period, such as 1999Q1, or the row's number in undated data
 * @param values by period, then series; NaN where there is no observation. Nobody changes them
 */
public record Sample(List<String> names, List<String> periods, double[][] values) {
  public int length() {
    return periods.size();
  }

  /** One series over all periods, in a new array. */
  public double[] column(int series) {
    return Arrays.stream(values).mapToDouble(row -> row[series]).toArray();
  }
}
