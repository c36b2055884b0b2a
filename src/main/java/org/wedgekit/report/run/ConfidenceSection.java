package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.analysis.confidence.ConfidenceSets;
import org.wedgekit.analysis.confidence.End;
import org.wedgekit.analysis.confidence.Profile;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** Confidence sets from profile likelihoods. */
public record ConfidenceSection(ConfidenceSets sets) implements Result {
  @Override
  public Map<String, Object> json() {
    return Json.object(
        "level", sets.level(),
        "max_log_likelihood", sets.maximum(),
        "sets", Words.each(sets.quantities(), this::json));
  }

  private Map<String, Object> json(ConfidenceSets.Sets quantity) {
    Map<String, Object> document = Json.object("estimate", quantity.estimate());
    quantity
        .procedures()
        .forEach(
            (number, interval) ->
                document.put(
                    "procedure_" + number,
                    Json.object(
                        "lower", interval.lower().value(),
                        "upper", interval.upper().value(),
                        "lower_end", word(interval.lower()),
                        "upper_end", word(interval.upper()),
                        "cutoff", interval.cutoff())));
    if (quantity.drawRange().length > 0) {
      document.put(
          "draw_range",
          Json.object("lower", quantity.drawRange()[0], "upper", quantity.drawRange()[1]));
    }
    Profile profile = quantity.profile();
    if (profile.values().length > 0) {
      double[] heights =
          Arrays.stream(profile.falls()).map(fall -> sets.maximum() - fall).toArray();
      document.put("profile", Json.object("values", profile.values(), "log_likelihood", heights));
    }
    return document;
  }

  @Override
  public List<String> warnings() {
    List<End> ends =
        sets.quantities().values().stream()
            .flatMap(quantity -> quantity.procedures().values().stream())
            .flatMap(interval -> Stream.of(interval.lower(), interval.upper()))
            .toList();
    long inner = ends.stream().filter(end -> mark(end).equals("+")).count();
    List<String> warnings = new ArrayList<>(sets.warnings());
    if (inner > 0) {
      warnings.add(
          inner
              + " of "
              + ends.size()
              + " ends are inner bounds: the search met the edge of stability"
              + " or was still moving, so the set may reach further.");
    }
    return warnings;
  }

  @Override
  public void addTo(Page page) {
    boolean named = sets.quantities().values().iterator().next().profile().values().length > 0;
    String name = named ? "confidence-named" : "confidence";
    Set<Integer> procedures = sets.quantities().values().iterator().next().procedures().keySet();
    List<String> header = new ArrayList<>(List.of("quantity", "estimate"));
    procedures.forEach(number -> header.addAll(List.of("procedure " + number + ": from", "to")));
    if (procedures.contains(1)) {
      header.addAll(List.of("draws: from", "to"));
    }
    Table table =
        new Table(
            Words.percent(sets.level()) + " confidence sets from profile likelihoods", header);
    Table numbers =
        new Table(
            "",
            List.of(
                "quantity",
                "procedure",
                "estimate",
                "lower",
                "upper",
                "lower_end",
                "upper_end",
                "cutoff"));
    List<Chart> charts = new ArrayList<>();
    sets.quantities()
        .forEach(
            (label, quantity) -> {
              List<Object> cells = new ArrayList<>(List.of(label, quantity.estimate()));
              quantity
                  .procedures()
                  .forEach(
                      (number, interval) -> {
                        End lower = interval.lower();
                        End upper = interval.upper();
                        Stream.of(lower, upper)
                            .forEach(end -> cells.add(new Table.Marked(end.value(), mark(end))));
                        numbers.row(
                            List.of(
                                label,
                                number,
                                quantity.estimate(),
                                lower.value(),
                                upper.value(),
                                word(lower),
                                word(upper),
                                interval.cutoff()));
                      });
              for (int end = 0; cells.size() < header.size(); end++) {
                cells.add(
                    end < quantity.drawRange().length ? quantity.drawRange()[end] : Double.NaN);
              }
              table.row(cells);
              if (quantity.profile().values().length > 1) {
                charts.add(chart(label, quantity));
              }
            });
    page.table(name, table).data(name + "-ends", numbers);
    page.text(
        (procedures.contains(1)
                ? "Procedure 1 projects a set for all parameters at once; the range of the draws in that set is only an inner bound on it. "
                : "")
            + "Procedure 3 is for one quantity"
            + (procedures.contains(2)
                ? ", and procedure 2 sharpens it where that is not point identified"
                : "")
            + ". The estimate maximises the likelihood, at "
            + Words.number(sets.maximum())
            + ". An end marked * is set by the bounds of the parameters, not by the data; one marked + may lie further out.");
    page.figure(
        name + "-profiles", Figure.of("Profile log likelihoods, less their maximum", charts));
  }

  private static Chart chart(String label, ConfidenceSets.Sets quantity) {
    Profile profile = quantity.profile();
    Chart chart =
        Chart.over(label, profile.values()).line("profile", Vectors.times(-1, profile.falls()));
    double deepest = Arrays.stream(profile.falls()).max().orElseThrow();
    quantity
        .procedures()
        .forEach(
            (number, interval) -> {
              if (number > 1 || interval.cutoff() <= deepest) {
                double[] level =
                    Arrays.stream(profile.values()).map(value -> -interval.cutoff()).toArray();
                chart.dashed("cutoff of procedure " + number, level);
              }
            });
    return chart;
  }

  private static String word(End end) {
    return end.cause().name().toLowerCase(Locale.ROOT);
  }

  private static String mark(End end) {
    return switch (end.cause()) {
      case CUTOFF -> "";
      case BOUND -> "*";
      case EDGE, UNFINISHED -> "+";
    };
  }
}
