package org.wedgekit.economy.inequality.expansion;

import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Symbol;

/**
 * First-order conditions of a planner who commits, and maximises the expected sum of {@code beta^t
 * L(t)}. The condition for a variable {@code v} is {@code sum over j of beta^-j dL(t-j)/dv(t) = 0}.
 */
public final class Planner {
  private Planner() {}

  /** The term that one period's Lagrangian adds to the condition for a variable. */
  public static Expr condition(Expr lagrangian, String variable, double discount) {
    Expr sum = Expr.ZERO;
    for (int shift = -1; shift <= 1; shift++) {
      Expr slope = Derivatives.of(lagrangian, Symbol.variable(variable, shift));
      sum = sum.plus(slope.shifted(-shift).times(Math.pow(discount, -shift)));
    }
    return sum;
  }
}
