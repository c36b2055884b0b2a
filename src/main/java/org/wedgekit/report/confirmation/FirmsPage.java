package org.wedgekit.report.confirmation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.WedgeRule;
import org.wedgekit.confirmation.firms.Link;
import org.wedgekit.confirmation.firms.Recovery;
import org.wedgekit.confirmation.firms.Simulation;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Trajectory;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/**
 * The report of {@code wedge confirm firms}.
 *
 * @param recovery the estimation on simulated data, if one was asked for
 */
public record FirmsPage(
    Calibration calibration,
    List<WedgeRule> rules,
    List<Comparison> fitted,
    List<Comparison> heldOut,
    List<Comparison> bySize,
    Optional<Recovery> recovery) {
  private static final double[] YEARS = Trajectory.quarters(Recovery.QUARTERS);

  public Map<String, Object> json() {
    Map<String, Object> loadings = new LinkedHashMap<>();
    rules.forEach(rule -> loadings.putAll(rule.loadings()));
    return Json.object(
        "parameters", calibration.byName(),
        "error", Comparisons.json(heldOut, Link.JUDGED),
        "error_by_shock", Comparisons.jsonOfEach(heldOut, Link.JUDGED),
        "error_by_size", Comparisons.jsonOfEach(bySize, Link.JUDGED),
        "loadings", loadings,
        "coverage", recovery.map(Recovery::coverage),
        "converged", recovery.map(found -> found.estimate().summary().converged()));
  }

  public Page page() {
    Page page =
        new Page("Do wedges stand in for heterogeneous firms?", "Calibration: " + described());
    for (String variable : List.of("Y", "pi", "TFP")) {
      Comparison.Gap gap = Comparison.worst(heldOut, variable);
      page.headline(
          "Worst error in " + variable,
          percent(gap.withWedges(), 1),
          "of its peak; " + percent(gap.withoutWedges(), 0) + " without wedges");
    }
    page.section("Shocks that the fit did not see")
        .text(
            "An error is the largest gap to the nonlinear path over 40 years, as a share of that"
                + " path's peak. The model without wedges holds TFP and the capital wedge fixed.")
        .table("held-out", Comparisons.errors("Held-out shocks", heldOut, Link.JUDGED));
    for (int n = 0; n < heldOut.size(); n++) {
      page.figure("held-out-" + (n + 1), paths(heldOut.get(n)));
    }
    page.section("Larger shocks")
        .text("The wedge model is linear, and the economy is not.")
        .table("by-size", Comparisons.errors("Rate cuts", bySize, Link.JUDGED))
        .figure("error-by-size", Comparisons.errorBySize(bySize, Link.JUDGED, "cut, bp"))
        .figure("largest-cut", paths(bySize.get(bySize.size() - 1)));
    page.section("The fit")
        .table("fitted", Comparisons.errors("Shocks used in the fit", fitted, Link.JUDGED))
        .table("loadings", Comparisons.loadings(rules));
    recovery.ifPresent(found -> addRecovery(page, found));
    return page;
  }

  private String described() {
    Map<String, Object> changed = calibration.byName();
    changed.entrySet().removeAll(Calibration.named(calibration.name()).byName().entrySet());
    return calibration.name() + (changed.isEmpty() ? "" : " with " + changed);
  }

  private static Figure paths(Comparison comparison) {
    return Comparisons.paths(comparison, Link.JUDGED, YEARS, "years", "%");
  }

  private static void addRecovery(Page page, Recovery recovery) {
    page.section("Estimation on simulated data")
        .text(
            ("The loadings were estimated afresh on %d quarters of five aggregates and the annual"
                    + " dispersion of marginal products, simulated from the nonlinear economy. The"
                    + " 90%% bands hold the true response in %s of the first ten years' quarters."
                    + " That is one sample: neighbouring quarters tend to be in or out together.")
                .formatted(Simulation.QUARTERS, percent(recovery.overallCoverage(), 0)));
    if (!recovery.estimate().summary().converged()) {
      page.warning(recovery.estimate().summary().verdict());
    }
    List<String> header = new ArrayList<>(List.of("shock"));
    header.addAll(Link.JUDGED);
    Table table = new Table("Quarters in which the 90% band holds the true response", header);
    page.table("coverage", fill(table, recovery));
    int count = 0;
    for (Map.Entry<String, Map<String, Recovery.Band>> shock : recovery.bands().entrySet()) {
      List<Chart> charts = new ArrayList<>();
      shock.getValue().forEach((name, band) -> charts.add(chart(name, band)));
      count++;
      page.figure("bands-" + count, Figure.of(shock.getKey() + ": median and 90% band", charts));
    }
  }

  private static Table fill(Table table, Recovery recovery) {
    for (Map.Entry<String, Map<String, Recovery.Band>> shock : recovery.bands().entrySet()) {
      List<String> cells = new ArrayList<>(List.of(shock.getKey()));
      shock.getValue().values().forEach(band -> cells.add(percent(band.coverage(), 0)));
      table.row(cells);
    }
    return table;
  }

  private static Chart chart(String name, Recovery.Band band) {
    String posterior = "Posterior";
    return Chart.over(name, YEARS)
        .axes("years", "%")
        .line("Nonlinear economy", band.truth())
        .band(posterior, band.lower(), band.upper())
        .dashed(posterior, band.median());
  }

  private static String percent(double fraction, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * fraction);
  }
}
