package org.wedgekit.solution.steady;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;

/** Judges a residual against its magnitude: the size of the terms that cancel in it. */
public final class Tolerance {
  /** What Dynare accepts of a residual, and so what existing files rely on. */
  private static final double ACCEPTED = 1e-5;

  /** Where the terms are large, this share of them is accepted instead. */
  private static final double RELATIVE = 1e-9;

  /** What is left of constants that cancelled when the file was read. */
  static final double ROUNDING = 1e-15;

  private Tolerance() {}

  /** Whether an equation holds well enough; a magnitude below the floor counts as the floor. */
  static boolean holds(double residual, double magnitude, double floor) {
    double allowed =
        Math.max(RELATIVE * magnitude, ACCEPTED * Math.min(1, Math.max(magnitude, floor)));
    return Double.isFinite(residual) && Math.abs(residual) <= allowed + ROUNDING;
  }

  /** The magnitude of each expression. */
  public static List<Expr> magnitudes(List<Expr> expressions) {
    Map<Expr, Expr> sizes = new HashMap<>();
    Function<Expr, Expr> size = node -> Objects.requireNonNull(sizes.get(node));
    for (Expr node : Expr.nodes(expressions)) {
      sizes.put(
          node,
          switch (node.operator()) {
            case ADD, SUBTRACT -> size.apply(node.argument(0)).plus(size.apply(node.argument(1)));
            case MULTIPLY -> size.apply(node.argument(0)).times(size.apply(node.argument(1)));
            case DIVIDE ->
                size.apply(node.argument(0)).over(Expr.apply(Operator.ABS, node.argument(1)));
            case NEGATE -> size.apply(node.argument(0));
            case LOG, LOG10 -> Expr.apply(Operator.ABS, node).plus(1);
            default -> Expr.apply(Operator.ABS, node);
          });
    }
    return expressions.stream().map(size).toList();
  }
}
