package org.wedgekit.cli.economy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.wedgekit.testing.Wedge;

class CalvoCommandTest {
  @Test
  void theBoundDeepensTheFallAfterAPreferenceShock() {
    JsonNode result = Wedge.json("calvo", "transition", "--shock", "preference", "--horizon", 12);
    assertThat(result.get("quarters")).hasSize(13);
    JsonNode response = result.at("/response/preference");
    assertThat(response.at("/with_bound/r/4").asDouble()).isZero();
    assertThat(response.at("/without_bound/r/4").asDouble()).isNegative();
    assertThat(response.at("/with_bound/c/0").asDouble())
        .isLessThan(response.at("/without_bound/c/0").asDouble());
  }

  @Test
  void theDraftsDiscountingIsOnOffer() {
    double derived = Wedge.json("calvo", "steady").at("/steady_state/x1").asDouble();
    double printed =
        Wedge.json("calvo", "steady", "--as-printed").at("/steady_state/x1").asDouble();
    assertThat(1 / derived - 1 / printed).isBetween(0.0095 - 1e-12, 0.0095 + 1e-12);
  }

  @Test
  void printsTheAccuracyOfCollocation() {
    Wedge run = Wedge.run("calvo", "policy", "--risk", 0, "--degree", 4, "--shock", "monetary");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Residuals off the 58 nodes", "Gap to the responses");
  }

  @Test
  void aShockWithNoPathIsNamedWithItsEquationAndDate() {
    Wedge run = Wedge.run("calvo", "transition", "--shock", "spending", "--size", -40);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("the law of", "at year");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void badInputListsTheChoices() {
    Wedge run = Wedge.run("calvo", "transition", "--shock", "oil");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("productivity");
    assertThat(Wedge.run("calvo", "steady", "--set", "epsilon=1").status()).isEqualTo(2);
  }
}
