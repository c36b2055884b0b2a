package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wedgekit.modfile.Samples.HEAD;
import static org.wedgekit.modfile.Samples.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.data.SeriesFormula;
import org.wedgekit.expression.Derivatives;
import org.wedgekit.expression.Expr;
import org.wedgekit.expression.Operator;
import org.wedgekit.expression.Printer;
import org.wedgekit.expression.Symbol;
import org.wedgekit.model.Channel;
import org.wedgekit.model.Estimation;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;

class WedgeLanguageTest {
  private static final String GROWTH =
      """
      var k c z tau; varexo e; parameters beta alpha; beta = 0.96; alpha = 0.3;
      model; z = 0.9*z(-1) + e; 1/c = beta*tau*alpha*exp(z(+1))*k^(alpha - 1)/c(+1); c + k = exp(z)*k(-1)^alpha; end;
      steady_state_model; z = 0; k = (alpha*beta)^(1/(1 - alpha)); c = k^alpha - k; end;
      shocks; var e = 1; end;
      stoch_simul(order=1);
      """;

  @Test
  void theSpanishModelIsTheReferenceWrittenOut() {
    Model spain = ModelReader.read(Path.of("models/spain.mod")).model();
    Samples.assertSameResponses(
        ModelReader.read(Path.of("src/test/resources/reference/spain_core.mod")).model(), spain);
    Map<String, Channel> channels =
        spain.wedges().channels().stream()
            .collect(Collectors.toMap(Channel::name, channel -> channel));
    assertThat(channels.get("markup").loadingsByShock())
        .containsEntry("e_g", List.of("vp_g"))
        .containsEntry("e_z", List.of("vp_z"));
    Channel dispersion = channels.get("consumption_dispersion");
    assertThat(dispersion.loadingsByShock())
        .containsEntry("e_g", List.of("Vc_G"))
        .containsEntry("e_z", List.of("Vc_Z"));
    assertThat(dispersion.loadings()).contains("Vc_Bcon", "sigma_vc").doesNotContain("Vc_ss");
    assertThat(dispersion.ownShocks()).containsExactly("e_vc");
  }

  @Test
  void aWedgeAppendedToANonlinearFileMovesDynamicsAndNotTheSteadyState() {
    String byHand =
        GROWTH
            .replace("z = 0;", "z = 0; tau = 1;")
            .replace(
                "model; z = 0.9",
                "model; tau = 1 + 0.2*z - 0.1*log(k(-1)/steady_state(k)); z = 0.9");
    Samples.assertSameResponses(
        model(byHand),
        model(GROWTH + "wedges; tau = 1 ~ z log(k(-1)); end;\ntau_z = 0.2; tau_k = -0.1;"));
  }

  @Test
  void namesLoadingsAndWarnsOfOneThatIsMistyped() {
    ModelFile file =
        ModelReader.parse(HEAD + "w_y = 3;\nwedges; w ~ y y(-1) y(+2) v; v ~ e; end;\nw_x = 1;");
    assertThat(file.model().parameters())
        .containsEntry("w_y", 3.0)
        .containsEntry("w_y_lag1", 0.0)
        .containsKeys("w_y_lead2", "w_v", "v_e");
    assertThat(file.model().wedges().channels())
        .extracting(Channel::name)
        .containsExactly("w", "v");
    assertThat(file.warnings()).singleElement().asString().contains("model.mod:6", "'w_x'");
  }

  private static Observable observable(String row) {
    return ModelReader.parse(HEAD + "measurement(frequency=quarterly);" + row + "end;")
        .estimation()
        .estimation()
        .observables()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mean(y)|0.25 0.25 0.25 0.25 0",
        "sum(2*y, 2)|2 2 0 0 0",
        "last(y)|1 0 0 0 0",
        "variance_of_sum(y, a)|1 2 2.5 2.75 0",
        "window(y(-1), a, 0, 3)|0 0.5 0 3 0",
        "mean(sum(y, 2), 2)|0.5 1 0.5 0 0"
      })
  void writesWindowsOut(String window, String weights) {
    Expr value = observable("[frequency=annual] x = " + window + ";").value();
    assertThat(
            IntStream.range(0, 5)
                .mapToObj(
                    lag ->
                        Printer.number(
                            Derivatives.of(value, Symbol.variable("y", -lag))
                                .evaluate(leaf -> 0.5))))
        .containsExactly(weights.split(" "));
  }

  @Test
  void readsDataFormulas() {
    Observable row = observable("[error_share=0.1, span=12] demean(log('GDP (real)'/y(-4))) = y;");
    SeriesFormula ratio =
        new SeriesFormula.Apply(
            Operator.DIVIDE,
            List.of(
                new SeriesFormula.Column("GDP (real)"),
                new SeriesFormula.Shift(new SeriesFormula.Column("y"), -4)));
    assertThat(row.data())
        .isEqualTo(
            new SeriesFormula.Transform(
                SeriesFormula.Kind.DEMEAN, new SeriesFormula.Apply(Operator.LOG, List.of(ratio))));
    assertThat(List.<Object>of(row.name(), row.span(), row.errorShare()))
        .containsExactly("GDP (real)", 12, 0.1);
  }

  @Test
  void errorsFollowParametersAndAnEstimatedOneReplacesItsShare() {
    Estimation estimation =
        ModelReader.parse(
                HEAD
                    + """
        varobs y;
        measurement(error_share=0.05); [stderr=2*a] p = y; q = y(-1); r = y(-2); corr p, q = a; end;
        estimated_params; stderr q, 0.1; end;""")
            .estimation()
            .estimation();
    assertThat(estimation.observables())
        .extracting(Observable::errorShare)
        .containsExactly(0.0, 0.0, 0.0, 0.05);
    assertThat(estimation.errors().entry("p", "q")).hasToString("a*(2*a*stderr_q)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "wedges; w ~ a; end;|one variable or shock",
        "wedges; w ~ y y; end;|twice",
        "wedges; [chanel='x'] w ~ y; end;|unknown option",
        "channels; c: zz; end;|no parameter or shock",
        "multiplier(shock=e, spending=y); y; end;|gross_rate",
        "trends t;|'sigma_t' has no value",
        "measurement; x = mean(y); end;|length of this mean",
        "measurement; [frequency=annual] x = y; end;|own frequency is not known",
        "measurement; x = y(+1); end;|not y(+1)",
        "measurement; x = y; log(x) = y; end;|is taken",
        "measurement; [error_share=5] x = y; end;|fraction",
        "measurement(first=1999Q5); x = y; end;|takes a period",
        "measurement; x = window(y, y); end;|not variables"
      })
  void namesTheLineAndCauseOfAFault(String text, String cause) {
    assertThat(Samples.refusal(HEAD + text)).startsWith("model.mod:4:").contains(cause);
  }
}
