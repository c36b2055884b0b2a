package org.wedgekit.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.Case.numbers;
import static org.wedgekit.testing.Case.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.Fit;
import org.wedgekit.Sampling;
import org.wedgekit.WedgeModel;
import org.wedgekit.testing.Case;
import org.wedgekit.testing.Wedge;

/** No parameter value is chosen in silence. */
class ValueCasesTest {
  @TempDir Path folder;

  @Test
  void aStandardDeviationStaysPositive() {
    Case negative = Case.of("negative-stderr", folder);
    JsonNode result = Wedge.json("run", negative.model(), "--out", negative.file("runs"));
    assertThat(result.at("/statements/1/irf/e/y/0").asDouble()).isCloseTo(0.287192, within(0.004));
    assertThat(warnings(result)).contains("m.mod:4: the prior of stderr e allows negative values");
    for (String sampler : List.of("rwmh", "smc")) {
      Fit fit =
          WedgeModel.load(negative.model())
              .estimate(negative.file(sampler), Sampling.asInFile().sampler(sampler));
      assertThat(fit.parameter("stderr_e").mean()).isCloseTo(0.287192, within(0.004));
    }
    Path scale =
        negative.respell(
            "m.mod",
            "scale.mod",
            "model(linear); y=e; end;",
            "parameters s; model(linear); y=s*e; end; shocks; var e=1; end;",
            "stderr e,",
            "s,");
    Path indirect =
        negative.respell(
            "scale.mod", "indirect.mod", "var y;", "var y u;", "y=s*e;", "u=e; y=u/s;");
    for (Path model : List.of(scale, indirect)) {
      assertThat(
              WedgeModel.load(model)
                  .estimate(Path.of(model + ".run"), Sampling.asInFile().draws(0))
                  .warnings())
          .anyMatch(warning -> warning.contains("cannot tell the sign of s"));
    }
  }

  @Test
  void aShockThatIsSizedOnlyByItsPriorCounts() {
    Case sized = Case.of("size-only-estimated", folder);
    JsonNode result = Wedge.json("variance", sized.model());
    assertThat(result.at("/variance_decomposition/y/e").asDouble()).isCloseTo(99.26, within(0.005));
    assertThat(warnings(result)).contains("e has a size only in estimated_params");
    Path early = sized.respell("m.mod", "early.mod", "varobs", "stoch_simul(order=1); varobs");
    assertThat(warnings(Wedge.json("variance", early))).contains("it is left out");
  }

  @Test
  void aFileOfPriorsNamesWhatItFixesOrChangesOnlyItsRows() {
    Case priors = Case.of("one-row-priors", folder);
    Path model = priors.file("model.mod");
    assertThat(warnings(Wedge.json("likelihood", model, "--priors", priors.file("tight.priors"))))
        .contains(
            "B_g, B_r, kappa, rho_g, rho_u, stderr_e_g, stderr_e_u, stderr_e_r are no longer estimated",
            "estimated_params(update)");
    Path update =
        priors.respell(
            "tight.priors", "update.priors", "estimated_params;", "estimated_params(update);");
    Fit fit =
        WedgeModel.load(model)
            .withPriors(update)
            .estimate(priors.file("run"), Sampling.asInFile().draws(0));
    assertThat(fit.parameters()).hasSize(9);
    assertThat(fit.warnings()).isEmpty();
    double tighter =
        Wedge.json("likelihood", model, "--priors", update).get("log_prior").asDouble()
            - Wedge.json("likelihood", model).get("log_prior").asDouble();
    assertThat(tighter).isCloseTo(Math.log(50), within(1e-9));
  }

  @Test
  void everyResultSaysWhereItWasComputed() {
    Path model = Case.of("one-row-priors", folder).file("model.mod");
    for (String command :
        List.of(
            "multiplier", "variance", "solve", "likelihood", "forecast", "smooth", "decompose")) {
      boolean own = List.of("multiplier", "variance", "solve").contains(command);
      JsonNode at = Wedge.json(command, model).get("computed_at");
      assertThat(at.get("source").asText()).isEqualTo(own ? "calibration" : "initial_values");
      assertThat(at.at("/parameters/B_g").asDouble()).isEqualTo(own ? -0.8 : 0);
      assertThat(at.at("/parameters/stderr_e_g").asDouble()).isEqualTo(own ? 0.02 : 0.01);
    }
    assertThat(Wedge.run("multiplier", model).out())
        .startsWith("Computed at the parameter values that the model file sets");
  }

  @Test
  void aSecondEstimationStartsFromTheFirstInEveryCommand() {
    Case two = Case.of("second-estimation", folder);
    Path model = two.file("two.mod");
    JsonNode whole = Wedge.json("run", model, "--out", two.file("runs"));
    double rho = whole.at("/statements/0/estimates/rho").asDouble();
    List<JsonNode> modes =
        List.of(
            whole.at("/statements/1/mode"),
            Wedge.json("run", model, "--at", 9, "--out", two.file("runs")).at("/statements/1/mode"),
            Wedge.json("estimate", model, "--at", 9, "--out", two.file("run")).get("mode"));
    assertThat(modes)
        .allSatisfy(
            mode ->
                assertThat(mode.at("/parameters/stderr_e").asDouble())
                    .isCloseTo(0.919, within(5e-4)));
    assertThat(Wedge.json("variance", two.file("run")).at("/computed_at/parameters/rho").asDouble())
        .isEqualTo(rho);
    assertThat(Wedge.json("solve", model, "--at", 9).at("/irf/e/y/1").asDouble()).isEqualTo(rho);
  }

  @Test
  void whatIsComputedAfterAnEstimationFollowsItsResults() {
    Case two = Case.of("second-estimation", folder);
    Path model =
        two.respell(
            "two.mod",
            "later.mod",
            "estimated_params; rho, 0.5, beta_pdf, 0.5, 0.2; end;",
            "estimated_params; stderr e, 1; end;",
            "estimated_params; stderr e, 1, gamma_pdf, 1, 0.5; end;",
            "estimated_params; rho, 0.5; end;",
            "mh_replic=400, mh_nblocks=1);",
            "mh_replic=0); rho = rho/2; stoch_simul(irf=2);");
    JsonNode statements = Wedge.json("run", model, "--set", "stderr_e=3").get("statements");
    double size = statements.at("/0/estimates/stderr_e").asDouble();
    assertThat(numbers(statements.at("/2/irf/e/y")))
        .containsExactly(
            new double[] {size, size * statements.at("/1/estimates/rho").asDouble() / 2},
            within(1e-12));
    assertThat(statements.at("/2/computed_at/source").asText()).isEqualTo("earlier_estimation");
  }
}
