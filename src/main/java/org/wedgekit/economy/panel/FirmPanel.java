package org.wedgekit.economy.panel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wedgekit.data.Labels;
import org.wedgekit.data.table.Numbers;
import org.wedgekit.data.table.RowStream;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.error.Names;

/**
 * Firms' yearly accounts, sorted by firm and then year. Nobody changes the arrays.
 *
 * @param firm for each row, a number from 0 up
 * @param sector likewise
 * @param columns capital, value added and any controls, by name; NaN where missing
 */
public record FirmPanel(int[] firm, int[] year, int[] sector, Map<String, double[]> columns) {
  public static final String FIRM = "firm";
  public static final String YEAR = "year";
  public static final String SECTOR = "sector";
  public static final String CAPITAL = "capital";
  public static final String VALUE_ADDED = "value_added";

  /** The most rows. A row's number and its firm's then fit in one sorting key with the year. */
  static final int MAX_ROWS = 30_000_000;

  private static final int ROW_BITS = 25;
  private static final int YEAR_BITS = 12;

  public int rows() {
    return firm.length;
  }

  double[] column(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  /** Whether the row before is the same firm's, a year earlier. */
  boolean continues(int row) {
    return row > 0 && firm[row] == firm[row - 1] && year[row] == year[row - 1] + 1;
  }

  /**
   * Reads a table with a row for each firm and year, in any order.
   *
   * @param extra the columns wanted beside capital and value added
   * @param headings the file's own heading for any column that it names differently
   * @param given whose sheet and range are meant for the shocks, and play no part here
   * @throws InputException if a cell is wrong, or a firm has two rows for one year
   */
  public static FirmPanel read(
      Path file, List<String> extra, Map<String, String> headings, TableOptions given) {
    TableOptions options =
        new TableOptions(
            Optional.empty(),
            Optional.empty(),
            given.decimal(),
            given.dateOrder(),
            given.encoding());
    List<String> numeric =
        Stream.concat(Stream.of(CAPITAL, VALUE_ADDED), extra.stream()).distinct().toList();
    List<String> roles = Stream.concat(Stream.of(FIRM, YEAR, SECTOR), numeric.stream()).toList();
    headings.keySet().forEach(role -> Names.indexOf("name in --column", role, roles));
    Map<String, Integer> firms = new HashMap<>();
    Map<String, Integer> sectors = new HashMap<>();
    Map<String, Integer> years = new HashMap<>();
    LongStream.Builder keys = LongStream.builder();
    IntStream.Builder sector = IntStream.builder();
    IntStream.Builder lines = IntStream.builder();
    List<DoubleStream.Builder> values =
        new ArrayList<>(numeric.stream().map(name -> DoubleStream.builder()).toList());
    try (RowStream rows =
        RowStream.open(
            file,
            roles.stream().map(role -> headings.getOrDefault(role, role)).toList(),
            options)) {
      for (int row = 0; rows.next(); row++) {
        if (row == MAX_ROWS) {
          throw new InputException(
              rows.location(), "the panel passes the limit of " + MAX_ROWS + " rows.");
        }
        long id = number(firms, rows, 0, FIRM);
        long year = years.computeIfAbsent(rows.text(1), text -> year(text, rows.location()));
        keys.add((id << YEAR_BITS | year) << ROW_BITS | row);
        sector.add(number(sectors, rows, 2, SECTOR));
        lines.add(rows.location().line());
        for (int i = 0; i < numeric.size(); i++) {
          values.get(i).add(rows.number(3 + i));
        }
      }
    }
    long[] sorted = keys.build().sorted().toArray();
    int[] order =
        Arrays.stream(sorted).mapToInt(key -> (int) (key & ((1 << ROW_BITS) - 1))).toArray();
    int[] line = lines.build().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] >> ROW_BITS == sorted[i - 1] >> ROW_BITS) {
        throw new InputException(
            new Location(file.toString(), line[order[i]]),
            "this firm and year are also on line "
                + line[order[i - 1]]
                + ". Keep one row for each.");
      }
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : numeric) {
      double[] unsorted = values.remove(0).build().toArray();
      columns.put(name, Arrays.stream(order).mapToDouble(row -> unsorted[row]).toArray());
    }
    int[] unsortedSector = sector.build().toArray();
    return new FirmPanel(
        Arrays.stream(sorted).mapToInt(key -> (int) (key >> (ROW_BITS + YEAR_BITS))).toArray(),
        Arrays.stream(sorted)
            .mapToInt(key -> (int) (key >> ROW_BITS & ((1 << YEAR_BITS) - 1)))
            .toArray(),
        Arrays.stream(order).map(row -> unsortedSector[row]).toArray(),
        columns);
  }

  private static int number(Map<String, Integer> known, RowStream rows, int column, String role) {
    String label = rows.text(column);
    Integer number = known.get(label);
    if (number == null && Numbers.isMissing(label)) {
      throw new InputException(
          rows.location(), "the row has no " + role + ". Give it one, or remove it.");
    }
    return number != null ? number : known.computeIfAbsent(label, key -> known.size());
  }

  /** A year, or the year of a closing date. */
  private static int year(String text, Location place) {
    Matcher digits = Pattern.compile("(?<!\\d)[12]\\d{3}(?!\\d)").matcher(text);
    if (!digits.find() || text.matches("(?i).*\\d[- ]?[qm]\\d.*")) {
      throw new InputException(
          place, Labels.quote(text) + " is not a year. Write it with four digits.");
    }
    return Integer.parseInt(digits.group());
  }
}
