package org.wedgekit.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.history.Forecast;
import org.wedgekit.analysis.history.SmoothedPaths;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** A forecast with its fans. */
public record ForecastSection(Forecast forecast, ShownSeries focus) implements Result {
  private static final int MOST_SHOWN = 6;
  private static final int PERIODS_OF_HISTORY = 24;

  @Override
  public Map<String, Object> json() {
    return PathTables.document(forecast.paths().from(forecast.first()), focus);
  }

  @Override
  public List<String> warnings() {
    return PathTables.openLevels(forecast.paths(), focus);
  }

  @Override
  public void addTo(Page page) {
    SmoothedPaths ahead = forecast.paths().from(forecast.first());
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : focus.main(MOST_SHOWN / 2)) {
      Band band = PathTables.find(ahead, focus, name).band();
      columns.put(name, band.median());
      columns.put(name + " 5%", band.lower());
      columns.put(name + " 95%", band.upper());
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
    page.table("forecast", PathTables.byPeriod(title, ahead.sample().periods(), columns));
    page.data(
        "forecast-all",
        PathTables.stacked(ahead.sample().periods(), PathTables.byKind(ahead, focus)));
  }
}
