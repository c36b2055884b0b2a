package org.wedgekit.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.SmallModels.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class ConstrainedShareTest {
  private static final Path MODEL = Path.of("models", "constrained-share.mod");

  @TempDir Path folder;

  @Test
  void theQuarterlyShareMeetsEachTriennialMeasureAndCoversTheTruth() throws IOException {
    double[] share =
        Arrays.stream(SmallModels.autoregression(0.9, 77, 1)).map(x -> -1.5 + 0.05 * x).toArray();
    double[] part =
        Arrays.stream(SmallModels.autoregression(0.8, 77, 2)).map(x -> -0.5 + 0.05 * x).toArray();
    StringBuilder quarterly = new StringBuilder("date,share_in_debt\n");
    StringBuilder triennial = new StringBuilder("date,share_refused\n");
    for (int t = 0; t < share.length; t++) {
      quarterly.append(
          (1999 + t / 4) + "Q" + (t % 4 + 1) + "," + Math.exp(share[t] - part[t]) + "\n");
      if (t % 12 == 11) {
        triennial.append((1999 + t / 4) + "," + Math.exp(meanOfEight(share, t)) + "\n");
      }
    }
    Path model =
        SmallModels.write(
            folder.resolve("own.mod"),
            Files.readString(MODEL).replace("OWN_SHARES = 0", "OWN_SHARES = 1"));
    JsonNode path =
        Wedge.json(
                "smooth", model,
                "--data", SmallModels.write(folder.resolve("quarterly.csv"), quarterly.toString()),
                "--data", SmallModels.write(folder.resolve("triennial.csv"), triennial.toString()))
            .at("/variables/Bcon");
    for (int t = 11; t < share.length; t += 12) {
      assertThat(meanOfEight(numbers(path.get("expected")), t))
          .isCloseTo(meanOfEight(share, t), within(1e-9));
    }
    double[] lower = numbers(path.get("lower"));
    double[] upper = numbers(path.get("upper"));
    assertThat(
            IntStream.range(0, share.length)
                .filter(t -> lower[t] < share[t] && share[t] < upper[t])
                .count())
        .isGreaterThan(54);
  }

  private static double meanOfEight(double[] path, int last) {
    return Arrays.stream(path, last - 7, last + 1).average().orElseThrow();
  }

  @Test
  void theSpanishStandInsIdentifyIt() {
    assertThat(
            Wedge.json("identify", MODEL, "--data", Outside.shared("data/spain"))
                .get("identified")
                .asBoolean())
        .isTrue();
  }
}
