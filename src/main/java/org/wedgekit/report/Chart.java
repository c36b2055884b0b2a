package org.wedgekit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wedgekit.linalg.Vectors;

/** One panel of a {@link Figure}: series over a common horizontal axis. NaN leaves a gap. */
public final class Chart {
  /** How a series is drawn. */
  enum Mark {
    LINE,
    DASHED,
    POINTS,
    BAND,
    BARS
  }

  /** One series. Its two ends differ only in a band. */
  record Layer(String name, Mark mark, double[] lower, double[] upper) {}

  private final String title;
  private final double[] positions;
  private final List<String> labels;
  private final List<Layer> layers = new ArrayList<>();
  private String horizontalTitle = "";
  private String verticalTitle = "";

  private Chart(String title, double[] positions, List<String> labels) {
    this.title = title;
    this.positions = positions;
    this.labels = labels;
  }

  /** A chart over finite numbers, in rising order if it has lines or bands. */
  public static Chart over(String title, double[] positions) {
    return new Chart(title, positions.clone(), List.of());
  }

  /** A chart over evenly spaced labels, such as periods or categories. */
  public static Chart over(String title, List<String> labels) {
    return new Chart(title, Vectors.of(labels.size(), i -> i), List.copyOf(labels));
  }

  /** A chart over 0, 1, 2 and so on, as for a response. */
  public static Chart overHorizon(String title, int length) {
    return over(title, Vectors.of(length, t -> t));
  }

  /** Names the axes; an empty string leaves one unnamed. */
  public Chart axes(String horizontal, String vertical) {
    horizontalTitle = horizontal;
    verticalTitle = vertical;
    return this;
  }

  public Chart line(String name, double[] values) {
    return add(name, Mark.LINE, values, values);
  }

  public Chart dashed(String name, double[] values) {
    return add(name, Mark.DASHED, values, values);
  }

  public Chart points(String name, double[] values) {
    return add(name, Mark.POINTS, values, values);
  }

  /** A shaded range, in the colour of the line of the same name or else in the first colour. */
  public Chart band(String name, double[] lower, double[] upper) {
    return add(name, Mark.BAND, lower, upper);
  }

  /** Bars, in a chart over labels. Several stack, upwards if positive and downwards if not. */
  public Chart bars(String name, double[] values) {
    if (labels.isEmpty()) {
      throw new IllegalArgumentException("bars need a chart over labels");
    }
    return add(name, Mark.BARS, values, values);
  }

  private Chart add(String name, Mark mark, double[] lower, double[] upper) {
    if (lower.length != positions.length || upper.length != positions.length) {
      throw new IllegalArgumentException(
          name + " in " + title + " does not have " + positions.length + " values");
    }
    layers.add(new Layer(name, mark, lower.clone(), upper.clone()));
    return this;
  }

  String title() {
    return title;
  }

  double[] positions() {
    return positions;
  }

  List<String> labels() {
    return labels;
  }

  List<Layer> layers() {
    return layers;
  }

  String horizontalTitle() {
    return horizontalTitle;
  }

  String verticalTitle() {
    return verticalTitle;
  }

  Axis horizontal(int mostTicks) {
    return labels.isEmpty()
        ? Axis.within(Arrays.stream(positions), mostTicks)
        : Axis.labelled(labels, mostTicks);
  }

  /** An axis that holds every series, with the bars stacked. */
  Axis vertical() {
    DoubleStream.Builder values = DoubleStream.builder();
    double[] above = new double[positions.length];
    double[] below = new double[positions.length];
    for (Layer layer : layers) {
      for (int i = 0; i < positions.length; i++) {
        double value = layer.upper()[i];
        if (layer.mark() != Mark.BARS) {
          values.add(layer.lower()[i]).add(value);
        } else if (Double.isFinite(value)) {
          (value < 0 ? below : above)[i] += value;
          values.add(above[i]).add(below[i]);
        }
      }
    }
    return Axis.around(values.build());
  }
}
