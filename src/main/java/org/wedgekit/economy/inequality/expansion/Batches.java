package org.wedgekit.economy.inequality.expansion;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.wedgekit.linalg.Vectors;

/** Works through the points in parallel, with sums that do not depend on the number of threads. */
final class Batches {
  /** Enough batches to keep the processors busy, with enough points each to repay a task. */
  private static final int MOST = 32;

  private static final int SMALLEST = 32;

  private Batches() {}

  /** The total of what every point adds to a table of the given shape. */
  static double[][] sum(int points, int rows, int columns, ObjIntConsumer<double[][]> add) {
    int batches = Math.max(1, Math.min(MOST, points / SMALLEST));
    List<double[][]> parts =
        IntStream.range(0, batches)
            .parallel()
            .mapToObj(
                batch -> {
                  double[][] part = new double[rows][columns];
                  for (int point = batch; point < points; point += batches) {
                    add.accept(part, point);
                  }
                  return part;
                })
            .toList();
    double[][] total = new double[rows][columns];
    for (double[][] part : parts) {
      for (int row = 0; row < rows; row++) {
        Vectors.addTo(total[row], 1, part[row]);
      }
    }
    return total;
  }
}
