package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.draws.Ensemble;
import org.wedgekit.analysis.fiscal.Multipliers;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.model.MultiplierSpec;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/** A run's multiplier, and what each channel does to it: the report's opening and its detail. */
final class MultiplierPart {
  private static final int HORIZON = 21;
  private static final int LATER = 8;
  private static final int LEADERS = 5;

  private final MultiplierSpec spec;
  private final String unit;
  private final String output;
  private final boolean banded;
  private final Multipliers baseline;
  private final List<Multipliers> all;
  private final List<Multipliers> whole;
  private final List<Multipliers> onSpending;

  /** The multiplier itself uses every draw, and its many counterfactuals the thinned ensemble. */
  MultiplierPart(Ensemble everyDraw, Ensemble ensemble, MultiplierSpec spec, String unit) {
    this.spec = spec;
    this.unit = unit;
    output = spec.shares().keySet().iterator().next();
    banded = ensemble.hasDraws();
    List<Shutdown> shutdowns = new ArrayList<>(Shutdown.ofEachChannel(ensemble));
    shutdowns.removeIf(shutdown -> shutdown.silenced().contains(spec.shock()));
    int wholeEnd = shutdowns.size();
    shutdowns.addAll(Shutdown.ofEachLoading(ensemble, spec.shock()));
    all = Multipliers.of(ensemble, spec, HORIZON, shutdowns);
    baseline = Multipliers.of(everyDraw, spec, HORIZON, List.of(Shutdown.NONE)).get(0);
    whole = all.subList(0, wholeEnd);
    onSpending = all.subList(wholeEnd, all.size());
  }

  void addOpening(Page page) {
    Band band = level(baseline, output);
    for (int period : new int[] {0, 4, LATER, HORIZON - 1}) {
      page.headline(
          period == 0 ? "Multiplier of " + output + " on impact" : "After " + period + " " + unit,
          Words.number(band.median()[period]),
          banded ? "90% band: " + Words.range(band, period) : "at the mode");
    }
    MultiplierSection section = new MultiplierSection(baseline, unit);
    section.warnings().forEach(warning -> page.warning(Words.sentence(warning)));
    page.text(
        "The multiplier is the present value of the change in %s for each unit of present value of %s, after the shock %s."
                .formatted(output, spec.spending(), spec.shock())
            + (banded ? " These are medians of " + baseline.draws() + " posterior draws." : ""));
    Map<String, Multipliers> leaders = new LinkedHashMap<>();
    ranked().stream()
        .filter(result -> !mostlyUnsolved(result))
        .forEach(result -> leaders.putIfAbsent(result.shutdown().channel(), result));
    if (!leaders.isEmpty()) {
      String title =
          "The channels that move the multiplier most: its change when each is shut, whole or (:"
              + spec.shock()
              + ") only in its loading on spending";
      page.table(
          "channels-leading", effects(title, leaders.values().stream().limit(LEADERS).toList()));
    }
    List<String> essential =
        whole.stream()
            .filter(MultiplierPart::mostlyUnsolved)
            .map(result -> result.shutdown().label())
            .toList();
    if (!essential.isEmpty()) {
      page.text(
          "Without "
              + String.join(" or ", essential)
              + " the model has no unique stable solution"
              + (banded ? " in most draws." : "."));
    }
    page.figure("multiplier-bands", section.figure());
  }

  /** What the counterfactuals left as it was. */
  List<String> warnings() {
    return all.stream()
        .flatMap(result -> result.shutdown().warnings().stream())
        .distinct()
        .toList();
  }

  boolean hasChannels() {
    return !whole.isEmpty();
  }

  void addDetail(Page page) {
    page.table("multiplier", new MultiplierSection(baseline, unit).table(4));
    if (!hasChannels()) {
      return;
    }
    page.text(
        "A channel is shut by setting its loadings to zero and solving the model again. A name that ends in :"
            + spec.shock()
            + " shuts only the loading on spending. Changes are taken draw by draw. A draw at which"
            + " the model then has no unique stable solution is counted in the last column and left out of the band,"
            + " so a band says little where that share is large. Channels that are fixed at zero are not listed.");
    page.table(
        "channels",
        effects("Change in the multiplier of " + output + " when a channel is shut", ranked()));
    page.table("channels-zeroed", Words.zeroed(all.stream().map(Multipliers::shutdown).toList()));
    page.data("channels-all", changes());
    for (String variable : spec.shares().keySet()) {
      page.figure("channels-shut-" + variable, shutWhole(variable));
    }
    List<Chart> charts = new ArrayList<>();
    for (String variable : baseline.central().keySet()) {
      Chart chart = Chart.overHorizon(variable, HORIZON).axes(unit + " after impact", "");
      for (Multipliers result : Stream.concat(Stream.of(baseline), onSpending.stream()).toList()) {
        double[] path = result.central().get(variable);
        if (path != null && result.shutdown().names().isEmpty()) {
          chart.dashed("all channels", path);
        } else if (path != null) {
          chart.line(result.shutdown().label(), path);
        }
      }
      charts.add(chart);
    }
    String missing =
        onSpending.stream()
            .filter(result -> result.central().isEmpty())
            .map(result -> result.shutdown().label())
            .collect(Collectors.joining(", "));
    if (!onSpending.isEmpty()) {
      page.figure(
          "channels-spending",
          Figure.of(
              "Multipliers at the mode without each channel's loading on spending"
                  + (missing.isEmpty() ? "" : " (no stable solution without " + missing + ")"),
              charts));
    }
  }

  private Figure shutWhole(String variable) {
    List<Chart> charts = new ArrayList<>();
    for (Multipliers result : whole) {
      Band shut = level(result, variable);
      Band open = level(baseline, variable);
      Chart chart =
          Chart.overHorizon(Words.titled(result.shutdown(), result.shareWithoutSolution()), HORIZON)
              .axes(unit + " after impact", "");
      if (banded) {
        chart
            .band("all channels", open.lower(), open.upper())
            .band("channel shut", shut.lower(), shut.upper());
      }
      charts.add(chart.line("all channels", open.median()).line("channel shut", shut.median()));
    }
    return Figure.of(
        "Multiplier of "
            + variable
            + " with each channel shut"
            + (banded ? ": medians and 90% bands" : ""),
        charts);
  }

  /** By the larger of the median changes on impact and later; those mostly unsolved come last. */
  private List<Multipliers> ranked() {
    ToDoubleFunction<Multipliers> size =
        result -> {
          double[] change = change(result).median();
          double largest = Math.max(Math.abs(change[0]), Math.abs(change[LATER]));
          return Double.isNaN(largest) ? 0 : -largest;
        };
    return all.stream()
        .sorted(Comparator.comparing(MultiplierPart::mostlyUnsolved).thenComparingDouble(size))
        .toList();
  }

  private static boolean mostlyUnsolved(Multipliers result) {
    return result.shareWithoutSolution() > 0.5;
  }

  /** Every change in full precision. */
  private Table changes() {
    Table table =
        new Table(
            "",
            "without",
            "variable",
            "period",
            "median",
            "lower",
            "upper",
            "share_without_solution");
    for (Multipliers result : ranked()) {
      String label = result.shutdown().label();
      double unsolved = result.shareWithoutSolution();
      for (Map.Entry<String, Band> change : result.changes().entrySet()) {
        String name = change.getKey();
        Band band = change.getValue();
        for (int t = 0; t < HORIZON; t++) {
          table.rowOf(label, name, t, band.median()[t], band.lower()[t], band.upper()[t], unsolved);
        }
      }
    }
    return table;
  }

  private Table effects(String title, List<Multipliers> results) {
    Columns<Multipliers> columns =
        Columns.of("without", results, result -> result.shutdown().label());
    for (int period : new int[] {0, LATER}) {
      String when = period == 0 ? "on impact" : "after " + period + " " + unit;
      columns.and(when, result -> Words.number(change(result).median()[period]));
      if (banded) {
        columns.and(Words.BAND, result -> Words.range(change(result), period));
      }
    }
    return columns
        .and("no solution", result -> Words.percent(result.shareWithoutSolution()))
        .table(title);
  }

  private Band change(Multipliers result) {
    return Objects.requireNonNull(result.changes().get(output));
  }

  private static Band level(Multipliers result, String variable) {
    return Objects.requireNonNull(result.bands().get(variable));
  }
}
