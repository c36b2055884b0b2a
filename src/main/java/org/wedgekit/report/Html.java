package org.wedgekit.report;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A page as one HTML file, with its style, its data and the chart library inside it. */
final class Html {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  private final List<Map<String, Object>> parts = new ArrayList<>();
  private final List<Map<String, Object>> contents = new ArrayList<>();
  private final List<Map<String, Object>> charts = new ArrayList<>();
  private List<Map<String, Object>> headlines = new ArrayList<>();

  private Html() {}

  static String of(String title, String subtitle, List<Page.Block> blocks) {
    Html html = new Html();
    blocks.forEach(html::add);
    Map<String, Object> scope =
        Json.object(
            "title", title,
            "subtitle", subtitle,
            "contents", html.contents.size() > 2 ? html.contents : List.of(),
            "parts", html.parts,
            "style", resource("page.css"),
            "script", resource("page.js"),
            "notice", resource(ECHARTS + "NOTICE"),
            "library", resource(ECHARTS + "dist/echarts.min.js"),
            "charts", Json.write(html.charts).replace("<", "\\u003c"));
    return new DefaultMustacheFactory()
        .compile(new StringReader(resource("page.mustache")), "page")
        .execute(new StringWriter(), scope)
        .toString();
  }

  private void add(Page.Block block) {
    if (block instanceof Page.Headline headline) {
      if (headlines.isEmpty()) {
        parts.add(Json.object("headlines", Json.object("items", headlines)));
      }
      headlines.add(
          Json.object(
              "label", headline.label(), "value", headline.value(), "note", headline.note()));
      return;
    }
    headlines = new ArrayList<>();
    if (block instanceof Page.Heading heading) {
      Map<String, Object> entry = Json.object("id", "s" + contents.size(), "text", heading.text());
      contents.add(entry);
      parts.add(Json.object("heading", entry));
    } else if (block instanceof Page.Prose prose) {
      parts.add(Json.object(prose.warning() ? "warning" : "prose", Map.of("text", prose.text())));
    } else if (block instanceof Page.Tabular tabular && tabular.shown()) {
      parts.add(Json.object("table", table(tabular.table())));
    } else if (block instanceof Page.Plot plot) {
      parts.add(Json.object("figure", figure(plot.figure())));
    }
  }

  private static Map<String, Object> table(Table table) {
    List<Map<String, Object>> rows =
        table.rows().stream()
            .map(row -> Json.object("cells", row.stream().map(Table::format).toList()))
            .toList();
    return Json.object(
        "caption",
        table.title(),
        "header",
        table.header(),
        "rows",
        rows,
        "wide",
        table.header().size() > 9,
        "short",
        rows.size() <= 20);
  }

  private Map<String, Object> figure(Figure figure) {
    List<Figure.Key> legend = figure.legend();
    List<Map<String, Object>> keys = new ArrayList<>();
    for (Figure.Key key : legend.size() > 1 ? legend : List.<Figure.Key>of()) {
      keys.add(
          Json.object(
              "name", key.name(),
              "mark", name(key.mark()),
              "colour", key.colour(),
              "opacity", key.opacity()));
    }
    List<Map<String, Object>> panels = new ArrayList<>();
    for (Chart chart : figure.charts()) {
      panels.add(Json.object("name", chart.title()));
      charts.add(chart(chart, legend, figure.mostTicks()));
    }
    return Json.object(
        "caption",
        figure.caption(),
        "columns",
        figure.columns(),
        "keys",
        keys,
        "panels",
        panels,
        "short",
        panels.size() <= 3 * figure.columns());
  }

  private static Map<String, Object> chart(Chart chart, List<Figure.Key> legend, int mostTicks) {
    List<Map<String, Object>> layers = new ArrayList<>();
    for (Chart.Layer layer : chart.layers()) {
      layers.add(
          Json.object(
              "name", layer.name(),
              "mark", name(layer.mark()),
              "colour", Figure.find(legend, layer).orElseThrow().colour(),
              "lower", layer.mark() == Chart.Mark.BAND ? shorten(layer.lower()) : List.of(),
              "values", shorten(layer.upper())));
    }
    return Json.object(
        "positions", shorten(chart.positions()),
        "labels", chart.labels(),
        "x", axis(chart.horizontal(mostTicks), chart.horizontalTitle()),
        "y", axis(chart.vertical(), chart.verticalTitle()),
        "shade", Figure.SHADE,
        "layers", layers);
  }

  private static Map<String, Object> axis(Axis axis, String title) {
    return Json.object(
        "title", title,
        "min", axis.min(),
        "max", axis.max(),
        "ticks", axis.ticks().stream().map(Axis.Tick::at).toList(),
        "labels", axis.ticks().stream().map(Axis.Tick::label).toList());
  }

  /** Seven digits are more than a screen shows, and halve the file. */
  private static double[] shorten(double[] values) {
    return Arrays.stream(values)
        .map(x -> Double.isFinite(x) ? new BigDecimal(x, MathContext.DECIMAL32).doubleValue() : x)
        .toArray();
  }

  private static String name(Chart.Mark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
