package org.wedgekit.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Exact derivatives as expressions. Apply twice for second derivatives. The sweep is the reverse
 * mode of Griewank and Walther (2008), "Evaluating Derivatives".
 */
public final class Derivatives {
  private Derivatives() {}

  /** The derivative with respect to one symbol. */
  public static Expr of(Expr expression, Symbol symbol) {
    return gradient(expression, symbol::equals).getOrDefault(symbol, Expr.ZERO);
  }

  /**
   * The derivatives with respect to the chosen symbols that occur, from left to right, by one
   * reverse sweep. A derivative may be the constant zero.
   */
  public static Map<Symbol, Expr> gradient(Expr expression, Predicate<Symbol> chosen) {
    List<Expr> nodes = Expr.nodes(List.of(expression));
    Map<Expr, Expr> adjoints = new HashMap<>();
    List<Expr> leaves = new ArrayList<>();
    for (Expr node : nodes) {
      if (node.operator() == Operator.SYMBOL && chosen.test(node.symbol())) {
        leaves.add(node);
        adjoints.put(node, Expr.ZERO);
      } else if (node.arguments().stream().anyMatch(adjoints::containsKey)) {
        adjoints.put(node, Expr.ZERO);
      }
    }
    adjoints.replace(expression, Expr.ONE);
    for (int n = nodes.size() - 1; n >= 0; n--) {
      Expr node = nodes.get(n);
      Expr adjoint = adjoints.getOrDefault(node, Expr.ZERO);
      for (int i = 0; i < node.arguments().size() && !adjoint.isZero(); i++) {
        if (adjoints.containsKey(node.argument(i))) {
          adjoints.merge(node.argument(i), adjoint.times(partial(node, i)), Expr::plus);
        }
      }
    }
    Map<Symbol, Expr> gradient = new LinkedHashMap<>();
    for (Expr leaf : leaves) {
      gradient.put(leaf.symbol(), adjoints.getOrDefault(leaf, Expr.ZERO));
    }
    return gradient;
  }

  /**
   * A planner's first-order condition for x(t): the sum over shifts k of weight(k) dL(t-k)/dx(t),
   * where L(t) is one period's Lagrangian.
   *
   * @param gradient of L(t)
   * @param weight of period t - k beside period t; with a discount factor b it is b^-k
   * @param shifts those at which x may occur in L, in the order in which they are summed
   */
  public static Expr overPeriods(
      Map<Symbol, Expr> gradient, String x, IntFunction<Expr> weight, int... shifts) {
    Expr sum = Expr.ZERO;
    for (int shift : shifts) {
      Expr slope = gradient.getOrDefault(Symbol.variable(x, shift), Expr.ZERO);
      sum = sum.plus(weight.apply(shift).times(slope.shifted(-shift)));
    }
    return sum;
  }

  /** The derivative of a node with respect to one argument. Ties in max and min follow Dynare. */
  static Expr partial(Expr node, int argument) {
    Expr x = node.argument(0);
    Expr y = node.argument(node.arguments().size() - 1);
    boolean first = argument == 0;
    Expr one = Expr.ONE;
    return switch (node.operator()) {
      case CONSTANT, SYMBOL -> throw new IllegalArgumentException("a leaf has no arguments");
      case ADD -> one;
      case SUBTRACT -> first ? one : one.negate();
      case MULTIPLY -> first ? y : x;
      case DIVIDE -> first ? one.over(y) : node.over(y).negate();
      case POWER -> first ? y.times(x.pow(y.minus(1))) : node.times(logOfBase(x));
      case NEGATE -> one.negate();
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL, SIGN -> Expr.ZERO;
      case MAX -> Expr.apply(first ? Operator.GREATER : Operator.LESS_OR_EQUAL, x, y);
      case MIN -> Expr.apply(first ? Operator.LESS : Operator.GREATER_OR_EQUAL, x, y);
      case EXP -> node;
      case LOG -> one.over(x);
      case LOG10 -> one.over(x.times(Math.log(10)));
      case SQRT -> one.over(node.times(2));
      case CBRT -> one.over(node.times(node).times(3));
      case ABS -> Expr.apply(Operator.SIGN, x);
      case SIN -> Expr.apply(Operator.COS, x);
      case COS -> Expr.apply(Operator.SIN, x).negate();
      case TAN -> node.times(node).plus(1);
      case ASIN -> one.minus(x.times(x)).pow(-0.5);
      case ACOS -> one.minus(x.times(x)).pow(-0.5).negate();
      case ATAN -> one.over(x.times(x).plus(1));
      case SINH -> Expr.apply(Operator.COSH, x);
      case COSH -> Expr.apply(Operator.SINH, x);
      case TANH -> one.minus(node.times(node));
      case ASINH -> x.times(x).plus(1).pow(-0.5);
      case ACOSH -> x.times(x).minus(1).pow(-0.5);
      case ATANH -> one.over(one.minus(x.times(x)));
      case ERF -> x.times(x).negate().exp().times(2 / Math.sqrt(Math.PI));
      case ERFC -> x.times(x).negate().exp().times(-2 / Math.sqrt(Math.PI));
      case NORMCDF -> Expr.apply(Operator.NORMPDF, x);
      case NORMPDF -> x.times(node).negate();
    };
  }

  /** log(x), but 0 at x = 0, where x^y log(x) has the limit 0. */
  private static Expr logOfBase(Expr x) {
    return x.plus(Expr.apply(Operator.EQUAL, x, Expr.ZERO)).log();
  }
}
