package org.wedgekit.confirmation.inequality;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.economy.inequality.Calibration;
import org.wedgekit.economy.inequality.Parameter;
import org.wedgekit.economy.inequality.Response;
import org.wedgekit.expression.Symbol;

/**
 * The economy's representative household with three fitted wedges: in labour supply, in the Euler
 * equation, and the variance of log consumption. What a shock redistributes, households keep, so
 * the wedges load on running sums of what redistributes: growth of productivity, news about the
 * present value of wages, and surprise inflation.
 */
public final class WedgeModel {
  private static final List<Symbol> NEWS =
      Stream.of("A", "wage_news", "surprises").map(name -> Symbol.variable(name, 0)).toList();

  private final Calibration calibration;
  private final double restingOutput;
  private final List<WedgeRule> rules;

  /** Fits the wedges to responses, around the economy's output without shocks. */
  WedgeModel(Calibration calibration, double restingOutput, List<Response> responses) {
    this.calibration = calibration;
    this.restingOutput = restingOutput;
    List<Map<String, double[]>> paths = responses.stream().map(this::measure).toList();
    // Precaution changes only once the distribution has, so the Euler wedge moves a year late.
    rules =
        List.of(
            WedgeRule.fit("labour_wedge", NEWS, paths),
            WedgeRule.fit("euler_wedge", List.of(Symbol.variable("A", -1)), paths.subList(0, 1)),
            WedgeRule.fit("Vc", NEWS, paths));
  }

  /** The wedges and their regressors in a response, which has no surprise after its first year. */
  private Map<String, double[]> measure(Response response) {
    double[] productivity = response.of("productivity");
    double[] output = response.of("output");
    double[] consumption = response.of("consumption");
    double[] wage = response.of("wage");
    double[] real = response.of("real_rate");
    double gross = 1 + response.baseline("real_rate")[0] / 100;
    int years = wage.length - 1;
    double[] labour = new double[years];
    double[] euler = new double[years];
    double news = 0;
    for (int t = 0; t < years; t++) {
      labour[t] =
          wage[t]
              - calibration.get(Parameter.GAMMA) * (output[t] - productivity[t])
              - (consumption[t] - productivity[t]);
      euler[t] = real[t] / gross + consumption[t] - consumption[t + 1];
      news += Math.pow(calibration.get(Parameter.BETA), t) * wage[t];
    }
    return Map.of(
        "labour_wedge",
        labour,
        "euler_wedge",
        euler,
        "Vc",
        response.of("consumption_variance"),
        "A",
        productivity,
        "wage_news",
        lasting(news, wage.length),
        "surprises",
        lasting(response.of("inflation")[0], wage.length));
  }

  private static double[] lasting(double value, int years) {
    return DoubleStream.generate(() -> value).limit(years).toArray();
  }

  public List<WedgeRule> rules() {
    return rules;
  }

  /** The model file. */
  public String text() {
    String values =
        Stream.of(
                Parameter.BETA,
                Parameter.GAMMA,
                Parameter.EPSILON,
                Parameter.PSI,
                Parameter.SPENDING,
                Parameter.PHI_PI,
                Parameter.RHO_MARKUP)
            .map(parameter -> parameter.key() + " = " + calibration.get(parameter) + ";")
            .collect(Collectors.joining("\n"));
    return """
        // An annual New Keynesian model whose wedges were fitted to an economy of unequal households
        // by `wedge confirm inequality`. n, c and w are logs, and c and w are net of productivity A.
        var Y C pi R Vc A g n c w elasticity labour_wedge euler_wedge
            wage_value wage_news expected_pi surprises;
        varexo e_g e_elasticity;
        parameters beta gamma epsilon psi spending phi_pi rho_markup n_ss R_ss c_ss w_ss;
        %s
        n_ss = %s;
        R_ss = exp(0.02)/beta - 1;

        model;
          #eps = epsilon*exp(elasticity);
          exp(c) = exp(n) - spending - psi/2*pi^2;
          (1 - eps + eps*exp(w))*exp(n)/psi = pi*(1 + pi) - beta*exp(c - c(+1))*pi(+1)*(1 + pi(+1));
          w - w_ss = gamma*(n - n_ss) + c - c_ss + labour_wedge;
          log((1 + R)/(1 + R_ss)) - log(1 + pi(+1)) = c(+1) + g(+1) - c + euler_wedge;
          R = R_ss + phi_pi*pi;
          g = e_g;
          A = A(-1) + g;
          elasticity = rho_markup*elasticity(-1) + e_elasticity;
          Y = A + n;
          C = A + c;

          wage_value = w - w_ss + beta*wage_value(+1);
          wage_news = wage_news(-1) + wage_value - (wage_value(-1) - w(-1) + w_ss)/beta;
          expected_pi = pi(+1);
          surprises = surprises(-1) + pi - expected_pi(-1);
        end;

        wedges;
          %s
          %s
          %s
        end;
        %s

        steady_state_model;
          c_ss = log(exp(n_ss) - spending);
          w_ss = log(1 - 1/epsilon);
          n = n_ss; c = c_ss; w = w_ss; Y = n; C = c;
          pi = 0; expected_pi = 0; R = R_ss;
          Vc = 0; A = 0; g = 0; elasticity = 0; labour_wedge = 0; euler_wedge = 0;
          wage_value = 0; wage_news = 0; surprises = 0;
        end;

        shocks;
          var e_g; stderr %s;
          var e_elasticity; stderr %s;
        end;
        """
        .formatted(
            values,
            Math.log(restingOutput),
            rules.get(0).declaration("labour_supply"),
            rules.get(1).declaration("precaution"),
            rules.get(2).declaration("consumption_dispersion"),
            rules.stream().map(WedgeRule::assignments).collect(Collectors.joining("\n")),
            calibration.get(Parameter.SD_PRODUCTIVITY),
            calibration.get(Parameter.SD_MARKUP));
  }
}
