package org.wedgekit.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds a {@link Table} column by column, with a row for each of some items. */
public final class Columns<T> {
  private final List<T> items;
  private final List<String> header = new ArrayList<>();
  private final List<IntFunction<?>> columns = new ArrayList<>();

  private Columns(Collection<T> items) {
    this.items = List.copyOf(items);
  }

  /** Starts with a column that labels the items. */
  public static <T> Columns<T> of(String heading, Collection<T> items, Function<T, ?> label) {
    return new Columns<>(items).and(heading, label);
  }

  /** Starts with a column of the items themselves. */
  public static <T> Columns<T> of(String heading, Collection<T> items) {
    return of(heading, items, item -> item);
  }

  /** Starts with a column of a map's keys. The items are its values. */
  public static <T> Columns<T> of(String heading, Map<?, T> items) {
    return new Columns<>(items.values()).add(heading, List.copyOf(items.keySet())::get);
  }

  public Columns<T> and(String heading, Function<T, ?> cell) {
    return add(heading, row -> cell.apply(items.get(row)));
  }

  /** Adds a column with a number for each item, in their order. */
  public Columns<T> and(String heading, double[] numbers) {
    return add(heading, row -> numbers[row]);
  }

  private Columns<T> add(String heading, IntFunction<?> cell) {
    header.add(heading);
    columns.add(cell);
    return this;
  }

  public Table table(String title) {
    Table table = new Table(title, header);
    for (int row : IntStream.range(0, items.size()).toArray()) {
      table.row(columns.stream().map(column -> column.apply(row)).toList());
    }
    return table;
  }
}
