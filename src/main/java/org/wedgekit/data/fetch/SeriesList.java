package org.wedgekit.data.fetch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wedgekit.data.Labels;
import org.wedgekit.data.TextFile;
import org.wedgekit.data.table.CellGrid;
import org.wedgekit.data.table.DelimitedText;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;

/**
 * The series to download: a table with the columns name, source, code and, optionally, note.
 *
 * @param byHand where to get each series whose source is "manual", by name
 */
public record SeriesList(List<Entry> entries, Map<String, String> byHand) {
  private static final int MAX_SERIES = 500;
  private static final List<String> HEADER = List.of("name", "source", "code");

  /** One series, and the name of the column and the file that it becomes. */
  public record Entry(String name, Agency agency, String code, Location location) {
    /** The number of series that the code adds up: A+B in a key stands for two. */
    int terms() {
      return Arrays.stream(code.split("\\.", -1))
          .mapToInt(part -> part.split("\\+", -1).length)
          .reduce(1, (a, b) -> a * b);
    }
  }

  /**
   * Reads a list.
   *
   * @throws InputException naming the line that is wrong
   */
  public static SeriesList read(Path file) {
    CellGrid grid = DelimitedText.read(TextFile.read(file, 1), file.toString(), TableOptions.NONE);
    List<Integer> rows =
        IntStream.range(0, grid.rows())
            .filter(r -> !grid.cell(r, 0).startsWith("#") && !grid.row(r).allMatch(String::isEmpty))
            .boxed()
            .toList();
    int header = 0;
    while (header < rows.size()
        && !grid.row(rows.get(header)).map(Labels::fold).toList().containsAll(HEADER)) {
      header++;
    }
    if (rows.size() < header + 2 || rows.size() > header + 1 + MAX_SERIES) {
      throw new InputException(
          new Location(file.toString(), 0),
          "a list has the header name,source,code and then from 1 to " + MAX_SERIES + " series.");
    }
    List<String> titles = grid.row(rows.get(header)).map(Labels::fold).toList();
    SeriesList list = new SeriesList(new ArrayList<>(), new LinkedHashMap<>());
    Set<String> taken = new HashSet<>();
    for (int row : rows.subList(header + 1, rows.size())) {
      UnaryOperator<String> cell = title -> grid.cell(row, titles.indexOf(title));
      Location at = grid.location(row, 0);
      String name = cell.apply("name");
      if (!name.matches("[A-Za-z]\\w{0,99}") || !taken.add(name.toLowerCase(Locale.ROOT))) {
        throw new InputException(
            at,
            Labels.quote(name)
                + " cannot name a series. Use letters, digits and underscores, and each name once.");
      }
      String source = Labels.fold(cell.apply("source"));
      if (source.equals("manual")) {
        list.byHand.put(name, Labels.printable(cell.apply("note")));
      } else {
        list.entries.add(entry(name, source, cell.apply("code"), at));
      }
    }
    return list;
  }

  private static Entry entry(String name, String source, String code, Location at) {
    List<String> agencies = Arrays.stream(Agency.values()).map(Agency::toString).toList();
    if (!agencies.contains(source)) {
      throw new InputException(
          at, Names.unknown("source", source, List.of("eurostat", "ecb", "fred", "manual")));
    }
    Agency agency = Agency.values()[agencies.indexOf(source)];
    // The ECB's portal shows a key with its data set in front, after a point.
    String key = agency == Agency.ECB && !code.contains("/") ? code.replaceFirst("\\.", "/") : code;
    if (!agency.accepts(key)) {
      throw new InputException(
          at,
          "%s is not a code of %s. One is %s."
              .formatted(Labels.quote(code), agency, agency.example()));
    }
    return new Entry(name, agency, key, at);
  }
}
