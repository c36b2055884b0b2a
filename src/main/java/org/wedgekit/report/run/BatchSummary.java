package org.wedgekit.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Summary;
import org.wedgekit.estimation.batch.Batch;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

/** How each member of a batch ended. It keeps what it needs of a run, and not the draws. */
public final class BatchSummary implements Result {
  private final Map<String, Map<String, Object>> documents = new ConcurrentHashMap<>();
  private final Map<String, Summary> summaries = new ConcurrentHashMap<>();
  private final Map<String, Map<String, Double>> modes = new ConcurrentHashMap<>();
  private final List<Batch.Entry> members;

  /** Finishes a batch. */
  public BatchSummary(Batch batch, Engine engine, Monitor monitor) {
    members =
        batch.finish(
            engine,
            monitor,
            run -> {
              String name = batch.folder().relativize(run.folder()).toString();
              documents.put(name, new RunSummary(run).json());
              summaries.put(name, run.summary());
              Map<String, Double> mode = new LinkedHashMap<>();
              run.allDraws()
                  .names()
                  .forEach(parameter -> mode.put(parameter, run.mode().point()[mode.size()]));
              modes.put(name, mode);
            });
  }

  public List<Batch.Entry> members() {
    return members;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> results = new LinkedHashMap<>();
    members.forEach(
        member ->
            results.put(
                member.name(),
                member.error() == null
                    ? documents.get(member.name())
                    : Json.object("error", member.error())));
    return Json.object("members", results);
  }

  @Override
  public void addTo(Page page) {
    Table estimates = new Table("The mode in each sample", List.of("member", "parameter", "mode"));
    List<String> names = members.stream().map(Batch.Entry::name).toList();
    for (Batch.Entry member : members) {
      Summary summary = member.error() == null ? summaries.get(member.name()) : null;
      page.text(
          member.name()
              + ": "
              + (summary == null ? "FAILED. " + member.error() : summary.verdict()));
      modes
          .getOrDefault(member.name(), Map.of())
          .forEach((parameter, mode) -> estimates.row(List.of(member.name(), parameter, mode)));
    }
    if (!page.isTerminal()) {
      page.figure(
          "batch-modes",
          Figure.of(
              estimates.title(),
              modes.values().stream()
                  .flatMap(mode -> mode.keySet().stream())
                  .distinct()
                  .map(
                      parameter ->
                          Chart.over(parameter, names)
                              .points(
                                  "mode",
                                  names.stream()
                                      .mapToDouble(
                                          name ->
                                              modes
                                                  .getOrDefault(name, Map.of())
                                                  .getOrDefault(parameter, Double.NaN))
                                      .toArray()))
                  .toList()));
      page.table("batch", estimates);
    }
  }

  @Override
  public List<String> warnings() {
    // Each member has its own in the JSON. Those that all share are about the model.
    return summaries.values().stream()
        .limit(1)
        .flatMap(first -> first.warnings().stream())
        .filter(
            warning ->
                summaries.values().stream()
                    .allMatch(summary -> summary.warnings().contains(warning)))
        .toList();
  }
}
