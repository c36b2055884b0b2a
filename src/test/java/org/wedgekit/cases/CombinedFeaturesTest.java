package org.wedgekit.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.Case.numbers;
import static org.wedgekit.testing.Case.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.estimation.Examples;
import org.wedgekit.testing.Wedge;

/** Drifts, known paths, channels and estimated rows where they meet other features. */
class CombinedFeaturesTest {
  @TempDir Path folder;

  /** Writes a model, and as its data the series y. */
  private Path write(String model, IntToDoubleFunction series) {
    return Examples.write(
        folder, model, IntStream.rangeClosed(1, 20).mapToDouble(series).toArray());
  }

  private Path write(String model) {
    return write(model, t -> 0.8 * t + Math.sin(t) / 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mu = 0.8; c = 0.8;||0.8",
        "mu = 0; c = -0.8;||-0.8",
        "mu = 0; c = -0.8;|observation_trends; y(-c); end;|-0.8"
      })
  void shuttingAChannelChangesTheDrift(String values, String trend, double change) {
    Path model =
        write(
            """
        var y; varexo e; parameters mu c; %s
        model(linear); y = y(-1) + mu - c + e; end; channels; drag: c; end;
        steady_state_model; y = 0; end; shocks; var e; stderr 0.3; end;
        varobs y; %s estimation(datafile='data.csv', diffuse_filter);"""
                .formatted(values, trend == null ? "" : trend));
    JsonNode result = Wedge.json("smooth", model, "--without", "drag", "--draws", 2);
    double[] expected = IntStream.rangeClosed(1, 20).mapToDouble(t -> change * t).toArray();
    assertThat(numbers(result.at("/change/y/expected"))).containsExactly(expected, within(1e-9));
    assertThat(numbers(result.at("/observables/y/change/expected")))
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void aShutLoadingLeavesTheMeasurementToo() {
    Path model =
        write(
            """
        var x w; varexo e; parameters k; k = 0.5;
        model(linear); x = e; w = k*x; end; channels; link: k; end; shocks; var e = 1; end;
        measurement; y = (1 + k)*x + k; end; estimation(datafile='data.csv');""");
    double first = 0.8 + Math.sin(1) / 3;
    assertThat(
            Wedge.json("smooth", model, "--without", "link", "--draws", 2)
                .at("/observables/y/without/expected/0")
                .asDouble())
        .isCloseTo((first - 0.5) / 1.5, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"y/y(-1) = gp, 0.12", "y = y(-1)*gp, -0.01"})
  void dynaresIdiomCountsGrowthOnce(String equation, double growth) {
    String text =
        """
        var y gp; varexo e; parameters g; g = %s;
        model; %s; log(gp) = g + e; end; steady_state_model; y = 1; gp = exp(g); end;
        shocks; var e; stderr 0.01; end; varobs y; observation_trends; y(g); end;
        estimation(datafile='data.csv', diffuse_filter, loglinear);"""
            .formatted(growth, equation);
    JsonNode forecast =
        Wedge.json("forecast", write(text, t -> Math.exp(growth * t)), "--draws", 2);
    assertThat(forecast.at("/observables/y/expected/9").asDouble())
        .isCloseTo(30 * growth, within(1e-9));
  }

  @Test
  void aDriftThatNoTrendRepeatsIsKept() {
    Path model =
        write(
            """
        var y p; varexo e u; model(linear); y = y(-1) + 0.8 + e; p = p(-1) + 0.02 + u; end;
        steady_state_model; y = 0; end; shocks; var e = 1; var u = 1; end;
        varobs y; observation_trends; y(0.8); end; estimation(datafile='data.csv', diffuse_filter);""");
    JsonNode forecast = Wedge.json("forecast", model, "--draws", 2);
    for (Map.Entry<String, Double> growth :
        Map.of("/observables/y", 0.8, "/variables/p", 0.02).entrySet()) {
      double[] path = numbers(forecast.at(growth.getKey() + "/expected"));
      assertThat(path[1] - path[0]).isCloseTo(growth.getValue(), within(1e-10));
    }
    assertThat(warnings(Wedge.json("solve", model))).contains("leave that drift out");
    assertThat(Wedge.run("export", model).err()).contains("Dynare will leave that drift out");
  }

  @Test
  void aKnownPathThatIsNotUsedInFullIsNamed() {
    String text =
        """
        var y; varexo e; varexo_det d; model; y = e*(1 + d); end; shocks; var e = 1; end;
        varobs y; %s estimation(datafile='data.csv'); %s""";
    String path = "shocks; var d; periods 3; values 1; end;";
    assertThat(warnings(Wedge.json("likelihood", write(text.formatted(path, "")))))
        .contains("nonlinearly");
    assertThat(warnings(Wedge.json("likelihood", write(text.formatted("", path)))))
        .contains("stands below the estimation");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"g = h + 0.1*y(-1); h = 0.8*h(-1) + e;", "g = h; h - 0.8*h(-1) - 0.1*y = e;"})
  void theLoadingOnSpendingIsShutWhateverItsRule(String spending) {
    Path model =
        write(
            """
        var y g h share; varexo e; wedges; mu ~ g share(-1); end; mu_g = 0.2; mu_share = 0.1;
        model(linear); y = 0.5*y(+1) + 0.3*g + mu; share = 0.2*g; %s end; shocks; var e = 1; end;
        multiplier(shock=e, spending=g, gross_rate=1); y; end;"""
                .formatted(spending));
    assertThat(Wedge.json("multiplier", model, "--without", "mu:e").get("multiplier"))
        .isEqualTo(
            Wedge.json("multiplier", model, "--set", "mu_g=0", "--set", "mu_share=0")
                .get("multiplier"));
  }

  @Test
  void whatOnlyTheEstimationSetsIsUsedOrNamed() {
    Path model =
        write(
            """
        var y; varexo e u; wedges; mu ~ y(-1); end; model(linear); y = e + u + mu; end;
        shocks; var e = 1; var u = 1; var y = 4; end; varobs y;
        estimated_params; corr e, u, 0.5; mu_y, 0.2; end; estimation(datafile='data.csv');""");
    JsonNode result = Wedge.json("variance", model);
    assertThat(result.at("/variance_decomposition/y/e").asDouble()).isCloseTo(75, within(1e-9));
    assertThat(warnings(result)).contains("corr_e_u", "no assignment gives a value to mu_y");
    assertThat(Wedge.json("likelihood", model).at("/computed_at/parameters/stderr_y").asDouble())
        .isEqualTo(2);
  }

  @Test
  void aPriceLevelThatNothingReadsNeedsNoTerminalValue() {
    Path model =
        write(
            """
        var infl p w; varexo e; model; infl = 0.5*infl(+1) + e; p = p(-1) + infl; w = p + 1; end;
        steady_state_model; p = 0; w = 1; end; steady; shocks; var e; periods 1; values 1; end;
        perfect_foresight_setup(periods=20); perfect_foresight_solver;""");
    assertThat(warnings(Wedge.json("run", model))).doesNotContain("terminal value");
  }

  @Test
  void aCostThatIsFlatAtTheSteadyStateHasNoVariance() {
    Path model =
        write(
            """
        var i cost; varexo e; model; i = 0.1 + 0.2 + e; cost = (i - 0.3)^2; end;
        shocks; var e = 1; end;""");
    assertThat(Wedge.json("variance", model).get("variance_decomposition").fieldNames())
        .toIterable()
        .containsExactly("i");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(G/0.2)^kg * y^ky",
        "exp(kg*log(G/0.2) + ky*log(y))",
        "(1 + kg*(G/0.2 - 1)) * (1 + ky*(y - 1))"
      })
  void aMultiplicativeWedgeKeepsItsLoadingsOnOtherVariables(String wedge) {
    Path model =
        write(
            """
        var y c G mu; varexo e_g; parameters kg ky; kg = 0.1; ky = 0.5; channels; euler: kg ky; end;
        model; y = c + G; c = 0.8*mu; log(G/0.2) = 0.8*log(G(-1)/0.2) + e_g; mu = %s; end;
        steady_state_model; y = 1; c = 0.8; G = 0.2; mu = 1; end; shocks; var e_g = 1; end;
        multiplier(shock=e_g, spending=G, gross_rate=1.01); y; end;"""
                .formatted(wedge));
    double shut =
        Wedge.json("multiplier", model, "--horizon", 1, "--without", "euler:e_g")
            .at("/multiplier/y/median/0")
            .asDouble();
    assertThat(shut).isCloseTo(1 / (1 - 0.8 * 0.5), within(1e-9));
  }

  @Test
  void eachMemberOfABatchCarriesItsOwnEarlierEstimate() {
    String text =
        """
        var y; varexo e; parameters m; m = 0; model(linear); y = m + e; end; shocks; var e = 1; end;
        varobs y; estimated_params; m, 0, normal_pdf, 0, 1; end; estimation(datafile='data.csv', mh_replic=0);
        estimated_params; stderr e, 1, gamma_pdf, 1, 0.5; end;
        estimation(datafile='data.csv', mh_replic=0);""";
    Path model = write(text);
    Examples.write(
        folder.resolve("other"),
        text,
        IntStream.rangeClosed(1, 20).mapToDouble(t -> t % 2).toArray());
    Path out = folder.resolve("batch");
    Wedge.json(
        "batch",
        model,
        "--at",
        4,
        "--each",
        folder.resolve("other/data.csv"),
        "--draws",
        40,
        "--warmup",
        40,
        "--chains",
        1,
        "--out",
        out);
    assertThat(
            Wedge.json("variance", out.resolve("data"), "--draws", 2)
                .at("/computed_at/parameters/m")
                .asDouble())
        .isCloseTo(10.0 / 21, within(1e-5));
  }

  @Test
  void anEstimationWithoutItsDataIsNoSourceOfResults() {
    Path model =
        write(
            """
        var y; varexo e; parameters r; r = 0.5; model; y = r*y(-1) + e; end; shocks; var e = 1; end;
        varobs y; estimated_params; r, 0.3, beta_pdf, 0.5, 0.2; end; estimation(datafile='absent.csv');
        stoch_simul(order=1);""");
    JsonNode at = Wedge.json("solve", model, "--at", 3).get("computed_at");
    assertThat(at.get("source").asText()).isEqualTo("initial_values");
    assertThat(at.at("/parameters/r").asDouble()).isEqualTo(0.3);
  }

  @Test
  void oddsThatRestOnAConventionSaySo() {
    Path model =
        write(
            """
        var y; varexo e; model(linear); y = y(-1) + e; end; varobs y;
        estimated_params; stderr e, 0.5, normal_pdf, 0, 1; end; estimation(datafile='data.csv', lik_init=2);""");
    for (String run : new String[] {"a", "b"}) {
      Wedge.json(
          "estimate",
          model,
          "--draws",
          40,
          "--warmup",
          40,
          "--chains",
          1,
          "--out",
          folder.resolve(run));
    }
    assertThat(warnings(Wedge.json("compare", folder.resolve("a"), folder.resolve("b"))))
        .contains("lik_init=2 starts each state", "lose the share that was cut");
  }

  @Test
  void aCoefficientThatVariesIsShutWithWhatItMultiplies() {
    Path model =
        write(
            """
        var y c g; varexo e; parameters kg ky; kg = 0.1; ky = 0.2; channels; euler: kg ky; end;
        model; y = c + g; c = 1 + (kg + ky*y)*g; g = 0.8*g(-1) + e; end;
        steady_state_model; y = 1; c = 1; g = 0; end; shocks; var e = 1; end;
        multiplier(shock=e, spending=g, gross_rate=1.01); y; end;""");
    assertThat(
            Wedge.json("multiplier", model, "--without", "euler:e")
                .at("/multiplier/y/median/0")
                .asDouble())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aTinyDriftInANonlinearEquationIsCarried() {
    Path model =
        write(
            """
        var y; varexo e; parameters mu; mu = 8e-9; model; exp(y)/exp(y(-1)) = exp(mu + e); end;
        steady_state_model; y = 0; end; shocks; var e; stderr 3e-9; end;
        varobs y; estimation(datafile='data.csv', diffuse_filter);""",
            t -> 1e-8 * t);
    assertThat(
            numbers(
                Wedge.json("forecast", model, "--horizon", 2, "--draws", 2)
                    .at("/observables/y/expected")))
        .containsExactly(new double[] {20.8e-8, 21.6e-8}, within(1e-13));
  }

  @Test
  void theTableOfACounterfactualShowsNoEffectWhereThereIsNone() throws IOException {
    Path model =
        write(
            """
        var x w y; varexo e u; parameters k; k = 0.5; channels; link: k; end;
        model(linear); x = e; w = k*x; y = x + u; end; shocks; var e = 1; var u = 1; end;
        varobs y; estimation(datafile='data.csv');""");
    Wedge.json(
        "smooth", model, "--without", "link", "--variable", "x", "--draws", 5, "--csv", folder);
    String[] first = Files.readAllLines(folder.resolve("counterfactual.csv")).get(1).split(",");
    double half = (0.8 + Math.sin(1) / 3) / 2;
    assertThat(Double.parseDouble(first[1])).isCloseTo(half, within(1e-9));
    assertThat(Double.parseDouble(first[2])).isCloseTo(half, within(1e-9));
  }
}
