package org.wedgekit.economy.panel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.wedgekit.error.NoAnswerException;

/**
 * Removes two sets of fixed effects from columns, as a regression on all their dummies would
 * (Frisch and Waugh 1933).
 *
 * <p>Let M take out firms' means and D hold the dummies of the other groups. The residual is M(x -
 * D a), where (D'MD) a = D'M x. That matrix has a row for each group only, so it is formed once and
 * solved by conjugate gradients. One effect in each connected set of groups is fixed at zero.
 */
final class FixedEffects {
  private static final double TOLERANCE = 1e-13;

  private final int[] firm;
  private final int[] group;
  private final int groups;

  /** The first row of each firm, and then the number of rows. */
  private final int[] firmStart;

  private final boolean[] fixed;
  private final DMatrixSparseCSC normal;

  /**
   * Prepares the effects of some rows.
   *
   * @param firm numbered from 0 without gaps, and in order
   * @param group numbered from 0 without gaps
   */
  FixedEffects(int[] firm, int[] group) {
    this.firm = firm;
    this.group = group;
    this.groups = Arrays.stream(group).max().orElseThrow() + 1;
    this.firmStart = starts(firm, firm[firm.length - 1] + 1);
    this.fixed = oneOfEachConnectedSet();
    this.normal = normalMatrix();
  }

  /** The number of dummies that are not redundant. */
  int rank() {
    return firmStart.length - 1 + (int) IntStream.range(0, groups).filter(g -> !fixed[g]).count();
  }

  /** Replaces a column by its residual. */
  void remove(double[] x) {
    demean(x);
    DMatrixRMaj sums = new DMatrixRMaj(groups, 1);
    for (int row = 0; row < x.length; row++) {
      sums.data[group[row]] += fixed[group[row]] ? 0 : x[row];
    }
    double[] effects = solve(sums).data;
    for (int row = 0; row < x.length; row++) {
      x[row] -= effects[group[row]];
    }
    demean(x);
  }

  /** Replaces a column by its deviations from firms' means. */
  private void demean(double[] x) {
    for (int f = 0; f + 1 < firmStart.length; f++) {
      double sum = 0;
      for (int row = firmStart[f]; row < firmStart[f + 1]; row++) {
        sum += x[row];
      }
      for (int row = firmStart[f]; row < firmStart[f + 1]; row++) {
        x[row] -= sum / (firmStart[f + 1] - firmStart[f]);
      }
    }
  }

  /** Where each label's rows start, if the rows are sorted by label. */
  private static int[] starts(int[] labels, int count) {
    int[] starts = new int[count + 1];
    Arrays.stream(labels).forEach(label -> starts[label + 1]++);
    for (int i = 0; i < count; i++) {
      starts[i + 1] += starts[i];
    }
    return starts;
  }

  private boolean[] oneOfEachConnectedSet() {
    int[] parent = IntStream.range(0, groups).toArray();
    for (int row = 1; row < firm.length; row++) {
      if (firm[row] == firm[row - 1]) {
        int root = root(parent, group[row]);
        parent[root] = root(parent, group[row - 1]);
      }
    }
    boolean[] roots = new boolean[groups];
    IntStream.range(0, groups).forEach(g -> roots[g] = parent[g] == g);
    return roots;
  }

  private static int root(int[] parent, int start) {
    int node = start;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  /** D'MD, with a row of the identity for each effect that is fixed. */
  private DMatrixSparseCSC normalMatrix() {
    int[] groupStart = starts(group, groups);
    int[] next = groupStart.clone();
    int[] firmsByGroup = new int[firm.length];
    IntStream.range(0, firm.length).forEach(row -> firmsByGroup[next[group[row]]++] = firm[row]);
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(groups, groups, groups);
    double[] column = new double[groups];
    BitSet touched = new BitSet(groups);
    for (int g = 0; g < groups; g++) {
      touched.set(g);
      column[g] = fixed[g] ? 1 : groupStart[g + 1] - groupStart[g];
      for (int i = groupStart[g]; !fixed[g] && i < groupStart[g + 1]; i++) {
        int from = firmStart[firmsByGroup[i]];
        int to = firmStart[firmsByGroup[i] + 1];
        for (int row = from; row < to; row++) {
          if (!fixed[group[row]]) {
            touched.set(group[row]);
            column[group[row]] -= 1.0 / (to - from);
          }
        }
      }
      for (int h = touched.nextSetBit(0); h >= 0; h = touched.nextSetBit(h + 1)) {
        if (matrix.nz_length == matrix.nz_values.length) {
          matrix.growMaxLength(2 * matrix.nz_length, true);
        }
        matrix.nz_rows[matrix.nz_length] = h;
        matrix.nz_values[matrix.nz_length++] = column[h];
        column[h] = 0;
      }
      matrix.col_idx[g + 1] = matrix.nz_length;
      touched.clear();
    }
    return matrix;
  }

  /** Conjugate gradients, preconditioned by the diagonal. The right side is overwritten. */
  private DMatrixRMaj solve(DMatrixRMaj residual) {
    DMatrixRMaj diagonal = new DMatrixRMaj(groups, 1);
    CommonOps_DSCC.extractDiag(normal, diagonal);
    DMatrixRMaj solution = residual.createLike();
    DMatrixRMaj image = residual.createLike();
    DMatrixRMaj scaled = CommonOps_DDRM.elementDiv(residual, diagonal, null);
    DMatrixRMaj direction = scaled.copy();
    double size = CommonOps_DDRM.dot(residual, scaled);
    double goal = TOLERANCE * TOLERANCE * size;
    for (int step = 0; size > goal; step++) {
      if (step > 10 * groups + 1000) {
        throw new NoAnswerException(
            "the sector-year effects did not converge. Use broader sectors.");
      }
      CommonOps_DSCC.mult(normal, direction, image);
      double length = size / CommonOps_DDRM.dot(direction, image);
      CommonOps_DDRM.addEquals(solution, length, direction);
      CommonOps_DDRM.addEquals(residual, -length, image);
      CommonOps_DDRM.elementDiv(residual, diagonal, scaled);
      double smaller = CommonOps_DDRM.dot(residual, scaled);
      CommonOps_DDRM.add(scaled, smaller / size, direction, direction);
      size = smaller;
    }
    return solution;
  }
}
