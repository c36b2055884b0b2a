package org.wedgekit.cli.shared;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Run;
import org.wedgekit.execution.Listener;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Written;
import org.wedgekit.report.run.RunReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The one printer: it writes a command's result and warnings in the forms that were asked for. */
public final class Results implements Listener {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print one JSON document instead of tables.")
  private boolean json;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a page that opens offline.")
  private @Nullable Path html;

  @Option(
      names = "--csv",
      paramLabel = "DIR",
      description = "Write each table, and the numbers of each figure, as CSV.")
  private @Nullable Path csv;

  @Option(names = "--latex", paramLabel = "DIR", description = "Write each table as LaTeX.")
  private @Nullable Path latex;

  @Option(names = "--svg", paramLabel = "DIR", description = "Write each figure as SVG.")
  private @Nullable Path svg;

  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean inParts;

  /** Says something once: on standard error now, and in the JSON and any page later. */
  @Override
  public void warn(String warning) {
    if (warnings.add(warning)) {
      note("warning: " + warning);
    }
  }

  /** Says on standard error what the command is doing. */
  @Override
  public void note(String text) {
    print(command.commandLine().getErr(), List.of(text));
  }

  @Override
  public <T> T watch(Function<Monitor, T> work) {
    try (Progress progress = new Progress(command.commandLine().getErr())) {
      return work.apply(progress);
    }
  }

  /** Prints a result and writes its files. The title and the subject head its page. */
  public void show(String title, Object subject, Result result) {
    result.warnings().forEach(this::warn);
    print(result, inParts);
    if (html != null || csv != null || latex != null || svg != null) {
      write(page(title, subject, result), html);
    }
  }

  /** As {@link #show}, for a command that always leaves its page in a file. */
  public void showAndSave(String title, Object subject, Result result, Path file) {
    result.warnings().forEach(this::warn);
    page(title, subject, result).writeHtml(file);
    show(title, subject, result);
  }

  /** Prints the tables of a result's parts as they come. The whole is then shown without them. */
  public Consumer<Result> inParts() {
    inParts = true;
    return part -> print(command.commandLine().getOut(), json ? List.of() : text(part));
  }

  /** Writes a run's report as the files that were asked for, or else in its folder. */
  public void showReport(Run run) {
    Path file = Objects.requireNonNullElse(html, RunReport.fileOf(run));
    RunReport.write(run, this::warn, page -> write(page, file));
    print(
        new Written(
            Json.of("report", file.toString()).and("converged", run.summary().converged()),
            List.of("Wrote " + file)),
        false);
  }

  private void print(Result result, boolean printedAlready) {
    if (json) {
      Json document = new Json().and(result.json());
      document.putIfAbsent("warnings", warnings);
      print(command.commandLine().getOut(), List.of(Json.write(document)));
    } else if (!printedAlready) {
      print(command.commandLine().getOut(), text(result));
    }
  }

  private static void print(PrintWriter stream, List<String> lines) {
    lines.forEach(stream::println);
    stream.flush();
  }

  private static List<String> text(Result result) {
    Page page = Page.forTerminal();
    result.addTo(page);
    return page.terminal();
  }

  private Page page(String title, Object subject, Result result) {
    Page page = new Page(title, subject.toString());
    warnings.forEach(page::warning);
    result.addTo(page);
    return page;
  }

  private void write(Page page, @Nullable Path file) {
    Optional.ofNullable(file).ifPresent(page::writeHtml);
    Optional.ofNullable(csv).ifPresent(page::writeCsv);
    Optional.ofNullable(latex).ifPresent(page::writeLatex);
    Optional.ofNullable(svg).ifPresent(page::writeSvg);
  }
}
