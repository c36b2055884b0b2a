package org.wedgekit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A figure as a drawing 6.5 inches wide, with its legend and without its caption. */
final class Svg {
  private static final double WIDTH = 720;
  private static final double LETTER = 5.8;
  private static final double LINE = 15;

  private final StringBuilder out = new StringBuilder();

  /** The rectangle in which a chart's series are drawn. */
  private record Frame(double left, double top, double width, double height, Axis x, Axis y) {
    double across(double value) {
      return left + width * x.fraction(value);
    }

    double down(double value) {
      return top + height * (1 - y.fraction(value));
    }
  }

  private Svg() {}

  static String of(Figure figure) {
    Svg svg = new Svg();
    List<Figure.Key> legend = figure.legend();
    double top = legend.size() > 1 ? svg.legend(legend) : 0;
    double width = WIDTH / figure.columns();
    double height = Math.min(300, 70 + 0.42 * width);
    for (int i = 0; i < figure.charts().size(); i++) {
      int row = i / figure.columns();
      Chart chart = figure.charts().get(i);
      double left = i % figure.columns() * width;
      Frame frame = svg.axes(chart, figure.mostTicks(), left, top + row * height, width, height);
      svg.series(chart, frame, legend);
    }
    double total = top + height * Math.ceil((double) figure.charts().size() / figure.columns());
    return String.format(
        Locale.ROOT,
        "<svg xmlns='http://www.w3.org/2000/svg' width='6.5in' height='%.3fin'"
            + " viewBox='0 0 %.0f %.1f' font-family='Helvetica, Arial, sans-serif' font-size='10.5'"
            + " fill='#22272e'>%n<title>%s</title>%n%s</svg>%n",
        6.5 * total / WIDTH,
        WIDTH,
        total,
        escape(figure.caption()),
        svg.out);
  }

  /** Draws the legend and returns its height. */
  private double legend(List<Figure.Key> keys) {
    double x = 8;
    double y = LINE;
    for (Figure.Key key : keys) {
      double width = 40 + LETTER * key.name().length();
      if (x + width > WIDTH) {
        x = 8;
        y += LINE;
      }
      switch (key.mark()) {
        case LINE, DASHED -> stroke(point('M', x, y - 4) + point('L', x + 20, y - 4), key);
        case POINTS -> dot(x + 14, y - 4, key);
        case BAND, BARS -> box(x, y - 9, 20, 10, key);
      }
      text(x + 25, y, "", key.name());
      x += width;
    }
    return y + 6;
  }

  private Frame axes(Chart chart, int ticks, double left, double top, double width, double height) {
    Axis x = chart.horizontal(ticks);
    Axis y = chart.vertical();
    double slot = (width - 60) / Math.max(1, x.ticks().size());
    boolean slanted = widest(x) > slot + LETTER;
    double inset = 12 + Math.max(widest(y), 24) + (chart.verticalTitle().isEmpty() ? 0 : LINE);
    double foot =
        (slanted ? Math.min(height / 3, 16 + 0.6 * widest(x)) : 22)
            + (chart.horizontalTitle().isEmpty() ? 0 : LINE);
    Frame frame = new Frame(left + inset, top + 26, width - inset - 14, height - 26 - foot, x, y);
    double bottom = frame.top() + frame.height();
    double room = frame.width() + 12;
    String squeezed = " textLength='" + (int) room + "' lengthAdjust='spacingAndGlyphs'";
    boolean crowded = 1.1 * LETTER * chart.title().length() > room;
    text(frame.left(), top + 16, " font-weight='bold'" + (crowded ? squeezed : ""), chart.title());
    for (Axis.Tick tick : y.ticks()) {
      double at = frame.down(tick.at());
      rule(frame.left(), at, frame.left() + frame.width(), at, tick.at() == 0 ? "#999" : "#e6e6e6");
      text(frame.left() - 5, at + 3.5, " text-anchor='end'", tick.label());
    }
    rule(frame.left(), bottom, frame.left() + frame.width(), bottom, "#555");
    for (Axis.Tick tick : x.ticks()) {
      double at = frame.across(tick.at());
      rule(at, bottom, at, bottom + 3, "#555");
      text(
          at, bottom + 14, slanted ? turned(-35, at, bottom + 14, "end") : centred(), tick.label());
    }
    text(frame.left() + frame.width() / 2, top + height - 6, centred(), chart.horizontalTitle());
    double middle = frame.top() + frame.height() / 2;
    text(left + LINE, middle, turned(-90, left + LINE, middle, "middle"), chart.verticalTitle());
    return frame;
  }

  private void series(Chart chart, Frame frame, List<Figure.Key> legend) {
    double[] at = Arrays.stream(chart.positions()).map(frame::across).toArray();
    double[] above = new double[at.length];
    double[] below = new double[at.length];
    double bar = 0.8 * frame.width() / at.length;
    for (Chart.Layer layer : chart.layers()) {
      Figure.Key key = Figure.find(legend, layer).orElseThrow();
      for (int[] run : unbrokenRuns(layer)) {
        StringBuilder path = new StringBuilder();
        for (int i = run[0]; i < run[1]; i++) {
          double value = layer.upper()[i];
          path.append(point(i == run[0] ? 'M' : 'L', at[i], frame.down(value)));
          if (layer.mark() == Chart.Mark.BARS) {
            double[] stack = value < 0 ? below : above;
            double from = frame.down(stack[i]);
            stack[i] += value;
            double to = frame.down(stack[i]);
            box(at[i] - bar / 2, Math.min(from, to), bar, Math.abs(to - from), key);
          } else if (layer.mark() == Chart.Mark.POINTS
              || (run[1] - run[0] == 1 && layer.mark() != Chart.Mark.BAND)) {
            dot(at[i], frame.down(value), key);
          }
        }
        if (layer.mark() == Chart.Mark.BAND) {
          for (int i = run[1] - 1; i >= run[0]; i--) {
            path.append(point('L', at[i], frame.down(layer.lower()[i])));
          }
          element(
              "<path d='%sZ' fill='%s' fill-opacity='%.2f'/>", path, key.colour(), Figure.SHADE);
        } else if (layer.mark() == Chart.Mark.LINE || layer.mark() == Chart.Mark.DASHED) {
          stroke(path.toString(), key);
        }
      }
    }
  }

  /** The start and the exclusive end of each stretch of finite values. */
  private static List<int[]> unbrokenRuns(Chart.Layer layer) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= layer.upper().length; i++) {
      if (i == layer.upper().length || !Double.isFinite(layer.upper()[i] - layer.lower()[i])) {
        if (i > start) {
          runs.add(new int[] {start, i});
        }
        start = i + 1;
      }
    }
    return runs;
  }

  private static double widest(Axis axis) {
    return LETTER * axis.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
  }

  private static String centred() {
    return " text-anchor='middle'";
  }

  private static String turned(int degrees, double x, double y, String anchor) {
    return String.format(
        Locale.ROOT, " text-anchor='%s' transform='rotate(%d %.1f %.1f)'", anchor, degrees, x, y);
  }

  private static String point(char command, double x, double y) {
    return command + (Math.round(x * 100) / 100.0 + " " + Math.round(y * 100) / 100.0);
  }

  private void stroke(String path, Figure.Key key) {
    String dashes = key.mark() == Chart.Mark.DASHED ? " stroke-dasharray='5 3'" : "";
    element(
        "<path d='%s' fill='none' stroke='%s' stroke-width='1.4' stroke-linejoin='round'%s/>",
        path, key.colour(), dashes);
  }

  private void rule(double x1, double y1, double x2, double y2, String colour) {
    String path = point('M', x1, y1) + point('L', x2, y2);
    element("<path d='%s' stroke='%s' stroke-width='0.7'/>", path, colour);
  }

  private void dot(double x, double y, Figure.Key key) {
    element("<circle cx='%.2f' cy='%.2f' r='1.6' fill='%s'/>", x, y, key.colour());
  }

  private void box(double x, double y, double width, double height, Figure.Key key) {
    element(
        "<rect x='%.2f' y='%.2f' width='%.2f' height='%.2f' fill='%s' fill-opacity='%.2f'/>",
        x, y, width, height, key.colour(), key.opacity());
  }

  private void text(double x, double y, String attributes, String text) {
    if (!text.isEmpty()) {
      element("<text x='%.1f' y='%.1f'%s>%s</text>", x, y, attributes, escape(text));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency of the product.
  private void element(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String text) {
    return text.replaceAll("\\p{Cntrl}", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
