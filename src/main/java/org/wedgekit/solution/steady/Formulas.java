package org.wedgekit.solution.steady;

import java.util.Arrays;
import java.util.List;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;

/** Expressions of a point, compiled on first use to read only the entries that they need. */
final class Formulas {
  private final int[] positions;
  private final Lazy<Program> plain;
  private final Lazy<Program> differentiable;

  Formulas(StaticModel model, List<Expr> expressions) {
    List<Symbol> inputs =
        Expr.nodes(expressions).stream()
            .filter(node -> node.operator() == Operator.SYMBOL)
            .map(Expr::symbol)
            .toList();
    positions = inputs.stream().mapToInt(model::position).toArray();
    plain = new Lazy<>(() -> Program.compile(inputs, expressions));
    differentiable = new Lazy<>(() -> Program.differentiable(inputs, expressions, symbol -> true));
  }

  Evaluator newEvaluator() {
    return new Evaluator();
  }

  /** The registers of one thread. */
  final class Evaluator {
    private final double[] inputs = new double[positions.length];
    private final Lazy<Program.Frame> forward = new Lazy<>(() -> plain.get().newFrame());
    private final Lazy<Program.Frame> reverse = new Lazy<>(() -> differentiable.get().newFrame());

    void evaluate(double[] point, double[] results) {
      gather(point);
      forward.get().evaluate(inputs, results);
    }

    /** Evaluates, and adds the gradient of the weighted sum of the results to the adjoints. */
    void pullBack(double[] point, double[] results, double[] weights, double[] adjoints) {
      gather(point);
      reverse.get().evaluate(inputs, results);
      Arrays.fill(inputs, 0);
      reverse.get().pullBack(weights, inputs);
      for (int i = 0; i < positions.length; i++) {
        adjoints[positions[i]] += inputs[i];
      }
    }

    private void gather(double[] point) {
      for (int i = 0; i < positions.length; i++) {
        inputs[i] = point[positions[i]];
      }
    }
  }
}
