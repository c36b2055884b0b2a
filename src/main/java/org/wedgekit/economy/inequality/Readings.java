package org.wedgekit.economy.inequality;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.wedgekit.economy.inequality.expansion.Economy;
import org.wedgekit.economy.inequality.simulation.Simulation.State;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;

/** What is reported of an economy in one year: logs of quantities, and rates and shares. */
record Readings(Economy economy, Equilibrium equilibrium) {
  static final List<String> NAMES =
      List.of(
          "nominal_rate",
          "real_rate",
          "inflation",
          "tax",
          "output",
          "consumption",
          "wage",
          "dividends",
          "transfers",
          "productivity",
          "markup",
          "consumption_variance");

  /** The values in the order of the names, given the log of productivity. */
  double[] of(State state, double productivity) {
    ToDoubleFunction<Expr> now = expression -> economy.evaluate(expression, state.aggregates());
    double nominal = NewKeynesian.TREND / now.applyAsDouble(Equilibrium.PRICE);
    double labour = now.applyAsDouble(Equilibrium.LABOUR);
    double[] logConsumption =
        state.population().values(Equilibrium.name(Equilibrium.LOG_CONSUMPTION));
    double[] values = {
      nominal - 1,
      nominal / (1 + economy.evaluate(Equilibrium.INFLATION, state.expected())) - 1,
      now.applyAsDouble(Equilibrium.INFLATION),
      now.applyAsDouble(Equilibrium.TAX),
      productivity + Math.log(labour),
      productivity + Math.log(Arrays.stream(logConsumption).map(Math::exp).average().orElseThrow()),
      Math.log(now.applyAsDouble(Equilibrium.WAGE)),
      now.applyAsDouble(equilibrium.dividends) / labour,
      now.applyAsDouble(Equilibrium.TRANSFER) / labour,
      productivity,
      now.applyAsDouble(equilibrium.desiredMarkup.log()),
      StatUtils.populationVariance(logConsumption)
    };
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new NoAnswerException(
          "the simulation left the range in which the expansion holds. Make the shocks smaller, or"
              + " the households less unequal.");
    }
    return values;
  }
}
