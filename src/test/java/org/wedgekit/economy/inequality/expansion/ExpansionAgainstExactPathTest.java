package org.wedgekit.economy.inequality.expansion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.economy.inequality.Calibration;
import org.wedgekit.economy.inequality.Experiment;
import org.wedgekit.economy.inequality.Households;
import org.wedgekit.economy.inequality.Regime;
import org.wedgekit.economy.inequality.Response;
import org.wedgekit.economy.inequality.Shock;
import org.wedgekit.economy.inequality.SmallEconomies;

/**
 * Without risk a few households have a nonlinear path to compare with, although their skills revert
 * as fast as in the full economy. Prints both responses.
 */
@Tag("long")
class ExpansionAgainstExactPathTest {
  private static final int YEAR = 5;
  private static final int YEARS = 3;
  private static final Calibration CERTAIN =
      Calibration.BASELINE.with(
          Map.of(
              "sd_transitory",
              0.0,
              "sd_persistent",
              0.0,
              "sd_productivity",
              0.0,
              "sd_markup",
              0.0,
              "tax",
              0.45));

  @ParameterizedTest
  @ValueSource(strings = {"MONETARY", "MONETARY_FISCAL"})
  void plansHaveTheSignAndRoughlyTheSizeOfTheExactOnes(Regime policy) {
    Households households = Households.fromMoments(CERTAIN, 7, 3);
    SmallEconomies small = SmallEconomies.of(CERTAIN, policy, households);
    Stack stack = new Stack(small.economy(), small.points());
    double[] rest = stack.rest(new Expander(small.economy()).around(small.points()));
    double[][] calm = ExactPath.solve(stack, rest, Map.of(), t -> rest);
    Experiment experiment =
        new Experiment(
            CERTAIN, policy, households, new Experiment.Settings(7, 2, YEAR, YEARS, 0, 1));
    for (Shock shock : Shock.values()) {
      double[] innovations = shock.innovations(Calibration.BASELINE, 1);
      Map<String, Double> named = Map.of("productivity", innovations[0], "markup", innovations[1]);
      double[][] shocked =
          ExactPath.solve(
              stack, calm[YEAR - 1], named, t -> calm[Math.min(t + YEAR, calm.length - 1)]);
      Response response = experiment.respond(List.of(innovations), () -> {}).get(0);
      for (String variable : List.of("nominal_rate", "inflation", "tax")) {
        ToDoubleFunction<double[]> percent =
            row ->
                variable.equals("nominal_rate")
                    ? 100 * Math.exp(0.02 - row[stack.names.indexOf("log_bond_price")])
                    : 100 * row[stack.names.indexOf(variable)];
        double[] exact = new double[YEARS];
        Arrays.setAll(
            exact, t -> percent.applyAsDouble(shocked[t]) - percent.applyAsDouble(calm[t + YEAR]));
        double[] found = response.of(variable);
        System.out.printf(
            Locale.ROOT,
            "%s, %s, %s: exact %.3f %.3f, expansion %.3f %.3f%n",
            policy,
            shock,
            variable,
            exact[0],
            exact[1],
            found[0],
            found[1]);
        assertThat(found).containsExactly(exact, within(Math.abs(exact[0]) / 2 + 1e-9));
      }
    }
  }
}
