package org.wedgekit.economy.inequality.huggett;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wedgekit.economy.Interpolation;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.linalg.Vectors;

/**
 * The households of {@link Huggett} at constant prices and with a borrowing limit, solved by the
 * endogenous grid method (Carroll 2006) with cubic interpolation and Gauss-Hermite quadrature.
 */
final class Savers {
  static final double LIMIT = -100;
  static final double RICHEST = 200;

  private static final int NODES = 200;
  private static final int SHOCKS = 7;

  /** Crowds the nodes towards the borrowing limit, where the rule bends. */
  private static final double CURVATURE = 7;

  private static final double TOLERANCE = 1e-13;
  private static final int ITERATIONS = 20_000;

  /** The quadrature's shocks and their chances. */
  final double[] shocks = new double[SHOCKS];

  final double[] chances = new double[SHOCKS];

  private final double price;
  private final double[] grid = new double[NODES];

  /** The consumption that goes with each node as the bonds carried to the next period. */
  private final double[] consumption = new double[NODES];

  private double wage;
  private double dividend;

  Savers(double price, double wageSd) {
    this.price = price;
    GaussIntegrator rule = new GaussIntegratorFactory().hermite(SHOCKS);
    Arrays.setAll(shocks, i -> Math.sqrt(2) * wageSd * rule.getPoint(i));
    Arrays.setAll(chances, i -> rule.getWeight(i) / Math.sqrt(Math.PI));
    Arrays.setAll(
        grid,
        i ->
            LIMIT
                + (RICHEST - LIMIT)
                    * Math.expm1(CURVATURE * i / (NODES - 1))
                    / Math.expm1(CURVATURE));
    Arrays.setAll(consumption, i -> 0.1 + (1 - price) * (grid[i] - LIMIT));
  }

  /** Solves anew, starting from the last solution, given the labour that sets wage and dividend. */
  void solve(double discount, double labour) {
    wage = Huggett.LABOUR_SHARE * Math.pow(labour, Huggett.RETURNS - 1);
    dividend = (1 - Huggett.LABOUR_SHARE) * Math.pow(labour, Huggett.RETURNS);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] expected = new double[NODES];
      for (int s = 0; s < SHOCKS; s++) {
        DoubleUnaryOperator rule = consumption(shocks[s]);
        for (int i = 0; i < NODES; i++) {
          expected[i] += chances[s] / rule.applyAsDouble(grid[i]);
        }
      }
      double change = 0;
      for (int i = 0; i < NODES; i++) {
        double next = price / (discount * expected[i]);
        change = Math.max(change, Math.abs(next / consumption[i] - 1));
        consumption[i] = next;
      }
      if (change < TOLERANCE) {
        return;
      }
    }
    throw new NoAnswerException(
        "the households' rule did not converge. Try a wage risk nearer to 0.25.");
  }

  /** Consumption after a shock, as a function of the bonds brought into the period. */
  DoubleUnaryOperator consumption(double shock) {
    double scale = supply(1, shock) * wage;
    double[] brought = Vectors.of(NODES, i -> deficit(consumption[i], scale) + price * grid[i]);
    double most = consumption[0];
    double[] known = consumption.clone();
    return bonds ->
        bonds >= brought[0]
            ? Interpolation.cubic(brought, known, bonds)
            : new BrentSolver(1e-16, 1e-17)
                .solve(200, c -> deficit(c, scale) + price * LIMIT - bonds, 1e-9, 2 * most);
  }

  /** Consumption less income, for earnings of {@code scale} at a consumption of one. */
  private double deficit(double consumed, double scale) {
    return consumed - scale * Math.pow(consumed, -Huggett.FRISCH) - dividend;
  }

  /** Labour in units of skill. */
  double supply(double consumed, double shock) {
    return Math.exp(shock) * Math.pow(wage * Math.exp(shock) / consumed, Huggett.FRISCH);
  }

  /** The bonds carried to the next period. */
  double saving(double bonds, double consumed, double shock) {
    return (bonds - deficit(consumed, wage * supply(1, shock))) / price;
  }
}
