package org.wedgekit.data.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Period;
import org.wedgekit.data.layout.Dimensions.Dimension;
import org.wedgekit.data.table.CellGrid;

/**
 * A table with a row for each series and period, as in SDMX-CSV, INE's files and panels.
 *
 * @param written the period of each row of the body, as it is spelled
 * @param values the columns of values
 * @param keys what tells the series apart
 */
record LongTable(
    List<Integer> body,
    List<Period> written,
    List<String> names,
    List<Integer> values,
    List<Dimension> keys) {

  /** A few repeated dates are a mistake in a wide table; this many are its design. */
  private static final double MOST_DISTINCT_DATES = 0.75;

  private static final Set<String> SDMX_PREAMBLE =
      Set.of("dataflow", "lastupdate", "structure", "structureid", "structurename", "action");

  /** Whether the names end as in the files of Spain's INE, which have decimal commas. */
  static boolean isFromIne(List<String> names) {
    List<String> words = names.stream().map(Labels::fold).filter(word -> !word.isEmpty()).toList();
    return words.size() > 2
        && words.subList(words.size() - 2, words.size()).equals(List.of("periodo", "total"));
  }

  /** The table in long form, if that is what it is. */
  static Optional<LongTable> of(
      TimeAxis axis,
      List<Integer> body,
      List<Period> written,
      List<String> names,
      SeriesCollector collector) {
    CellGrid grid = axis.grid();
    IntFunction<Dimension> dimension =
        c -> new Dimension(names.get(c), body.stream().map(r -> grid.cell(r, c)).toList());
    List<String> words = names.stream().map(Labels::fold).toList();
    if (words.indexOf("obsvalue") > axis.column()
        && words.get(axis.column()).equals("timeperiod")) {
      List<Dimension> keys =
          sdmxKeys(words, axis.column()).stream().map(c -> codes(dimension.apply(c))).toList();
      return Optional.of(
          new LongTable(body, written, names, List.of(words.indexOf("obsvalue")), keys));
    }
    List<Heading> kinds = names.stream().map(Heading::of).toList();
    List<Integer> others =
        IntStream.range(0, names.size())
            .filter(c -> !axis.columns().contains(c) && !names.get(c).isEmpty())
            .filter(c -> !kinds.get(c).isTemporal() && kinds.get(c) != Heading.REMARK)
            .boxed()
            .toList();
    boolean ine = isFromIne(names);
    boolean repeats = written.stream().distinct().count() <= MOST_DISTINCT_DATES * body.size();
    List<Integer> headed =
        others.stream()
            .filter(c -> kinds.get(c) == Heading.VALUE || (ine && words.get(c).equals("total")))
            .toList();
    List<Integer> labels = new ArrayList<>();
    List<Integer> values = new ArrayList<>();
    for (int column : others) {
      boolean code =
          repeats
              && (kinds.get(column) == Heading.NAME
                  || (headed.size() == 1 && 2 * dimension.apply(column).levels() <= body.size()));
      boolean label = !headed.contains(column) && (ine || code || collector.isText(column, body));
      (label ? labels : values).add(column);
    }
    // Labels that differ in every row, or that are dates, do not tell series apart.
    boolean periods = written.stream().distinct().count() > 1;
    labels.removeIf(
        c ->
            kinds.get(c) != Heading.NAME
                && ((periods && dimension.apply(c).levels() == body.size())
                    || DateSpelling.parse(grid.cell(body.get(0), c))
                        .filter(stamp -> stamp.equals(new Stamp.Exact(written.get(0))))
                        .isPresent()));
    boolean named = labels.stream().anyMatch(c -> kinds.get(c) == Heading.NAME);
    if (labels.isEmpty()
        || values.isEmpty()
        || !(repeats || ine || (named && values.size() == 1 && !headed.isEmpty()))) {
      return Optional.empty();
    }
    List<Dimension> keys = Dimensions.telling(labels.stream().map(dimension::apply).toList());
    return Optional.of(
        new LongTable(body, written, names, headed.size() == 1 ? headed : values, keys));
  }

  /**
   * Every dimension, varying or not, so that a name does not depend on what else was downloaded.
   */
  private static List<Integer> sdmxKeys(List<String> words, int time) {
    if (words.contains("key")) {
      return List.of(words.indexOf("key"));
    }
    List<Integer> columns =
        IntStream.range(0, time)
            .filter(c -> !SDMX_PREAMBLE.contains(words.get(c)))
            .boxed()
            .toList();
    // In version 2 with labels, a column of labels follows each column of codes.
    int step = words.contains("structurename") ? 2 : 1;
    return IntStream.range(0, columns.size())
        .filter(i -> i % step == 0)
        .mapToObj(columns::get)
        .toList();
  }

  /** Version 1 with labels writes "ES:Spain". */
  private static Dimension codes(Dimension dimension) {
    return new Dimension(
        dimension.title(),
        dimension.labels().stream()
            .map(l -> l.indexOf(':') > 0 ? l.substring(0, l.indexOf(':')) : l)
            .toList());
  }

  void addTo(SeriesCollector collector) {
    collector.survey(values, body);
    UnaryOperator<Period> ofTable = Spacing.of(written);
    Map<String, List<Integer>> groups = Dimensions.group(keys, body.size());
    Map<String, String> spellings = new HashMap<>();
    for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
      String key = group.getKey();
      List<Integer> rows = group.getValue().stream().map(body::get).toList();
      String other = spellings.putIfAbsent(Labels.fold(key), key);
      if (other != null) {
        String note = "%s and %s are read as two series. If they are one, spell them alike.";
        collector.note(rows.get(0), 0, note.formatted(Labels.quote(key), Labels.quote(other)));
      }
      List<Period> own = group.getValue().stream().map(written::get).toList();
      List<Period> periods = own.stream().map(own.size() > 1 ? Spacing.of(own) : ofTable).toList();
      for (int column : values) {
        String title = names.get(column);
        String name = key.isEmpty() ? title : values.size() == 1 ? key : key + "." + title;
        collector.add(name, column, rows, periods);
      }
    }
  }
}
