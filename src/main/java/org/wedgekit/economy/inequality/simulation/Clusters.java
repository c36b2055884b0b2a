package org.wedgekit.economy.inequality.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Bisecting k-means (Steinbach, Karypis and Kumar 2000): the cluster with the largest sum of
 * squares is split in two by Lloyd's iteration, again and again. Coordinates are measured in
 * standard deviations. Time grows with the logarithm of the number of clusters, and nothing is
 * random.
 */
final class Clusters {
  private static final int LLOYD_STEPS = 4;

  /** Sums of squares for each member below this are rounding. */
  private static final double ALIKE = 1e-20;

  private final int dimensions;

  /** The members, reordered so that each cluster is a range. */
  private final int[] members;

  /** Their scaled coordinates, by member in the same order and then by dimension. */
  private final double[] coordinates;

  private record Range(int from, int to, double squares, int widest) {}

  private Clusters(double[][] rows) {
    dimensions = rows[0].length;
    members = IntStream.range(0, rows.length).toArray();
    coordinates = new double[rows.length * dimensions];
    for (int d = 0; d < dimensions; d++) {
      SummaryStatistics column = new SummaryStatistics();
      for (double[] row : rows) {
        column.addValue(row[d]);
      }
      double sd = column.getStandardDeviation();
      for (int i = 0; i < rows.length && sd * sd > ALIKE; i++) {
        coordinates[i * dimensions + d] = (rows[i][d] - column.getMean()) / sd;
      }
    }
  }

  /** The positions of the rows in each of at most so many clusters, none of them empty. */
  static List<int[]> of(double[][] rows, int count) {
    return new Clusters(rows).divide(count);
  }

  private List<int[]> divide(int count) {
    PriorityQueue<Range> ranges =
        new PriorityQueue<>(Comparator.comparingDouble(Range::squares).reversed());
    ranges.add(range(0, members.length));
    while (ranges.size() < count && ranges.element().squares() > 0) {
      Range widest = ranges.remove();
      int cut = split(widest);
      ranges.add(range(widest.from(), cut));
      ranges.add(range(cut, widest.to()));
    }
    return ranges.stream()
        .map(range -> Arrays.copyOfRange(members, range.from(), range.to()))
        .toList();
  }

  private Range range(int from, int to) {
    double[] mean = mean(from, to);
    double total = 0;
    double largest = 0;
    int widest = 0;
    for (int d = 0; d < dimensions; d++) {
      double squares = 0;
      for (int i = from; i < to; i++) {
        double distance = coordinates[i * dimensions + d] - mean[d];
        squares += distance * distance;
      }
      total += squares;
      widest = squares > largest ? d : widest;
      largest = Math.max(largest, squares);
    }
    return new Range(from, to, total > ALIKE * (to - from) ? total : 0, widest);
  }

  private double[] mean(int from, int to) {
    double[] mean = new double[dimensions];
    for (int i = from; i < to; i++) {
      for (int d = 0; d < dimensions; d++) {
        mean[d] += coordinates[i * dimensions + d];
      }
    }
    Arrays.setAll(mean, d -> mean[d] / (to - from));
    return mean;
  }

  /** Splits a range, starting from a cut through its mean, and gives the second part's start. */
  private int split(Range range) {
    double[] low = mean(range.from(), range.to());
    double[] high = low.clone();
    low[range.widest()] -= 1;
    high[range.widest()] += 1;
    int cut = partition(range, low, high);
    for (int step = 0; step < LLOYD_STEPS; step++) {
      cut = partition(range, mean(range.from(), cut), mean(cut, range.to()));
    }
    return cut;
  }

  /** Moves the members that are nearer to the first centre to the front. */
  private int partition(Range range, double[] first, double[] second) {
    int cut = range.from();
    for (int i = range.from(); i < range.to(); i++) {
      double side = 0;
      for (int d = 0; d < dimensions; d++) {
        side +=
            (coordinates[i * dimensions + d] - (first[d] + second[d]) / 2) * (second[d] - first[d]);
      }
      if (side < 0) {
        swap(i, cut++);
      }
    }
    return cut;
  }

  private void swap(int i, int j) {
    int member = members[i];
    members[i] = members[j];
    members[j] = member;
    for (int d = 0; d < dimensions; d++) {
      double value = coordinates[i * dimensions + d];
      coordinates[i * dimensions + d] = coordinates[j * dimensions + d];
      coordinates[j * dimensions + d] = value;
    }
  }
}
