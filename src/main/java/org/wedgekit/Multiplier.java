package org.wedgekit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.fiscal.Multipliers;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Names;
import org.wedgekit.model.MultiplierSpec;
import tech.tablesaw.api.Table;

/**
 * A cumulative present-value multiplier by period, where 0 is the period of impact. For a single
 * model the median and the ends of the band are equal.
 */
public final class Multiplier {
  private final Band band;
  private final double shareWithoutSolution;

  Multiplier(Ensemble ensemble, String variable, int periods, List<String> without) {
    MultiplierSpec spec = Multipliers.declaredIn(ensemble.model());
    Names.indexOf("variable with a multiplier", variable, List.copyOf(spec.shares().keySet()));
    Multipliers all =
        Multipliers.of(ensemble, spec, periods(periods), Shutdown.of(ensemble.model(), without));
    band = Objects.requireNonNull(all.bands().get(variable));
    shareWithoutSolution = all.shareWithoutSolution();
    if (!without.isEmpty()) {
      Warnings.note(all.shutdown().description());
      Warnings.log(all.shutdown().warnings());
    }
    if (all.withoutSolution() > 0) {
      Warnings.log(
          List.of(
              String.format(
                  Locale.ROOT,
                  "%d of %d draws have no unique stable solution without %s, and are not in the band.",
                  all.withoutSolution(),
                  all.draws(),
                  String.join(", ", without))));
    }
  }

  static int periods(int count) {
    if (count < 1) {
      throw new InputException("the number of periods must be at least 1, not " + count + ".");
    }
    return count;
  }

  /** The median over the draws that have a solution. */
  public double median(int period) {
    return band.median()[period];
  }

  /** The 5% point. */
  public double lower(int period) {
    return band.lower()[period];
  }

  /** The 95% point. */
  public double upper(int period) {
    return band.upper()[period];
  }

  /** The fraction of draws at which the counterfactual has no unique stable solution. */
  public double shareWithoutSolution() {
    return shareWithoutSolution;
  }

  /** A row for each {@code period}, with its {@code median}, {@code lower} and {@code upper}. */
  public Table table() {
    return Tables.multiplier(band);
  }
}
