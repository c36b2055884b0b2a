package org.wedgekit.confirmation.inequality;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wedgekit.confirmation.Template;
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
final class FittedWedges {
  private static final List<Symbol> NEWS =
      Stream.of("A", "wage_news", "surprises").map(name -> Symbol.variable(name, 0)).toList();

  private static final List<Parameter> USED =
      List.of(
          Parameter.BETA,
          Parameter.GAMMA,
          Parameter.EPSILON,
          Parameter.PSI,
          Parameter.SPENDING,
          Parameter.PHI_PI,
          Parameter.RHO_MARKUP);

  private final Calibration calibration;
  private final double restingOutput;
  private final List<WedgeRule> rules;

  /** Fits the wedges to responses, around the economy's output without shocks. */
  FittedWedges(Calibration calibration, double restingOutput, List<Response> responses) {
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
    Map<String, double[]> paths =
        new HashMap<>(Map.of("labour_wedge", labour, "euler_wedge", euler));
    paths.put("Vc", response.of("consumption_variance"));
    paths.put("A", productivity);
    paths.put("wage_news", lasting(news, wage.length));
    paths.put("surprises", lasting(response.of("inflation")[0], wage.length));
    return paths;
  }

  private static double[] lasting(double value, int years) {
    return DoubleStream.generate(() -> value).limit(years).toArray();
  }

  List<WedgeRule> rules() {
    return rules;
  }

  /** The model file. */
  String text() {
    Map<String, Double> values = new LinkedHashMap<>();
    USED.forEach(parameter -> values.put(parameter.key(), calibration.get(parameter)));
    Map<String, Object> slots = calibration.byName();
    slots.put("parameters", Template.assignments(values));
    slots.put("n_ss", Math.log(restingOutput));
    slots.put("labour", rules.get(0).declaration("labour_supply"));
    slots.put("euler", rules.get(1).declaration("precaution"));
    slots.put("dispersion", rules.get(2).declaration("consumption_dispersion"));
    slots.put("loadings", Template.assignments(WedgeRule.allLoadings(rules)));
    return Template.fill("inequality", slots);
  }
}
