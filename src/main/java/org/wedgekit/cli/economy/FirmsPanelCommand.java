package org.wedgekit.cli.economy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wedgekit.cli.shared.ReadingOptions;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.economy.panel.AnnualShocks;
import org.wedgekit.economy.panel.FirmPanel;
import org.wedgekit.economy.panel.InvestmentRegression;
import org.wedgekit.economy.panel.SimulatedPanel;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.report.economy.panel.RegressionSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Tests on firm-level data whether productive firms invest more after a monetary easing. */
@Command(
    name = "panel",
    description = "Tests whether firms with a high return to capital invest more after a rate cut.",
    footer = {
      "",
      "Examples: wedge firms panel accounts.csv --shocks surprises.csv --controls all",
      "          wedge firms panel --simulate 100000"
    })
final class FirmsPanelCommand implements Runnable {
  private static final String TITLE = "Investment after monetary shocks";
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
      paramLabel = "DIR",
      description = "The folder that gets the simulated panel.csv and shocks.csv.")
  private @Nullable Path folder;

  @Mixin private FirmsOptions economy;
  @Mixin private ReadingOptions reading;
  @Mixin private Results results;
  @Spec private CommandSpec command;

  @Override
  public void run() {
    InvestmentRegression equation = new InvestmentRegression(controls, cluster, balanced, !levels);
    if (file != null && entrepreneurs == null && !shockFiles.isEmpty()) {
      refuse(FOR_SIMULATIONS, "a panel that is read from a file");
      Dataset aggregates = DataReader.read(shockFiles, reading.table());
      aggregates.notes().forEach(results::warn);
      Location place = new Location(shockFiles.get(0).toString(), 0);
      Map<Integer, Double> shocks =
          AnnualShocks.of(AnnualShocks.surprises(aggregates, shockName, place), weighting);
      Map<Integer, Double> growth = equation.gdpGrowth(aggregates, place);
      FirmPanel panel = FirmPanel.read(file, equation.columns(), headings, reading.table());
      results.show(TITLE, file, new RegressionSection(equation.estimate(panel, shocks, growth)));
    } else if (file == null && entrepreneurs != null) {
      refuse(FOR_FILES, "a simulation");
      equation.requireSimulatedColumns();
      SimulatedPanel simulated =
          SimulatedPanel.of(economy.steadyState(), entrepreneurs, years, seed);
      Optional.ofNullable(folder).ifPresent(simulated::write);
      Map<Integer, Double> shocks = AnnualShocks.of(simulated.surprises(), weighting);
      results.show(
          TITLE,
          "A simulated panel",
          new RegressionSection(equation.estimate(simulated.panel(), shocks, Map.of())));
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
}
