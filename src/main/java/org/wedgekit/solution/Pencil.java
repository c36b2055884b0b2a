package org.wedgekit.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.linalg.Matrix;

/**
 * A linear model as next w(t+1) = now w(t), where w(t) stacks s(t-1) and f(t). Variables and
 * equations are scaled to comparable sizes, and the static variables are eliminated. This is the
 * form of Klein (2000); both matrices are square, with a column for each entry of w.
 */
final class Pencil {
  /** Each pass about halves the exponents by which rows and columns are out of balance. */
  private static final int BALANCING_PASSES = 6;

  /** After balancing, a pivot this small is rounding error. */
  private static final double DEPENDENT = 1e-12;

  final DMatrixRMaj now;
  final DMatrixRMaj next;

  /** The entry of x behind each entry of w. */
  final int[] columns;

  /** The size of each entry of x that counts as 1 here. */
  final double[] units;

  /** The static variables that no equation is left to determine. */
  final List<Integer> undetermined = new ArrayList<>();

  Pencil(Coefficients system) {
    int size = system.current.rows();
    int states = system.states.length;
    int width = states + system.forward.length;
    columns =
        IntStream.concat(Arrays.stream(system.states), Arrays.stream(system.forward)).toArray();
    units = new double[size];
    Matrix rows = new Matrix(size, width + size);
    rows.columns(0, states).set(system.lag);
    rows.columns(states, width - states).set(system.lead);
    rows.columns(width, size).set(system.current);
    int[] variables = IntStream.concat(Arrays.stream(columns), IntStream.range(0, size)).toArray();
    Arrays.fill(units, 1);

    balance(rows, variables);
    now = new DMatrixRMaj(width, width);
    next = new DMatrixRMaj(width, width);
    List<Integer> dynamic = eliminateStatic(rows);
    if (!undetermined.isEmpty()) {
      return;
    }
    List<Integer> stateList = Arrays.stream(system.states).boxed().toList();
    int identity = dynamic.size();
    for (int j = 0; j < width; j++) {
      int state = j < states ? -1 : stateList.indexOf(columns[j]);
      for (int i = 0; i < dynamic.size(); i++) {
        double dated = rows.get(dynamic.get(i), j);
        double current = state >= 0 ? 0 : rows.get(dynamic.get(i), width + columns[j]);
        next.set(i, j, j < states ? current : dated);
        now.set(i, j, j < states ? -dated : -current);
      }
      if (state >= 0) {
        next.set(identity, state, 1);
        now.set(identity++, j, 1);
      }
    }
  }

  /** Scales by powers of two, which are exact; all dates of a variable share its unit. */
  private void balance(Matrix rows, int[] variables) {
    for (int pass = 0; pass < BALANCING_PASSES; pass++) {
      double[] largest = new double[units.length];
      for (int i = 0; i < rows.rows(); i++) {
        rows.rows(i, 1).scale(inverseRoot(rows.largestInRow(i)));
      }
      for (int j = 0; j < variables.length; j++) {
        largest[variables[j]] = Math.max(largest[variables[j]], rows.t().largestInRow(j));
      }
      for (int j = 0; j < variables.length; j++) {
        double factor = inverseRoot(largest[variables[j]]);
        for (int i = 0; i < rows.rows(); i++) {
          rows.set(i, j, rows.get(i, j) * factor);
        }
      }
      Arrays.setAll(units, v -> units[v] * inverseRoot(largest[v]));
    }
  }

  private static double inverseRoot(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size) / 2);
  }

  /** Spends one equation on each static variable, and returns the equations that are left. */
  private List<Integer> eliminateStatic(Matrix rows) {
    Set<Integer> dynamic = Arrays.stream(columns).boxed().collect(Collectors.toSet());
    List<Integer> left = new ArrayList<>(IntStream.range(0, rows.rows()).boxed().toList());
    for (int variable = 0; variable < units.length; variable++) {
      if (dynamic.contains(variable)) {
        continue;
      }
      int column = columns.length + variable;
      Integer pivot =
          Collections.max(left, Comparator.comparing(i -> Math.abs(rows.get(i, column))));
      if (Math.abs(rows.get(pivot, column)) < DEPENDENT) {
        undetermined.add(variable);
        continue;
      }
      left.remove(pivot);
      for (int i : left) {
        if (rows.get(i, column) != 0) {
          rows.addRow(i, -rows.get(i, column) / rows.get(pivot, column), rows, pivot);
        }
      }
    }
    return left;
  }
}
