package org.wedgekit.transition;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class ArrivalTest {
  private static final String INCOME =
      """
      var b c; varexo y; parameters r u; r = 0.05; u = %s;
      model; c = c(+1); [mcp = 'b > -1e20'] b = (1+r)*b(-1) + y - c; end;
      initval; y = u; b = 0; c = u; end;
      %s
      shocks; var y; periods 1; values (2*u); end;
      perfect_foresight_setup(periods=100);
      perfect_foresight_solver%s;
      """;

  @TempDir Path folder;

  private String warnings(String text) {
    Wedge result = Wedge.run("run", SmallModels.write(folder.resolve("m.mod"), text));
    assertThat(result.status()).as(result.err()).isZero();
    return result.err();
  }

  @Test
  void aStateThatRunsAwayIsNamedWithTheCure() {
    // The extra income of 1 earns 5% for 99 periods.
    assertThat(Wedge.run("run", "src/test/resources/cases/unit-root-path/m.mod").err())
        .contains("b is still 125 from its terminal value", "more periods will not help", "endval");
  }

  @ParameterizedTest
  @CsvSource({"1e-11, ''", "1e8, ''", "1, (linear_approximation)", "1, (lmmcp)"})
  void unitsAndOptionsDoNotHideItAndTheCureEndsIt(String unit, String options) {
    assertThat(warnings(INCOME.formatted(unit, "", options))).contains("b is still");
    assertThat(
            warnings(
                INCOME.formatted(unit, "endval; b = u/(1+r); c = u*(1 + r/(1+r)); end;", options)))
        .doesNotContain("is still");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1e-10", "1e10"})
  void aSlowStateNeedsMorePeriodsAndRoundingErrorDoesNot(String unit) {
    String text =
        """
        var k q gap sum; varexo e;
        model;
          k = 0.9*k(-1) + %1$s*(0.1 + e); q = k/3 + (q(+1) - k(+1)/3)/2;
          gap = k/7 - 3*q/7; sum = sum(-1) + gap;
        end;
        initval; k = %1$s; q = %1$s/3; end;
        shocks; var e; periods 1; values 1; end;
        simul(periods=%2$d);
        """;
    assertThat(warnings(text.formatted(unit, 10))).contains("k is still", "Raise periods");
    assertThat(warnings(text.formatted(unit, 100))).doesNotContain("is still");
  }

  @Test
  void aPlannersDebtThatNeverReturnsIsNamed() {
    String text =
        """
        var b tax; varexo g;
        model; b = 1.05*b(-1) + g - tax; end;
        planner_objective -tax^2;
        ramsey_model(planner_discount=1/1.05);
        shocks; var g; periods 1; values 1; end;
        simul(periods=50);
        """;
    assertThat(warnings(text)).contains("b is still", "unit root");
  }

  @Test
  void aModelWithoutLeadsHasNoTerminalCondition() {
    assertThat(
            warnings(
                "var k; varexo e; model; k = sqrt(k(-1)) + e; end; initval; k = 0.1; end; simul(periods=5);"))
        .isEmpty();
  }
}
