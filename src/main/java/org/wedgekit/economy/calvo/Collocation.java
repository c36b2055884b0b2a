package org.wedgekit.economy.calvo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;
import org.wedgekit.transition.DampedNewton;
import org.wedgekit.transition.NonlinearSystem;

/**
 * The equations for the coefficients of the policies u(z), where z is the states and u the logs of
 * the jump variables (Fernández-Villaverde, Posch and Rubio-Ramírez 2012). By Itô's lemma each u,
 * with drift g, must satisfy at every node
 *
 * <pre>
 * Σ μ_i ∂u/∂z_i + ½ Σ σ_i² (∂²u/∂z_i² + (∂u/∂z_i)²) = g
 * </pre>
 *
 * <p>At share s the box, the risk and u − u_ss shrink by s towards the steady state, so the linear
 * policy solves the limit at 0.
 */
final class Collocation implements NonlinearSystem {
  /** Old factors of the Jacobian are kept while each step cuts the residual by this much. */
  private static final double GOOD_PROGRESS = 0.3;

  private static final DampedNewton NEWTON = new DampedNewton(1e-10, 25);

  private final Dynamics dynamics;
  private final Box box;
  private final ChebyshevBasis basis;
  private final double risk;
  private final Program drifts;
  private final Program jacobian;
  private final List<double[]> nodes;
  private final List<ChebyshevBasis.Values> nodeValues;
  private final Lu factors;
  private double share = 1;
  private double lastResidual;

  /** The volatilities are the economy's times the risk. */
  Collocation(Dynamics dynamics, Box box, ChebyshevBasis basis, double risk) {
    this.dynamics = dynamics;
    this.box = box;
    this.basis = basis;
    this.risk = risk;
    drifts = Program.compile(dynamics.variables(), dynamics.drifts());
    jacobian = dynamics.jacobian();
    nodes = basis.nodes();
    nodeValues = nodes.stream().map(basis::at).toList();
    factors = new Lu(dynamics.jumps() * basis.size());
  }

  /** The coefficients of u − u_ss, by jump and then by term. */
  double[] solve(LinearPolicy linear) {
    double[] guess = new double[dynamics.jumps() * basis.size()];
    for (int j = 0; j < dynamics.jumps(); j++) {
      for (int i = 0; i < dynamics.states(); i++) {
        double slope = linear.slopes()[j][i];
        guess[j * basis.size()] += slope * (box.middle()[i] - dynamics.steadyState()[i]);
        int[] degrees = new int[dynamics.states()];
        degrees[i] = 1;
        guess[j * basis.size() + basis.indexOf(degrees)] = slope * box.halfWidth()[i];
      }
    }
    return NEWTON.solveByHomotopy(this::atShare, guess).path();
  }

  /** The coefficients, from the solution of the same equations at a lower degree. */
  double[] refine(Collocation coarser, double[] coefficients) {
    return NEWTON.solve(atShare(1), basis.extend(coarser.basis, coefficients)).path();
  }

  int nodeCount() {
    return nodes.size();
  }

  private Collocation atShare(double newShare) {
    share = newShare;
    lastResidual = 0;
    return this;
  }

  /** The variables and their drifts at a point, and each jump's slopes and equation's residual. */
  record Point(double[] variables, double[] drifts, double[][] slopes, double[] residuals) {}

  /** Evaluates the policies at any states. */
  Point at(double[] coefficients, double[] states) {
    double[] unit = box.toUnit(states);
    return at(coefficients, unit, basis.at(unit));
  }

  private Point at(double[] coefficients, double[] unit, ChebyshevBasis.Values values) {
    int states = dynamics.states();
    double[] steady = dynamics.steadyState();
    double[] inBox = box.toStates(unit);
    double[] variables = new double[steady.length];
    for (int i = 0; i < steady.length; i++) {
      double deviation =
          i < states ? inBox[i] - steady[i] : combine(coefficients, i - states, values.levels());
      variables[i] = steady[i] + share * deviation;
    }
    double[] drift = drifts.evaluate(variables);
    double[][] slopes = new double[dynamics.jumps()][states];
    double[] residuals = new double[dynamics.jumps()];
    for (int j = 0; j < residuals.length; j++) {
      residuals[j] = -drift[states + j];
      for (int i = 0; i < states; i++) {
        double width = box.halfWidth()[i];
        double slope = combine(coefficients, j, values.slopes()[i]) / width;
        double curvature =
            combine(coefficients, j, values.curvatures()[i]) / (share * width * width);
        slopes[j][i] = slope;
        residuals[j] += drift[i] * slope + variance(i) / 2 * (curvature + slope * slope);
      }
    }
    return new Point(variables, drift, slopes, residuals);
  }

  private double variance(int state) {
    double deviation = share * risk * dynamics.volatility()[state];
    return deviation * deviation;
  }

  private static double combine(double[] coefficients, int jump, double[] terms) {
    double sum = 0;
    for (int k = 0; k < terms.length; k++) {
      sum += coefficients[jump * terms.length + k] * terms[k];
    }
    return sum;
  }

  @Override
  public void residuals(double[] coefficients, double[] residuals) {
    for (int n = 0; n < nodes.size(); n++) {
      double[] atNode = at(coefficients, nodes.get(n), nodeValues.get(n)).residuals();
      for (int j = 0; j < atNode.length; j++) {
        residuals[j * nodes.size() + n] = atNode[j] / share;
      }
    }
  }

  @Override
  public boolean solve(double[] coefficients, double[] residuals, double[] step) {
    double residual = MathArrays.safeNorm(residuals);
    if (residual > GOOD_PROGRESS * lastResidual && !factors.factor(jacobianAt(coefficients))) {
      return false;
    }
    lastResidual = residual;
    Matrix right = Matrix.of(new DMatrixRMaj(residuals));
    factors.solve(right);
    Arrays.setAll(step, k -> right.get(k, 0));
    return true;
  }

  private Matrix jacobianAt(double[] coefficients) {
    int terms = basis.size();
    int states = dynamics.states();
    int width = dynamics.variables().size();
    Matrix matrix = new Matrix(coefficients.length, coefficients.length);
    for (int n = 0; n < terms; n++) {
      ChebyshevBasis.Values values = nodeValues.get(n);
      Point point = at(coefficients, nodes.get(n), values);
      double[] driftSlopes = jacobian.evaluate(point.variables());
      for (int j = 0; j < dynamics.jumps(); j++) {
        for (int m = 0; m < dynamics.jumps(); m++) {
          double factor = -driftSlopes[(states + j) * width + states + m];
          for (int i = 0; i < states; i++) {
            factor += driftSlopes[i * width + states + m] * point.slopes()[j][i];
          }
          addTerms(matrix, j * terms + n, m, factor, values.levels());
        }
        for (int i = 0; i < states; i++) {
          double scale = share * box.halfWidth()[i];
          double flow = point.drifts()[i] + variance(i) * point.slopes()[j][i];
          addTerms(matrix, j * terms + n, j, flow / scale, values.slopes()[i]);
          addTerms(
              matrix, j * terms + n, j, variance(i) / (2 * scale * scale), values.curvatures()[i]);
        }
      }
    }
    return matrix;
  }

  private static void addTerms(Matrix matrix, int row, int jump, double factor, double[] terms) {
    for (int k = 0; k < terms.length; k++) {
      matrix.add(row, jump * terms.length + k, factor * terms[k]);
    }
  }

  @Override
  public String describe(int row) {
    StringJoiner place = new StringJoiner(", ");
    double[] states = box.toStates(nodes.get(row % nodes.size()));
    for (int i = 0; i < states.length; i++) {
      place.add(String.format(Locale.ROOT, "%s = %.4f", dynamics.variables().get(i), states[i]));
    }
    Symbol jump = dynamics.variables().get(states.length + row / nodes.size());
    return "the law of " + jump + " at the node " + place;
  }
}
