package org.wedgekit.report.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wedgekit.report.Json;
import org.wedgekit.report.Table;

/** Tables of numbers by name. */
final class Tables {
  /**
   * Beside a table's largest entry, or 1 if that is larger, one this small is shown as the zero
   * that it most likely stands for. CSV keeps it, since it may be a number in small units.
   */
  private static final double NOISE = 1e-13;

  private Tables() {}

  static Table of(String title, String corner, List<String> columns, Map<String, double[]> rows) {
    double largest =
        rows.values().stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    Table table = new Table(title, Stream.concat(Stream.of(corner), columns.stream()).toList());
    rows.forEach(
        (name, values) ->
            table.row(
                Stream.concat(
                        Stream.of(name),
                        Arrays.stream(values)
                            .mapToObj(
                                x ->
                                    x != 0 && Math.abs(x) < NOISE * Math.min(1, largest)
                                        ? new Table.Rounded(x, 4)
                                        : (Object) x))
                    .toList()));
    return table;
  }

  /** The rows with their entries named by column. */
  static Map<String, Map<String, Double>> named(List<String> columns, Map<String, double[]> rows) {
    return Json.each(rows, row -> Json.named(columns, row));
  }
}
