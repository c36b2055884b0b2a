package org.wedgekit.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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

/**
 * The diffuse start depends neither on units nor, if that is asked for, on how a trend is scaled.
 */
class DiffuseCasesTest {
  private static final String[] RESPELLED = {"a=a(-1)+e; y=lam*a+u;", "a=a(-1)+lam*e; y=a+u;"};

  @TempDir Path folder;

  @Test
  void twoRandomWalksMayHaveAnyUnits() {
    Path model = Case.of("unit-root-scales", folder).model();
    assertThat(Wedge.json("likelihood", model).get("log_likelihood").asDouble())
        .isCloseTo(-298.755955, within(1e-6));
    assertThat(
            Wedge.json("likelihood", model, "--set", "stderr_e=200000")
                .get("log_likelihood")
                .asDouble())
        .isCloseTo(-307.129304, within(1e-6));
  }

  @Test
  void aLevelThatTheDataCannotDetermineHasNoBand() {
    Path model = Case.of("unknown-level-bands", folder).model();
    for (String command : List.of("smooth", "forecast")) {
      JsonNode result = Wedge.json(command, model, "--draws", 50);
      for (String end : List.of("median", "lower", "upper")) {
        assertThat(result.at("/variables/b/" + end)).isNotEmpty().allMatch(JsonNode::isNull);
        assertThat(result.at("/observables/y/" + end)).isNotEmpty().allMatch(JsonNode::isNumber);
      }
      assertThat(warnings(result)).contains("do not determine the level of a, b:");
    }
    assertThat(warnings(Wedge.json("decompose", model)))
        .contains("do not determine the level of a, b:");
  }

  @Test
  void aConstantThatMovesIsNamedAndCanBeAvoided() {
    Case scaled = Case.of("diffuse-constant", folder);
    JsonNode first = Wedge.json("likelihood", scaled.model());
    JsonNode second = Wedge.json("likelihood", scaled.respell("m.mod", "other.mod", RESPELLED));
    assertThat(warnings(first)).contains("moves with lam", "diffuse_likelihood=marginal");
    assertThat(warnings(second)).isEqualTo("[]");
    assertThat(first.get("log_likelihood").asDouble() - second.get("log_likelihood").asDouble())
        .isCloseTo(-Math.log(0.3), within(1e-9));
    assertThat(first.get("log_likelihood_marginal").asDouble())
        .isCloseTo(second.get("log_likelihood_marginal").asDouble(), within(1e-9));
    Path marginal =
        scaled.respell(
            "m.mod",
            "marginal.mod",
            "diffuse_filter",
            "diffuse_filter,diffuse_likelihood=marginal");
    Fit fit =
        WedgeModel.load(marginal).estimate(scaled.file("run"), Sampling.asInFile().draws(1000));
    assertThat(fit.parameter("lam").mean()).isCloseTo(0.113602, within(0.01));
    assertThat(fit.parameter("lam").median()).isCloseTo(0.093, within(0.01));
  }

  @Test
  void spellingsOfOneModelGetEqualOdds() {
    Case scaled = Case.of("diffuse-constant", folder);
    scaled.respell("m.mod", "other.mod", RESPELLED);
    scaled.respell("other.mod", "percent.mod", "lam*e; y=a+u;", "100*lam*e; y=a/100+u;");
    for (String name : List.of("m", "other", "percent")) {
      WedgeModel.load(scaled.file(name + ".mod"))
          .estimate(scaled.file(name), Sampling.asInFile().draws(500));
    }
    JsonNode odds =
        Wedge.json("compare", scaled.file("m"), scaled.file("other"), scaled.file("percent"));
    assertThat(odds.get("runs"))
        .hasSize(3)
        .allSatisfy(
            run -> assertThat(run.get("probability").asDouble()).isCloseTo(1 / 3.0, within(0.02)));
  }
}
