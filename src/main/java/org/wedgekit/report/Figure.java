package org.wedgekit.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A grid of charts with one caption and one legend. A series has the same colour in every chart.
 *
 * @param columns how many charts stand side by side
 */
public record Figure(String caption, int columns, List<Chart> charts) {
  private static final List<String> COLOURS =
      List.of(
          "#1f5fa8", "#d9662b", "#2a9572", "#9a5fb0", "#d6a419", "#5db4dd", "#b5384d", "#7f8c2b",
          "#e79ab8", "#7a5544", "#99d1b0", "#8b93a1", "#33307a", "#f2c08a");
  private static final String INK = "#22272e";

  /** An entry of the legend. */
  record Key(String name, Chart.Mark mark, String colour, double opacity) {}

  /** The opacity of one band. Nested bands add up. */
  static final double SHADE = 0.18;

  /** A figure with as many columns as suit the number of charts. */
  public static Figure of(String caption, List<Chart> charts) {
    int count = charts.size();
    return new Figure(caption, count == 4 ? 2 : count > 12 ? 4 : Math.min(count, 3), charts);
  }

  public static Figure of(String caption, Chart... charts) {
    return of(caption, List.of(charts));
  }

  /** The entry of each series, by its mark and name, in order of appearance. */
  List<Key> legend() {
    List<Chart.Layer> layers = charts.stream().flatMap(chart -> chart.layers().stream()).toList();
    boolean bars = layers.stream().anyMatch(layer -> layer.mark() == Chart.Mark.BARS);
    boolean onlyPoints = layers.stream().allMatch(layer -> layer.mark() == Chart.Mark.POINTS);
    Map<String, String> colours = new HashMap<>();
    int used = 0;
    boolean inkFree = !onlyPoints;
    for (Chart.Layer layer : layers) {
      if (layer.mark() == Chart.Mark.BAND || colours.containsKey(layer.name())) {
        continue;
      }
      boolean ink =
          inkFree && (bars ? layer.mark() != Chart.Mark.BARS : layer.mark() == Chart.Mark.POINTS);
      inkFree &= !ink;
      colours.put(layer.name(), ink ? INK : COLOURS.get(used++ % COLOURS.size()));
    }
    List<Key> keys = new ArrayList<>();
    for (Chart.Layer layer : layers) {
      if (find(keys, layer).isEmpty()) {
        String colour = colours.getOrDefault(layer.name(), COLOURS.get(0));
        long under =
            keys.stream()
                .filter(key -> key.mark() == Chart.Mark.BAND && key.colour().equals(colour))
                .count();
        double opacity = layer.mark() == Chart.Mark.BAND ? 1 - Math.pow(1 - SHADE, under + 1.0) : 1;
        keys.add(new Key(layer.name(), layer.mark(), colour, opacity));
      }
    }
    return keys;
  }

  static Optional<Key> find(List<Key> legend, Chart.Layer layer) {
    return legend.stream()
        .filter(key -> key.name().equals(layer.name()) && key.mark() == layer.mark())
        .findFirst();
  }

  /** The most ticks that fit under one chart. */
  int mostTicks() {
    return columns == 1 ? 10 : columns == 2 ? 7 : columns == 3 ? 5 : 4;
  }

  /** Every plotted number, one to a row. */
  Table numbers() {
    Table table = new Table(caption, "chart", "series", "x", "value", "lower", "upper");
    for (Chart chart : charts) {
      for (Chart.Layer layer : chart.layers()) {
        for (int i = 0; i < chart.positions().length; i++) {
          Object at = chart.labels().isEmpty() ? chart.positions()[i] : chart.labels().get(i);
          double low = layer.lower()[i];
          table.row(
              layer.mark() == Chart.Mark.BAND
                  ? List.of(chart.title(), layer.name(), at, "", low, layer.upper()[i])
                  : List.of(chart.title(), layer.name(), at, low, "", ""));
        }
      }
    }
    return table;
  }
}
