package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.model.EstimatedParameter;
import org.wedgekit.model.Model;
import org.wedgekit.testing.Dynare;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Wedge;

/** Reads the examples that come with Dynare, and the reference models. */
class ExamplesTest {
  private static ModelFile example(String name, int line) {
    Path file = Outside.file(Path.of("/usr/share/doc/dynare/examples", name + ".mod"));
    return ModelReader.read(file, ReadOptions.DEFAULT.withLine(line));
  }

  @ParameterizedTest
  @CsvSource({
    "example1,0,6,2",
    "example2,0,6,2",
    "example3,0,6,2",
    "example1_reporting,0,6,2",
    "agtrend,175,15,2",
    "bkk,171,23,2",
    "fs2000,0,14,2",
    "fs2000_nonstationary,92,11,2",
    "Gali_2015,0,14,3",
    "ramst,68,2,1",
    "Occbin_example,0,8,1"
  })
  void readsDynaresExamples(String name, int line, int variables, int shocks) {
    Model model = example(name, line).model();
    assertThat(model.variables()).hasSize(variables);
    assertThat(model.equations()).hasSize(variables);
    assertThat(model.shocks()).hasSize(shocks);
  }

  @Test
  void readsAPlannersConstraints() {
    Statement simulation = example("Ramsey_Example", 0).solving();
    assertThat(simulation.constraints().equations()).hasSize(11);
    assertThat(simulation.planner().orElseThrow().instruments()).containsExactly("R");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NK_baseline", "example3"})
  @Tag("long")
  void findsASteadyStateThatNeedsMatlabAndWarns(String name, @TempDir Path folder)
      throws IOException, InterruptedException {
    for (String suffix :
        List.of(".mod", name.equals("example3") ? "_steady_state_helper.m" : "_steadystate.m")) {
      Files.copy(Dynare.example(name + suffix), folder.resolve(name + suffix));
    }
    JsonNode theirs =
        Dynare.evaluate(folder, "dynare " + name + ".mod noclearall nolog nograph", "oo_.dr.ys");
    Path file = folder.resolve(name + ".mod");
    JsonNode ours = Wedge.json("solve", file).get("steady_state");
    List<String> variables = ModelReader.read(file).model().variables();
    for (int i = 0; i < variables.size(); i++) {
      assertThat(ours.get(variables.get(i)).asDouble())
          .as(variables.get(i))
          .isCloseTo(theirs.get(i).asDouble(), within(1e-5));
    }
    assertThat(ModelReader.read(file).warnings())
        .anyMatch(warning -> warning.contains("found numerically"));
  }

  @Test
  void readsThePriorsOfTheSpanishReference() {
    EstimationTask task =
        ModelReader.read(Path.of("src/test/resources/reference/spain_measured.mod")).estimation();
    double logPrior =
        task.estimation().parameters().stream()
            .mapToDouble(each -> each.prior().orElseThrow().logDensity(each.initial()))
            .sum();
    assertThat(logPrior).isCloseTo(-147.980744, within(1e-5));
    assertThat(task.estimation().observables()).hasSize(13);
    assertThat(task.warnings()).isEmpty();
  }

  @Test
  void readsTheExampleOfTheManual() throws IOException {
    ModelFile file =
        ModelReader.parse(Files.readString(Path.of("docs/language.md")).split("```", -1)[1]);
    assertThat(file.model().variables()).containsExactly("y", "pi", "r", "g", "mu", "level");
    assertThat(file.estimation().estimation().parameters())
        .extracting(EstimatedParameter::name)
        .containsExactly("mu_g", "mu_r", "stderr_e_g");
    assertThat(file.warnings()).isEmpty();
  }
}
