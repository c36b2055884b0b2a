package org.wedgekit.report.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.data.Sample;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Table;

/** Numbers and names as the sections write them. */
final class Words {
  static final String BAND = "90% band";

  private Words() {}

  /** Two decimals, or one significant digit for a small number. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    if (Math.abs(value) < 1e-4 || Math.abs(value) >= 0.01) {
      return String.format(Locale.ROOT, "%.2f", Math.abs(value) < 1e-4 ? 0 : value);
    }
    return new BigDecimal(value, new MathContext(1)).toPlainString();
  }

  static String range(Band band, int period) {
    return Double.isNaN(band.lower()[period])
        ? "-"
        : number(band.lower()[period]) + " to " + number(band.upper()[period]);
  }

  /** A share in percent, which is 0% or 100% only if it is exactly so. */
  static String percent(double share) {
    double rounded = Math.round(1000 * share) / 10.0;
    boolean blurred = (rounded == 0 && share > 0) || (rounded == 100 && share < 1);
    String digits = BigDecimal.valueOf(rounded).stripTrailingZeros().toPlainString();
    return blurred ? (share < 0.5 ? "<0.1%" : ">99.9%") : digits + "%";
  }

  /** A warning as a sentence. One that starts with a name keeps its spelling. */
  static String sentence(String text) {
    boolean article = text.matches("(?s)(the|a|no|these|this|procedures|without|there|some) .*");
    String start = article ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    return start.endsWith(".") ? start : start + ".";
  }

  static List<String> header(String first, Collection<String> others) {
    return Stream.concat(Stream.of(first), others.stream()).toList();
  }

  /** The map with a function of each value, in the same order. */
  static <V> Map<String, Object> each(Map<String, V> values, Function<V, Object> function) {
    Map<String, Object> mapped = new LinkedHashMap<>();
    values.forEach((name, value) -> mapped.put(name, function.apply(value)));
    return mapped;
  }

  static Map<String, Object> json(Band band) {
    return Json.object("median", band.median(), "lower", band.lower(), "upper", band.upper());
  }

  static Map<String, Object> json(Trace trace) {
    Map<String, Object> document = Json.object("expected", trace.expected());
    document.putAll(json(trace.band()));
    return document;
  }

  /** What a model's periods are called, judging by their labels. */
  static String periods(Sample sample) {
    String label = sample.periods().get(0);
    return label.matches("\\d+Q\\d")
        ? "quarters"
        : label.matches("\\d+M\\d+") ? "months" : "periods";
  }

  /** A counterfactual's name, with the share of its draws that have no solution. */
  static String titled(Shutdown shutdown, double shareWithoutSolution) {
    return shutdown.label()
        + (shareWithoutSolution == 0 ? "" : " (" + percent(shareWithoutSolution) + " unsolved)");
  }

  /** What a counterfactual left as it was, and how many of its draws have no solution. */
  static List<String> warnings(Shutdown shutdown, int withoutSolution, int draws) {
    return Stream.concat(
            shutdown.warnings().stream(), unsolved(shutdown, withoutSolution, draws).stream())
        .toList();
  }

  /** Says what a counterfactual set to zero, if it is one. */
  static void describe(Shutdown shutdown, Page page) {
    if (!shutdown.names().isEmpty()) {
      page.text(shutdown.description());
    }
  }

  /** What each of several counterfactuals set to zero. */
  static Table zeroed(List<Shutdown> shutdowns) {
    Table table =
        new Table(
            "What shutting each channel does",
            List.of("without", "set to zero", "shocks silenced"));
    for (Shutdown shut : shutdowns) {
      table.row(
          List.of(
              shut.label(),
              String.join(", ", shut.zeroed()),
              shut.silenced().isEmpty() ? "none" : String.join(", ", shut.silenced())));
    }
    return table;
  }

  private static List<String> unsolved(Shutdown shutdown, int withoutSolution, int draws) {
    if (withoutSolution == 0) {
      return List.of();
    }
    String which = shutdown.names().isEmpty() ? "" : "without " + shutdown.label() + ", ";
    String rest = withoutSolution == draws ? "There is no band." : "The bands are over the others.";
    return List.of(
        which
            + withoutSolution
            + " of "
            + draws
            + " draws ("
            + percent((double) withoutSolution / draws)
            + ") have no unique stable solution. "
            + rest);
  }
}
