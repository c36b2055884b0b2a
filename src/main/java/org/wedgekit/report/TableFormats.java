package org.wedgekit.report;

import java.util.List;
import java.util.stream.Collectors;
import org.wedgekit.data.Csv;

/** A table as CSV for programs and as LaTeX for a paper. */
final class TableFormats {
  private static final int ROWS_ON_A_PAGE = 40;
  private static final int COLUMNS_AT_FULL_SIZE = 7;

  private TableFormats() {}

  static String csv(Table table) {
    return Csv.text(
        table.header(),
        table.rows().stream().map(row -> row.stream().map(TableFormats::unrounded).toList()));
  }

  private static Object unrounded(Object cell) {
    if (cell instanceof Table.Rounded rounded) {
      return rounded.value();
    }
    return cell instanceof Table.Marked marked ? marked.value() : cell;
  }

  /** A float for {@code \input}, or a {@code longtable} if it would not fit on a page. */
  static String latex(String name, Table table) {
    String columns = "{l" + "r".repeat(table.header().size() - 1) + "}\n";
    String caption = "\\caption{" + escape(table.title()) + "}\\label{tab:" + name + "}";
    String head = "\\toprule\n" + latexRow(table.header()) + "\\midrule\n";
    String body =
        table.rows().stream().map(TableFormats::latexRow).collect(Collectors.joining())
            + "\\bottomrule\n";
    if (table.rows().size() > ROWS_ON_A_PAGE) {
      return "% Needs \\usepackage{booktabs,longtable}\n{\\small\n\\begin{longtable}"
          + (columns + caption + "\\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n")
          + (body + "\\end{longtable}}\n");
    }
    String tabular = "\\begin{tabular}" + columns + head + body + "\\end{tabular}";
    boolean wide = table.header().size() > COLUMNS_AT_FULL_SIZE;
    return "% Needs \\usepackage{booktabs,graphicx}\n\\begin{table}[htbp]\n\\centering\n"
        + (caption + "\n" + (wide ? "\\resizebox{\\linewidth}{!}{" + tabular + "}" : tabular))
        + "\n\\end{table}\n";
  }

  private static String latexRow(List<?> cells) {
    // The empty group keeps a leading bracket or star from being read as an argument.
    String row = cells.stream().map(TableFormats::latexCell).collect(Collectors.joining(" & "));
    return (row.startsWith("[") || row.startsWith("*") ? "{}" : "") + row + " \\\\\n";
  }

  private static String latexCell(Object cell) {
    if (cell instanceof Table.Marked marked) {
      return latexCell(marked.value())
          + (marked.mark().isEmpty() ? "" : "\\rlap{$^{" + marked.mark() + "}$}");
    }
    String text = Table.format(cell);
    if (cell instanceof Double number && !number.isNaN()) {
      String digits = text.replaceFirst("e\\+?(-?)0*(\\d+)", "\\\\times10^{$1$2}");
      return "$" + digits.replace("Infinity", "\\infty") + "$";
    }
    return escape(text).replaceAll("(^| )-(?=\\d)", "$1\\$-\\$");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<', '>', '|' -> "$" + c + "$";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
