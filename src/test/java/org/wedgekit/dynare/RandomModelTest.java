package org.wedgekit.dynare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Wedge;

class RandomModelTest {
  private static final int HORIZON = 300;

  /** A bounded path that satisfies the equations is the solution, because there is only one. */
  @Test
  void responsesSatisfyTheKnownLinearisationAndDieOut(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      RandomModel model = new RandomModel(new Random(seed * 7919L), 2 + seed % 7, 3, false);
      String text = model.text();
      JsonNode result =
          Wedge.json(
              "solve", Files.writeString(folder.resolve("random.mod"), text), "--horizon", HORIZON);
      for (int i = 0; i < model.size; i++) {
        assertThat(result.at("/steady_state/x" + i).asDouble())
            .as(text)
            .isCloseTo(model.levels[i], within(1e-10));
        for (int shock = 0; shock < model.size; shock++) {
          JsonNode paths = result.at("/irf/e" + shock);
          for (int period = 0; period < 12; period++) {
            double expected = 0;
            for (RandomModel.Term term : model.terms.get(i)) {
              expected += term.slope() * value(model, term, shock, paths, period);
            }
            assertThat(paths.get("x" + i).get(period).asDouble() / model.levels[i])
                .as(text)
                .isCloseTo(expected, within(1e-11));
          }
          assertThat(paths.get("x" + i).get(HORIZON - 1).asDouble())
              .as(text)
              .isCloseTo(0, within(1e-8));
        }
      }
    }
  }

  private static double value(
      RandomModel model, RandomModel.Term term, int shock, JsonNode paths, int period) {
    int date = period + term.shift();
    if (term.shock()) {
      return date == 0 ? impulse(model, shock, term.index()) : 0;
    }
    boolean surprise = date < 0 || (term.foreseen() && period == 0);
    return surprise
        ? 0
        : paths.get("x" + term.index()).get(date).asDouble() / model.levels[term.index()];
  }

  private static double impulse(RandomModel model, int shock, int moved) {
    double rho = model.correlation;
    double share =
        moved == 1 && shock < 2
            ? (shock == 0 ? rho : Math.sqrt(1 - rho * rho))
            : moved == shock ? 1 : 0;
    return share * model.deviations[moved];
  }
}
