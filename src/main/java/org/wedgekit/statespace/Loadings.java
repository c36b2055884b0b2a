package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.LinearSystem;

/**
 * Rows of loadings on [s(t-1), e(t)], each a weighted sum of rows of the solution and of states and
 * shocks themselves. The weights are outputs of the model's program. Unchanged once it is built.
 */
final class Loadings {
  /** One term: a row of the solution if {@code solved}, otherwise a state or a shock. */
  private record Term(int row, boolean solved, int index, int output) {}

  private final LinearSystem system;
  private final int states;
  private final List<Term> terms = new ArrayList<>();
  private int rows;

  Loadings(LinearSystem system) {
    this.system = system;
    states = system.states().size();
  }

  /** The number of periods that a sum of current and lagged variables needs. */
  int window(Map<Symbol, Expr> sum) {
    return 1 + sum.keySet().stream().mapToInt(this::lag).max().orElse(0);
  }

  /** A lag that the state holds anyway is read from there. */
  private int lag(Symbol symbol) {
    return system.state(symbol) >= 0 ? 0 : -symbol.shift();
  }

  /** Adds the rows of s(t). */
  void addStates(List<Expr> outputs) {
    for (int column : system.stateColumns()) {
      add(rows++, true, column, Expr.ONE, outputs);
    }
  }

  /**
   * Adds a row for each lag of a sum, from lag 0, and returns the first. The sum at t is the total
   * of row j applied to [s(t-j-1), e(t-j)].
   */
  int addSum(Map<Symbol, Expr> sum, int window, List<Expr> outputs) {
    int first = rows;
    rows += window;
    sum.forEach(
        (symbol, weight) -> {
          int row = first + lag(symbol);
          if (system.state(symbol) >= 0) {
            add(row, false, system.state(symbol), weight, outputs);
          } else if (symbol.kind() == Symbol.Kind.SHOCK) {
            add(row, false, states + system.shocks().indexOf(symbol.name()), weight, outputs);
          } else {
            add(row, true, system.column(Symbol.variable(symbol.name(), 0)), weight, outputs);
          }
        });
    return first;
  }

  private void add(int row, boolean solved, int index, Expr weight, List<Expr> outputs) {
    terms.add(new Term(row, solved, index, outputs.size()));
    outputs.add(weight);
  }

  int rows() {
    return rows;
  }

  Matrix newMatrix() {
    return new Matrix(rows, states + system.shocks().size());
  }

  void evaluate(double[] values, Matrix solution, Matrix result) {
    result.clear();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.solved) {
        result.addRow(term.row, values[term.output], solution, term.index);
      } else {
        result.add(term.row, term.index, values[term.output]);
      }
    }
  }

  /** Adds what the rows' adjoints imply for the weights and for the solution. */
  void pullBack(Matrix adjoints, double[] values, Matrix solution, Adjoints result) {
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.solved) {
        result.values()[term.output] += adjoints.dot(term.row, solution, term.index);
        result.solution().addRow(term.index, values[term.output], adjoints, term.row);
      } else {
        result.values()[term.output] += adjoints.get(term.row, term.index);
      }
    }
  }

  /** The gradient in the program's outputs and in the solution [P Q]. */
  record Adjoints(double[] values, Matrix solution) {}
}
