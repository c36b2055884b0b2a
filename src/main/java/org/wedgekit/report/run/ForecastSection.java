package org.wedgekit.report.run;

import java.util.List;
import java.util.stream.Collectors;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.history.Forecast;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** A forecast with its fans. */
public record ForecastSection(Forecast forecast, ShownSeries focus) implements Result {
  private static final int MOST_SHOWN = 6;
  private static final int PERIODS_OF_HISTORY = 24;

  @Override
  public Json json() {
    return PathTables.document(forecast.paths().from(forecast.first()), focus);
  }

  @Override
  public List<String> warnings() {
    return PathTables.openLevels(forecast.paths(), focus);
  }

  @Override
  public void addTo(Page page) {
    SmoothedPaths ahead = forecast.paths().from(forecast.first());
    Columns<String> columns = Columns.of("period", ahead.sample().periods());
    for (String name : focus.main(MOST_SHOWN / 2)) {
      Band band = PathTables.find(ahead, focus, name).band();
      columns
          .and(name, band.median())
          .and(name + " 5%", band.lower())
          .and(name + " 95%", band.upper());
    }
    String given =
        forecast.conditions().stream()
            .map(
                condition ->
                    ", with " + condition.series() + " held on its path by " + condition.shock())
            .collect(Collectors.joining());
    String title = "Forecast from " + ahead.sample().periods().get(0) + given;
    SmoothedPaths recent =
        forecast.paths().from(Math.max(0, forecast.first() - PERIODS_OF_HISTORY));
    List<Chart> charts =
        focus.main(MOST_SHOWN).stream().map(name -> PathTables.fan(recent, focus, name)).toList();
    page.figure("forecast-fans", Figure.of(title, charts));
    page.table("forecast", columns.table(title));
    page.data(
        "forecast-all",
        PathTables.stacked(ahead.sample().periods(), PathTables.byKind(ahead, focus)));
  }
}
