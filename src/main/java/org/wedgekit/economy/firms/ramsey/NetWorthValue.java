package org.wedgekit.economy.firms.ramsey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wedgekit.economy.firms.Aggregates;
import org.wedgekit.economy.firms.Dates;
import org.wedgekit.economy.firms.FirmSector;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.distribution.Cut;
import org.wedgekit.economy.firms.distribution.Grid;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.economy.firms.distribution.Sweep;
import org.wedgekit.economy.firms.stack.CoupledEquations;
import org.wedgekit.economy.firms.stack.Stack;
import org.wedgekit.expression.Expr;

/**
 * The multipliers v of the distribution's law of motion: what the planner would pay for more net
 * worth at each productivity, holding the total fixed. They solve, backwards in time,
 *
 * <pre>
 * (H - step M(t))ᵀ v(t) = step ∂l/∂shape + (1 - rho step) H v(t+1) / growth factor(t+1)
 * </pre>
 *
 * <p>and reach the aggregate conditions only through vᵀ M shape.
 */
final class NetWorthValue {
  /** The series of the integral of v times the shape. */
  private static final String TOTAL = "value of net worth";

  /** The series of the integral of (z - z*) v times the shape, over the active firms. */
  private static final String PROFIT = "value of profit";

  private final Stationary start;
  private final Grid grid;
  private final double rho;
  private final Dates dates;
  private final FirmSector firms;
  private final Stack prices;

  NetWorthValue(Lagrangian lagrangian, Dates dates) {
    Aggregates aggregates = lagrangian.economy().aggregates();
    start = aggregates.steady().distribution().orElseThrow();
    grid = start.grid();
    rho = aggregates.parameter(Parameter.DISCOUNT_RATE);
    this.dates = dates;
    firms = new FirmSector(aggregates, lagrangian.unknowns(), dates);
    prices =
        new Stack(
            lagrangian.unknowns(),
            List.of(
                lagrangian.derivative(FirmSector.ACTIVE),
                lagrangian.derivative(FirmSector.OUTPUT)));
  }

  /** The part of vᵀ M shape that depends on the aggregates. */
  static Expr ofGrowth(Aggregates aggregates) {
    Expr common = aggregates.idleGrowth().times(Expr.shock(TOTAL, 0));
    return common.plus(aggregates.growthSlope().times(FirmSector.expansion(PROFIT)));
  }

  /**
   * The coupling for a path of one date that lasts for ever. The stationary shape does not depend
   * on inflation, because the real rate and q do not.
   */
  CoupledEquations.Coupling stationary(Stack.Setting setting) {
    return (driving, centred) ->
        series(
            new double[][] {start.shape()},
            new double[][] {stationaryValue(driving, setting)},
            centred);
  }

  /** The coupling for a path that ends at the planner's steady state. */
  CoupledEquations.Coupling along(Stack.Setting setting) {
    double[] last = stationaryValue(setting.after(), setting);
    double[] steps = dates.steps();
    double[] impatience = setting.get(Shock.Kind.RHO.key());
    return (driving, centred) -> {
      Sweep sweep = firms.sweep(driving);
      double[] weights = weights(sweep.shapes(), driving, setting);
      double[][] values = new double[steps.length][];
      double[] next = last;
      double factor = 1;
      for (int t = steps.length - 1; t >= 0; t--) {
        values[t] = source(sweep.cut(t), sweep.shapes()[t], weights[2 * t], weights[2 * t + 1]);
        double carried = (1 / steps[t] - rho - impatience[t]) / factor;
        for (int j = 0; j < next.length; j++) {
          values[t][j] += carried * grid.mass(j) * next[j];
        }
        start.law().solveTransposed(1 / steps[t], sweep.growth().get(t), values[t]);
        next = values[t];
        factor = sweep.factors()[t];
      }
      return series(sweep.shapes(), values, centred);
    };
  }

  private double[] stationaryValue(double[] point, Stack.Setting setting) {
    double[] weights = weights(new double[][] {start.shape()}, point, setting);
    double[] value = source(start.cut(), start.shape(), weights[0], weights[1]);
    start.law().solveTransposed(rho, start.growth(), value);
    return value;
  }

  /** The derivatives of l in the two integrals over the active firms, date by date. */
  private double[] weights(double[][] shapes, double[] path, Stack.Setting setting) {
    return prices.evaluate(path, setting.with(firms.series(shapes, firms.centres(path))));
  }

  /** ∂l/∂shape, for changes that are scaled back to an integral of one. */
  private double[] source(Cut cut, double[] shape, double onActive, double onOutput) {
    double mean = onActive * cut.active(shape) + onOutput * cut.output(shape);
    double[] source = new double[shape.length];
    for (int j = 0; j < source.length; j++) {
      source[j] =
          onActive * cut.activeWeight(j) + onOutput * cut.outputWeight(j) - mean * grid.mass(j);
    }
    return source;
  }

  private Map<String, double[]> series(double[][] shapes, double[][] values, double[] centred) {
    double[] centres = firms.centres(centred);
    double[] total = new double[centres.length];
    double[][] profit = new double[3][centres.length];
    double[] valued = new double[grid.size()];
    for (int t = 0; t < centres.length; t++) {
      for (int j = 0; j < valued.length; j++) {
        valued[j] = values[t][j] * shapes[t][j];
      }
      Cut cut = firms.cut(centres[t]);
      total[t] = grid.total(valued);
      profit[1][t] = -cut.cutoff() * cut.active(valued);
      profit[0][t] = cut.output(valued) + profit[1][t];
      profit[2][t] = cut.cutoff() * cut.densityAt(valued) + profit[1][t];
    }
    Map<String, double[]> series = new HashMap<>(firms.series(shapes, centres));
    series.put(TOTAL, total);
    for (int order = 0; order < profit.length; order++) {
      series.put(FirmSector.term(PROFIT, order), profit[order]);
    }
    return series;
  }
}
