package org.wedgekit.report.economy.inequality;

import java.util.List;
import java.util.Locale;
import org.wedgekit.economy.inequality.Regime;
import org.wedgekit.economy.inequality.Response;
import org.wedgekit.economy.inequality.Shock;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.economy.PathSet;

/**
 * The responses of the economy of unequal households, beside its representative twin's.
 *
 * @param origin a sentence on where the households came from
 */
public record ResponsesSection(
    Regime policy, Shock shock, Response unequal, Response twin, String origin) implements Result {
  private static final String UNEQUAL = "Unequal households";
  private static final String TWIN = "Representative household";
  private static final List<String> TABULATED =
      List.of(
          "nominal_rate",
          "real_rate",
          "inflation",
          "tax",
          "output",
          "wage",
          "transfers",
          "consumption_variance");

  /** Percentage points below this are the solver's rounding. */
  private static final double ROUNDING = 1e-7;

  @Override
  public Json json() {
    return Json.of("policy", policy.toString())
        .and("shock", shock.toString())
        .and("distribution", origin)
        .and("response", Json.each(Response.variables(), unequal::of))
        .and("baseline", Json.each(Response.variables(), unequal::baseline))
        .and("representative", Json.each(Response.variables(), twin::of));
  }

  @Override
  public void addTo(Page page) {
    double[] tax = unequal.baseline("tax");
    PathSet paths =
        new PathSet("years", tax.length)
            .with(UNEQUAL, name -> PathSet.denoised(ROUNDING, unequal.of(name)))
            .with(TWIN, name -> PathSet.denoised(ROUNDING, twin.of(name)));
    String title = "Responses to an adverse " + shock + " shock (%), ";
    page.text(origin)
        .text(
            String.format(
                Locale.ROOT,
                "Without the shock, the labour tax would be %.1f%% in that year, and %.1f%% with a representative household.",
                tax[0],
                twin.baseline("tax")[0]))
        .figure(
            "responses", paths.figure("The difference that the shock makes", Response.variables()))
        .table("unequal", paths.table(title + "unequal households", UNEQUAL, TABULATED, t -> true))
        .table(
            "representative",
            paths.table(title + "representative household", TWIN, TABULATED, t -> true));
  }
}
