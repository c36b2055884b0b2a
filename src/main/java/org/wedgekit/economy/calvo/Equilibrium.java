package org.wedgekit.economy.calvo;

import static org.wedgekit.economy.calvo.Parameter.DELTA;
import static org.wedgekit.economy.calvo.Parameter.EPSILON;
import static org.wedgekit.economy.calvo.Parameter.PI_SS;
import static org.wedgekit.economy.calvo.Parameter.PSI;
import static org.wedgekit.economy.calvo.Parameter.RHO;
import static org.wedgekit.economy.calvo.Parameter.S_G;
import static org.wedgekit.economy.calvo.Parameter.THETA_1;
import static org.wedgekit.economy.calvo.Parameter.THETA_2;
import static org.wedgekit.economy.calvo.Parameter.VARTHETA;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Symbol;

/**
 * The equilibrium conditions, with g the government's share of output and primes for expected time
 * derivatives. The rate paid, i, is the rule's rate r or, with the bound, max(r, 0).
 *
 * <pre>
 * r'  = θ1 (π − π_ss) − θ2 (i − ρ − π_ss)       v'  = δ Π*^−ε + (επ − δ) v
 * λ'  = (ρ − i + π) λ                           λ   = d / c
 * x1' = (ρ + δ − (ε−1) π) x1 − d / (1−g)        Π*  = ε/(ε−1) x2 / x1
 * x2' = (ρ + δ − επ) x2 − mc d / (1−g)          π   = δ (1 − Π*^(1−ε)) / (ε−1)
 * c   = (1−g) A l / v                           mc  = ψ l^ϑ c / A
 * </pre>
 */
final class Equilibrium {
  static final List<Symbol> VARIABLES =
      Stream.of("r", "log_v", "log_d", "log_A", "log_sg", "log_lambda", "log_x1", "log_x2")
          .map(name -> Symbol.variable(name, 0))
          .toList();

  /** The places of the rule's rate and of price dispersion among the variables. */
  static final int RATE = 0;

  static final int DISPERSION = 1;

  private Equilibrium() {}

  static Dynamics withBound(Calibration calibration) {
    return of(calibration, Expr.apply(Operator.MAX, variable(RATE), Expr.ZERO));
  }

  static Dynamics withoutBound(Calibration calibration) {
    return of(calibration, variable(RATE));
  }

  private static Expr variable(int index) {
    return Expr.of(VARIABLES.get(index));
  }

  private static Dynamics of(Calibration p, Expr paid) {
    Expr rate = variable(RATE);
    Expr dispersion = variable(DISPERSION).exp();
    Expr preference = variable(2).exp();
    Expr productivity = variable(3).exp();
    Expr spendingShare = variable(4).exp().times(p.get(S_G));
    Expr x1 = variable(6).exp();
    Expr x2 = variable(7).exp();
    double epsilon = p.get(EPSILON);
    double delta = p.get(DELTA);
    Expr logReset = variable(7).minus(variable(6)).plus(Math.log(epsilon / (epsilon - 1)));
    Expr inflation = logReset.times(1 - epsilon).exp().minus(1).times(delta / (1 - epsilon));
    Expr consumption = variable(2).minus(variable(5)).exp();
    // Through a log, so that a government share above 1 is undefined and not merely negative.
    Expr overPrivateShare = Expr.ONE.minus(spendingShare).log().negate().exp();
    Expr output = consumption.times(overPrivateShare);
    Expr hours = output.times(dispersion).over(productivity);
    Expr wage = hours.pow(p.get(VARTHETA)).times(consumption).times(p.get(PSI));
    Expr cost = wage.over(productivity);
    Expr sales = preference.times(overPrivateShare);
    Expr smoothed = paid.plus(rate.minus(paid).times(p.get(Parameter.SHADOW)));
    Expr discount = Expr.constant(p.priceDiscount());
    List<Expr> drifts =
        List.of(
            inflation
                .minus(p.get(PI_SS))
                .times(p.get(THETA_1))
                .minus(smoothed.minus(p.get(RHO) + p.get(PI_SS)).times(p.get(THETA_2))),
            logReset
                .times(-epsilon)
                .exp()
                .times(delta)
                .over(dispersion)
                .plus(inflation.times(epsilon))
                .minus(delta),
            variable(2).times(-p.get(Parameter.RHO_D)),
            variable(3).times(-p.get(Parameter.RHO_A)),
            variable(4).times(-p.get(Parameter.RHO_G)),
            inflation.minus(paid).plus(p.get(RHO)),
            discount.minus(inflation.times(epsilon - 1)).minus(sales.over(x1)),
            discount.minus(inflation.times(epsilon)).minus(cost.times(sales).over(x2)));
    Map<String, Expr> outputs = new LinkedHashMap<>();
    outputs.put("r", paid);
    outputs.put("r_shadow", rate);
    outputs.put("pi", inflation);
    outputs.put("c", consumption);
    outputs.put("l", hours);
    outputs.put("y", output);
    outputs.put("w", wage);
    outputs.put("mc", cost);
    outputs.put("v", dispersion);
    outputs.put("x1", x1);
    outputs.put("x2", x2);
    outputs.put("lambda", variable(5).exp());
    outputs.put("reset_price", logReset.exp());
    outputs.put("d", preference);
    outputs.put("A", productivity);
    outputs.put("g_share", spendingShare);
    double[] volatility = new double[VARIABLES.size() - 3];
    for (Shock shock : Shock.values()) {
      volatility[shock.state()] = p.get(shock.deviation());
    }
    return new Dynamics(VARIABLES, drifts, volatility, steadyState(p), outputs);
  }

  private static double[] steadyState(Calibration p) {
    double epsilon = p.get(EPSILON);
    double delta = p.get(DELTA);
    double inflation = p.get(PI_SS);
    if (epsilon * inflation >= delta) {
      throw new NoAnswerException(
          String.format(
              Locale.ROOT,
              "there is no steady state: price dispersion grows without limit unless pi_ss is"
                  + " below delta/epsilon = %.4g.",
              delta / epsilon));
    }
    double privateShare = 1 - p.get(S_G);
    double reset = Math.pow(1 - (epsilon - 1) * inflation / delta, 1 / (1 - epsilon));
    double dispersion = delta * Math.pow(reset, -epsilon) / (delta - epsilon * inflation);
    double x1 = 1 / (privateShare * (p.priceDiscount() - (epsilon - 1) * inflation));
    double x2 = x1 * reset * (epsilon - 1) / epsilon;
    double cost = x2 * privateShare * (p.priceDiscount() - epsilon * inflation);
    double hours =
        Math.pow(cost * dispersion / (p.get(PSI) * privateShare), 1 / (1 + p.get(VARTHETA)));
    double logLambda = -Math.log(privateShare * hours / dispersion);
    return new double[] {
      p.get(RHO) + inflation, Math.log(dispersion), 0, 0, 0, logLambda, Math.log(x1), Math.log(x2)
    };
  }
}
