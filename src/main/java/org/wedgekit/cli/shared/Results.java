package org.wedgekit.cli.shared;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Run;
import org.wedgekit.execution.Listener;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.run.RunReport;
import org.wedgekit.report.run.SlowResults;
import org.wedgekit.solution.steady.Continuum;
import picocli.CommandLine.Mixin;

/** The one printer: it writes a command's result and warnings in the forms that were asked for. */
public final class Results implements Listener {
  @Mixin private Output output;

  @Mixin private PageFiles files;

  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean inParts;

  /** Says something once: on standard error now, and in the JSON and any page later. */
  @Override
  public void warn(String warning) {
    if (warnings.add(warning)) {
      output.warn(warning);
    }
  }

  /** Opens a run, with the warnings about its model, and one if it has not converged. */
  public Run open(Path folder) {
    Run run = Run.open(folder);
    run.warnings().forEach(this::warn);
    Continuum.warnings(run.problem().posterior().modelAt(run.mode().point())).forEach(this::warn);
    if (!run.summary().converged()) {
      warn(folder + ": " + run.summary().verdict());
    }
    return run;
  }

  /** Says on standard error what the command is doing. */
  @Override
  public void note(String text) {
    PrintWriter err = output.err();
    err.println(text);
    err.flush();
  }

  @Override
  public <T> T watch(Function<Monitor, T> work) {
    try (Progress progress = progress()) {
      return work.apply(progress);
    }
  }

  /** Prints the tables of a result's parts as they come. The whole is then shown without them. */
  public Consumer<Result> inParts() {
    inParts = true;
    return part -> output.printText(() -> filled(Page.forTerminal(), part).terminal());
  }

  /**
   * Writes a run's report as the files that were asked for, or else in its folder, and says where.
   */
  public void showReport(Run run) {
    Path file = files.html().orElse(RunReport.fileOf(run));
    RunReport.write(
        run,
        this::warn,
        page -> {
          files.write(() -> page);
          if (files.html().isEmpty()) {
            page.writeHtml(file);
          }
        });
    output.print(
        () ->
            Json.object(
                "report",
                file.toString(),
                "converged",
                run.summary().converged(),
                "warnings",
                warnings),
        () -> List.of("Wrote " + file));
  }

  public Progress progress() {
    return new Progress(output.err());
  }

  /** Prints a result and writes its files. The title and the subject head its page. */
  public void show(String title, Object subject, Result result) {
    result.warnings().forEach(this::warn);
    output.print(
        () -> json(result),
        () -> inParts ? List.of() : filled(Page.forTerminal(), result).terminal());
    files.write(() -> page(title, subject, result));
  }

  /** As {@link #show}, for a command that always leaves its page in a file. */
  public void showAndSave(String title, Object subject, Result result, Path file) {
    result.warnings().forEach(this::warn);
    page(title, subject, result).writeHtml(file);
    show(title, subject, result);
  }

  private Page page(String title, Object subject, Result result) {
    Page page = new Page(title, subject.toString());
    warnings.forEach(page::warning);
    return filled(page, result);
  }

  private Map<String, Object> json(Result result) {
    Map<String, Object> document = new LinkedHashMap<>(result.json());
    document.putIfAbsent("warnings", warnings);
    return document;
  }

  /** Keeps a slow result in a run's folder and renews the report. It has been shown already. */
  public void keep(Run run, Consumer<SlowResults> keeper) {
    try {
      keeper.accept(new SlowResults(run));
      note("Added to " + RunReport.write(run, this::warn));
    } catch (InputException e) {
      warn("the report was not renewed: " + e.getMessage());
    }
  }

  private static Page filled(Page page, Result result) {
    result.addTo(page);
    return page;
  }
}
