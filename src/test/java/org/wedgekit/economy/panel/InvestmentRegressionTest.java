package org.wedgekit.economy.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.economy.firms.Transition;
import org.wedgekit.testing.InventedPanel;
import org.wedgekit.testing.Python;
import org.wedgekit.testing.Wedge;

class InvestmentRegressionTest {
  private static final String HEADER = "firm,year,sector,capital,value_added\n";

  @TempDir Path folder;

  @Test
  void itEqualsARegressionOnDummiesInStatsmodels() throws Exception {
    InventedPanel files = InventedPanel.write(folder, 150, 6, 1);
    JsonNode reference =
        Python.json("statsmodels_panel.py", files.panel(), files.shocks(), files.gdp());
    for (String cluster : List.of("sector_year", "firm", "year")) {
      JsonNode expected = reference.get(cluster);
      JsonNode ours =
          Wedge.json(
              Stream.concat(files.command().stream(), Stream.of("--cluster", cluster)).toArray());
      assertThat(ours.get("observations")).isEqualTo(expected.get("observations"));
      assertThat(ours.get("r_squared").asDouble())
          .isCloseTo(expected.get("r_squared").asDouble(), within(1e-10));
      assertThat(ours.get("coefficients")).hasSize(8);
      for (Map.Entry<String, JsonNode> coefficient : ours.get("coefficients").properties()) {
        for (String key : List.of("estimate", "standard_error", "p_value")) {
          assertThat(coefficient.getValue().get(key).asDouble())
              .as("%s of %s by %s", key, coefficient.getKey(), cluster)
              .isCloseTo(
                  expected.get(key).get(coefficient.getKey()).asDouble(), withinPercentage(1e-7));
        }
      }
    }
  }

  @Test
  void residualsAreOrthogonalToEveryDummyHoweverWeaklyTheGroupsAreLinked() {
    Random random = new Random(1);
    int groups = 500;
    int[] firm = IntStream.range(0, 6 * (groups - 1)).map(row -> row / 3).toArray();
    int[] group = IntStream.range(0, firm.length).map(row -> row / 6 + row % 2).toArray();
    double[] x = random.doubles(firm.length).toArray();
    FixedEffects effects = new FixedEffects(firm, group);
    effects.remove(x);
    assertThat(effects.rank()).isEqualTo(firm.length / 3 + groups - 1);
    assertThat(Arrays.stream(x).map(Math::abs).sum()).isGreaterThan(100);
    for (int[] labels : List.of(firm, group)) {
      double[] sums = new double[firm.length];
      IntStream.range(0, x.length).forEach(row -> sums[labels[row]] += x[row]);
      assertThat(sums).containsExactly(new double[sums.length], within(1e-10));
    }
  }

  @Test
  void aSurpriseIsSharedBetweenItsYearAndTheNext() {
    double[] rises = new double[36];
    rises[12] = 1;
    rises[22] = -6;
    Series surprises =
        new Series("shock", Period.of(Frequency.MONTHLY, 2000, 1), rises, "f", new int[36]);
    Map<Integer, Double> carried = AnnualShocks.of(surprises, AnnualShocks.Weighting.CARRIED);
    assertThat(carried)
        .containsOnlyKeys(2001, 2002)
        .containsEntry(2001, 0.0)
        .containsEntry(2002, 5.0);
    assertThat(AnnualShocks.of(surprises, AnnualShocks.Weighting.WITHIN))
        .containsOnlyKeys(2000, 2001, 2002)
        .doesNotContainValue(5.0);
  }

  @Test
  void aBalancedPanelKeepsTheFirmsOfEveryYear() {
    double[] ones = {1, 1, 1, -1, 1};
    FirmPanel panel =
        new FirmPanel(
            new int[] {0, 0, 1, 1, 2},
            new int[] {1, 2, 1, 2, 2},
            new int[5],
            Map.of("capital", ones, "value_added", ones));
    assertThat(new Accounts(panel, true).remainingRows()).containsExactly(0, 1);
  }

  @Test
  void aSimulationsFilesGiveItsResultAgain() {
    JsonNode simulated =
        Wedge.json(
            "firms", "panel", "--simulate", 1000, "--years", 20, "--grid", 100, "--out", folder);
    assertThat(
            Wedge.json(
                "firms",
                "panel",
                folder.resolve("panel.csv"),
                "--shocks",
                folder.resolve("shocks.csv")))
        .isEqualTo(simulated);
  }

  /**
   * Growth rises with productivity at the slope varphi/q, so a cut scales MRPK's coefficient alike.
   */
  @Test
  @Tag("long")
  void aLargeSimulationGivesTheEffectThatTheModelsPricesImply() {
    JsonNode fit =
        Wedge.json("firms", "panel", "--simulate", 100_000, "--years", 200).get("coefficients");
    Trajectory path =
        Transition.solve(
                SteadyState.of(Calibration.SPAIN, 200),
                Regime.TAYLOR_RULE,
                new Shock(Shock.Kind.RATE, -1e-4, 1),
                100)
            .trajectory();
    double[] midYear = {0.5};
    double rise = path.response("varphi", midYear)[0] - path.response("q", midYear)[0];
    double expected = rise * fit.at("/mrpk/estimate").asDouble();
    assertThat(fit.at("/mrpk_x_shock/estimate").asDouble())
        .isPositive()
        .isCloseTo(expected, withinPercentage(25));
  }

  @Test
  void theShareOfSimulatedFirmsThatProduceIsTheNormalTail() {
    SteadyState steady = SteadyState.of(Calibration.US, 100);
    double tail =
        1
            - new NormalDistribution(0, 0.3 / Math.sqrt(1.6))
                .cumulativeProbability(Math.log(steady.get("zstar")));
    assertThat(SimulatedPanel.of(steady, 5000, 10, 1).panel().rows() / 50_000.0)
        .isCloseTo(tail, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,2001,x,1,1/b,2001,x,1,1/a,2001,x,2,2 | 2 | p.csv:4: this firm and year are also on line 2",
        "a,2001Q1,x,1,1 | 2 | p.csv:2: '2001Q1' is not a year",
        "a,2001,,1,1 | 2 | p.csv:2: the row has no sector",
        "a,2001,x,one,1 | 2 | p.csv:2: 'one' in 'capital' is not a number",
        "/ | 3 | no row is left",
        "a,1990,x,1,1/a,1991,x,2,1 | 3 | the shocks do not cover the year=1",
        "a,2001,x,1,1/a,2002,x,2,1 | 3 | too few"
      })
  void badPanelsAreExplained(String rows, int status, String message) throws IOException {
    Path panel = Files.writeString(folder.resolve("p.csv"), HEADER + rows.replace('/', '\n'));
    Wedge run =
        Wedge.run(
            "firms",
            "panel",
            panel,
            "--shocks",
            Files.writeString(folder.resolve("s.csv"), "year,mp\n2001,1\n2002,2\n"));
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aControlThatTheEffectsAbsorbIsNamed() throws IOException {
    InventedPanel files = InventedPanel.write(folder, 100, 4, 2);
    Wedge run =
        Wedge.run(
            "firms",
            "panel",
            files.panel(),
            "--shocks",
            files.shocks(),
            "--controls",
            "time",
            "--column",
            "time=year");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("'time' does not vary");
  }
}
