package org.wedgekit.cli.economy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.testing.Wedge;

/** The commands of the economies and the data write a page, tables and figures alike. */
class EveryFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data show IN/quarterly.csv IN/annual.csv|overview|series",
        "survey shares IN/balances.csv|series-table|series",
        "survey filter IN/quarterly.csv|trend-table|series",
        "survey variance IN/households.csv --value spending --period year|variance|variance-chart",
        "survey variance IN/households.csv --value spending|variance|variance-chart",
        "calvo steady|linear_policy|slopes",
        "firms steady --grid 40|mrpk|distributions",
        "firms transition --shock rate --grid 30 --periods 30|response-table|tfp_by_price",
        "firms ramsey --experiment demand --grid 20 --steps-per-year 1|demand-welfare|demand",
        "firms panel --simulate 200 --years 10 --grid 30|coefficients|t-ratios"
      })
  void writesEachFormat(String command, String table, String figure) {
    List<Object> words =
        new ArrayList<>(
            List.of(command.replace("IN/", "src/test/resources/release/inputs/").split(" ")));
    words.addAll(List.of("--csv", folder, "--latex", folder, "--svg", folder));
    words.addAll(List.of("--html", folder.resolve("page.html")));
    assertThat(Wedge.json(words.toArray()).get("warnings").isArray()).isTrue();
    assertThat(folder.resolve(table + ".csv")).content().contains(",");
    assertThat(folder.resolve(table + ".tex")).content().contains("\\toprule");
    assertThat(folder.resolve(figure + ".svg")).content().contains("<svg").doesNotContain("NaN");
    assertThat(folder.resolve("page.html")).content().contains("<table>", "<figure");
  }

  @Test
  void aSeriesWithoutValuesIsListedButNotDrawn() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "year,warnings,empty\n2000,1,NA\n2001,2,NA\n");
    JsonNode shown = Wedge.json("data", "show", file, "--svg", folder);
    assertThat(shown.at("/series/warnings/2001").asDouble()).isEqualTo(2);
    assertThat(shown.get("series").has("empty")).isTrue();
    assertThat(folder.resolve("series.svg")).content().contains("warnings").doesNotContain("empty");
  }
}
