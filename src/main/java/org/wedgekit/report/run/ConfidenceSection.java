package org.wedgekit.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wedgekit.analysis.confidence.ConfidenceSets;
import org.wedgekit.analysis.confidence.ConfidenceSets.Interval;
import org.wedgekit.analysis.confidence.ConfidenceSets.Sets;
import org.wedgekit.analysis.confidence.End;
import org.wedgekit.analysis.confidence.Profile;
import org.wedgekit.linalg.Vectors;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Columns;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** Confidence sets from profile likelihoods. */
public record ConfidenceSection(ConfidenceSets sets) implements Result {
  @Override
  public Json json() {
    return Json.of("level", sets.level())
        .and("max_log_likelihood", sets.maximum())
        .and("sets", Json.each(sets.quantities(), this::json));
  }

  private Json json(Sets quantity) {
    Json document = Json.of("estimate", quantity.estimate());
    quantity.procedures().forEach((number, set) -> document.put("procedure_" + number, json(set)));
    if (quantity.drawRange().length > 0) {
      document.put(
          "draw_range",
          Json.of("lower", quantity.drawRange()[0]).and("upper", quantity.drawRange()[1]));
    }
    Profile profile = quantity.profile();
    if (profile.values().length > 0) {
      double[] heights =
          Arrays.stream(profile.falls()).map(fall -> sets.maximum() - fall).toArray();
      document.put("profile", Json.of("values", profile.values()).and("log_likelihood", heights));
    }
    return document;
  }

  private static Json json(Interval interval) {
    return Json.of("lower", interval.lower().value())
        .and("upper", interval.upper().value())
        .and("lower_end", word(interval.lower()))
        .and("upper_end", word(interval.upper()))
        .and("cutoff", interval.cutoff());
  }

  @Override
  public List<String> warnings() {
    List<End> ends = sets.quantities().values().stream().flatMap(ConfidenceSection::ends).toList();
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
    page.table(name, table(procedures)).data(name + "-ends", numbers());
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
    List<Chart> charts =
        sets.quantities().entrySet().stream()
            .filter(quantity -> quantity.getValue().profile().values().length > 1)
            .map(quantity -> chart(quantity.getKey(), quantity.getValue()))
            .toList();
    page.figure(
        name + "-profiles", Figure.of("Profile log likelihoods, less their maximum", charts));
  }

  private Table table(Set<Integer> procedures) {
    List<String> header = new ArrayList<>(List.of("quantity", "estimate"));
    procedures.forEach(number -> header.addAll(List.of("procedure " + number + ": from", "to")));
    if (procedures.contains(1)) {
      header.addAll(List.of("draws: from", "to"));
    }
    Table table =
        new Table(
            Words.percent(sets.level()) + " confidence sets from profile likelihoods", header);
    for (Map.Entry<String, Sets> entry : sets.quantities().entrySet()) {
      Sets quantity = entry.getValue();
      List<Object> cells = new ArrayList<>(List.of(entry.getKey(), quantity.estimate()));
      ends(quantity).forEach(end -> cells.add(new Table.Marked(end.value(), mark(end))));
      for (int end = 0; cells.size() < header.size(); end++) {
        cells.add(end < quantity.drawRange().length ? quantity.drawRange()[end] : Double.NaN);
      }
      table.row(cells);
    }
    return table;
  }

  /** Every set in full precision, with what ended it. */
  private Table numbers() {
    record Row(String name, int procedure, double estimate, Interval set) {}
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<String, Sets> entry : sets.quantities().entrySet()) {
      Sets quantity = entry.getValue();
      quantity
          .procedures()
          .forEach((n, set) -> rows.add(new Row(entry.getKey(), n, quantity.estimate(), set)));
    }
    return Columns.of("quantity", rows, Row::name)
        .and("procedure", Row::procedure)
        .and("estimate", Row::estimate)
        .and("lower", row -> row.set().lower().value())
        .and("upper", row -> row.set().upper().value())
        .and("lower_end", row -> word(row.set().lower()))
        .and("upper_end", row -> word(row.set().upper()))
        .and("cutoff", row -> row.set().cutoff())
        .table("");
  }

  private static Stream<End> ends(Sets quantity) {
    return quantity.procedures().values().stream()
        .flatMap(set -> Stream.of(set.lower(), set.upper()));
  }

  private static Chart chart(String label, Sets quantity) {
    Profile profile = quantity.profile();
    Chart chart =
        Chart.over(label, profile.values()).line("profile", Vectors.times(-1, profile.falls()));
    double deepest = Arrays.stream(profile.falls()).max().orElseThrow();
    for (Map.Entry<Integer, Interval> procedure : quantity.procedures().entrySet()) {
      double cutoff = procedure.getValue().cutoff();
      if (procedure.getKey() > 1 || cutoff <= deepest) {
        double[] level = Arrays.stream(profile.values()).map(value -> -cutoff).toArray();
        chart.dashed("cutoff of procedure " + procedure.getKey(), level);
      }
    }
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
