package org.wedgekit.cli.shared;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wedgekit.report.Page;
import picocli.CommandLine.Option;

/** The options that write a command's page to files. */
public final class PageFiles {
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

  public Optional<Path> html() {
    return Optional.ofNullable(html);
  }

  /** Writes the files that were asked for. The page is made only if there is one. */
  public void write(Supplier<Page> source) {
    if (html == null && csv == null && latex == null && svg == null) {
      return;
    }
    Page page = source.get();
    Optional.ofNullable(html).ifPresent(page::writeHtml);
    Optional.ofNullable(csv).ifPresent(page::writeCsv);
    Optional.ofNullable(latex).ifPresent(page::writeLatex);
    Optional.ofNullable(svg).ifPresent(page::writeSvg);
  }
}
