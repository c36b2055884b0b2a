package org.wedgekit.modfile.calibration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;
import org.wedgekit.modfile.source.Cursor;
import org.wedgekit.modfile.syntax.Options;

/**
 * The rows of {@code estimated_params}, as its {@code _init}, {@code _bounds} and {@code _remove}
 * blocks leave them.
 */
public final class EstimatedRows {
  /**
   * One estimated quantity.
   *
   * @param start the initial value and the two bounds, each empty where the row is silent
   * @param shape the prior's shape; empty under maximum likelihood
   * @param arguments the prior's mean, standard deviation, and third and fourth arguments
   * @param byPattern whether a pattern made the row, so that a row by name outranks it
   */
  public record Row(
      Quantity target,
      List<Optional<Value>> start,
      String shape,
      List<Optional<Value>> arguments,
      boolean byPattern,
      Location location) {}

  private final Map<Quantity, Row> rows = new LinkedHashMap<>();
  private boolean useCalibration;
  private boolean replaceable;
  private boolean updated;
  private final Set<Quantity> removed = new HashSet<>();

  EstimatedRows copy() {
    EstimatedRows copy = new EstimatedRows();
    copy.rows.putAll(rows);
    copy.useCalibration = useCalibration;
    return copy;
  }

  public Collection<Row> all() {
    return Collections.unmodifiableCollection(rows.values());
  }

  /** Whether calibrated values are the initial ones where no row gives one. */
  public boolean usesCalibration() {
    return useCalibration;
  }

  /** Whether the first block since this copy was made changes rows, and does not replace them. */
  public boolean isUpdate() {
    return updated;
  }

  /** Whether a quantity has a row. */
  public boolean estimates(Quantity target) {
    return rows.containsKey(target.key());
  }

  /**
   * Whether a quantity has a row, or has been removed by name or pattern since this copy was made.
   */
  public boolean mentions(Quantity target) {
    return estimates(target) || removed.contains(target.key());
  }

  /** Makes the next {@code estimated_params} block replace these rows, and not add to them. */
  public void expectReplacement() {
    replaceable = true;
  }

  /** Reads one of the four blocks from after its keyword. */
  public void read(
      String block,
      Cursor cursor,
      Calibration calibration,
      List<String> observed,
      Location opened) {
    Options options =
        Options.inParentheses(cursor)
            .allow(
                block.endsWith("_init")
                    ? new String[] {"use_calibration"}
                    : new String[] {"overwrite", "update"});
    boolean update = options.has("update");
    cursor.expect(";");
    useCalibration |= options.has("use_calibration");
    if (block.equals("estimated_params")) {
      updated |= replaceable && update;
      if ((replaceable && !update) || options.has("overwrite")) {
        rows.clear();
      }
      replaceable = false;
    }
    Set<Quantity> named = new HashSet<>();
    while (!cursor.endsBlock(opened)) {
      if (cursor.accept(";")) {
        continue;
      }
      RowReader reader = new RowReader(cursor, calibration, observed);
      for (Quantity target : reader.targets()) {
        if (block.equals("estimated_params")) {
          add(reader.row(target), update && !named.contains(target.key()));
        } else if (!reader.isPattern() || !named.contains(target.key())) {
          amend(block, target, reader, calibration);
        }
        if (!reader.isPattern()) {
          named.add(target.key());
        }
      }
    }
  }

  private void add(Row row, boolean replaces) {
    Row earlier = rows.get(row.target().key());
    if (earlier == null || replaces || earlier.byPattern()) {
      rows.put(row.target().key(), row);
    } else if (!row.byPattern()) {
      throw new InputException(
          row.location(),
          row.target() + " already has a row at " + earlier.location() + ". Keep one.");
    }
  }

  private void amend(String block, Quantity target, RowReader reader, Calibration calibration) {
    Row row = rows.get(target.key());
    boolean removes = block.endsWith("_remove");
    boolean initial = block.endsWith("_init");
    List<Optional<Value>> fields = reader.numbers(removes ? 0 : initial ? 1 : 2, block);
    if (row == null) {
      if (!reader.isPattern()) {
        calibration.caution(
            reader.location(), target + " is not estimated, so this row is ignored.");
      }
    } else if (removes) {
      rows.remove(target.key());
      removed.add(target.key());
    } else {
      List<Optional<Value>> start = new ArrayList<>(row.start());
      for (int i = 0; i < fields.size(); i++) {
        start.set(initial ? 0 : i + 1, fields.get(i));
      }
      rows.put(
          target.key(),
          new Row(
              row.target(), start, row.shape(), row.arguments(), row.byPattern(), row.location()));
    }
  }
}
