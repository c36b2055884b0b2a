package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.analysis.ImpulseResponses;
import org.wedgekit.solution.Solver;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Wedge;
import org.wedgekit.transition.Ramsey;

class ExportTest {
  @TempDir Path folder;

  private static String export(Object... arguments) {
    Wedge result =
        Wedge.run(Stream.concat(Stream.of("export"), Arrays.stream(arguments)).toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  @Test
  void theSpanishModelSurvivesARoundTrip() {
    String text = export("models/spain.mod");
    assertThat(text).doesNotContain("wedges;", "measurement(", "@#");
    Samples.assertSameResponses(
        ModelReader.read(Path.of("models/spain.mod")).model(), Samples.model(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example1",
        "bkk",
        "fs2000",
        "fs2000_nonstationary",
        "Gali_2015",
        "Ramsey_Example"
      })
  void dynaresExamplesSurviveARoundTrip(String name) {
    ReadOptions options =
        ReadOptions.DEFAULT.withPlanner((model, planner) -> Ramsey.of(model, planner).model());
    Path file = Dynare.example(name + ".mod");
    Samples.assertSameResponses(
        ModelReader.read(file, options).model(), ModelReader.parse(export(file), options).model());
  }

  private Path measured() throws IOException {
    Random random = new Random(1);
    StringBuilder data = new StringBuilder("period,level,share\n");
    for (int t = 0; t < 40; t++) {
      data.append(
          "%dQ%d,%s,%s\n"
              .formatted(
                  2000 + t / 4,
                  t % 4 + 1,
                  2 + random.nextDouble(),
                  t % 4 == 3 ? random.nextGaussian() : ""));
    }
    Files.writeString(folder.resolve("raw.csv"), data);
    return Files.writeString(
        folder.resolve("m.mod"),
        """
        var y; varexo e; parameters a b noise; a = 0.5; noise = 0.3;
        model; log(y) = a*log(y(-1)) + (1 - a)*log(b) + e + w; end;
        steady_state_model; b = 5*a; y = b; end;
        """
                .replace("var y;", "var y w;")
            + """
        wedges; w ~ y(-1); end;
        w_y = 0.05;
        shocks; var e; stderr 0.2; end;
        measurement(frequency=quarterly);
          [error_share=0.1, trend=a/100] log(level) = log(y);
          [span=1, stderr=noise] share = mean(y - b, 4);
        end;
        estimated_params; a, beta_pdf, 0.45, 0.1; noise, gamma_pdf, 0.9, 0.1; stderr e, 0.25, 0, 1, inv_gamma_pdf, 0.1, inf; end;
        estimation(datafile='raw.csv', first_obs=5, presample=2, mode_compute=0, mh_replic=0);
        """);
  }

  @Test
  void aMeasurementSystemKeepsItsLikelihood() throws IOException {
    Path model = measured();
    Path plain =
        Files.writeString(
            folder.resolve("plain.mod"),
            export(model, "--observables", folder.resolve("seen.csv")));
    for (String key : List.of("log_likelihood", "log_prior")) {
      assertThat(Wedge.json("likelihood", plain).get(key).asDouble())
          .isCloseTo(Wedge.json("likelihood", model).get(key).asDouble(), within(1e-8));
    }
    assertThat(Wedge.run("export", model, "--observables", folder.resolve("seen.csv")).err())
        .contains("exists already");
    assertThat(export(model)).contains("// estimation(");
  }

  @Test
  @Tag("long")
  void dynareGivesTheSameLikelihood() throws IOException, InterruptedException {
    Path model = measured();
    JsonNode ours = Wedge.json("likelihood", model);
    String posterior =
        "-dsge_likelihood(get_all_parameters(estim_params_, M_), dataset_, dataset_info, options_, M_, estim_params_, bayestopt_, prior_bounds(bayestopt_, options_.prior_trunc), oo_)";
    String text =
        export(model, "--observables", folder.resolve("seen.csv"))
            + "options_.qz_criterium = 1.000001;\n";
    assertThat(Dynare.run(folder, text, posterior).asDouble())
        .isCloseTo(
            ours.get("log_likelihood").asDouble() + ours.get("log_prior").asDouble(), within(1e-6));
  }

  @Test
  @Tag("long")
  void dynareGivesTheSameResponsesForSpain() throws IOException, InterruptedException {
    JsonNode theirs = Dynare.run(folder, export("models/spain.mod"), "oo_.irfs");
    ImpulseResponses ours =
        ImpulseResponses.of(
            Solver.of(ModelReader.read(Path.of("models/spain.mod")).model()).solve(), 40);
    assertThat(theirs.size()).isGreaterThan(150);
    for (String shock : ours.shocks()) {
      for (String variable : ours.variables()) {
        double[] path = ours.response(shock, variable);
        for (int t = 0; t < path.length; t++) {
          assertThat(theirs.path(variable + "_" + shock).path(t).asDouble())
              .as(variable + " to " + shock)
              .isCloseTo(path[t], within(1e-8));
        }
      }
    }
  }
}
