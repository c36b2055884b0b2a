package org.wedgekit.economy.krusellsmith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wedgekit.error.NoAnswerException;

/**
 * The saving rule, by endogenous grid points (Carroll 2006) on the Euler equation
 *
 * <pre>
 * c^-ω ≥ β E R(+1) c(+1)^-ω,   k(+1) = R k + income − c ≥ 0
 * </pre>
 *
 * <p>Arrays run over times, employment, aggregate capital and own wealth.
 */
final class Households {
  private static final int MAX_SWEEPS = 20_000;

  private final Calibration calibration;
  private final Grid grid;
  private final double[][][][] saving;

  /** The marginal value of wealth, R c^-ω. */
  private final double[][][][] marginalValue;

  /** Starts from the rule of consuming labour income and the annuity value of wealth. */
  Households(Calibration calibration, Grid grid) {
    this.calibration = calibration;
    this.grid = grid;
    saving = new double[2][2][grid.logCapital().length][grid.wealth().length];
    marginalValue = new double[2][2][grid.logCapital().length][grid.wealth().length];
    for (double[][][] byEmployment : saving) {
      for (double[][] byCapital : byEmployment) {
        for (double[] rule : byCapital) {
          Arrays.setAll(rule, i -> 0.9 * grid.wealth()[i]);
        }
      }
    }
  }

  Grid grid() {
    return grid;
  }

  /** Writes the saving at each node of wealth. */
  void saving(int times, int employed, double capital, double[] result) {
    Arrays.fill(result, 0);
    Grid.accumulate(saving[times][employed], grid.weights(Math.log(capital)), 1, result);
  }

  /**
   * Iterates from the present rule until no saving moves by more than the tolerance, relatively.
   */
  void solve(List<LawOfMotion> forecasts, double tolerance) {
    List<Node> nodes = new ArrayList<>();
    for (int times = 0; times < 2; times++) {
      for (int employed = 0; employed < 2; employed++) {
        for (int k = 0; k < grid.logCapital().length; k++) {
          nodes.add(new Node(times, employed, k, forecasts.get(times)));
        }
      }
    }
    nodes.forEach(Node::value);
    double change = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MAX_SWEEPS && change > tolerance; sweep++) {
      change = 0;
      for (Node node : nodes) {
        change = Math.max(change, node.improve());
        node.value();
      }
    }
    if (!(change <= tolerance)) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              "the households' saving rule did not settle: it still moves by %.3g of wealth in"
                  + " their Euler equation. Try a lower beta.",
              change));
    }
  }

  /** The households of one employment status in one aggregate state. */
  private final class Node {
    private final double[] rule;
    private final double[] values;
    private final double grossReturn;
    private final double income;
    private final double[] nextWeights;
    private final double[] chances = new double[4];
    private final double[] wealthBefore = new double[grid.wealth().length];

    Node(int times, int employed, int k, LawOfMotion forecast) {
      double capital = Math.exp(grid.logCapital()[k]);
      rule = saving[times][employed][k];
      values = marginalValue[times][employed][k];
      grossReturn = calibration.grossReturn(times, capital);
      income = calibration.income(times, employed, capital);
      nextWeights = grid.weights(forecast.next(grid.logCapital()[k]));
      Arrays.setAll(chances, next -> calibration.transition(times, employed, next / 2, next % 2));
    }

    void value() {
      double[] wealth = grid.wealth();
      double omega = calibration.get(Parameter.OMEGA);
      for (int i = 0; i < wealth.length; i++) {
        double consumption = grossReturn * wealth[i] + income - rule[i];
        values[i] = grossReturn / power(consumption, omega);
      }
    }

    /** One step back in time. Returns the largest change in saving over cash on hand. */
    double improve() {
      double[] wealth = grid.wealth();
      Arrays.fill(wealthBefore, 0);
      for (int next = 0; next < chances.length; next++) {
        double factor = calibration.get(Parameter.BETA) * chances[next];
        Grid.accumulate(marginalValue[next / 2][next % 2], nextWeights, factor, wealthBefore);
      }
      double inverse = 1 / calibration.get(Parameter.OMEGA);
      for (int j = 0; j < wealth.length; j++) {
        double consumption = 1 / power(wealthBefore[j], inverse);
        wealthBefore[j] = (consumption + wealth[j] - income) / grossReturn;
      }
      double change = 0;
      int j = 0;
      for (int i = 0; i < wealth.length; i++) {
        while (j + 2 < wealth.length && wealthBefore[j + 1] < wealth[i]) {
          j++;
        }
        double share = (wealth[i] - wealthBefore[j]) / (wealthBefore[j + 1] - wealthBefore[j]);
        double saved = Math.max(0, wealth[j] + share * (wealth[j + 1] - wealth[j]));
        change = Math.max(change, Math.abs(saved - rule[i]) / (wealth[i] + income));
        rule[i] = saved;
      }
      return change;
    }
  }

  /** Most of the solver's time goes on powers, and the usual ones have quicker forms. */
  private static double power(double base, double exponent) {
    if (exponent == 1 || exponent == 2) {
      return exponent == 1 ? base : base * base;
    }
    if (exponent == 0.5 || exponent == 1.5) {
      return exponent == 0.5 ? Math.sqrt(base) : base * Math.sqrt(base);
    }
    return Math.pow(base, exponent);
  }
}
