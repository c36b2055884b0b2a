package org.wedgekit.solution.steady;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;

/** Equations that are solved together for some variables. Their numbers may differ. */
final class Block {
  final int size;

  /** Positions in a point. */
  final int[] unknowns;

  final Formulas residuals;
  final Formulas magnitudes;

  /** The Jacobian's nonzero entries, which stand at {@link #rows} and {@link #columns}. */
  final Formulas slopes;

  final int[] rows;
  final int[] columns;
  final boolean linear;

  Block(StaticModel model, List<Expr> equations, List<Symbol> variables) {
    size = equations.size();
    unknowns = variables.stream().mapToInt(model::position).toArray();
    Map<Symbol, Integer> columnOf = new HashMap<>();
    variables.forEach(variable -> columnOf.put(variable, columnOf.size()));
    List<Expr> entries = new ArrayList<>();
    IntStream.Builder rowList = IntStream.builder();
    IntStream.Builder columnList = IntStream.builder();
    for (int i = 0; i < size && !variables.isEmpty(); i++) {
      for (var entry : Derivatives.gradient(equations.get(i), columnOf::containsKey).entrySet()) {
        entries.add(entry.getValue());
        rowList.add(i);
        columnList.add(Objects.requireNonNull(columnOf.get(entry.getKey())));
      }
    }
    rows = rowList.build().toArray();
    columns = columnList.build().toArray();
    residuals = new Formulas(model, equations);
    magnitudes = new Formulas(model, Tolerance.magnitudes(equations));
    slopes = new Formulas(model, entries);
    linear = isLinear(equations, entries, columnOf.keySet());
  }

  /** A step function has no slope, so the equations are searched for those as well. */
  private static boolean isLinear(List<Expr> equations, List<Expr> slopes, Set<Symbol> unknowns) {
    Set<Expr> varying = new HashSet<>();
    for (Expr node : Expr.nodes(Stream.concat(equations.stream(), slopes.stream()).toList())) {
      boolean leaf = node.operator() == Operator.SYMBOL;
      if (leaf
          ? unknowns.contains(node.symbol())
          : node.arguments().stream().anyMatch(varying::contains)) {
        varying.add(node);
        boolean arithmetic =
            switch (node.operator()) {
              case SYMBOL, ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> true;
              default -> false;
            };
        if (!arithmetic) {
          return false;
        }
      }
    }
    return slopes.stream().noneMatch(varying::contains);
  }
}
