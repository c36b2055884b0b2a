package org.wedgekit.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.SmallModels.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.analysis.confidence.ConfidenceSets;
import org.wedgekit.estimation.Run;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.testing.Browser;
import org.wedgekit.testing.SmallModels;
import org.wedgekit.testing.Wedge;

class RunReportTest {
  @TempDir static Path folder;
  private static Path model;
  private static Path run;

  @BeforeAll
  static void estimate() {
    model = SmallModels.fiscal(folder, false);
    run = SmallModels.estimate(model, "run", "--sampler", "nuts", "--draws", 100, "--chains", 2);
  }

  /** One parameter's draws, straight from the chains' files. */
  private static double[] draws(String name) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    for (String chain : List.of("chain-1.csv", "chain-2.csv")) {
      List<String> lines =
          Files.readAllLines(run.resolve(chain)).stream()
              .filter(line -> !line.startsWith("#"))
              .toList();
      int column = List.of(lines.get(0).split(",")).indexOf(name);
      lines.stream()
          .skip(1)
          .forEach(line -> values.add(Double.parseDouble(line.split(",", -1)[column])));
    }
    return values.build().sorted().toArray();
  }

  @Test
  void theBandIsThatOfTheDrawsAndExplosiveOnesAreCounted() throws IOException {
    JsonNode output = Wedge.json("multiplier", run).at("/multiplier/Y");
    double[] impact = Arrays.stream(draws("mu_G")).map(loading -> 1 + 4 * loading).toArray();
    assertThat(numbers(output.get("lower"))[0])
        .isCloseTo(Vectors.quantile(impact, 0.05), within(1e-9));
    assertThat(numbers(output.get("upper"))[0])
        .isCloseTo(Vectors.quantile(impact, 0.95), within(1e-9));
    long explosive = Arrays.stream(draws("habit")).filter(habit -> habit > 1).count();
    assertThat(explosive).isBetween(1L, 199L);
    assertThat(
            Wedge.json("multiplier", run, "--without", "credit")
                .get("share_without_solution")
                .asDouble())
        .isEqualTo(explosive / 200.0);
    assertThat(Wedge.run("multiplier", run, "--without", "credit").err())
        .contains(explosive + " of 200 draws");
    assertThat(
            Wedge.json("smooth", run, "--without", "credit", "--draws", 200)
                .get("share_without_solution")
                .asDouble())
        .isEqualTo(explosive / 200.0);
  }

  @Test
  void aRunsVarianceIsAtTheModeWithBandsBesideIt() {
    JsonNode result = Wedge.json("variance", run, "--horizon", 1);
    double loading = Run.open(run).mode().point()[2];
    double share = 100 * loading * loading / (loading * loading + 0.25);
    assertThat(result.at("/variance_decomposition/C/e_g").asDouble())
        .isCloseTo(share, within(1e-9));
    assertThat(share)
        .isStrictlyBetween(
            result.at("/lower/C/e_g").asDouble(), result.at("/upper/C/e_g").asDouble());
  }

  @Test
  void theReportOpensWithTheDoubtAndTheAnswerAndDrawsEveryChart(@TempDir Path scratch)
      throws Exception {
    Path brief =
        SmallModels.estimate(model, "brief", "--sampler", "nuts", "--draws", 20, "--chains", 2);
    Wedge.json("confidence", brief);
    Wedge.json("identify", brief);
    Browser browser = Browser.open(brief.resolve("report.html"), scratch);
    browser.assertEveryChartDrawn();
    assertThat(browser.document().replaceAll("(?s)<(svg|script|style|nav).*?</\\1>", ""))
        .containsSubsequence(
            "role=\"alert\"",
            "The answer</h2>",
            "Multiplier of Y on impact",
            "90% band",
            "The channels that move",
            "credit",
            "Priors and posteriors</h2>",
            "habit and mu_C are not separately",
            "What each series adds:",
            "procedure 1: from")
        .doesNotContain("This section");
  }

  @Test
  void resultsOfOtherDrawsStayOutOfTheReport() throws IOException {
    Path other = SmallModels.estimate(model, "other", "--draws", 0);
    Wedge.json("confidence", run, "--of", "multiplier:C:2");
    Files.copy(run.resolve("confidence-named.json"), other.resolve("confidence-named.json"));
    Files.writeString(other.resolve("confidence.json"), "{\"draws\":");
    Wedge result =
        Wedge.run("report", other, "--csv", other.resolve("csv"), "--svg", other.resolve("svg"));
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("confidence.json cannot be read").doesNotContain("named");
    assertThat(other.resolve("csv/channels-zeroed.csv")).content().contains("credit:e_g,mu_G,none");
    assertThat(other.resolve("report.html"))
        .content()
        .contains("at the mode")
        .doesNotContain("multiplier:C:2", "This section");
    assertThat(other.resolve("svg/multiplier-bands.svg")).exists();
    assertThat(other.resolve("csv/variance.csv")).content().startsWith("variable,e_g,e_c\n");
  }

  @Test
  void aFaultInOneSectionIsLoudAndCostsNoOther() {
    Path faulty = SmallModels.estimate(model, "faulty", "--draws", 0);
    // No command keeps sets of nothing, and the section is not made for them.
    new ResultCache(Run.open(faulty)).keep(new ConfidenceSets(0.9, 0, Map.of(), List.of()), false);
    Wedge result = Wedge.run("report", faulty);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains(
            "a fault in Wedgekit", "Confidence sets", "draws are safe", "ConfidenceSection.addTo");
    assertThat(faulty.resolve("report.html"))
        .content()
        .contains("This section is incomplete", "Marginal likelihood</h2>")
        .doesNotContain("ConfidenceSection");
  }

  @Test
  void aSectionWithoutAnAnswerIsWarnedOf() {
    String text =
        """
        var y g; varexo e e_g; parameters a; a = 0.5;
        model(linear); y = a*y(-1) + e; g = 0*e_g; end;
        shocks; var e; stderr 1; end;
        multiplier(shock=e_g, spending=g, spending_share=1, gross_rate=1); y, 1; end;
        estimated_params; a, uniform_pdf, , , 0, 1; end;
        """;
    Path idle = SmallModels.ofSeries(folder, "idle", text, SmallModels.autoregression(0.5, 40, 1));
    Wedge result = Wedge.run("estimate", idle, "--draws", 0, "--out", folder.resolve("idle-run"));
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).contains("warning: the report's section 'The answer' has no answer");
  }

  @Test
  void aReplayListsWhatItZeroed() {
    JsonNode result = Wedge.json("smooth", run, "--without", "credit:e_g", "--draws", 5);
    assertThat(result.get("zeroed")).hasToString("[\"mu_G\"]");
    assertThat(result.get("silenced")).hasToString("[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "multiplier --without credits | credit.",
        "multiplier --without credit:e_x | e_g, e_c",
        "multiplier --shock e_x | e_g, e_c",
        "multiplier --of X=1 | Y, C, G",
        "multiplier --of Y | Y=SHARE",
        "multiplier --rate 1/beta | rho, habit",
        "multiplier --horizon 0 | from 1",
        "multiplier --draws 0 | from 1",
        "multiplier --set rho=0.5 | model file",
        "variance --variable X | Y, C, G",
        "smooth --variable X | mu, spending, consumption",
        "smooth --without credits | credit.",
        "decompose --variable X | Y, C, G",
        "forecast --given X=1 | Y, C, G",
        "forecast --given G:e_x=1 | e_g, e_c",
        "forecast --given G=1,,2 | not one",
        "forecast --horizon 1 --given G=1,2 | longer",
        "identify --without x | spending, consumption",
        "confidence --of x | rho, habit",
        "confidence --of multiplier:X | Y, C.",
        "confidence --level 90 | 0.9"
      })
  void wrongArgumentsAreToldTheRightOnes(String line, String cure) {
    Wedge result =
        Wedge.run(Stream.concat(Arrays.stream(line.split(" ")), Stream.of(run)).toArray());
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains(cure);
  }
}
