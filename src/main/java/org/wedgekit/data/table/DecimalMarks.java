package org.wedgekit.data.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wedgekit.data.Labels;
import org.wedgekit.data.table.TableOptions.Decimal;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * Settles whether 1.234 is about one or about a thousand. The user's word comes first, then the
 * other cells of the column, then those of the table, then the custom of the kind of file.
 */
public final class DecimalMarks {
  private final Optional<Decimal> stated;
  private final Optional<Decimal> customary;
  private final Map<Integer, int[]> votes = new HashMap<>();
  private final int[] total = new int[Decimal.values().length];

  /**
   * Starts with no cells seen.
   *
   * @param customary the mark of this kind of file, if there is one; it decides only cells that
   *     hold that mark, unless it is the comma
   */
  public DecimalMarks(Optional<Decimal> stated, Optional<Decimal> customary) {
    this.stated = stated;
    this.customary = customary;
  }

  /** A point is the custom wherever commas or spaces separate the fields. */
  public static Optional<Decimal> customOf(char separator) {
    return separator == ',' || separator == ' ' ? Optional.of(Decimal.POINT) : Optional.empty();
  }

  /** Notes what a cell shows about its column. */
  public void see(int column, String cell) {
    if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
      boolean point = Numbers.fits(cell, Decimal.POINT);
      if (point != Numbers.fits(cell, Decimal.COMMA)) {
        int mark = (point ? Decimal.POINT : Decimal.COMMA).ordinal();
        votes.computeIfAbsent(column, c -> new int[total.length])[mark]++;
        total[mark]++;
      }
    }
  }

  /** Notes what a cell shows, unless earlier ones have settled its column. */
  void seeIfOpen(int column, String cell) {
    if (!votes.containsKey(column)) {
      see(column, cell);
    }
  }

  /**
   * The value of a cell; NaN if it is missing.
   *
   * @throws InputException if it is not a number, or could be either of two
   */
  public double read(int column, String cell, String name, Supplier<Location> place) {
    if (Numbers.isMissing(cell)) {
      return Double.NaN;
    }
    Optional<Decimal> settled = stated.or(() -> ofColumn(column));
    Decimal mark = settled.orElse(Decimal.POINT);
    String problem = "";
    if (settled.isEmpty() && Numbers.isAmbiguous(cell)) {
      settled = ofTable(cell);
      mark = settled.orElse(mark);
      problem =
          settled.isPresent()
              ? ""
              : "could have a decimal mark or a thousands mark. Say which is the decimal mark, with --decimal point or --decimal comma.";
    } else if (!Numbers.fits(cell, mark)) {
      problem =
          Numbers.isNumber(cell)
              ? "is not a number with a decimal "
                  + mark.name().toLowerCase(Locale.ROOT)
                  + ", which "
                  + (stated.isPresent() ? "--decimal asks for" : "other cells of the column have")
                  + ". Use one decimal mark throughout."
              : "is not a number. Correct it, or leave the cell empty if the value is missing.";
    }
    if (problem.isEmpty()) {
      double value = Numbers.value(cell, mark);
      if (Double.isFinite(value)) {
        return value;
      }
      problem = "is too large a number.";
    }
    throw new InputException(
        place.get(), Labels.quote(cell) + " in " + Labels.quote(name) + " " + problem);
  }

  private Optional<Decimal> ofColumn(int column) {
    return Optional.ofNullable(votes.get(column))
        .map(n -> n[0] >= n[1] ? Decimal.POINT : Decimal.COMMA);
  }

  private Optional<Decimal> ofTable(String cell) {
    if (total[0] == 0 && total[1] == 0) {
      return customary.filter(mark -> mark == Decimal.COMMA || cell.indexOf('.') >= 0);
    }
    boolean agreed = total[0] == 0 || total[1] == 0;
    return agreed ? Optional.of(total[0] > 0 ? Decimal.POINT : Decimal.COMMA) : Optional.empty();
  }
}
