package org.wedgekit.report.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wedgekit.analysis.inference.Identification;
import org.wedgekit.analysis.inference.Identification.Strength;
import org.wedgekit.analysis.inference.SeriesValue;
import org.wedgekit.analysis.inference.SeriesValue.Estimated;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** What the data cannot tell apart, and what each series adds if that was computed. */
public record IdentificationSection(Identification result, Optional<SeriesValue> value)
    implements Result {
  @Override
  public Json json() {
    List<Json> groups =
        result.unidentified().stream()
            .map(group -> Json.of("names", group.names()).and("determined", group.determined()))
            .toList();
    return Json.of("identified", groups.isEmpty())
        .and("rank", result.rank())
        .and("unidentified", groups)
        .and("parameters", Json.each(result.parameters(), IdentificationSection::json))
        .andIfPresent("series", value.map(IdentificationSection::json));
  }

  private static Json json(Strength strength) {
    return Json.of("standard_error", strength.standardError())
        .and("inflation", strength.inflation())
        .and("closest", Optional.of(strength.closest()).filter(name -> !name.isEmpty()))
        .and("correlation", strength.correlation());
  }

  private static Json json(SeriesValue value) {
    Json document =
        Json.of("quantity", value.quantity())
            .and("width", value.width())
            .and("width_without", value.widthWithout());
    Json without = new Json();
    for (Estimated band : value.estimated()) {
      Json entry =
          Json.of("median", band.median())
              .and("lower", band.lower())
              .and("upper", band.upper())
              .and("converged", band.converged());
      if (band.without().isEmpty()) {
        document.and("band", entry).and("band_without", without);
      } else {
        without.put(band.without(), entry);
      }
    }
    return document;
  }

  @Override
  public List<String> warnings() {
    return value.stream()
        .flatMap(series -> series.estimated().stream())
        .filter(band -> !band.converged() && !band.without().isEmpty())
        .map(
            band ->
                "the estimation without "
                    + band.without()
                    + " has not converged, so its band is not to be trusted.")
        .toList();
  }

  @Override
  public void addTo(Page page) {
    int count = result.parameters().size();
    page.text(
        result.unidentified().isEmpty()
            ? "Every parameter is locally identified: the information matrix has full rank, "
                + count
                + "."
            : "The information matrix has rank %s, for %s parameter(s)."
                .formatted(result.rank(), count));
    result.unidentified().forEach(group -> page.text(group.sentence()));
    Table table =
        Columns.of("parameter", Words.largestFirst(result.parameters(), Strength::inflation))
            .and("standard error", Strength::standardError)
            .and("inflation", Strength::inflation)
            .and("most alike", Strength::closest)
            .and("correlation", Strength::correlation)
            .table("What the data alone determine, the most entangled parameters first");
    page.table("identification", table);
    page.text(
        "Inflation is how many times larger the standard error is than if all other parameters were known. The"
            + " information is the covariance of the scores of "
            + result.samples()
            + " simulated samples.");
    value.ifPresent(series -> addSeries(page, series));
  }

  private static void addSeries(Page page, SeriesValue value) {
    Table widths =
        new Table(
            "What each series adds: the width of the 90% band of "
                + value.quantity()
                + ", by a normal approximation",
            "left out",
            "width",
            "change in percent");
    widths.row("(none)", value.width(), 0);
    Words.largestFirst(value.widthWithout(), width -> width)
        .forEach((name, width) -> widths.row(name, width, 100 * (width / value.width() - 1)));
    page.table("series-value", widths);
    if (value.estimated().isEmpty()) {
      return;
    }
    double whole = value.estimated().get(0).width();
    Function<Estimated, String> left = band -> band.without().isEmpty() ? "(none)" : band.without();
    String title = "The 90%% band of %s when the model is estimated again without a series";
    Table bands =
        Columns.of("left out", value.estimated(), left)
            .and("median", Estimated::median)
            .and("5%", Estimated::lower)
            .and("95%", Estimated::upper)
            .and("change in width, percent", band -> 100 * (band.width() / whole - 1))
            .and("converged", band -> band.converged() ? "yes" : "no")
            .table(title.formatted(value.quantity()));
    page.table("series-estimated", bands);
  }
}
