package org.wedgekit.cli.economy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.economy.firms.MarginalProducts;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.distribution.Stationary;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wedge firms steady}. */
@Command(
    name = "steady",
    description = "The steady state, with the distributions of net worth and marginal products.",
    footer = {"", "Example: wedge firms steady --calibration us --set gamma=2"})
final class FirmsSteadyCommand implements Runnable {

  private static final int[] PERCENTILES = {5, 25, 50, 75, 95};

  @Mixin private FirmsOptions economy;
  @Mixin private Output output;

  @Option(names = "--complete-markets", description = "Remove the collateral constraint.")
  private boolean completeMarkets;

  @Override
  public void run() {
    SteadyState steady =
        completeMarkets
            ? SteadyState.completeMarkets(economy.calibration())
            : economy.steadyState();
    double error = FirmsOptions.checkGrid(steady, output);
    Map<String, Object> document =
        Json.object(
            "parameters", steady.calibration().byName(),
            "steady_state", steady.values(),
            "discretisation_error", error);
    Table levels = new Table("Steady state (rates are a year)", List.of("name", "value"));
    steady.values().forEach(levels::row);
    List<Table> tables = new ArrayList<>(List.of(levels));
    if (!completeMarkets) {
      Stationary distribution = steady.distribution().orElseThrow();
      double[] nodes = new double[steady.points()];
      Arrays.setAll(nodes, distribution.grid()::node);
      document.put("net_worth", Json.object("log_z", nodes, "density", distribution.shape()));
      MarginalProducts products = MarginalProducts.of(steady);
      document.put(
          "mrpk",
          Json.object(
              "value", products.values(),
              "density", products.density(),
              "cumulative", products.cumulative()));
      tables.add(quantiles(products));
    }
    output.print(() -> document, () -> tables);
  }

  private static Table quantiles(MarginalProducts products) {
    Table table =
        new Table("Marginal revenue product of capital", List.of("share of capital", "at most"));
    for (int percent : PERCENTILES) {
      table.row(percent + "%", products.quantile(percent / 100.0));
    }
    return table.row("100%", products.values()[products.values().length - 1]);
  }
}
