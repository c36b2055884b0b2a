package org.wedgekit.solution.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/**
 * The order in which to solve the static model for some of its variables. A linear block that zero
 * solves for all parameters is left out, and so is an equation that always holds.
 */
final class Plan {
  final List<Block> blocks = new ArrayList<>();

  /** Positions of the unknowns that are zero whatever the parameters. */
  final int[] zeros;

  /** The equations that no block solves, which must hold all the same. */
  final Block checks;

  /** Every equation and unknown at once, for when the order fails. */
  final Lazy<Block> whole;

  /**
   * Plans a solution.
   *
   * @param constants variables that are not unknowns and have the same value for all parameters
   */
  Plan(StaticModel model, List<Symbol> unknowns, Map<Symbol, Expr> constants) {
    whole = new Lazy<>(() -> new Block(model, model.residuals, unknowns));
    Map<Symbol, Expr> known = new HashMap<>(constants);
    List<Expr> unsolved = new ArrayList<>();
    if (vanish(model, model.residuals, unknowns, known)) {
      unknowns.forEach(unknown -> known.put(unknown, Expr.ZERO));
    } else {
      BlockOrder order = new BlockOrder(incidence(model, unknowns), unknowns.size());
      for (int j = 0; j < unknowns.size(); j++) {
        if (order.equationOf[j] < 0 && model.guess[model.position(unknowns.get(j))] == 0) {
          known.put(unknowns.get(j), Expr.ZERO);
        }
      }
      for (int[] members : order.blocks) {
        List<Expr> equations =
            Arrays.stream(members).mapToObj(i -> given(model.residuals.get(i), known)).toList();
        List<Symbol> variables =
            Arrays.stream(members).mapToObj(i -> unknowns.get(order.unknownOf[i])).toList();
        Block block = new Block(model, equations, variables);
        if (block.linear && vanish(model, equations, variables, known)) {
          variables.forEach(variable -> known.put(variable, Expr.ZERO));
        } else {
          blocks.add(block);
        }
      }
      for (int i = 0; i < model.residuals.size(); i++) {
        // As it is written: folded into one number, it would lose the size of the terms that
        // cancel.
        if (order.unknownOf[i] < 0 && !given(model.residuals.get(i), known).isZero()) {
          unsolved.add(model.residuals.get(i));
        }
      }
    }

    checks = new Block(model, unsolved, List.of());
    zeros = unknowns.stream().filter(known::containsKey).mapToInt(model::position).toArray();
  }

  private static Expr given(Expr expression, Map<Symbol, Expr> known) {
    return expression.substitute(
        symbol -> known.containsKey(symbol) ? known.get(symbol) : Expr.of(symbol));
  }

  /** Whether the variables are guessed at zero, where the equations hold identically. */
  private static boolean vanish(
      StaticModel model, List<Expr> equations, List<Symbol> variables, Map<Symbol, Expr> known) {
    Map<Symbol, Expr> atZero = new HashMap<>(known);
    variables.forEach(variable -> atZero.put(variable, Expr.ZERO));
    return variables.stream().allMatch(variable -> model.guess[model.position(variable)] == 0)
        && equations.stream().allMatch(equation -> given(equation, atZero).isZero());
  }

  private static int[][] incidence(StaticModel model, List<Symbol> unknowns) {
    Map<Symbol, Integer> columns = new HashMap<>();
    unknowns.forEach(unknown -> columns.put(unknown, columns.size()));
    return model.residuals.stream()
        .map(
            residual ->
                Derivatives.gradient(residual, columns::containsKey).entrySet().stream()
                    .filter(entry -> !entry.getValue().isZero() || hasStep(residual))
                    .mapToInt(entry -> Objects.requireNonNull(columns.get(entry.getKey())))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** In a step function a variable matters though its derivative is zero. */
  private static boolean hasStep(Expr residual) {
    return Expr.nodes(List.of(residual)).stream()
        .anyMatch(
            node ->
                switch (node.operator()) {
                  case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL, SIGN ->
                      true;
                  default -> false;
                });
  }
}
