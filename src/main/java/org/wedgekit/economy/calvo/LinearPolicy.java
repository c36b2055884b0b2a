package org.wedgekit.economy.calvo;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Symbol;

/**
 * The linear approximation X' = A (X − X_ss) and its stable manifold, jumps = slopes · states. With
 * S the matrix sign of A (Roberts 1980), the manifold is the null space of S + I; unlike
 * eigenvectors, that is well defined when shocks share a rate of decay.
 *
 * @param roots the eigenvalues of A, by rising real part
 * @param slopes by jump and then by state
 */
public record LinearPolicy(
    List<String> states, List<String> jumps, List<Root> roots, double[][] slopes) {
  private static final double NEUTRAL = 1e-9;
  private static final int MAX_ITERATIONS = 100;

  /** A relative change in the sign's iteration that is rounding. */
  private static final double SETTLED = 1e-13;

  /** An eigenvalue, per year. */
  public record Root(double real, double imaginary) {}

  static LinearPolicy of(Dynamics dynamics) {
    int size = dynamics.variables().size();
    int states = dynamics.states();
    double[] entries = dynamics.jacobian().evaluate(dynamics.steadyState());
    if (!Arrays.stream(entries).allMatch(Double::isFinite)) {
      throw new NoAnswerException("the steady state overflows at these parameters.");
    }
    SimpleMatrix jacobian = new SimpleMatrix(size, size, true, entries);
    List<Root> roots =
        jacobian.eig().getEigenvalues().stream()
            .map(root -> new Root(root.real, root.imaginary))
            .sorted(Comparator.comparingDouble(Root::real).thenComparingDouble(Root::imaginary))
            .toList();
    long stable = roots.stream().filter(root -> root.real() < -NEUTRAL).count();
    long unstable = roots.stream().filter(root -> root.real() > NEUTRAL).count();
    if (stable != states || unstable != dynamics.jumps()) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              "there is no unique stable equilibrium: %d roots are unstable and %d stable, for %d"
                  + " jump variables and %d states. The rule needs theta_1 well above theta_2,"
                  + " and the more so the higher pi_ss is.",
              unstable,
              stable,
              dynamics.jumps(),
              states));
    }
    SimpleMatrix shifted = sign(jacobian).plus(SimpleMatrix.identity(size));
    SimpleMatrix slopes = shifted.cols(states, size).solve(shifted.cols(0, states)).negative();
    List<String> names = dynamics.variables().stream().map(Symbol::name).toList();
    return new LinearPolicy(
        names.subList(0, states), names.subList(states, size), roots, slopes.toArray2());
  }

  private static SimpleMatrix sign(SimpleMatrix matrix) {
    SimpleMatrix sign = matrix;
    double change = 1;
    for (int k = 0; k < MAX_ITERATIONS && change > SETTLED; k++) {
      SimpleMatrix next = sign.plus(sign.invert()).scale(0.5);
      change = next.minus(sign).normF() / next.normF();
      sign = next;
    }
    return sign;
  }

  /** The rate at which the most lasting deviation dies out. */
  double slowestDecay() {
    return -roots.get(states.size() - 1).real();
  }

  /** The size of the largest root. */
  double fastestRate() {
    return roots.stream().mapToDouble(r -> Math.hypot(r.real(), r.imaginary())).max().orElseThrow();
  }
}
