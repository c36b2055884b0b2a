package org.wedgekit.cli.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.testing.Browser;
import org.wedgekit.testing.Wedge;

class InequalityCommandTest {
  private static final String CLEAN =
      "wage,bonds,stocks\n20000,-1500.5,0\n50000,30000,10\n50000,30000,10\n90000,120000,80\n";

  @TempDir Path folder;

  private static Object[] responses(Object... more) {
    Stream<String> small =
        Stream.of(
            "inequality responses --shock markup --households 100 --points 10 --year 0 --horizon 1"
                .split(" "));
    return Stream.concat(small, Stream.of(more)).toArray();
  }

  private JsonNode respondTo(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("households.csv"), table);
    return Wedge.json(responses("--distribution", file, "--policy", "taylor")).get("response");
  }

  @Test
  void thePlanStandsBesideItsTwinAndSaysWhereItsHouseholdsComeFrom() {
    Path page = folder.resolve("plan.html");
    JsonNode result =
        Wedge.json(responses("--policy", "monetary-fiscal", "--hand-to-mouth", "--html", page));
    assertThat(result.at("/response/tax/0").asDouble()).isPositive();
    assertThat(result.at("/representative/tax/0").asDouble()).isNegative();
    assertThat(result.at("/baseline/tax")).hasSize(1);
    assertThat(page).content().contains("not from the survey itself");
  }

  @Test
  void weightsOrderAndSpellingOfAFileMakeNoDifference() throws IOException {
    assertThat(
            respondTo(
                "id;Stocks;Weight;Wage;Bonds\r\n1;80;0,5;90000;120000\r\n2;10;1;50000;30000\r\n3;5;0;7;7\r\n4;0;0,5;20000;-1500,5\r\n"))
        .isEqualTo(respondTo(CLEAN));
  }

  @Test
  void equalHouseholdsRespondAsTheRepresentativeOneDoes() throws IOException {
    Path file = Files.writeString(folder.resolve("equal.csv"), "wage,bonds,stocks\n3,2,1\n");
    List<Object> options = new ArrayList<>(List.of("--distribution", file));
    Stream.of("sd_transitory=0", "sd_persistent=0")
        .forEach(change -> options.addAll(List.of("--set", change)));
    JsonNode result = Wedge.json(responses(options.toArray()));
    assertThat(result.at("/response/nominal_rate/0").asDouble())
        .isPositive()
        .isCloseTo(result.at("/representative/nominal_rate/0").asDouble(), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wage,bonds/1,2|:1: unknown column 'stocks'",
        "wage,bonds,stocks|no household",
        "wage,bonds,stocks/1,0,1/0,1,1|:3: wage must be above zero",
        "wage,bonds,stocks/1,0,-1|:2: stocks must be zero or more",
        "wage,bonds,stocks/1,,1|:2: this household has no bonds",
        "wage,bonds,stocks/1,0,1/1,many,1|:3:",
        "wage,bonds,stocks/1,0,0/2,0,0|no household holds stocks",
        "wage,bonds,stocks,weight/1,0,1,-2|:2: weight must be zero or more",
        "wage,bonds,stocks/25,40000,1|Give annual wages"
      })
  void aBadDistributionIsRefusedWithItsPlaceAndCause(String rows, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("bad.csv"), rows.replace('/', '\n') + "\n");
    Wedge result = Wedge.run(responses("--distribution", file));
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains("bad.csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set sigma=1|2|unknown parameter 'sigma'",
        "--set beta=1|2|beta must be from",
        "--set beta=NaN|2|beta must be from",
        "--order 3|2|--order must be from 1 to 2",
        "--distribution absent.csv|2|absent.csv",
        "--policy monetary-fiscal --set tax=0.2|2|chooses the tax",
        "--policy taylor --set phi_pi=0.8|3|no unique stable solution"
      })
  void badOptionsAreExplained(String options, int status, String message) {
    Wedge result = Wedge.run(responses((Object[]) options.split(" ")));
    assertThat(result.status()).as(result.err()).isEqualTo(status);
    assertThat(result.err()).contains(message);
  }

  @Test
  @Tag("long")
  void theHuggettCheckReportsBothOrders() {
    JsonNode result = Wedge.json("inequality", "huggett", "--wage-sd", 0.4);
    assertThat(result.at("/second_order/interest_rate").asDouble()).isCloseTo(2, within(0.01));
    assertThat(result.at("/second_order/mean_consumption_error").asDouble())
        .isLessThan(result.at("/first_order/mean_consumption_error").asDouble() / 10);
  }

  @Test
  @Tag("long")
  void theWedgesExplainDispersionAndTheirModelSolves() throws Exception {
    JsonNode result =
        Wedge.json("confirm", "inequality", "--households", 4000, "--points", 50, "--out", folder);
    for (String variable : List.of("Y", "C", "Vc")) {
      JsonNode error = result.at("/error/" + variable);
      assertThat(error.get("with_wedges").asDouble())
          .as(variable)
          .isLessThan(error.get("without_wedges").asDouble());
    }
    assertThat(result.at("/error/Vc/with_wedges").asDouble()).isLessThan(0.5);
    assertThat(Wedge.json("solve", folder.resolve("model.mod")).at("/irf/e_g/Y/0").asDouble())
        .isCloseTo(0.029, within(0.001));
    Browser.open(folder.resolve("report.html"), folder).assertEveryChartDrawn();
  }
}
