package org.wedgekit.economy.inequality;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wedgekit.data.Labels;
import org.wedgekit.data.table.RowStream;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * A user's table of households: a row for each, with its {@code wage}, {@code bonds} and {@code
 * stocks}, and perhaps a {@code weight}.
 */
public final class DistributionFile {
  private static final List<String> COLUMNS = List.of("wage", "bonds", "stocks", "weight");
  private static final int WAGE = 0;
  private static final int BONDS = 1;
  private static final int STOCKS = 2;
  private static final int WEIGHT = 3;
  private static final int MOST_ROWS = 2_000_000;
  private static final double LARGEST = 1e100;

  /** Mean bonds of so many mean wages come from hourly wages, or from different units. */
  private static final double MOST_DEBT = 50;

  private DistributionFile() {}

  /** So many households of equal weight, among whom each row occurs in proportion to its weight. */
  public static Households read(Path file, TableOptions options, int count) {
    Location whole = new Location(file.toString(), 0);
    List<double[]> rows = rows(file, options);
    if (rows.isEmpty()) {
      throw new InputException(
          whole, "the table has no household with a positive weight. Add a row for each.");
    }
    // In a fixed order, the sample does not depend on how the file happens to be sorted.
    rows.sort(Arrays::compare);
    double spacing = rows.stream().mapToDouble(row -> row[WEIGHT]).sum() / count;
    double[][] columns = new double[WEIGHT][count];
    int next = 0;
    double covered = rows.get(0)[WEIGHT];
    for (int i = 0; i < count; i++) {
      while (covered < (i + 0.5) * spacing && next + 1 < rows.size()) {
        covered += rows.get(++next)[WEIGHT];
      }
      for (int column = 0; column < WEIGHT; column++) {
        columns[column][i] = rows.get(next)[column];
      }
    }
    if (Arrays.stream(columns[STOCKS]).sum() == 0) {
      throw new InputException(
          whole,
          "no household holds stocks, but someone must own the firms. Give all 1 for equal shares.");
    }
    Households households = Households.of(columns[WAGE], columns[STOCKS], columns[BONDS]);
    if (Math.abs(households.debt()) > MOST_DEBT) {
      throw new InputException(
          whole,
          "mean bonds are "
              + Math.round(households.debt())
              + " times the mean wage. Give annual wages, in the unit of the bonds.");
    }
    return households;
  }

  private static List<double[]> rows(Path file, TableOptions options) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          new Location(file.toString(), 0), "this is not a file. Give the table of households.");
    }
    List<String> names = COLUMNS.subList(0, WEIGHT);
    try (RowStream table = RowStream.open(file, names, options)) {
      for (String heading : table.header()) {
        if (Labels.fold(heading).matches("weights?|wgt")) {
          names = Stream.concat(names.stream().limit(WEIGHT), Stream.of(heading)).toList();
        }
      }
    }
    List<double[]> rows = new ArrayList<>();
    try (RowStream table = RowStream.open(file, names, options)) {
      while (table.next()) {
        double[] row = {0, 0, 0, 1};
        for (int column = 0; column < names.size(); column++) {
          row[column] = checked(table, column);
        }
        if (row[WEIGHT] > 0) {
          rows.add(row);
        }
        if (rows.size() > MOST_ROWS) {
          throw new InputException(
              table.location(),
              "the table has more than " + MOST_ROWS + " households. Give a sample of them.");
        }
      }
    }
    return rows;
  }

  private static double checked(RowStream table, int column) {
    double value = table.number(column);
    String name = COLUMNS.get(column);
    if (Double.isNaN(value)) {
      throw new InputException(
          table.location(), "this household has no " + name + ". Fill it in, or remove the row.");
    }
    boolean tooLow = column == WAGE ? value < 1 / LARGEST : column != BONDS && value < 0;
    if (tooLow || Math.abs(value) > LARGEST) {
      String wanted =
          !tooLow ? "of a plausible size" : column == WAGE ? "above zero" : "zero or more";
      throw new InputException(
          table.location(),
          name + " must be " + wanted + ", not " + value + ". Correct or remove the row.");
    }
    return value;
  }
}
