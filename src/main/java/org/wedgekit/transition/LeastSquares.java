package org.wedgekit.transition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.util.MathArrays;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Program;
import org.wedgekit.expression.Symbol;

/**
 * Brings expressions as near to zero as it can, by Levenberg-Marquardt with exact derivatives. The
 * variant is that of Moré (1978), which Commons Math takes from MINPACK.
 */
final class LeastSquares {
  private static final int MAX_EVALUATIONS = 2000;

  /** MINPACK's usual bound on the first step, and tolerances that stop it only near rounding. */
  private static final double FIRST_BOUND = 100;

  private static final double TOLERANCE = 1e-14;
  private static final double LEAST_PIVOT = 1e-26;

  /** Stands for a residual that is not a number, so that the step is refused. */
  private static final double UNDEFINED = 1e100;

  private final List<Symbol> inputs;
  private final double[] values;
  private final int unknownCount;
  private final Program residuals;
  private final Program slopes;
  private final List<int[]> places = new ArrayList<>();
  private double[] best;
  private double lowest = Double.POSITIVE_INFINITY;

  private LeastSquares(List<Expr> expressions, List<Symbol> unknowns, Map<Symbol, Double> point) {
    inputs = Stream.concat(unknowns.stream(), point.keySet().stream()).distinct().toList();
    values = inputs.stream().mapToDouble(symbol -> point.getOrDefault(symbol, 0.0)).toArray();
    unknownCount = unknowns.size();
    best = Arrays.copyOf(values, unknownCount);
    List<Expr> derivatives = new ArrayList<>();
    Set<Symbol> varied = Set.copyOf(unknowns);
    for (int row = 0; row < expressions.size(); row++) {
      for (var slope : Derivatives.gradient(expressions.get(row), varied::contains).entrySet()) {
        places.add(new int[] {row, unknowns.indexOf(slope.getKey())});
        derivatives.add(slope.getValue());
      }
    }
    residuals = Program.compile(inputs, expressions);
    slopes = Program.compile(inputs, derivatives);
  }

  /**
   * The best point met on the way, which the caller must judge.
   *
   * @param start a value for every symbol; only the unknowns change
   */
  static Map<Symbol, Double> minimise(
      List<Expr> expressions, List<Symbol> unknowns, Map<Symbol, Double> start) {
    Map<Symbol, Double> result = new LinkedHashMap<>(start);
    if (!expressions.isEmpty() && !unknowns.isEmpty()) {
      double[] best = new LeastSquares(expressions, unknowns, start).search();
      for (int k = 0; k < best.length; k++) {
        result.put(unknowns.get(k), best[k]);
      }
    }
    return result;
  }

  private double[] search() {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(best)
            .target(new double[residuals.outputCount()])
            .model(this::residualsAt, this::jacobianAt)
            .maxEvaluations(MAX_EVALUATIONS)
            .maxIterations(MAX_EVALUATIONS)
            .build();
    try {
      new LevenbergMarquardtOptimizer(FIRST_BOUND, TOLERANCE, TOLERANCE, TOLERANCE, LEAST_PIVOT)
          .optimize(problem);
      return best;
    } catch (MathIllegalStateException stopped) {
      // The optimiser also throws when it has reached the limit of rounding.
      return best;
    }
  }

  private double[] residualsAt(double[] point) {
    System.arraycopy(point, 0, values, 0, unknownCount);
    double[] result = residuals.evaluate(values);
    double size = MathArrays.safeNorm(result);
    if (size < lowest && Arrays.stream(result).allMatch(Double::isFinite)) {
      lowest = size;
      best = point.clone();
    }
    Arrays.setAll(result, row -> Double.isFinite(result[row]) ? result[row] : UNDEFINED);
    return result;
  }

  private double[][] jacobianAt(double[] point) {
    System.arraycopy(point, 0, values, 0, unknownCount);
    double[] entries = slopes.evaluate(values);
    double[][] jacobian = new double[residuals.outputCount()][unknownCount];
    for (int k = 0; k < entries.length; k++) {
      jacobian[places.get(k)[0]][places.get(k)[1]] = Double.isFinite(entries[k]) ? entries[k] : 0;
    }
    return jacobian;
  }
}
