package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * The Jacobian of a model's equations over all periods, solved by sparse LU. Periods are eliminated
 * in order, so work and memory grow linearly with their number. Within a period the variables that
 * occur least go first, which keeps the factors sparse.
 */
final class StackedJacobian {
  private final List<PeriodEquations.Entry> entries;
  private final int size;
  private final int periods;

  /** The variables in order of elimination, and the entries of each. */
  private final int[] order;

  private final int[][] entriesOf;
  private final DMatrixSparseCSC matrix;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);

  StackedJacobian(List<PeriodEquations.Entry> entries, int size, int periods) {
    this.entries = entries;
    this.size = size;
    this.periods = periods;
    List<List<Integer>> byVariable =
        Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    for (int e = 0; e < entries.size(); e++) {
      byVariable.get(entries.get(e).variable()).add(e);
    }
    entriesOf =
        byVariable.stream()
            .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingInt(variable -> entriesOf[variable].length))
            .mapToInt(Integer::intValue)
            .toArray();
    matrix = new DMatrixSparseCSC(size * periods, size * periods, entries.size() * periods);
  }

  /**
   * Solves J step = right, with unknowns and equations ordered by period.
   *
   * @param slopes periods x entries
   * @return false if J is singular
   */
  boolean solve(double[][] slopes, double[] right, double[] step) {
    double[] largest = new double[right.length];
    for (int t = 0; t < periods; t++) {
      for (int e = 0; e < entries.size(); e++) {
        PeriodEquations.Entry entry = entries.get(e);
        if (t + entry.shift() >= 0 && t + entry.shift() < periods) {
          int row = t * size + entry.equation();
          largest[row] = Math.max(largest[row], Math.abs(slopes[t][e]));
        }
      }
    }
    if (!Arrays.stream(largest).allMatch(value -> value > 0 && Double.isFinite(value))) {
      return false;
    }
    fill(slopes, largest);
    if (!solver.setA(matrix)) {
      return false;
    }
    DMatrixRMaj scaled = new DMatrixRMaj(right.length, 1);
    Arrays.setAll(scaled.data, row -> right[row] / largest[row]);
    DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
    solver.solve(scaled, solution);
    for (int column = 0; column < step.length; column++) {
      step[column / size * size + order[column % size]] = solution.data[column];
    }
    return true;
  }

  /** Writes the matrix with each row divided by its largest entry, for fair pivoting. */
  private void fill(double[][] slopes, double[] largest) {
    int count = 0;
    for (int column = 0; column < size * periods; column++) {
      for (int e : entriesOf[order[column % size]]) {
        int t = column / size - entries.get(e).shift();
        if (t >= 0 && t < periods && slopes[t][e] != 0) {
          int row = t * size + entries.get(e).equation();
          matrix.nz_rows[count] = row;
          matrix.nz_values[count++] = slopes[t][e] / largest[row];
        }
      }
      matrix.col_idx[column + 1] = count;
    }
    matrix.nz_length = count;
    matrix.indicesSorted = false;
  }
}
