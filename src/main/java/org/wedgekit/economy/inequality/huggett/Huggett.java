package org.wedgekit.economy.inequality.huggett;

import java.util.List;
import java.util.Map;
import org.wedgekit.economy.inequality.expansion.Block;
import org.wedgekit.economy.inequality.expansion.Economy;
import org.wedgekit.expression.Expr;

/**
 * After Huggett (1993): households with log utility and a Frisch elasticity of one half, who insure
 * transitory shocks to their skill {@code theta} with a real bond in zero net supply:
 *
 * <pre>
 * c + Q b = W theta n + D + b(-1)      n^2 c = W theta      Q / c = beta E 1 / c(+1)
 * N = integral of theta n      W = 0.66 N^(alpha-1)      D = 0.34 N^alpha
 * </pre>
 *
 * @param discount the discount factor
 * @param wageSd the standard deviation of a household's shock to log skill
 * @param productivitySd that of the innovation to the log of everyone's skill
 * @param persistence the autocorrelation of the latter
 */
public record Huggett(double discount, double wageSd, double productivitySd, double persistence) {
  static final double LABOUR_SHARE = 0.66;

  /** The returns to scale that give the labour share at a markup of 20%. */
  static final double RETURNS = LABOUR_SHARE * 1.2;

  static final double FRISCH = 0.5;

  /** Aggregates Q, N and log productivity; each household has its bonds and log consumption. */
  public Economy economy() {
    Expr price = Expr.variable("Q", 0);
    Expr labour = Expr.variable("N", 0);
    Expr productivity = Expr.variable("productivity", 0);
    Expr bonds = Expr.variable("bonds", 0);
    Expr logConsumption = Expr.variable("log_consumption", 0);
    Expr wage = labour.pow(RETURNS - 1).times(LABOUR_SHARE);
    Expr skill = productivity.plus(Expr.shock("transitory", 0)).exp();
    Expr marginalUtility = logConsumption.negate().exp();
    Expr supply = skill.times(wage.times(skill).times(marginalUtility).pow(FRISCH));
    Expr income = wage.times(supply).plus(labour.pow(RETURNS).times(1 - LABOUR_SHARE));
    Block household =
        new Block(
            List.of("bonds"),
            List.of("log_consumption"),
            List.of(price.times(marginalUtility).minus(marginalUtility.shifted(1).times(discount))),
            List.of(
                logConsumption
                    .exp()
                    .plus(price.times(bonds))
                    .minus(income)
                    .minus(bonds.shifted(-1))),
            Map.of("bonds", bonds, "labour", supply),
            List.of(new Block.Shock("transitory", wageSd)));
    Expr law =
        productivity
            .minus(productivity.shifted(-1).times(persistence))
            .minus(Expr.shock("productivity", 0));
    Block markets =
        Block.economyWide(
            Map.of("bonds", Expr.ZERO, "labour", labour.negate(), "productivity", law),
            List.of(new Block.Shock("productivity", productivitySd)));
    return new Economy(
        List.of("Q", "N", "productivity"),
        List.of(discount, 1.0, 0.0),
        List.of(household),
        markets,
        Map.of("bonds", price.minus(discount)),
        List.of(),
        persistence);
  }
}
