package org.wedgekit.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wedgekit.cli.shared.Output;
import org.wedgekit.cli.shared.PageFiles;
import org.wedgekit.cli.shared.Progress;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Run;
import org.wedgekit.report.Page;
import org.wedgekit.report.run.RunReport;
import org.wedgekit.report.run.Section;
import org.wedgekit.report.run.SlowResults;
import picocli.CommandLine.Mixin;

/** Prints an analysis and writes the files that were asked for. */
final class Results {
  @Mixin private Output output;
  @Mixin private PageFiles files;

  private final List<String> warnings = new ArrayList<>();

  /** Says something on standard error now, and at the top of any page later. */
  void warn(String warning) {
    warnings.add(warning);
    output.warn(warning);
  }

  /** Opens a run, with a warning if it has not converged. */
  Run open(Path folder) {
    Run run = Run.open(folder);
    if (!run.summary().converged()) {
      warn(folder + ": " + run.summary().verdict());
    }
    return run;
  }

  Progress progress() {
    return new Progress(output.err());
  }

  void show(String title, Object subject, Section section) {
    section.warnings().forEach(this::warn);
    output.print(section::document, () -> filled(new Page(title, ""), section).terminal());
    files.write(
        () -> {
          Page page = new Page(title, subject.toString());
          warnings.forEach(page::warning);
          return filled(page, section);
        });
  }

  /** Keeps a slow result in a run's folder and renews the report. It has been shown already. */
  void keep(Run run, Consumer<SlowResults> keeper) {
    try {
      keeper.accept(new SlowResults(run));
      output.err().println("Added to " + RunReport.write(run));
    } catch (InputException e) {
      output.warn("the report was not renewed: " + e.getMessage());
    }
  }

  private static Page filled(Page page, Section section) {
    section.addTo(page);
    return page;
  }
}
