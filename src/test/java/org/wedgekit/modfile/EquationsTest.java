package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.modfile.Samples.assertSameResponses;
import static org.wedgekit.modfile.Samples.model;
import static org.wedgekit.modfile.Samples.refusal;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.model.Model;

class EquationsTest {
  private static final String SHOCK = "shocks; var e = 1; end;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2^2|-4",
        "2^-1|0.5",
        "2^-1*4|2",
        "1 - -1|2",
        "8/2/2|2",
        ".5 + 1. + 1d-1 + 1E+1|11.6",
        "1 < 2 == 1|1",
        "LN(Exp(2))|2",
        "normcdf(1, 1, 2)|0.5",
        "max(a, 0.1) /* c */ + 1 // c|1.5",
        "2*a % c|1",
        "1/inf|0"
      })
  void followsDynaresArithmetic(String text, double value) {
    assertThat(Samples.b("b = " + text + "\n;")).isCloseTo(value, within(1e-12));
  }

  @Test
  void takesOrdinaryNamesDecorationsAndAnyCaseOfKeywords() {
    Model model =
        model(
            """
        VAR pi $\\pi % not a comment$ (long_name='a; b // c'), Pi, i; VarExo e; parameters beta, gamma;
        beta = .5; gamma = 2;
        MODEL(Linear, use_dll);
        [name='first', source='x'] pi = beta*pi (1) + e;
        #twice = gamma*pi;
        Pi - twice;
        i = Pi(-2) + e(-1) + gamma(+1)*0;
        END;
        """);
    assertThat(model.equations())
        .extracting(each -> each.residual().toString())
        .containsExactly("pi - (beta*pi(+1) + e)", "Pi - gamma*pi", "i - (Pi(-2) + e(-1))");
    assertThat(model.equations().get(0).label()).isEqualTo("model.mod:4 [first]");
  }

  @Test
  void movesPredeterminedVariablesToTheEndOfThePeriod() {
    assertSameResponses(
        model("var k y; varexo e; model; k = 0.9*k(-1) + e; y = 2*k(-1); end;" + SHOCK),
        model(
            "var k y; varexo e; model; #out = 2*k; k(+1) = 0.9*k + e; y = out; end; predetermined_variables k;"
                + SHOCK));
  }

  @Test
  void expectationUsesEarlierInformation() {
    Model model =
        model(
            """
        var x y; varexo e;
        model; x = 0.5*x(-1) + 1 + e; y = expectation(-2)(x(+1)); end;
        steady_state_model; x = 2; y = 2; end;"""
                + SHOCK);
    assertThat(model.reportedVariables()).containsExactly("x", "y");
    assertThat(Arrays.copyOf(Samples.response(model, "e", "y"), 4))
        .containsExactly(new double[] {0, 0, 0.125, 0.0625}, within(1e-12));
  }

  @Test
  void removesTrendsInLevelsAndInLogs() {
    String process = "g = 1.02 + 0.5*(g(-1) - 1.02) + e;";
    String start = "end; initval; g = 1.02; k = 1; end;" + SHOCK;
    assertSameResponses(
        model(
            "var g k; varexo e; model;"
                + process
                + "k = 0.5*k(-1)/g + 0.1*k(+1)*g(+1) + 1;"
                + start),
        model(
            "var g; varexo e; trend_var(growth_factor=g) A; var(deflator=A) k; model;"
                + process
                + "k = 0.5*k(-1) + 0.1*k(+1) + A;"
                + start));
    assertSameResponses(
        model("var g k; varexo e; model;" + process + "k = 0.5*(k(-1) - g);" + start),
        model(
            "var g; varexo e; log_trend_var(log_growth_factor=g) A; var(log_deflator=A) k; model;"
                + process
                + "k = 0.5*k(-1) + 0.5*A;"
                + start));
  }

  @Test
  void warnsOfTrendsThatDoNotCancel() {
    assertThat(
            Samples.warnings(
                "varexo e; trend_var(growth_factor=1.02) A; var(deflator=A) k;\nmodel; k = 0.5*k(-1) + 1 + e; end;"))
        .singleElement()
        .asString()
        .contains("model.mod:2", "balanced growth");
  }

  @Test
  void pairsStaticEquationsAndInlinesTheSteadyStateBlock() {
    Model model =
        model(
            """
        var y; varexo e; parameters a b; a = 2;
        model; [dynamic] y = y(-1) + b*e; [static] y = a; end;
        steady_state_model; t = 1; t = t + a; b = t*t; y = a; end;
        steady; shocks; var e; stderr b; end;""");
    assertThat(model.steadyState().staticEquations().get(0).right()).hasToString("a");
    assertThat(model.steadyState().assignments().get(0).value()).hasToString("(1 + a)*(1 + a)");
    assertThat(model.shockCovariance().deviation("e").value()).isEqualTo(9);
  }

  @Test
  void keepsCovariancesWhenALaterBlockChangesAVariance() {
    String two =
        "var y; varexo e u; model; y = e + u; end; shocks; corr e, u = 0.5; var e = 4; var u; stderr 3; end;";
    assertThat(model(two).shockCovariance().entry("e", "u").value()).isEqualTo(3);
    assertThat(model(two + "shocks; var e = 16; end;").shockCovariance().entry("e", "u").value())
        .isEqualTo(3);
    assertThat(
            model(two + "shocks(overwrite); var e = 16; end;")
                .shockCovariance()
                .entry("u", "u")
                .value())
        .isZero();
    assertThat(model(two + "Sigma_e = [4 (-1/2); 9];").shockCovariance().entry("e", "u").value())
        .isEqualTo(-0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "model; y = a*Y(-1); end;|Did you mean 'y'",
        "model; y = a*y(-1) end;|expected ';'",
        "model; y = a^y^2; end;|ambiguous",
        "model; y = a(1 - y); end;|To multiply",
        "model; y = y(0.5); end;|whole number",
        "model; y = f(y); end;|MATLAB function",
        "model(linear); y = y(-1)*e; end;|not linear in y(-1)",
        "model(linear); y = exp(e); end;|not linear in e",
        "model; y = e; y = 1; end;|2 equations for 1 variables",
        "var z; model; y = e; y = 1; end;|'z' is in no equation",
        "model; y = e;|never closed",
        "/* model;|never closed",
        "model; y = e; shocks; var e = 1; end;|'end;' is missing",
        "varexo y;|declared as a variable",
        "var x parameters p;|lacks its ';'",
        "model; y = 1 \u2212 e; end;|U+2212",
        "a = 2*typo;|'typo' is neither",
        "y = 1;|not a parameter",
        "model; [static] y = 0; y = e; end;|no [dynamic]",
        "parameters c; model; y = c*e; end;|'c' has no value",
        "model; y = e; end; shocks; var e = -1; end;|negative",
        "model; y = e; end; steady_state_model; y = y + 1; end;|used before",
        "model; y = e; end; discretionary_policy;|not supported"
      })
  void namesTheLineAndCauseOfAFault(String text, String cause) {
    assertThat(refusal("var y; varexo e; parameters a; a = 1;\n" + text + "\n"))
        .startsWith("model.mod:2:")
        .contains(cause);
  }
}
