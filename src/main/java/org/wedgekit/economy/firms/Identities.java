package org.wedgekit.economy.firms;

import java.util.Map;
import org.wedgekit.expression.Expr;

/**
 * Two laws that the solver never imposes, and that hold only if the model and its grid are
 * consistent. Each is the largest relative residual over the dates.
 *
 * @param walras of the household's budget, over output. Its assets D are capital less the integral
 *     of the distribution: q D' = (R - delta q) D + w L - C + T
 * @param mass of the integral of the distribution against the aggregate law of net worth
 */
public record Identities(double walras, double mass) {

  public static Identities of(Transition transition) {
    Aggregates economy = transition.aggregates();
    Trajectory path = transition.trajectory();
    int count = path.years().length;
    double[] netWorth = new double[count];
    double mass = 0;
    if (economy.isHeterogeneous()) {
      double[] totals = transition.sweep().orElseThrow().totals();
      for (int t = 0; t < count; t++) {
        netWorth[t] = economy.steady().get("A") * totals[t];
        mass = Math.max(mass, Math.abs(netWorth[t] / path.level("A")[t] - 1));
      }
    }
    double[] saving = saving(transition, netWorth);
    double[] capital = path.level("K");
    double[] steps = transition.dates().steps();
    double walras = 0;
    for (int t = 1; t < count; t++) {
      double change = capital[t] - capital[t - 1] - (netWorth[t] - netWorth[t - 1]);
      double gap = change / steps[t] - (saving[t] + saving[t - 1]) / 2;
      walras = Math.max(walras, Math.abs(gap) / path.level("Y")[t]);
    }
    return new Identities(walras, mass);
  }

  /** D' according to the budget. */
  private static double[] saving(Transition transition, double[] netWorth) {
    Aggregates economy = transition.aggregates();
    Expr retail = Expr.ONE.minus(economy.get("m")).minus(economy.priceCost());
    Expr profits =
        retail.times(economy.get("Y")).plus(economy.builderProfit().times(economy.get("K")));
    Expr unspent = economy.get("w").times(economy.get("L")).plus(profits).minus(economy.get("C"));
    double[] income = transition.evaluate(Map.of("income", unspent)).values().iterator().next();
    Trajectory path = transition.trajectory();
    double depreciation = economy.parameter(Parameter.DEPRECIATION);
    double payout = economy.steady().calibration().payoutRate();
    double[] saving = new double[netWorth.length];
    for (int t = 0; t < saving.length; t++) {
      double price = path.level("q")[t];
      double assets = path.level("K")[t] - netWorth[t];
      double rent = path.level("R")[t] / price - depreciation;
      saving[t] = rent * assets + income[t] / price + payout * netWorth[t];
    }
    return saving;
  }
}
