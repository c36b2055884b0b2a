package org.wedgekit.cli.economy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.ReadingOptions;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Series;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.economy.panel.AnnualShocks;
import org.wedgekit.economy.panel.FirmPanel;
import org.wedgekit.economy.panel.InvestmentRegression;
import org.wedgekit.economy.panel.PanelRegression;
import org.wedgekit.economy.panel.SimulatedPanel;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Tests on firm-level data whether productive firms invest more after a monetary easing. */
@Command(
    name = "panel",
    description =
        "Regress firms' investment on MRPK times monetary shocks, with firm and sector-year effects.",
    footer = {
      "",
      "Examples: wedge firms panel accounts.csv --shocks surprises.csv --controls all",
      "          wedge firms panel --simulate 100000"
    })
final class FirmsPanelCommand implements Runnable {
  private static final int FEW_CLUSTERS = 30;
  private static final List<String> FOR_FILES = List.of("--shocks", "--shock-series", "--column");
  private static final List<String> FOR_SIMULATIONS =
      List.of("--years", "--seed", "--out", "--calibration", "--set", "--grid");

  @Parameters(
      paramLabel = "PANEL",
      arity = "0..1",
      description = "A text table with the columns firm, year, sector, capital and value_added.")
  private @Nullable Path file;

  @Option(
      names = "--shocks",
      paramLabel = "PATH",
      description =
          "Data with the surprise rises in the interest rate, and any gdp_growth. Repeatable.")
  private List<Path> shockFiles = new ArrayList<>();

  @Option(
      names = "--shock-series",
      paramLabel = "NAME",
      description = "The surprises' series (default: the only one, or else shock).")
  private @Nullable String shockName;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "The panel's own heading for a column, as in firm=nif. Repeatable.")
  private Map<String, String> headings = new LinkedHashMap<>();

  @Option(
      names = "--controls",
      paramLabel = "NAME",
      split = ",",
      description =
          "Lagged controls: total_assets, sales_growth, leverage, net_financial_assets and gdp_growth (or all, for those five), investment, or any column.")
  private List<String> controls = new ArrayList<>();

  @Option(
      names = "--weighting",
      paramLabel = "carried|within",
      description =
          "Whether the last quarter's surprises carry into the next year (default: carried).")
  private AnnualShocks.Weighting weighting = AnnualShocks.Weighting.CARRIED;

  @Option(
      names = "--cluster",
      paramLabel = "sector_year|firm|year",
      description = "The clusters of the standard errors (default: sector_year).")
  private InvestmentRegression.Cluster cluster = InvestmentRegression.Cluster.SECTOR_YEAR;

  @Option(names = "--balanced", description = "Keep only the firms that are there in every year.")
  private boolean balanced;

  @Option(names = "--mrpk-levels", description = "Do not demean or standardise MRPK.")
  private boolean levels;

  @Option(
      names = "--simulate",
      paramLabel = "N",
      description =
          "Instead of reading a panel, simulate this many entrepreneurs of the firm economy.")
  private @Nullable Integer entrepreneurs;

  @Option(names = "--years", paramLabel = "N", description = "Years to simulate (default: 100).")
  private int years = 100;

  @Option(names = "--seed", paramLabel = "N", description = "The simulation's seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Write the simulated panel.csv and shocks.csv there.")
  private @Nullable Path folder;

  @Mixin private FirmsOptions economy;
  @Mixin private ReadingOptions reading;
  @Mixin private Output output;
  @Spec private CommandSpec command;

  @Override
  public void run() {
    List<String> names =
        controls.stream()
            .flatMap(
                name ->
                    name.equals("all")
                        ? InvestmentRegression.PAPERS_CONTROLS.stream()
                        : Stream.of(name))
            .distinct()
            .toList();
    InvestmentRegression equation = new InvestmentRegression(names, cluster, balanced, !levels);
    if (file != null && entrepreneurs == null && !shockFiles.isEmpty()) {
      refuse(FOR_SIMULATIONS, "a panel that is read from a file");
      print(onFile(equation, file));
    } else if (file == null && entrepreneurs != null) {
      refuse(FOR_FILES, "a simulation");
      print(onSimulation(equation, entrepreneurs));
    } else {
      throw new InputException("give either a panel and its --shocks, or --simulate N.");
    }
  }

  private void refuse(List<String> options, String use) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " does not apply to " + use + ".");
      }
    }
  }

  private InvestmentRegression.Result onFile(InvestmentRegression equation, Path panelFile) {
    TableOptions options = reading.table();
    Dataset aggregates = DataReader.read(shockFiles, options);
    aggregates.notes().forEach(output::warn);
    Location place = new Location(shockFiles.get(0).toString(), 0);
    List<String> candidates =
        aggregates.series().stream()
            .map(Series::name)
            .filter(name -> !name.equals(InvestmentRegression.GDP_GROWTH))
            .distinct()
            .toList();
    String name =
        shockName != null ? shockName : candidates.size() == 1 ? candidates.get(0) : "shock";
    Map<Integer, Double> shocks = AnnualShocks.of(aggregates.find(name, place).get(0), weighting);
    Map<Integer, Double> growth = new HashMap<>();
    if (equation.controls().contains(InvestmentRegression.GDP_GROWTH)) {
      Series gdp = aggregates.find(InvestmentRegression.GDP_GROWTH, place).get(0).atOwnFrequency();
      if (gdp.frequency() != Frequency.ANNUAL) {
        throw new InputException(
            new Location(gdp.file(), 0),
            "gdp_growth must be annual, and is " + gdp.frequency() + ".");
      }
      gdp.observations().forEach((year, value) -> growth.put(year.index(), value));
    }
    TableOptions wholeFile =
        new TableOptions(
            Optional.empty(),
            Optional.empty(),
            options.decimal(),
            options.dateOrder(),
            options.encoding());
    return equation.estimate(
        FirmPanel.read(panelFile, equation.columns(), headings, wholeFile), shocks, growth);
  }

  private InvestmentRegression.Result onSimulation(InvestmentRegression equation, int count) {
    if (!equation.columns().isEmpty()
        || equation.controls().contains(InvestmentRegression.GDP_GROWTH)) {
      throw new InputException(
          "a simulated panel has capital and value added only, so its one possible control is investment.");
    }
    SimulatedPanel simulated = SimulatedPanel.of(economy.steadyState(), count, years, seed);
    if (folder != null) {
      simulated.write(folder);
    }
    return equation.estimate(
        simulated.panel(), AnnualShocks.of(simulated.surprises(), weighting), Map.of());
  }

  private void print(InvestmentRegression.Result result) {
    PanelRegression fit = result.regression();
    if (fit.clusters() < FEW_CLUSTERS) {
      output.warn("with only " + fit.clusters() + " clusters, the standard errors are unreliable.");
    }
    Map<String, Object> coefficients = new LinkedHashMap<>();
    Table table =
        new Table(
            "Log growth of capital, with firm and sector-year effects",
            List.of("regressor", "coefficient", "standard error", "p value"));
    fit.coefficients()
        .forEach(
            (name, c) -> {
              coefficients.put(
                  name,
                  Json.object(
                      "estimate",
                      c.estimate(),
                      "standard_error",
                      c.standardError(),
                      "p_value",
                      c.pValue()));
              table.row(name, c.estimate(), c.standardError(), c.pValue());
            });
    List<Object> text = new ArrayList<>(List.of(table));
    text.add(
        "%s observations of %s firms, in %s clusters. R squared %s. A positive shock is a cut in the rate."
            .formatted(
                fit.observations(), fit.firms(), fit.clusters(), Table.format(fit.rSquared())));
    result
        .leftOut()
        .forEach((reason, rows) -> text.add("Rows left out because " + reason + ": " + rows + "."));
    output.print(
        () ->
            Json.object(
                "coefficients",
                coefficients,
                "observations",
                fit.observations(),
                "firms",
                fit.firms(),
                "clusters",
                fit.clusters(),
                "r_squared",
                fit.rSquared(),
                "left_out",
                result.leftOut()),
        () -> text);
  }
}
