package org.wedgekit.report.confirmation;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wedgekit.confirmation.Comparison;
import org.wedgekit.confirmation.inequality.InequalityConfirmation;
import org.wedgekit.report.Page;

/** The report of the confirmation against the economy of unequal households. */
public final class InequalityPage {
  private InequalityPage() {}

  /** The page, with a sentence on where the households came from. */
  public static Page of(InequalityConfirmation result, String origin) {
    List<String> variables = InequalityConfirmation.VARIABLES;
    Page page =
        new Page(
            "Wedges against unequal households",
            "An annual New Keynesian economy under a Taylor rule");
    for (String variable : variables) {
      Comparison.Gap gap = Comparison.worst(result.heldOut(), variable);
      page.headline(
          "Error in " + variable,
          String.format(Locale.ROOT, "%.1f%%", 100 * gap.withWedges()),
          String.format(
              Locale.ROOT, "of the peak; %.1f%% without wedges", 100 * gap.withoutWedges()));
    }
    page.text(origin)
        .text(
            "Y is output, C consumption, pi inflation and Vc the variance of log consumption. Small shocks are a quarter of a standard deviation.")
        .section("Shocks not used in the fit")
        .table(
            "held_out",
            Comparisons.errors("Small shocks not used in the fit", result.heldOut(), variables));
    for (int i = 0; i < result.heldOut().size(); i++) {
      Comparison comparison = result.heldOut().get(i);
      double[] years =
          IntStream.range(0, Comparison.path(comparison.nonlinear(), "Y").length)
              .asDoubleStream()
              .toArray();
      page.figure(
          "held_out_" + (i + 1), Comparisons.paths(comparison, variables, years, "years", "%"));
    }
    return page.section("Larger shocks")
        .table("sizes", Comparisons.errors("Larger shocks", result.sizes(), variables))
        .figure(
            "error_by_size",
            Comparisons.errorBySize(result.sizes(), variables, "standard deviations"))
        .section("The fit")
        .table("fitted", Comparisons.errors("Shocks used in the fit", result.fitted(), variables))
        .table("loadings", Comparisons.loadings(result.model().rules()));
  }
}
