package org.wedgekit.report.economy.firms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.confirmation.Confirmation;
import org.wedgekit.confirmation.firms.FittedWedges;
import org.wedgekit.confirmation.firms.Recovery;
import org.wedgekit.confirmation.firms.Simulation;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;
import org.wedgekit.report.economy.ConfirmationSection;

/**
 * What {@code confirm firms} reports beyond every confirmation.
 *
 * @param recovery the estimation on simulated data, if one was asked for
 */
public record RecoverySection(
    Calibration calibration, Confirmation found, Optional<Recovery> recovery) implements Result {
  @Override
  public Json json() {
    ConfirmationSection shared = new ConfirmationSection(found);
    return Json.of("parameters", calibration.byName())
        .and("error_by_shock", shared.json(found.heldOut()))
        .and("error_by_size", shared.json(found.bySize()))
        .and("coverage", recovery.map(Recovery::coverage))
        .and("converged", converged());
  }

  private Optional<Boolean> converged() {
    return recovery.map(one -> one.estimate().summary().converged());
  }

  @Override
  public List<String> warnings() {
    return converged().orElse(true)
        ? List.of()
        : List.of("the sampler has not converged, so the bands are unreliable. Raise --draws.");
  }

  @Override
  public void addTo(Page page) {
    recovery.ifPresent(one -> addRecovery(page, one));
  }

  private void addRecovery(Page page, Recovery one) {
    page.section("Estimation on simulated data")
        .text(
            String.format(
                Locale.ROOT,
                ("The loadings were estimated afresh on %d quarters of five aggregates and the annual"
                    + " dispersion of marginal products, simulated from the nonlinear economy. The"
                    + " 90%% bands hold the true response in %.0f%% of the first ten years' quarters."
                    + " That is one sample: neighbouring quarters tend to be in or out together."),
                Simulation.QUARTERS,
                100 * one.overallCoverage()));
    Table table =
        new Table(
            "Quarters in which the 90% band holds the true response (%)",
            "shock", FittedWedges.JUDGED);
    page.table("coverage", table);
    for (Map.Entry<String, Map<String, Recovery.Band>> shock : one.bands().entrySet()) {
      Map<String, Recovery.Band> bands = shock.getValue();
      table.roundedRow(
          shock.getKey(),
          0,
          bands.values().stream().mapToDouble(band -> 100 * band.coverage()).toArray());
      List<Chart> charts = new ArrayList<>();
      bands.forEach((name, band) -> charts.add(chart(name, band)));
      page.figure("bands", Figure.of(shock.getKey() + ": median and 90% band", charts));
    }
  }

  private Chart chart(String name, Recovery.Band band) {
    return Chart.over(name, found.design().years())
        .axes("years", "%")
        .line(ConfirmationSection.NONLINEAR, band.truth())
        .band("Posterior", band.lower(), band.upper())
        .dashed("Posterior", band.median());
  }
}
