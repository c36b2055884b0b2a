package org.wedgekit.economy.inequality.huggett;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wedgekit.economy.inequality.expansion.Expander;
import org.wedgekit.economy.inequality.expansion.Expansion;
import org.wedgekit.economy.inequality.expansion.Rule;

/**
 * The expansion around the stationary distribution, against the global solution. Errors are
 * relative to the latter.
 */
public final class Accuracy {
  /** The error in consumption that counts as small. */
  private static final double SMALL = 1e-3;

  private final GlobalSolution global;
  private final Expansion.Outcome outcome;

  /** Expands to order 1 or 2. */
  public Accuracy(GlobalSolution global, int order) {
    this.global = global;
    Expansion expansion = new Expander(global.huggett().economy()).around(global.distribution());
    outcome = expansion.period(new double[1], order);
  }

  public double interestRate() {
    return 1 / outcome.aggregates()[0] - 1;
  }

  /** Every measure by name, in percent. */
  public Map<String, Double> byName() {
    Map<String, Double> all = new LinkedHashMap<>();
    all.put("interest_rate", interestRate());
    all.put("labour_error", outcome.aggregates()[1] / global.labour() - 1);
    all.put("mean_consumption_error", meanError());
    all.put("share_accurate", accurateShare());
    all.put("share_accurate_low_shock", mean(-2.5, Accuracy::isSmall));
    all.put("share_accurate_median_shock", mean(0, Accuracy::isSmall));
    all.put("share_accurate_high_shock", mean(2.5, Accuracy::isSmall));
    all.replaceAll((name, fraction) -> 100 * fraction);
    return all;
  }

  /** The error in consumption at each bin, after a shock of so many standard deviations. */
  private double[] errors(double deviations) {
    double shock = deviations * global.huggett().wageSd();
    DoubleUnaryOperator exact = global.savers.consumption(shock);
    double[] errors = new double[global.bonds.length];
    for (int i = 0; i < errors.length; i++) {
      Rule rule = outcome.rules().get(i);
      double consumed = Math.exp(rule.apply(new double[] {global.bonds[i]}, shock)[1]);
      errors[i] = consumed / exact.applyAsDouble(global.bonds[i]) - 1;
    }
    return errors;
  }

  /** The mean absolute error in consumption, over households and shocks. */
  public double meanError() {
    return overShocks(Math::abs);
  }

  /** The share of households whose error is {@link #SMALL}, over all shocks. */
  public double accurateShare() {
    return overShocks(Accuracy::isSmall);
  }

  private static double isSmall(double error) {
    return Math.abs(error) < SMALL ? 1 : 0;
  }

  private double overShocks(DoubleUnaryOperator measure) {
    Savers savers = global.savers;
    return IntStream.range(0, savers.shocks.length)
        .mapToDouble(
            s -> savers.chances[s] * mean(savers.shocks[s] / global.huggett().wageSd(), measure))
        .sum();
  }

  private double mean(double deviations, DoubleUnaryOperator measure) {
    double[] errors = errors(deviations);
    return IntStream.range(0, errors.length)
        .mapToDouble(i -> global.mass[i] * measure.applyAsDouble(errors[i]))
        .sum();
  }
}
