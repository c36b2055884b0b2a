package org.wedgekit.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.testing.Python;
import org.wedgekit.testing.Wedge;

class FiltersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "data/us/quarterly.csv, gdpc1, 1600, 6, 32",
    "data/us/annual.csv, gdp_annual, 6.25, 2, 8"
  })
  void bothFiltersAndTheirDefaultsAgreeWithStatsmodels(
      String file, String name, double lambda, int shortest, int longest) throws Exception {
    JsonNode expected =
        Python.json("statsmodels_filters.py", file, name, lambda, shortest, longest);
    for (String method : List.of("hp", "cf")) {
      JsonNode cycle =
          Wedge.json("survey", "filter", file, "--series", name, "--log", "--method", method)
              .get("cycle")
              .get(name);
      assertThat(numbers(cycle))
          .hasSizeGreaterThan(70)
          .containsExactly(numbers(expected.get(method)), within(1e-10));
    }
  }

  @Test
  void theHodrickPrescottTrendMeetsItsFirstOrderConditions() {
    Random random = new Random(1);
    for (int n : new int[] {4, 5, 9, 200}) {
      double[] y = random.doubles(n).toArray();
      double lambda = Math.pow(10, 5 * random.nextDouble() - 1);
      double[] cycle = Filters.hodrickPrescott(y, lambda);
      IntToDoubleFunction bend =
          t ->
              t < 1 || t > n - 2
                  ? 0
                  : y[t - 1] - cycle[t - 1] - 2 * (y[t] - cycle[t]) + y[t + 1] - cycle[t + 1];
      for (int t = 0; t < n; t++) {
        assertThat(cycle[t])
            .isCloseTo(
                lambda
                    * (bend.applyAsDouble(t - 1)
                        - 2 * bend.applyAsDouble(t)
                        + bend.applyAsDouble(t + 1)),
                within(1e-7));
      }
    }
  }

  @Test
  void gapsAndWrongOptionsAreRefused() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "date,x,y\n2000,1,1\n2001,,3\n2002,3,-2\n2003,4,5\n2004,5,4\n");
    assertThat(Wedge.run("survey", "filter", file).err()).contains("a.csv:3", "no value in 2001");
    assertThat(Wedge.run("survey", "filter", file, "--series", "y", "--log").err())
        .contains("a.csv:4", "logarithm");
    assertThat(Wedge.run("survey", "filter", file, "--series", "y", "--band", "8,2").status())
        .isEqualTo(2);
    assertThat(Wedge.run("survey", "filter", file, "--series", "y", "--out", file).err())
        .contains("replace the input");
  }

  @Test
  void sharesAreWrittenAsTextThatReadsBack() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "date,\"=cmd(1,2)\"\n2000M01,-50\n2000M02,\n2000M03,20\n");
    Path out = folder.resolve("new/shares.csv");
    JsonNode shares = Wedge.json("survey", "shares", file, "--negative", "--out", out);
    assertThat(numbers(shares.get("series").get("=cmd(1,2)"))).containsExactly(0.75, 0.4);
    assertThat(Files.readString(out)).startsWith("date,\"'=cmd(1,2)\"\n2000M01,0.75\n");
    assertThat(Wedge.json("data", "show", out)).isEqualTo(shares);
    assertThat(Wedge.run("survey", "shares", file, "--scale", "fraction").err())
        .contains("a.csv:2", "from -1 to 1");
  }

  private static double[] numbers(JsonNode values) {
    return values.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }
}
