package org.wedgekit.statespace;

import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.expression.Expr;
import org.wedgekit.linalg.CovarianceCheck;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.model.Covariance;

/** The entries of a covariance matrix that can be nonzero, as outputs of the model's program. */
final class CovarianceEntries {
  private final int[] firsts;
  private final int[] seconds;
  private final int offset;

  /** Adds the entries of the upper triangle to the outputs. */
  CovarianceEntries(List<String> names, Covariance covariance, List<Expr> outputs) {
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    offset = outputs.size();
    for (int i = 0; i < names.size(); i++) {
      for (int j = i; j < names.size(); j++) {
        Expr entry = covariance.entry(names.get(i), names.get(j));
        if (!entry.isZero()) {
          rows.add(i);
          columns.add(j);
          outputs.add(entry);
        }
      }
    }
    firsts = rows.build().toArray();
    seconds = columns.build().toArray();
  }

  /** Whether the variance at this position can be nonzero. */
  boolean varies(int index) {
    return IntStream.range(0, firsts.length)
        .anyMatch(k -> firsts[k] == index || seconds[k] == index);
  }

  /** Fills the matrix; false if it is no covariance matrix. */
  boolean evaluate(double[] values, Matrix result, CovarianceCheck check) {
    boolean diagonal = true;
    for (int k = 0; k < firsts.length; k++) {
      result.set(firsts[k], seconds[k], values[offset + k]);
      result.set(seconds[k], firsts[k], values[offset + k]);
      diagonal &= firsts[k] == seconds[k];
    }
    return diagonal || check.accepts(result);
  }

  /** Writes the outputs' adjoints, from twice the gradient in the symmetric matrix. */
  void pullBack(Matrix doubled, double[] valueAdjoints) {
    for (int k = 0; k < firsts.length; k++) {
      double both = doubled.get(firsts[k], seconds[k]) + doubled.get(seconds[k], firsts[k]);
      valueAdjoints[offset + k] = both / (firsts[k] == seconds[k] ? 4 : 2);
    }
  }
}
