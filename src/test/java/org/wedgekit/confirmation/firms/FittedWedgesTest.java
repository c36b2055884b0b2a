package org.wedgekit.confirmation.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Parameter;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.Transition;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.testing.Browser;
import org.wedgekit.testing.Wedge;

class FittedWedgesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"us", "spain"})
  void wedgesStandInForFirmsOnShocksThatTheFitDidNotSee(String calibration) {
    JsonNode found = confirm(calibration, "--draws=0");
    for (String variable : FittedWedges.JUDGED) {
      JsonNode error = found.get("error").get(variable);
      assertThat(error.get("with_wedges").asDouble(1))
          .as(variable)
          .isLessThan(variable.equals("TFP") ? 0.1 : 0.03);
      assertThat(error.get("without_wedges").asDouble()).as(variable).isGreaterThan(0.1);
    }
    assertThat(found.at("/error_by_size/5/error/Y/with_wedges").asDouble())
        .isGreaterThan(10 * found.at("/error_by_size/0/error/Y/with_wedges").asDouble());
    assertThat(
            Wedge.json("likelihood", found.get("model").asText()).get("log_likelihood").isDouble())
        .isTrue();
  }

  /** Two derivations and two solvers of the economy that has no wedges at all. */
  @ParameterizedTest
  @ValueSource(strings = {"static_q", "rule_tracks_rho"})
  void withoutWedgesTheFileIsTheCompleteMarketsEconomy(String option) {
    Calibration calibration = Calibration.US.with(Map.of(option, "true"));
    SteadyState complete = SteadyState.completeMarkets(calibration);
    FittedWedges wedges = new FittedWedges(SteadyState.of(calibration, 60));
    Map<String, Double> changes = WedgeRule.switchedOff(wedges.rules());
    changes.put("investment_share", complete.get("I") / complete.get("Y"));
    Shock shock = Shock.usual(Shock.Kind.RHO, 1e-6);
    Solution linear = Solver.of(ModelReader.parse(wedges.text()).model()).solve(changes);
    Trajectory exact = Transition.solve(complete, Regime.TAYLOR_RULE, shock, 200).trajectory();
    for (String variable : List.of("Y", "C", "I", "pi")) {
      double[] path = exact.response(variable, Trajectory.quarters(40));
      double peak = Arrays.stream(path).map(Math::abs).max().orElseThrow();
      assertThat(FittedWedges.responses(linear, shock, 40).get(variable))
          .containsExactly(path, within(0.01 * peak));
    }
  }

  @Test
  void bothModelsFindAVeryQuickRuleIndeterminate() {
    Solver solver =
        Solver.of(
            ModelReader.parse(new FittedWedges(SteadyState.of(Calibration.US, 60)).text()).model());
    assertThatThrownBy(() -> solver.solve(Map.of("upsilon", 50.0)))
        .isInstanceOf(NoAnswerException.class);
    SteadyState quick = SteadyState.of(Calibration.US.with(Parameter.RULE_SPEED, 50), 60);
    assertThatThrownBy(() -> new FittedWedges(quick)).hasMessageContaining("no unique equilibrium");
  }

  @Test
  @Tag("long")
  void thePosteriorCoversTheTrueResponsesAndThePageDraws() throws Exception {
    JsonNode found = confirm("spain", "--seed=1");
    assertThat(found.get("converged").asBoolean()).isTrue();
    for (String variable : FittedWedges.JUDGED) {
      assertThat(found.get("coverage").get(variable).asDouble()).as(variable).isGreaterThan(0.7);
    }
    Browser.open(Path.of(found.get("report").asText()), folder).assertEveryChartDrawn();
  }

  private JsonNode confirm(String calibration, String option) {
    return Wedge.json("confirm", "firms", "--calibration", calibration, option, "--out", folder);
  }
}
