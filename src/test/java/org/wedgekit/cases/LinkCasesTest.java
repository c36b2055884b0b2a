package org.wedgekit.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.Case.numbers;
import static org.wedgekit.testing.Case.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.Fit;
import org.wedgekit.testing.Case;
import org.wedgekit.testing.Wedge;

/** What links a series to the model is the same in every command. The values are closed forms. */
class LinkCasesTest {
  @TempDir Path folder;

  private static double likelihood(Path model) {
    return Wedge.json("likelihood", model).get("log_likelihood").asDouble();
  }

  private static JsonNode forecast(Path model, int horizon, Object... more) {
    return Wedge.json(
        Stream.concat(
                Stream.of("forecast", model, "--horizon", horizon, "--draws", 20),
                Arrays.stream(more))
            .toArray());
  }

  private static void assertPath(JsonNode path, double... expected) {
    assertThat(Arrays.copyOf(numbers(path), expected.length))
        .containsExactly(expected, within(6e-5));
  }

  @Test
  void aRandomWalkKeepsItsDrift() {
    Case drift = Case.of("drift-dropped", folder);
    Path unchecked =
        drift.respell(
            "m.mod", "nocheck.mod", ",diffuse_filter", "", "varobs", "steady(nocheck); varobs");
    Path tagged =
        drift.respell(
            "m.mod",
            "static.mod",
            "y=y(-1)+mu+e;",
            "[static] y=0; [dynamic] y=y(-1)+mu+e;",
            "steady_state_model; y=0; end;",
            "");
    for (Path model : List.of(drift.model(), unchecked, tagged)) {
      assertThat(likelihood(model)).isCloseTo(-6.06184, within(1e-5));
      JsonNode forecast = forecast(model, 4);
      assertPath(forecast.at("/observables/y/expected"), 28.0578, 28.8578, 29.6578, 30.4578);
      assertPath(forecast.at("/variables/y/expected"), 28.0578, 28.8578);
      assertThat(warnings(forecast)).contains("drift is carried", "Dynare");
    }
  }

  @Test
  void anEstimatedDriftIsTheMeanChangeEvenFromAStartOfZero() {
    Case drift = Case.of("drift-dropped", folder);
    Path model =
        drift.respell(
            "m.mod",
            "ml.mod",
            "varobs",
            "estimated_params; mu, 0; end; varobs",
            "mode_compute=0,",
            "");
    double[] data = numbers(Wedge.json("smooth", model, "--draws", 1).at("/one_step/y/data"));
    assertThat(Wedge.json("run", model).at("/statements/0/estimates/mu").asDouble())
        .isCloseTo((data[39] - data[0]) / 39, within(1e-6));
    Path checked = drift.respell("ml.mod", "checked.mod", ",diffuse_filter", "", "mu=0.8", "mu=0");
    assertThat(warnings(Wedge.json("likelihood", checked))).contains("not next to them");
  }

  @Test
  void aTrendThatRepeatsTheDriftIsNotCountedTwice() {
    Case drift = Case.of("drift-dropped", folder);
    Path idiom =
        drift.respell(
            "m.mod", "idiom.mod", "varobs y;", "varobs y; observation_trends; y(mu); end;");
    Path split =
        drift.respell(
            "m.mod",
            "split.mod",
            "mu=0.8",
            "mu=0.5",
            "varobs y;",
            "varobs y; observation_trends; y(0.3); end;");
    assertThat(likelihood(idiom)).isCloseTo(-6.06184, within(1e-5));
    assertThat(likelihood(split)).isCloseTo(-6.06184, within(1e-5));
    assertThat(warnings(forecast(idiom, 1))).contains("stand for the drift");
    assertThat(warnings(forecast(split, 1))).contains("are added to it");
  }

  @Test
  void aKnownPathActsInTheSampleAndBeyondIt() throws IOException {
    Case known = Case.of("known-path-ignored", folder);
    assertThat(likelihood(known.model())).isCloseTo(-5.00171, within(1e-5));
    JsonNode forecast = forecast(known.model(), 5);
    assertPath(forecast.at("/observables/y/expected"), 1.96561, 1.9828, 1.9914, 1.9957, -0.00215);
    assertPath(forecast.at("/shocks/d/expected"), 1, 1, 1, 1, 0);
    assertThat(warnings(forecast)).contains("Dynare").doesNotContain("column");
    assertThat(numbers(Wedge.json("decompose", known.model()).at("/observables/y/shocks/d"))[20])
        .isEqualTo(2);
    Path exported =
        Files.writeString(known.file("plain.mod"), Wedge.run("export", known.model()).out());
    assertThat(likelihood(exported)).isCloseTo(-5.00171, within(1e-5));
    Path pathless = known.respell("m.mod", "pathless.mod", "var d; periods 21:44; values 1;", "");
    assertThat(warnings(forecast(pathless, 1))).contains("column 'd' is not used");
    Path surprise = known.respell("m.mod", "varexo.mod", "varexo_det", "varexo");
    assertThat(warnings(forecast(surprise, 1))).contains("declare it in varexo_det");
  }

  @Test
  void aMultiplierMeansTheSameForAModelAndItsRun() {
    Case logs = Case.of("loglinear-multiplier", folder);
    Wedge.json("estimate", logs.model(), "--out", logs.file("run"));
    for (Path subject : List.of(logs.model(), logs.file("run"))) {
      assertPath(Wedge.json("multiplier", subject, "--horizon", 1).at("/multiplier/Y/median"), 0.5);
    }
    assertThat(logs.file("run/report.html")).content().contains(">0.50<");
    assertThat(Fit.open(logs.file("run")).atMode().steadyState("G")).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void loglinearNamesASteadyStateOfZero() {
    Wedge result = Wedge.run("run", Case.of("loglinear-nonpositive", folder).model());
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err())
        .contains("loglinear needs a positive steady state, but that of 'nx' is 0");
  }

  @Test
  void aSharedNameMeansTheSeries() {
    Path model = Case.of("observed-name-shadowed", folder).model();
    JsonNode held = forecast(model, 2, "--given", "y:e=20.5,21");
    assertPath(held.at("/observables/y/expected"), 20.5, 21);
    assertPath(held.at("/variables/x/expected"), 0, 0);
    assertPath(
        forecast(model, 2, "--given", "variables.y:e=1,2").at("/observables/y/expected"), 21.5, 23);
    assertPath(forecast(model, 2).at("/observables/y/expected"), 20.4127, 20.9389);
    assertThat(Wedge.run("forecast", model, "--horizon", 1, "--variable", "y").out())
        .containsPattern("41 +20\\.4");
    assertThat(Wedge.run("forecast", model, "--horizon", 1, "--variable", "variables.y").out())
        .containsPattern("41 +-0\\.");
    assertThat(Wedge.run("decompose", model, "--variable", "y").out()).contains("19.875");
  }

  @Test
  void aForecastDoesNotDependOnItsHorizon() {
    Path model = Case.of("prefilter-trend-forecast", folder).model();
    for (int horizon : new int[] {12, 40}) {
      assertPath(
          forecast(model, horizon).at("/observables/y/expected"),
          25.2963,
          25.741,
          26.2024,
          26.6753,
          27.1563,
          27.6431,
          28.1338,
          28.6273,
          29.1227,
          29.6195,
          30.1173,
          30.6157);
    }
  }

  @Test
  void prefilterCentresATrendWhereItsSeriesIsSeen() {
    Case gaps = Case.of("prefilter-trend-gaps", folder);
    JsonNode run = Wedge.json("estimate", gaps.model(), "--out", gaps.file("run"));
    assertThat(run.at("/mode/parameters/gr").asDouble()).isCloseTo(0.32274, within(1e-5));
    assertThat(warnings(run)).contains("Dynare");
  }

  @Test
  void noWayOfChoosingTheSampleRestartsATrend() {
    Case clock = Case.of("trend-clock", folder);
    assertThat(likelihood(clock.model())).isCloseTo(7.78771, within(1e-5));
    assertThat(likelihood(clock.file("m2.mod"))).isCloseTo(7.78771, within(1e-5));
    Path whole =
        clock.respell(
            "m2.mod",
            "whole.mod",
            "mode_compute=0,mh_replic=0,first_obs=9",
            "mh_replic=0",
            "varobs",
            "estimated_params; gr, 0.2; end; varobs");
    Path late = clock.respell("whole.mod", "late.mod", "mh_replic=0", "first_obs=21");
    double slope = Wedge.json("run", late).at("/statements/0/estimates/gr").asDouble();
    JsonNode batch =
        Wedge.json("batch", whole, "--window", 20, "--step", 20, "--out", clock.file("batch"));
    assertThat(batch.at("/members/1995Q1-1999Q4/mode/parameters/gr").asDouble())
        .isCloseTo(slope, within(1e-8));
    assertThat(
            forecast(clock.file("batch/1995Q1-1999Q4"), 30)
                .at("/observables/y/expected/29")
                .asDouble())
        .isCloseTo(70 * slope, within(1e-6));
  }
}
