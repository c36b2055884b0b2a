package org.wedgekit.report.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Period;
import org.wedgekit.data.Series;
import org.wedgekit.data.fetch.Fetch;
import org.wedgekit.data.fetch.SeriesList;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** A row for each series, with its span and its values at both ends, and then some remarks. */
public record OverviewSection(List<Series> series, List<String> remarks, Json json)
    implements Result {
  private static final int MOST_CHARTED = 12;

  /** Of the series in some files, whose JSON has every value. */
  public static OverviewSection of(SeriesSection all) {
    return new OverviewSection(all.series(), List.of(), all.json());
  }

  /** Of the series of a list that were downloaded into a folder. */
  public static OverviewSection fetched(Path folder, SeriesList list, List<Series> series) {
    List<String> remarks = new ArrayList<>();
    remarks.add("Written to " + folder + ", with their sources in " + Fetch.RECORD + ".");
    list.byHand().forEach((name, note) -> remarks.add("Bring by hand: " + name + ". " + note));
    List<String> names = series.stream().map(Series::name).toList();
    return new OverviewSection(
        series,
        remarks,
        Json.of("folder", folder.toString()).and("fetched", names).and("manual", list.byHand()));
  }

  @Override
  public void addTo(Page page) {
    Table table =
        new Table("Series", "name", "frequency", "from", "to", "values", "gaps", "first", "last");
    for (Series one : series) {
      List<Period> periods = List.copyOf(one.observations().keySet());
      if (periods.isEmpty()) {
        table.rowOf(one.name(), one.frequency(), "-", "-", 0, "-", "-", "-");
        continue;
      }
      Period first = periods.get(0);
      Period last = periods.get(periods.size() - 1);
      boolean days = one.frequency().isFinerThan(Frequency.MONTHLY);
      Object gaps = days ? "-" : last.index() - first.index() + 1 - periods.size();
      table.rowOf(
          one.name(),
          one.frequency(),
          first,
          last,
          periods.size(),
          gaps,
          one.at(first.index()),
          one.at(last.index()));
    }
    page.table("overview", table);
    remarks.forEach(page::text);
    String caption =
        series.size() > MOST_CHARTED ? "The first " + MOST_CHARTED + " series" : "Series";
    page.figure(
        "series", SeriesSection.figure(caption, series.stream().limit(MOST_CHARTED).toList()));
  }
}
