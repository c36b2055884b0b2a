package org.wedgekit.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.solution.LinearSystem;
import org.wedgekit.solution.UnitRootSpace;

/**
 * Rows of loadings on [s(t-1), e(t)], each a weighted sum of rows of the solution and of states and
 * shocks themselves. The weights are outputs of the model's program. Unchanged once it is built.
 */
final class Loadings {
  /** One term: a row of the solution if {@code solved}, otherwise a state or a shock. */
  private record Term(int row, boolean solved, int index, int output) {}

  /**
   * How large one part of a sum could be if nothing in it cancelled.
   *
   * @param quantity a variable of the system
   * @param output where the program gives the part's weight, with every term of that made positive
   */
  private record Bound(int quantity, int output) {}

  /** A sum's rows, by lag, and its parts. */
  private record Sum(int firstRow, int window, List<Bound> bounds) {}

  private final List<Sum> sums = new ArrayList<>();
  private final LinearSystem system;
  private final int states;
  private final List<Term> terms = new ArrayList<>();
  private int rows;

  Loadings(LinearSystem system) {
    this.system = system;
    states = system.states().size();
  }

  /** A lag that the state holds anyway is read from there. */
  private int lag(Symbol symbol) {
    return system.state(symbol) >= 0 ? 0 : -symbol.shift();
  }

  /** Adds a row for each of some entries of x, and returns the first. */
  int addEntries(int[] columns, List<Expr> outputs) {
    for (int column : columns) {
      add(rows++, true, column, Expr.ONE, outputs);
    }
    return rows - columns.length;
  }

  /**
   * Adds a row for each lag of a sum, from lag 0. The sum at t is the total of row j applied to
   * [s(t-j-1), e(t-j)].
   */
  void addSum(Reduction.Expansion expansion, List<Expr> outputs) {
    Map<Symbol, Expr> sum = expansion.weights();
    List<Bound> bounds = new ArrayList<>();
    expansion
        .bounds()
        .forEach(
            (symbol, bound) -> {
              if (symbol.kind() == Symbol.Kind.VARIABLE) {
                bounds.add(
                    new Bound(system.column(Symbol.variable(symbol.name(), 0)), outputs.size()));
                outputs.add(bound);
              }
            });
    int first = rows;
    rows += 1 + sum.keySet().stream().mapToInt(this::lag).max().orElse(0);
    sums.add(new Sum(first, rows - first, bounds));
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
  }

  /** The number of sums. */
  int sums() {
    return sums.size();
  }

  int firstRow(int sum) {
    return sums.get(sum).firstRow;
  }

  /** The number of periods that a sum covers. */
  int window(int sum) {
    return sums.get(sum).window;
  }

  /** The most periods before its own that any sum reaches. */
  int reach() {
    return sums.stream().mapToInt(Sum::window).max().orElse(1) - 1;
  }

  /** How far a unit root's direction would move a sum if nothing in it cancelled. */
  double bound(int sum, double[] values, UnitRootSpace roots, int direction) {
    List<Bound> bounds = sums.get(sum).bounds;
    double total = 0;
    for (int i = 0; i < bounds.size(); i++) {
      total += values[bounds.get(i).output] * roots.size(direction, bounds.get(i).quantity);
    }
    return total;
  }

  private void add(int row, boolean solved, int index, Expr weight, List<Expr> outputs) {
    terms.add(new Term(row, solved, index, outputs.size()));
    outputs.add(weight);
  }

  int rows() {
    return rows;
  }

  int states() {
    return states;
  }

  int columns() {
    return states + system.shocks().size();
  }

  Matrix newMatrix() {
    return new Matrix(rows, columns());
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
