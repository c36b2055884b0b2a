package org.wedgekit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wedgekit.testing.Case.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Examples;
import org.wedgekit.testing.Case;
import org.wedgekit.testing.Wedge;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The API's tables hold what the commands print, and tables of data are read as files are. */
class TablesTest {
  @TempDir Path folder;

  private static double[] column(Table table, String column, String... keysAndValues) {
    Table rows = table;
    for (int i = 0; i < keysAndValues.length; i += 2) {
      rows = rows.where(rows.stringColumn(keysAndValues[i]).isEqualTo(keysAndValues[i + 1]));
    }
    assertThat(rows.rowCount()).isPositive();
    return rows.doubleColumn(column).asDoubleArray();
  }

  @Test
  void tablesOfMixedFrequencyGiveTheLikelihoodOfTheirFiles() {
    Case project = Case.of("one-row-priors", folder);
    WedgeModel model = WedgeModel.load(project.file("model.mod"));
    Table quarterly = Table.read().csv(project.file("quarterly.csv").toFile());
    Table annual = Table.read().csv(project.file("annual.csv").toFile());
    double expected = model.logLikelihood();
    WedgeModel held = model.withData(quarterly, annual);
    quarterly.replaceColumn(
        "date",
        DateColumn.create(
            "date",
            IntStream.range(0, 120).mapToObj(t -> LocalDate.of(1990, 1, 1).plusMonths(3L * t))));
    assertThat(model.withData(annual, quarterly).logLikelihood()).isEqualTo(expected);
    quarterly.doubleColumn("gdp").setMissing(7);
    assertThat(model.withData(annual, quarterly).logLikelihood()).isNotEqualTo(expected);
    assertThat(held.with("phi", 1.5).logLikelihood()).isEqualTo(expected);
    assertThatThrownBy(() -> model.withData(quarterly).logLikelihood())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("constrained");
  }

  @Test
  void numbersInATableLoseNoDigit() {
    Path file =
        Examples.write(
            folder, Examples.AUTOREGRESSION.replace("stderr e, inv_gamma_pdf, 1, inf;", ""), 30);
    double[] series = {1.234, 2.5e-7, -1234.567, Math.PI, 1e4 / 3, 2};
    Table table =
        Table.create(
            "made",
            StringColumn.create(
                "quarter", "2001Q1", "2001Q2", "2001Q3", "2001Q4", "2002Q1", "2002Q2"),
            DoubleColumn.create("y", series));
    double fromTable = WedgeModel.load(file).withData(table).logLikelihood();
    assertThat(fromTable)
        .isEqualTo(
            WedgeModel.load(
                    Examples.write(
                        folder,
                        Examples.AUTOREGRESSION.replace("stderr e, inv_gamma_pdf, 1, inf;", ""),
                        series))
                .logLikelihood());
  }

  @Test
  void aRunsTablesAreItsCommandsNumbers() {
    Path file =
        Examples.write(
            folder,
            Examples.AUTOREGRESSION.replace(
                "varobs", "multiplier(shock=e, spending=y, gross_rate=1); y, 2; end; varobs"),
            40);
    Path run = folder.resolve("run");
    Fit fit = WedgeModel.load(file).estimate(run, Sampling.asInFile().draws(200).chains(2));
    Table draws = fit.draws();
    assertThat(
            draws.where(draws.intColumn(".chain").isEqualTo(2)).doubleColumn("rho").asDoubleArray())
        .containsExactly(fit.draws("rho")[1]);
    assertThat(column(fit.summary(), "mean", "parameter", "mu")[0])
        .isCloseTo(draws.doubleColumn("mu").mean(), within(1e-12));
    assertThat(column(fit.correlations(), "correlation", "parameter", "rho", "other", "mu")[0])
        .isCloseTo(
            new SpearmansCorrelation().correlation(column(draws, "rho"), column(draws, "mu")),
            within(1e-12));
    double[] grid = column(fit.densities(), "value", "parameter", "rho");
    assertThat(
            Arrays.stream(column(fit.densities(), "posterior", "parameter", "rho")).sum()
                * (grid[1] - grid[0]))
        .isCloseTo(1, within(0.02));
    assertThat(column(fit.responses(2), "median", "shock", "e")[0])
        .isCloseTo(fit.parameter("stderr_e").median(), within(1e-12));
    assertThat(column(fit.multiplier("y", 3).table(), "upper")).containsExactly(2, 2, 2);
    assertThat(column(fit.smooth(), "lower", "name", "e"))
        .containsExactly(numbers(Wedge.json("smooth", run).at("/shocks/e/lower")));
    assertThat(column(fit.forecast(3), "upper", "kind", "observables"))
        .containsExactly(
            numbers(Wedge.json("forecast", run, "--horizon", 3).at("/observables/y/upper")));
    assertThat(column(fit.variances(1), "variance")[0])
        .isCloseTo(Math.pow(fit.atMode().parameter("stderr_e"), 2), within(1e-12));
  }

  @Test
  void aModelsTablesAreItsClosedForms() {
    SolvedModel solved = WedgeModel.load(Case.of("size-only-estimated", folder).model()).solve();
    assertThat(column(solved.responses(3), "median", "shock", "e", "variable", "y"))
        .containsExactly(1, 0.5, 0.25);
    assertThat(column(solved.variances(), "percent", "variable", "y", "shock", "u")[0])
        .isCloseTo(1 / (4 / 3.0 + 0.01), within(1e-12));
    double[] ahead =
        column(
            WedgeModel.load(folder.resolve("m.mod")).forecast(2),
            "expected",
            "kind",
            "observables");
    assertThat(ahead[1]).isCloseTo(ahead[0] / 2, within(1e-12));
  }

  @Test
  void statementsAreCarriedOutAsByTheCommands() throws IOException {
    WedgeModel model = WedgeModel.load(Case.of("second-estimation", folder).file("two.mod"));
    JsonNode statements =
        new ObjectMapper().readTree(model.run(folder.resolve("runs"))).get("statements");
    assertThat(statements.at("/1/mode/parameters/stderr_e").asDouble())
        .isCloseTo(0.919, within(5e-4));
    assertThat(
            model
                .at(9)
                .estimate(folder.resolve("run"), Sampling.asInFile().draws(0))
                .atMode()
                .parameter("stderr_e"))
        .isCloseTo(0.919, within(5e-4));
  }

  private WedgeModel noise(String options) {
    return WedgeModel.load(
        Examples.write(
            folder,
            "var y; varexo e; model(linear); y = e; end; shocks; var e = 1; end; varobs y; estimation(%s);"
                .formatted(options),
            5));
  }

  private static double normal(double... values) {
    return Arrays.stream(values).map(y -> -(y * y + Math.log(2 * Math.PI)) / 2).sum();
  }

  @Test
  void aNumberIsNeverReadAsTextWithAThousandsMark() {
    Table table = Table.create("made", DoubleColumn.create("y", 1.234, 2.345));
    assertThat(noise("nobs=2").withData(table).logLikelihood())
        .isCloseTo(normal(1.234, 2.345), within(1e-12));
    table.addColumns(StringColumn.create("other", "1,301", "0,015"));
    assertThat(noise("nobs=2").withData(table).logLikelihood())
        .isCloseTo(normal(1.234, 2.345), within(1e-12));
  }

  @Test
  void missingRowsAtTheTopAreStillPeriods() {
    Table table =
        Table.create("made", DoubleColumn.create("y", Double.NaN, Double.NaN, 1, 2, 0.5, 3));
    assertThat(noise("first_obs=4, nobs=2").withData(table).logLikelihood())
        .isCloseTo(normal(2, 0.5), within(1e-12));
  }

  @Test
  void anInstantWhoseDayDependsOnTheZoneIsRefused() {
    Table table =
        Table.create(
            "made",
            InstantColumn.create(
                "date",
                Instant.parse("1999-12-31T23:00:00Z"),
                Instant.parse("2000-03-31T22:00:00Z")),
            DoubleColumn.create("y", 1.0, 2.0));
    assertThatThrownBy(() -> noise("nobs=2").withData(table)).hasMessageContaining("time zone");
  }
}
