package org.wedgekit.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * One description of a report, from which its HTML, terminal text, CSV, LaTeX and SVG are made.
 * Blocks appear in the order in which they are added. All text is plain, and is escaped.
 */
public final class Page {
  /** A part of a page. */
  sealed interface Block {}

  /** Starts a section. */
  record Heading(String text) implements Block {}

  /** A paragraph, or a warning. */
  record Prose(String text, boolean warning) implements Block {}

  /** Text that is not to be wrapped. Only a page for a terminal has any. */
  record Line(String text) implements Block {}

  /** A result in large type. */
  record Headline(String label, String value, String note) implements Block {}

  /** A table, which if not shown goes to CSV alone. */
  record Tabular(String name, Table table, boolean shown) implements Block {}

  /** A figure. */
  record Plot(String name, Figure figure) implements Block {}

  private final String title;
  private final String subtitle;
  private final List<Block> blocks = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** A page of which only {@link #terminal} is wanted. */
  public static Page forTerminal() {
    return new Page("", "");
  }

  /** Whether its figures and headings will never be seen. */
  public boolean isTerminal() {
    return title.isEmpty();
  }

  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Starts a section, which the table of contents lists. */
  public Page section(String heading) {
    return add(new Heading(heading));
  }

  public Page text(String paragraph) {
    return add(new Prose(paragraph, false));
  }

  /** Text that a terminal prints as it is, such as a path or a command. */
  public Page line(String text) {
    return isTerminal() ? add(new Line(text)) : text(text);
  }

  public Page warning(String paragraph) {
    return add(new Prose(paragraph, true));
  }

  /** A result in large type. Consecutive ones stand side by side. */
  public Page headline(String label, String value, String note) {
    return add(new Headline(label, value, note));
  }

  /** Adds a table. Its files are named {@code name.csv} and {@code name.tex}. */
  public Page table(String name, Table table) {
    return add(new Tabular(fileName(name), table, true));
  }

  /** Adds a table that is too long to read, and goes only to {@code name.csv}. */
  public Page data(String name, Table table) {
    return add(new Tabular(fileName(name), table, false));
  }

  /** Adds a figure, if it has a chart. Its files are {@code name.svg} and {@code name.csv}. */
  public Page figure(String name, Figure figure) {
    return figure.charts().isEmpty() ? this : add(new Plot(fileName(name), figure));
  }

  /** The paragraphs and tables, each to be printed on lines of its own. */
  public List<String> terminal() {
    List<String> parts = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Prose prose) {
        String text = (prose.warning() ? "WARNING: " : "") + prose.text();
        parts.add(text.replaceAll("(?=.{101})(.{1,100}) ", "$1\n") + "\n");
      } else if (block instanceof Line line) {
        parts.add(line.text());
      } else if (block instanceof Tabular tabular && tabular.shown()) {
        parts.add(tabular.table().toString());
      }
    }
    return parts;
  }

  /** Writes one file that opens offline. */
  public void writeHtml(Path file) {
    write(file, Html.of(title, subtitle, blocks));
  }

  /** Writes each table, and the numbers behind each figure, in full precision. */
  public void writeCsv(Path folder) {
    for (Block block : blocks) {
      if (block instanceof Tabular tabular) {
        write(folder.resolve(tabular.name() + ".csv"), TableFormats.csv(tabular.table()));
      } else if (block instanceof Plot plot) {
        write(folder.resolve(plot.name() + ".csv"), TableFormats.csv(plot.figure().numbers()));
      }
    }
  }

  public void writeLatex(Path folder) {
    for (Block block : blocks) {
      if (block instanceof Tabular tabular && tabular.shown()) {
        String text = TableFormats.latex(tabular.name(), tabular.table());
        write(folder.resolve(tabular.name() + ".tex"), text);
      }
    }
  }

  public void writeSvg(Path folder) {
    for (Block block : blocks) {
      if (block instanceof Plot plot) {
        write(folder.resolve(plot.name() + ".svg"), Svg.of(plot.figure()));
      }
    }
  }

  private Page add(Block block) {
    blocks.add(block);
    return this;
  }

  /** A name that is safe, and distinct even where file names ignore case. */
  private String fileName(String wanted) {
    String safe = wanted.replaceAll("[^A-Za-z0-9_]+", "-");
    String name = safe;
    for (int copy = 2; !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = safe + "-" + copy;
    }
    return name;
  }

  private static void write(Path file, String text) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new InputException(
          new Location(file.toString(), 0),
          "cannot be written (" + e.getMessage() + "). Choose a place that you can write to.",
          e);
    }
  }
}
