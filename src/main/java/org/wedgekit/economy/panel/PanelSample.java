package org.wedgekit.economy.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * The complete rows of a regression. Firms, groups and clusters are numbered from 0 without gaps,
 * and the rows are in order of firm.
 */
record PanelSample(
    double[] outcome, Map<String, double[]> regressors, int[] firm, int[] group, int[] cluster) {
  /** Numbers the distinct labels of some rows, in order of first appearance. */
  static int[] number(int[] rows, IntToLongFunction label) {
    Map<Long, Integer> numbers = new HashMap<>();
    return Arrays.stream(rows)
        .map(row -> numbers.computeIfAbsent(label.applyAsLong(row), key -> numbers.size()))
        .toArray();
  }
}
