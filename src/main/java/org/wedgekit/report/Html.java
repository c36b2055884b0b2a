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

  private final List<Json> parts = new ArrayList<>();
  private final List<Json> contents = new ArrayList<>();
  private final List<Json> charts = new ArrayList<>();
  private List<Json> headlines = new ArrayList<>();

  private Html() {}

  static String of(String title, String subtitle, List<Page.Block> blocks) {
    Html html = new Html();
    blocks.forEach(html::add);
    Json scope =
        Json.of("title", title)
            .and("subtitle", subtitle)
            .and("contents", html.contents.size() > 2 ? html.contents : List.of())
            .and("parts", html.parts)
            .and("style", resource("page.css"))
            .and("script", resource("page.js"))
            .and("notice", resource(ECHARTS + "NOTICE"))
            .and("library", resource(ECHARTS + "dist/echarts.min.js"))
            .and("charts", Json.write(html.charts).replace("<", "\\u003c"));
    return new DefaultMustacheFactory()
        .compile(new StringReader(resource("page.mustache")), "page")
        .execute(new StringWriter(), scope)
        .toString();
  }

  private void add(Page.Block block) {
    if (block instanceof Page.Headline headline) {
      if (headlines.isEmpty()) {
        parts.add(Json.of("headlines", Json.of("items", headlines)));
      }
      headlines.add(
          Json.of("label", headline.label())
              .and("value", headline.value())
              .and("note", headline.note()));
      return;
    }
    headlines = new ArrayList<>();
    if (block instanceof Page.Heading heading) {
      Json entry = Json.of("id", "s" + contents.size()).and("text", heading.text());
      contents.add(entry);
      parts.add(Json.of("heading", entry));
    } else if (block instanceof Page.Prose prose) {
      parts.add(Json.of(prose.warning() ? "warning" : "prose", Map.of("text", prose.text())));
    } else if (block instanceof Page.Tabular tabular && tabular.shown()) {
      parts.add(Json.of("table", table(tabular.table())));
    } else if (block instanceof Page.Plot plot) {
      parts.add(Json.of("figure", figure(plot.figure())));
    }
  }

  private static Json table(Table table) {
    List<Json> rows =
        table.rows().stream()
            .map(row -> Json.of("cells", row.stream().map(Table::format).toList()))
            .toList();
    return Json.of("caption", table.title())
        .and("header", table.header())
        .and("rows", rows)
        .and("wide", table.header().size() > 9)
        .and("short", rows.size() <= 20);
  }

  private Json figure(Figure figure) {
    List<Figure.Key> legend = figure.legend();
    List<Json> keys = new ArrayList<>();
    for (Figure.Key key : legend.size() > 1 ? legend : List.<Figure.Key>of()) {
      keys.add(
          Json.of("name", key.name())
              .and("mark", name(key.mark()))
              .and("colour", key.colour())
              .and("opacity", key.opacity()));
    }
    List<Json> panels = new ArrayList<>();
    for (Chart chart : figure.charts()) {
      panels.add(Json.of("name", chart.title()));
      charts.add(chart(chart, legend, figure.mostTicks()));
    }
    return Json.of("caption", figure.caption())
        .and("columns", figure.columns())
        .and("keys", keys)
        .and("panels", panels)
        .and("short", panels.size() <= 3 * figure.columns());
  }

  private static Json chart(Chart chart, List<Figure.Key> legend, int mostTicks) {
    List<Json> layers = new ArrayList<>();
    for (Chart.Layer layer : chart.layers()) {
      layers.add(
          Json.of("name", layer.name())
              .and("mark", name(layer.mark()))
              .and("colour", Figure.find(legend, layer).orElseThrow().colour())
              .and("lower", layer.mark() == Chart.Mark.BAND ? shorten(layer.lower()) : List.of())
              .and("values", shorten(layer.upper())));
    }
    return Json.of("positions", shorten(chart.positions()))
        .and("labels", chart.labels())
        .and("x", axis(chart.horizontal(mostTicks), chart.horizontalTitle()))
        .and("y", axis(chart.vertical(), chart.verticalTitle()))
        .and("shade", Figure.SHADE)
        .and("layers", layers);
  }

  private static Json axis(Axis axis, String title) {
    return Json.of("title", title)
        .and("min", axis.min())
        .and("max", axis.max())
        .and("ticks", axis.ticks().stream().map(Axis.Tick::at).toList())
        .and("labels", axis.ticks().stream().map(Axis.Tick::label).toList());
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
