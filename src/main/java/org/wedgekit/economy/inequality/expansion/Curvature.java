package org.wedgekit.economy.inequality.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;

/** The second derivatives of expressions, compiled and kept sparse. */
final class Curvature {
  private final Program program;

  /** Where each row's entries of the upper triangle begin. */
  private final int[] starts;

  private final int[] left;
  private final int[] right;

  Curvature(List<Symbol> inputs, List<Expr> expressions) {
    List<Expr> outputs = new ArrayList<>();
    IntStream.Builder lefts = IntStream.builder();
    IntStream.Builder rights = IntStream.builder();
    starts = new int[expressions.size() + 1];
    for (int row = 0; row < expressions.size(); row++) {
      for (var slope : Derivatives.gradient(expressions.get(row), inputs::contains).entrySet()) {
        int first = inputs.indexOf(slope.getKey());
        List<Symbol> later = inputs.subList(first, inputs.size());
        for (var bend : Derivatives.gradient(slope.getValue(), later::contains).entrySet()) {
          int second = inputs.indexOf(bend.getKey());
          outputs.add(bend.getValue().times(first == second ? 0.5 : 1));
          lefts.add(first);
          rights.add(second);
        }
      }
      starts[row + 1] = outputs.size();
    }
    left = lefts.build().toArray();
    right = rights.build().toArray();
    program = Program.compile(inputs, outputs);
  }

  /** The second derivatives at the inputs, in the form that {@link #add} takes. */
  double[] at(double[] inputs) {
    return program.evaluate(inputs);
  }

  /**
   * Adds {@code scale * u' H v} to each of the first rows of the sum, with H that row's Hessian.
   */
  void add(double[] entries, double[] u, double[] v, double scale, double[] sum, int rows) {
    for (int row = 0; row < rows; row++) {
      double total = 0;
      for (int i = starts[row]; i < starts[row + 1]; i++) {
        total += entries[i] * (u[left[i]] * v[right[i]] + u[right[i]] * v[left[i]]);
      }
      sum[row] += scale * total;
    }
  }
}
