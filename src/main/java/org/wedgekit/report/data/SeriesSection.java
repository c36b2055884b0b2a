package org.wedgekit.report.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/**
 * Every value of some series.
 *
 * @param key in the JSON
 * @param file names the figure's files, and with "-table" the tables'
 */
public record SeriesSection(String key, String file, String title, List<Series> series)
    implements Result {
  /** Values by name and period. A name at two frequencies has the periods of both. */
  @Override
  public Json json() {
    Map<String, Map<Period, Double>> values = new LinkedHashMap<>();
    for (Series one : series) {
      values.computeIfAbsent(one.name(), name -> new LinkedHashMap<>()).putAll(one.observations());
    }
    return Json.of(key, values);
  }

  /** A table for each frequency, with a row for each period in which a series has a value. */
  @Override
  public void addTo(Page page) {
    page.figure(file, figure(title, series));
    for (Frequency frequency : series.stream().map(Series::frequency).distinct().toList()) {
      List<Series> alike = series.stream().filter(one -> one.frequency() == frequency).toList();

      Set<Period> periods = new TreeSet<>(Comparator.comparingInt(Period::index));
      alike.forEach(one -> periods.addAll(one.observations().keySet()));
      Columns<Period> columns = Columns.of("period", periods, Period::toString);
      alike.forEach(one -> columns.and(one.name(), period -> one.at(period.index())));
      page.table(file + "-table", columns.table(title + " (" + frequency + ")"));
    }
  }

  /** A chart of each series that has a value, from its first to its last. */
  static Figure figure(String caption, List<Series> series) {
    List<Chart> charts = new ArrayList<>();
    for (Series one : series) {
      int[] known = one.observations().keySet().stream().mapToInt(Period::index).toArray();
      if (known.length > 0) {
        int[] span = IntStream.rangeClosed(known[0], known[known.length - 1]).toArray();
        List<String> periods =
            Arrays.stream(span).mapToObj(i -> new Period(one.frequency(), i).toString()).toList();
        charts.add(
            Chart.over(one.name(), periods)
                .line("value", Arrays.stream(span).mapToDouble(one::at).toArray()));
      }
    }
    return Figure.of(caption, charts);
  }
}
