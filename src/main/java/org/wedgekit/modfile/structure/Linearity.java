package org.wedgekit.modfile.structure;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;

/** Holds {@code model(linear)} to its word. */
final class Linearity {
  private static final Set<Operator> KINKS = EnumSet.range(Operator.LESS, Operator.MIN);

  private Linearity() {}

  /**
   * Refuses an equation that is not linear in variables and shocks. A kink in shocks alone is let
   * through, as Dynare allows it on deterministic paths.
   *
   * @param nodes the equation's nodes, each after its arguments
   */
  static void check(List<Expr> nodes, Location at) {
    Map<Expr, Symbol> dated = new HashMap<>();
    for (Expr node : nodes) {
      if (node.operator() == Operator.SYMBOL && node.symbol().isDynamic()) {
        dated.put(node, node.symbol());
      }
      if (node.arguments().isEmpty()) {
        continue;
      }
      Symbol first = dated.get(node.argument(0));
      Symbol second = node.arguments().size() > 1 ? dated.get(node.argument(1)) : null;
      Symbol inside =
          first == null || (second != null && first.kind() == Symbol.Kind.SHOCK) ? second : first;
      if (inside == null) {
        continue;
      }
      boolean linear =
          switch (node.operator()) {
            case ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY -> first == null || second == null;
            case DIVIDE -> second == null;
            default -> KINKS.contains(node.operator()) && inside.kind() == Symbol.Kind.SHOCK;
          };
      if (!linear) {
        throw new InputException(
            at,
            "the model is declared linear, but this equation is not linear in "
                + inside
                + ". Correct the equation, or write 'model;' without (linear).");
      }
      dated.put(node, inside);
    }
  }
}
