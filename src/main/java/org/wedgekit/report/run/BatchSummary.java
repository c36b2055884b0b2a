package org.wedgekit.report.run;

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
  private final Map<String, Json> documents = new ConcurrentHashMap<>();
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
              modes.put(name, Json.named(run.allDraws().names(), run.mode().point()));
            });
  }

  public List<Batch.Entry> members() {
    return members;
  }

  @Override
  public Json json() {
    Json results = new Json();
    for (Batch.Entry member : members) {
      String error = member.error();
      results.put(
          member.name(), error == null ? documents.get(member.name()) : Json.of("error", error));
    }
    return Json.of("members", results);
  }

  @Override
  public void addTo(Page page) {
    Table estimates = new Table("The mode in each sample", "member", "parameter", "mode");

    for (Batch.Entry member : members) {
      Summary summary = member.error() == null ? summaries.get(member.name()) : null;
      page.text(
          member.name()
              + ": "
              + (summary == null ? "FAILED. " + member.error() : summary.verdict()));
      modeOf(member).forEach((parameter, mode) -> estimates.rowOf(member.name(), parameter, mode));
    }
    if (!page.isTerminal()) {
      List<Chart> charts =
          modes.values().stream()
              .flatMap(mode -> mode.keySet().stream())
              .distinct()
              .map(this::chart)
              .toList();
      page.figure("batch-modes", Figure.of(estimates.title(), charts)).table("batch", estimates);
    }
  }

  private Map<String, Double> modeOf(Batch.Entry member) {
    return modes.getOrDefault(member.name(), Map.of());
  }

  private Chart chart(String parameter) {
    double[] values =
        members.stream()
            .mapToDouble(member -> modeOf(member).getOrDefault(parameter, Double.NaN))
            .toArray();
    return Chart.over(parameter, members.stream().map(Batch.Entry::name).toList())
        .points("mode", values);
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
