package org.wedgekit.report.run;

import java.util.List;
import java.util.Map;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.Table;
import org.wedgekit.sampling.diagnostics.Marginal;
import org.wedgekit.sampling.mode.Mode;

/** The table of a run's parameters, for the terminal and the report. */
public final class ParameterTable {
  private ParameterTable() {}

  /** The summaries of the draws or, without draws, the mode and its standard errors. */
  public static Table of(Run run, String title) {
    Map<String, Marginal> marginals = run.summary().parameters();
    List<String> names = run.allDraws().names();
    Mode mode = run.mode();
    Table table =
        new Table(
            title,
            marginals.isEmpty()
                ? List.of("parameter", "estimate", "standard error")
                : List.of(
                    "parameter",
                    "mode",
                    "mean",
                    "sd",
                    "5%",
                    "50%",
                    "95%",
                    "R-hat",
                    "bulk ESS",
                    "tail ESS"));
    for (int i = 0; i < names.size(); i++) {
      Marginal at = marginals.get(names.get(i));
      table.row(
          at == null
              ? List.of(names.get(i), mode.point()[i], mode.standardErrors()[i])
              : List.of(
                  names.get(i),
                  mode.point()[i],
                  at.mean(),
                  at.sd(),
                  at.q05(),
                  at.q50(),
                  at.q95(),
                  at.rhat(),
                  whole(at.essBulk()),
                  whole(at.essTail())));
    }
    return table;
  }

  private static Object whole(double size) {
    return Double.isNaN(size) ? "-" : (Object) (long) size;
  }
}
