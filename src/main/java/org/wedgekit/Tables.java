package org.wedgekit;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.draws.Correlation;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.draws.PriorAndPosterior;
import org.wedgekit.analysis.draws.ResponseBands;
import org.wedgekit.analysis.draws.VarianceBands;
import org.wedgekit.analysis.history.Forecast;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.estimation.Draws;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.run.ShownSeries;
import org.wedgekit.sampling.diagnostics.Marginal;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Results as Tablesaw tables, with a row for each number and its band. A missing number is NaN. */
final class Tables {
  private final Table table;

  /**
   * An empty table. A column's name is followed by {@code :s} for text or {@code :i} for whole
   * numbers.
   */
  private Tables(String name, String... columns) {
    table = Table.create(name);
    for (String column : columns) {
      String bare = column.replaceFirst(":[si]$", "");
      table.addColumns(
          column.endsWith(":s")
              ? StringColumn.create(bare)
              : column.endsWith(":i") ? IntColumn.create(bare) : DoubleColumn.create(bare));
    }
  }

  private void add(Object... cells) {
    for (int i = 0; i < cells.length; i++) {
      table.column(i).appendObj(cells[i]);
    }
  }

  static Table draws(Draws draws) {
    int rows = draws.chains() * draws.length();
    Table table =
        Table.create(
            "draws",
            IntColumn.create(".chain", IntStream.range(0, rows).map(i -> i / draws.length() + 1)),
            IntColumn.create(".draw", IntStream.range(0, rows).map(i -> i % draws.length() + 1)));
    List<double[]> points = draws.points(Integer.MAX_VALUE);
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < draws.names().size(); i++) {
      int column = i;
      // Tablesaw takes names that differ only in case for the same.
      String name = draws.names().get(i);
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "'";
      }
      table.addColumns(
          DoubleColumn.create(name, points.stream().mapToDouble(point -> point[column])));
    }
    return table;
  }

  static Table summary(Run run) {
    Tables rows =
        new Tables(
            "summary",
            "parameter:s",
            "mode",
            "standard_error",
            "mean",
            "sd",
            "median",
            "lower",
            "upper",
            "rhat",
            "ess_bulk",
            "ess_tail");
    List<String> names = run.allDraws().names();
    double none = Double.NaN;
    for (int i = 0; i < names.size(); i++) {
      Marginal at =
          run.summary()
              .parameters()
              .getOrDefault(
                  names.get(i), new Marginal(none, none, none, none, none, none, none, none));
      rows.add(
          names.get(i),
          run.mode().point()[i],
          run.mode().standardErrors()[i],
          at.mean(),
          at.sd(),
          at.q50(),
          at.q05(),
          at.q95(),
          at.rhat(),
          at.essBulk(),
          at.essTail());
    }
    return rows.table;
  }

  static Table densities(List<PriorAndPosterior> densities) {
    Tables rows = new Tables("densities", "parameter:s", "value", "prior", "posterior");
    for (PriorAndPosterior each : densities) {
      for (int i = 0; i < each.values().length; i++) {
        rows.add(each.parameter(), each.values()[i], each.prior()[i], each.posterior()[i]);
      }
    }
    return rows.table;
  }

  static Table correlations(List<Correlation> pairs) {
    Tables rows = new Tables("correlations", "parameter:s", "other:s", "correlation");
    pairs.forEach(pair -> rows.add(pair.first(), pair.second(), pair.value()));
    return rows.table;
  }

  static Table multiplier(Band band) {
    Tables rows = new Tables("multiplier", "period:i", "median", "lower", "upper");
    for (int t = 0; t < band.median().length; t++) {
      rows.add(t, band.median()[t], band.lower()[t], band.upper()[t]);
    }
    return rows.table;
  }

  static Table responses(Ensemble ensemble, int periods) {
    Tables rows =
        new Tables("responses", "shock:s", "variable:s", "period:i", "median", "lower", "upper");
    ResponseBands.of(
            ensemble.inLevels(), ensemble.model().reportedVariables(), Multiplier.periods(periods))
        .byShock()
        .forEach(
            (shock, bands) ->
                bands.forEach(
                    (variable, band) -> {
                      for (int t = 0; t < periods; t++) {
                        rows.add(
                            shock, variable, t, band.median()[t], band.lower()[t], band.upper()[t]);
                      }
                    }));
    return rows.table;
  }

  static Table variances(Ensemble ensemble, OptionalInt horizon) {
    horizon.ifPresent(Multiplier::periods);
    VarianceBands all = VarianceBands.of(ensemble.inLevels(), horizon);
    Tables rows =
        new Tables("variances", "variable:s", "variance", "shock:s", "percent", "lower", "upper");
    for (String variable : all.central().variables()) {
      double[] shares = all.central().shares(variable);
      Band band = all.bands().getOrDefault(variable, new Band(shares, shares, shares));
      for (int i = 0; i < shares.length; i++) {
        rows.add(
            variable,
            all.central().variance(variable),
            all.central().shocks().get(i),
            shares[i],
            band.lower()[i],
            band.upper()[i]);
      }
    }
    return rows.table;
  }

  static Table smooth(Posterior posterior, Ensemble ensemble) {
    return paths(
        "smoothed", posterior, SmoothedPaths.of(posterior, ensemble, Ensemble.USUAL_DRAWS));
  }

  static Table forecast(Posterior posterior, Ensemble ensemble, int periods) {
    Forecast forecast =
        Forecast.of(
            posterior, ensemble, Multiplier.periods(periods), List.of(), Ensemble.USUAL_DRAWS);
    return paths("forecast", posterior, forecast.paths().from(forecast.first()));
  }

  private static Table paths(String title, Posterior posterior, SmoothedPaths paths) {
    Warnings.log(
        new ShownSeries(posterior.model(), posterior.estimation().observables(), List.of())
            .openLevels(paths.variables(), paths.observables(), Trace::open));
    Tables rows =
        new Tables(title, "kind:s", "name:s", "period:s", "expected", "median", "lower", "upper");
    List<String> periods = paths.sample().periods();
    BiConsumer<String, Map<String, Trace>> add =
        (kind, traces) ->
            traces.forEach(
                (name, trace) -> {
                  for (int t = 0; t < periods.size(); t++) {
                    rows.add(
                        kind,
                        name,
                        periods.get(t),
                        trace.expected()[t],
                        trace.band().median()[t],
                        trace.band().lower()[t],
                        trace.band().upper()[t]);
                  }
                });
    add.accept("variables", paths.variables());
    add.accept("observables", paths.observables());
    add.accept("shocks", paths.shocks());
    return rows.table;
  }
}
