package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wedgekit.modfile.Samples.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.model.Estimation;

class EstimationBlocksTest {
  private static final String HEAD =
      """
      var y z; varexo e u; parameters rho_y rho_z b; rho_y = 0.5; rho_z = 0.6; b = 1;
      model; y = rho_y*y(-1) + b*e; z = rho_z*z(-1) + u; end; varobs y z; shocks; var e = 4; var u = 1; end;
      """;

  private static EstimationTask task(String text) {
    return ModelReader.parse(HEAD + text).estimation();
  }

  private static List<String> starts(EstimationTask task) {
    return task.estimation().parameters().stream()
        .map(each -> each.name() + " " + each.initial() + " " + each.lower() + " " + each.upper())
        .toList();
  }

  @Test
  void readsEveryFormOfRow() {
    EstimationTask task =
        task(
            """
        estimated_params;
        rho_y, BETA_PDF, 0.7, 0.1;
        rho_z, 0.2, uniform_pdf, , , 0, 1;
        b, , -1, 3, normal_pdf, 2, 1, , , 0.3;
        stderr e, inv_gamma_pdf, 0.1, inf;
        stderr y, 0.3, 0, 1, gamma_pdf, 1, 0.5;
        corr u, e, normal_pdf, 0.1, 0.3;
        end;
        estimated_params_init; rho_y, 0.9; end;
        estimated_params_bounds; corr e, u, -0.5, 2; end;""");
    assertThat(starts(task))
        .containsExactly(
            "rho_y 0.9 -Infinity Infinity",
            "rho_z 0.2 -Infinity Infinity",
            "b 2.0 -1.0 3.0",
            "stderr_e 0.1 -Infinity Infinity",
            "stderr_y 0.3 0.0 1.0",
            "corr_u_e 0.1 -0.5 1.0");
    assertThat(task.model().shockCovariance().entry("e", "u")).hasToString("corr_u_e*stderr_e");
    assertThat(task.estimation().errors().deviation("y")).hasToString("stderr_y");
  }

  @Test
  void calibrationGivesTheStartWhereAsked() {
    EstimationTask task =
        task(
            "estimated_params; rho_y, 0.1; rho_z, , 0, 1; stderr e; end; estimated_params_init(use_calibration); end;");
    assertThat(starts(task))
        .containsExactly(
            "rho_y 0.1 -Infinity Infinity", "rho_z 0.6 0.0 1.0", "stderr_e 2.0 0.0 Infinity");
    assertThat(task.estimation().parameters()).allMatch(each -> each.prior().isEmpty());
  }

  @Test
  void aFileOfPriorsReplacesRowsAndRecalibratesTheEstimationAlone(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("p.priors"),
        """
        b = 3;
        estimated_params; rho_z, beta_pdf, 0.8, 0.1; rho_*, beta_pdf, 0.4, 0.1; stderr *, gamma_pdf, 1, 1; end;
        estimated_params_remove; stderr y; stderr z; stderr u; end;""");
    Path model =
        Files.writeString(
            folder.resolve("m.mod"),
            HEAD + "estimated_params; b, 1; end; estimation(priors='p.priors');");
    Map<String, String> snapshot = ModelReader.read(model).snapshot();
    Files.delete(folder.resolve("p.priors"));
    ModelFile file = ModelReader.restore(snapshot);
    assertThat(file.estimation().model().parameters())
        .isEqualTo(Map.of("rho_y", 0.4, "rho_z", 0.8, "b", 3.0, "stderr_e", 1.0));
    assertThat(file.model().parameters()).containsEntry("b", 1.0);
  }

  @Test
  void aParameterComputedFromAnEstimatedOneStaysFixedWithAWarning() {
    EstimationTask task = task("x = 2*rho_y;\nb = 3*x;\nestimated_params; rho_y, 0.1; end;");
    assertThat(task.model().parameters()).containsEntry("b", 3.0);
    assertThat(task.warnings())
        .singleElement()
        .asString()
        .contains("model.mod:4", "'rho_y'", "stays fixed at 3", "# b = ");
  }

  @Test
  void anIncompleteCalibrationIsSolvedAtTheInitialValues() {
    ModelFile file =
        ModelReader.parse(
            HEAD.replace("b = 1;", "")
                + "estimated_params; b, 2; rho_y, 0.1; end; estimation(datafile=d);");
    assertThat(file.model().parameters()).containsEntry("b", 2.0).containsEntry("rho_y", 0.1);
    assertThat(file.modelWarnings()).singleElement().asString().contains("incomplete");
  }

  @Test
  void readsTheOptions() {
    EstimationTask task =
        task(
            """
        observation_trends; y (b/100); end;
        estimated_params; rho_*, 0.1; b, 1; end;
        set_dynare_seed(7);
        estimation(datafile=../data/us.csv, first_obs=5, nobs=80, presample=4, prefilter=1, lik_init=2, loglinear,
          mh_replic=1000, mh_drop=0.2, mh_nblocks=3, mh_jscale=.3, optim=('MaxIter', 200), blocks=([rho_*]), xls_range=B2:C9) y;""");
    Estimation estimation = task.estimation();
    assertThat(task.warnings()).isEmpty();
    assertThat(task.dataFiles()).containsExactly(Path.of("../data/us.csv"));
    assertThat(List.of(task.range().firstObs(), task.range().nobs(), estimation.presample()))
        .containsExactly(5, 80, 4);
    assertThat(estimation.start()).isEqualTo(Estimation.Start.WIDE);
    assertThat(estimation.observables().get(0).value()).hasToString("log(y)");
    assertThat(estimation.observables().get(0).trend()).hasToString("b/100");
    assertThat(task.settings())
        .isEqualTo(
            new RunSettings(
                Optional.empty(),
                OptionalInt.of(800),
                OptionalInt.of(3),
                OptionalInt.of(200),
                OptionalLong.of(7),
                OptionalInt.empty(),
                List.of(List.of("rho_y", "rho_z"), List.of("b")),
                true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "estimated_params; rho, 0.5; end;|'rho' is not declared",
        "estimated_params; x*, 0.5; end;|no parameter is named",
        "estimated_params; b, beta_pdf, 0.5; end;|wrong fields",
        "estimated_params; b, beta_pdf, 0.5, 2; end;|the prior of b",
        "estimated_params; b, cauchy_pdf, 0, 1; end;|cauchy",
        "estimated_params; b, 2, 0, 1; end;|outside its bounds",
        "estimated_params; b, 1; b, 2; end;|already has a row",
        "estimated_params; b, 1; rho_y, beta_pdf, 0.5, 0.1; end;|every row has a prior or none",
        "estimated_params; corr e, y, 0; end;|must name shocks",
        "estimation(dsge_var=1);|not supported",
        "estimation(nobs=[50:60]);|recursive",
        "estimation(lik_init=2, diffuse_filter);|contradicts",
        "estimation(sampler=gibbs);|unknown sampler",
        "estimation(chains=0);|whole number",
        "b.prior(shape=beta, mean=0.5, stdev=0.1); estimation;|not supported"
      })
  void namesTheLineAndCauseOfAFault(String text, String cause) {
    assertThat(refusal(HEAD + text)).startsWith("model.mod:3:").contains(cause);
  }
}
