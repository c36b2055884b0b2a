package org.wedgekit.economy.inequality.huggett;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wedgekit.economy.inequality.expansion.Expander;
import org.wedgekit.economy.inequality.expansion.Expansion;
import org.wedgekit.economy.inequality.expansion.Rule;

/**
 * The expansion around the stationary distribution, against the global solution. All figures are
 * fractions, and errors are relative to the global solution.
 */
public final class Accuracy {
  /** The error in consumption that counts as small. */
  public static final double SMALL = 1e-3;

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

  public double labourError() {
    return outcome.aggregates()[1] / global.labour() - 1;
  }

  /** The error in consumption at each bin, after a shock of so many standard deviations. */
  public double[] errors(double deviations) {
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

  /** The same after a shock of so many standard deviations. */
  public double accurateShare(double deviations) {
    return mean(deviations, Accuracy::isSmall);
  }

  /** The mean absolute error after a shock of so many standard deviations. */
  public double meanError(double deviations) {
    return mean(deviations, Math::abs);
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
