package org.wedgekit.economy.inequality;

import org.wedgekit.economy.inequality.expansion.Block;
import org.wedgekit.expression.Expr;

/**
 * The conditions that hold under every policy. Quantities are divided by aggregate productivity,
 * whose growth above trend is {@code g}, and {@code q} is the bond's price times trend growth:
 *
 * <pre>
 * c + q b = (1 - tax) W theta n + T + s D + b(-1) exp(-g) / (1 + pi)
 * n^gamma c = (1 - tax) W theta             q / c = beta E exp(-g(+1)) / (c(+1) (1 + pi(+1)))
 * log theta = e + transitory                e = e(-1) + f(e(-1)) g + persistent - (1 - rho) e(-1)
 * N = integral of theta n                   C = integral of c = N - G - psi pi^2 / 2
 * D = (1 - W) N - psi pi^2 / 2              (1 - eps + eps W) N / C = A - beta E A(+1)
 * </pre>
 *
 * with {@code A = psi pi (1 + pi) / C}. The reversion of skill is a term of second order. The
 * government's budget follows from the others.
 */
final class Equilibrium {
  static final Expr PRICE = Expr.variable("log_bond_price", 0).exp();
  static final Expr INFLATION = Expr.variable("inflation", 0);
  static final Expr WAGE = Expr.variable("log_wage", 0).exp();
  static final Expr LABOUR = Expr.variable("log_labour", 0).exp();
  static final Expr TRANSFER = Expr.variable("transfer", 0);
  static final Expr TAX = Expr.variable("tax", 0);
  static final Expr GROWTH = Expr.variable("g", 0);
  static final Expr ELASTICITY = Expr.variable("elasticity", 0);

  static final Expr SKILL = Expr.variable("skill", 0);
  static final Expr STOCKS = Expr.variable("stocks", 0);
  static final Expr BONDS = Expr.variable("bonds", 0);
  static final Expr LOG_CONSUMPTION = Expr.variable("log_consumption", 0);

  final Expr consumption = LOG_CONSUMPTION.exp();

  /** A household's labour in units of skill. */
  final Expr supply;

  final Expr utility;
  final Expr handToMouthBudget;
  final Expr budget;
  final Expr euler;
  final Expr skillLaw;
  final Expr aggregateConsumption;
  final Expr dividends;
  final Expr phillips;
  final Expr desiredMarkup;

  /**
   * Builds the conditions.
   *
   * @param meanSkill the first mean of {@code exp(e)}, by which skill is divided
   */
  Equilibrium(Calibration calibration, double meanSkill) {
    double beta = calibration.get(Parameter.BETA);
    double gamma = calibration.get(Parameter.GAMMA);
    double psi = calibration.get(Parameter.PSI);
    Expr menuCost = INFLATION.times(INFLATION).times(psi / 2);
    aggregateConsumption = LABOUR.minus(calibration.get(Parameter.SPENDING)).minus(menuCost);
    dividends = LABOUR.minus(WAGE.times(LABOUR)).minus(menuCost);

    Expr netWage = Expr.ONE.minus(TAX).times(WAGE);
    Expr logSkill = SKILL.plus(Expr.shock("transitory", 0)).minus(Math.log(meanSkill));
    Expr logHours = netWage.log().plus(logSkill).minus(LOG_CONSUMPTION).times(1 / gamma);
    supply = logSkill.plus(logHours).exp();
    utility = LOG_CONSUMPTION.minus(logHours.times(1 + gamma).exp().times(1 / (1 + gamma)));
    handToMouthBudget =
        netWage.times(supply).plus(TRANSFER).plus(STOCKS.times(dividends)).minus(consumption);
    Expr payoff = GROWTH.negate().exp().over(INFLATION.plus(1));
    budget = handToMouthBudget.plus(BONDS.shifted(-1).times(payoff)).minus(PRICE.times(BONDS));
    Expr marginalUtility = LOG_CONSUMPTION.negate().exp();
    euler =
        PRICE.times(marginalUtility).minus(payoff.times(marginalUtility).shifted(1).times(beta));

    Expr before = SKILL.shifted(-1);
    Expr exposure =
        before
            .times(calibration.get(Parameter.F2))
            .plus(calibration.get(Parameter.F1))
            .times(before)
            .plus(calibration.get(Parameter.F0));
    skillLaw =
        before
            .plus(exposure.times(GROWTH))
            .plus(Expr.shock("persistent", 0))
            .minus(Block.NOISE.times(before).times(1 - calibration.get(Parameter.RHO_SKILL)))
            .minus(SKILL);

    Expr epsilon = ELASTICITY.exp().times(calibration.get(Parameter.EPSILON));
    desiredMarkup = epsilon.over(epsilon.minus(1));
    Expr adjustment = INFLATION.times(INFLATION.plus(1)).over(aggregateConsumption).times(psi);
    phillips =
        epsilon
            .times(WAGE.minus(1))
            .plus(1)
            .times(LABOUR)
            .over(aggregateConsumption)
            .minus(adjustment)
            .plus(adjustment.shifted(1).times(beta));
  }

  /** The name of the one unknown in a variable. Positive variables are expanded in logs. */
  static String name(Expr variable) {
    return variable.symbols().iterator().next().name();
  }
}
