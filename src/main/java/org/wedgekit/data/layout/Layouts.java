package org.wedgekit.data.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Series;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.data.table.Workbook;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/** Reads the series in a grid of cells, or in the sheets of a workbook, whatever their layout. */
public final class Layouts {
  private Layouts() {}

  /** The series of one table. */
  public static Dataset read(CellGrid grid, TableOptions options) {
    return TimeAxis.find(grid)
        .map(axis -> DatedTable.read(axis, options))
        .orElseGet(() -> UndatedTable.read(grid, options));
  }

  /**
   * The series of a workbook: those of every sheet with dates, or else those of the first sheet
   * that is a table. A name that has different values on two sheets is prefixed with the sheet's.
   */
  public static Dataset readWorkbook(Path file, TableOptions options) {
    Map<String, Dataset> dated = new LinkedHashMap<>();
    Map<String, Dataset> undated = new LinkedHashMap<>();
    Map<String, InputException> unread = new LinkedHashMap<>();
    Workbook.read(
        file,
        options,
        (name, grid) -> {
          Optional<TimeAxis> axis = TimeAxis.find(grid);
          try {
            if (axis.isPresent()) {
              dated.put(name, DatedTable.read(axis.get(), options));
            } else {
              undated.put(name, UndatedTable.read(grid, options));
            }
          } catch (InputException e) {
            if (axis.isPresent() && isTable(axis.get())) {
              throw e;
            }
            unread.put(name, e);
          }
        });
    Map<String, Dataset> sheets = new LinkedHashMap<>(dated);
    if (sheets.isEmpty()) {
      undated.keySet().stream().limit(1).forEach(name -> sheets.put(name, undated.get(name)));
    }
    if (sheets.isEmpty()) {
      throw unread.isEmpty()
          ? new InputException(
              new Location(file.toString(), 0), "the workbook has no visible sheet.")
          : unread.values().iterator().next();
    }
    List<String> skipped =
        Stream.concat(undated.keySet().stream(), unread.keySet().stream())
            .filter(name -> !sheets.containsKey(name))
            .map(Labels::quote)
            .toList();
    String note =
        "%s: sheets left out, as they hold no dated table: %s. Pick one with --sheet."
            .formatted(file, String.join(", ", skipped));
    return apart(sheets, file).withNotes(skipped.isEmpty() ? List.of() : List.of(note));
  }

  /** More than the odd date on a sheet of notes. */
  private static boolean isTable(TimeAxis axis) {
    return IntStream.range(axis.first(), axis.grid().rows())
            .filter(r -> axis.isDate(r) && axis.hasValues(r))
            .limit(2)
            .count()
        == 2;
  }

  private static Dataset apart(Map<String, Dataset> sheets, Path file) {
    Map<String, List<Series>> byName =
        sheets.values().stream()
            .flatMap(sheet -> sheet.series().stream())
            .collect(Collectors.groupingBy(Series::name));
    Map<String, Dataset.Fault> clashes = new LinkedHashMap<>();
    for (List<Series> versions : byName.values()) {
      try {
        Dataset.of(versions).all();
      } catch (InputException e) {
        if (versions.stream().map(Series::file).distinct().count() > 1) {
          String name = versions.get(0).name();
          String message =
              Labels.quote(name)
                  + " has different values on different sheets. Pick one with --sheet or xls_sheet.";
          InputException clash = new InputException(new Location(file.toString(), 0), message, e);
          clashes.put(name, new Dataset.Fault(name, clash, false));
        }
      }
    }
    List<Dataset> parts = new ArrayList<>();
    sheets.forEach(
        (sheet, data) -> {
          List<Series> own = new ArrayList<>(data.series());
          own.replaceAll(s -> clashes.containsKey(s.name()) ? s.named(sheet + "." + s.name()) : s);
          parts.add(new Dataset(own, data.faults(), data.notes()));
        });
    parts.add(new Dataset(List.of(), List.copyOf(clashes.values()), List.of()));
    return Dataset.union(parts);
  }
}
