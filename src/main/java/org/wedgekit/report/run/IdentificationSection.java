package org.wedgekit.report.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wedgekit.analysis.inference.Identification;
import org.wedgekit.analysis.inference.SeriesValue;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** What the data cannot tell apart, and what each series adds if that was computed. */
public record IdentificationSection(Identification result, Optional<SeriesValue> value)
    implements Result {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> document =
        Json.object(
            "identified", result.unidentified().isEmpty(),
            "rank", result.rank(),
            "unidentified",
                result.unidentified().stream()
                    .map(
                        group ->
                            Json.object("names", group.names(), "determined", group.determined()))
                    .toList(),
            "parameters",
                Words.each(
                    result.parameters(),
                    strength ->
                        Json.object(
                            "standard_error", strength.standardError(),
                            "inflation", strength.inflation(),
                            "closest",
                                Optional.of(strength.closest()).filter(name -> !name.isEmpty()),
                            "correlation", strength.correlation())));
    value.ifPresent(series -> document.put("series", json(series)));
    return document;
  }

  private static Map<String, Object> json(SeriesValue value) {
    Map<String, Object> document =
        Json.object(
            "quantity",
            value.quantity(),
            "width",
            value.width(),
            "width_without",
            value.widthWithout());
    Map<String, Object> without = new LinkedHashMap<>();
    for (SeriesValue.Estimated band : value.estimated()) {
      Map<String, Object> entry =
          Json.object(
              "median",
              band.median(),
              "lower",
              band.lower(),
              "upper",
              band.upper(),
              "converged",
              band.converged());
      if (band.without().isEmpty()) {
        document.put("band", entry);
        document.put("band_without", without);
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
            : "The information matrix has rank "
                + result.rank()
                + ", for "
                + count
                + " parameter(s).");
    result.unidentified().forEach(group -> page.text(group.sentence()));
    Table table =
        new Table(
            "What the data alone determine, the most entangled parameters first",
            List.of("parameter", "standard error", "inflation", "most alike", "correlation"));
    result.parameters().entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingDouble(Identification.Strength::inflation).reversed()))
        .forEach(
            entry -> {
              Identification.Strength strength = entry.getValue();
              table.row(
                  List.of(
                      entry.getKey(),
                      strength.standardError(),
                      strength.inflation(),
                      strength.closest(),
                      strength.correlation()));
            });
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
            List.of("left out", "width", "change in percent"));
    widths.row("(none)", value.width(), 0);
    value.widthWithout().entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(
            entry ->
                widths.row(
                    entry.getKey(),
                    entry.getValue(),
                    100 * (entry.getValue() / value.width() - 1)));
    page.table("series-value", widths);
    if (value.estimated().isEmpty()) {
      return;
    }
    Table bands =
        new Table(
            "The 90% band of "
                + value.quantity()
                + " when the model is estimated again without a series",
            List.of("left out", "median", "5%", "95%", "change in width, percent", "converged"));
    for (SeriesValue.Estimated band : value.estimated()) {
      bands.row(
          List.of(
              band.without().isEmpty() ? "(none)" : band.without(),
              band.median(),
              band.lower(),
              band.upper(),
              100 * (band.width() / value.estimated().get(0).width() - 1),
              band.converged() ? "yes" : "no"));
    }
    page.table("series-estimated", bands);
  }
}
