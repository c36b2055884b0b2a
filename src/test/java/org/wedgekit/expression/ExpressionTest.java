package org.wedgekit.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  private static final Symbol X = Symbol.parameter("x");
  private static final Symbol Y = Symbol.parameter("y");

  @Test
  void everyOperatorsDerivativesMatchDifferences() {
    for (Operator operator : Operator.values()) {
      if (operator.arity() == 0) {
        continue;
      }
      Expr inner = Expr.of(X).times(Expr.of(Y)).plus(operator == Operator.ACOSH ? 1 : 0);
      Expr f =
          operator.arity() == 1
              ? Expr.apply(operator, inner)
              : Expr.apply(operator, inner, Expr.of(Y));
      Program program = Program.differentiable(List.of(X, Y), List.of(f), symbol -> true);
      Program.Frame frame = program.newFrame();
      frame.evaluate(new double[] {0.4, 0.7}, new double[1]);
      double[] gradient = new double[2];
      frame.pullBack(new double[] {1}, gradient);
      double up = program.evaluate(new double[] {0.4, 0.7 + 1e-6})[0];
      double down = program.evaluate(new double[] {0.4, 0.7 - 1e-6})[0];
      double symbolic = Derivatives.of(f, Y).evaluate(symbol -> symbol.equals(X) ? 0.4 : 0.7);
      assertThat(symbolic).as("%s", operator).isCloseTo((up - down) / 2e-6, within(1e-8));
      assertThat(gradient[1]).as("%s", operator).isCloseTo(symbolic, within(1e-14));
    }
  }

  @Test
  void depthAndSharingAreNoLimit() {
    Expr doubled = Expr.of(X);
    Expr sum = Expr.ZERO;
    for (int i = 0; i < 200; i++) {
      doubled = doubled.plus(doubled);
    }
    for (int i = 1; i <= 20_000; i++) {
      sum = sum.plus(Expr.of(X).times(i));
    }
    assertThat(Derivatives.of(doubled, X).value()).isEqualTo(Math.pow(2, 200));
    assertThat(sum.evaluate(symbol -> 1)).isEqualTo(20_000.0 * 20_001 / 2);
  }

  @Test
  void printingKeepsTheGrouping() {
    Expr x = Expr.of(X);
    Expr lagged = Expr.variable("k", -1);
    assertThat(x.minus(x.plus(lagged)).over(x.times(lagged)).toString())
        .isEqualTo("(x - (x + k(-1)))/(x*k(-1))");
    assertThat(x.negate().pow(-2).pow(x).negate().toString()).isEqualTo("-((-x)^(-2))^x");
  }
}
