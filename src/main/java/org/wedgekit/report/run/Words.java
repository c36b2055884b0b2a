package org.wedgekit.report.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wedgekit.analysis.draws.Band;
import org.wedgekit.analysis.fiscal.Shutdown;
import org.wedgekit.analysis.history.Trace;
import org.wedgekit.data.Sample;
import org.wedgekit.estimation.Run;
import org.wedgekit.estimation.Settings;
import org.wedgekit.report.Columns;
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

  /** The same map, in falling order of a measure of its values. */
  static <V> Map<String, V> largestFirst(Map<String, V> values, ToDoubleFunction<V> size) {
    List<String> names = new ArrayList<>(values.keySet());
    names.sort(Comparator.comparing(values::get, Comparator.comparingDouble(size).reversed()));
    return Json.each(names, values::get);
  }

  static Json json(Band band) {
    return Json.of("median", band.median()).and("lower", band.lower()).and("upper", band.upper());
  }

  static Json json(Trace trace) {
    return Json.of("expected", trace.expected()).and(json(trace.band()));
  }

  /** What a model's periods are called, judging by their labels. */
  static String periods(Sample sample) {
    String label = sample.periods().get(0);
    return label.matches("\\d+Q\\d")
        ? "quarters"
        : label.matches("\\d+M\\d+") ? "months" : "periods";
  }

  /** How a run's draws were made. */
  static String draws(Run run) {
    Settings settings = run.settings();
    return "%s x %s draws by %s, seed %s"
        .formatted(settings.chains(), run.allDraws().length(), settings.sampler(), settings.seed());
  }

  /** A counterfactual's name, with the share of its draws that have no solution. */
  static String titled(Shutdown shutdown, double shareWithoutSolution) {
    return shutdown.label()
        + (shareWithoutSolution == 0 ? "" : " (" + percent(shareWithoutSolution) + " unsolved)");
  }

  /** What a counterfactual left as it was, and how many of its draws have no solution. */
  static List<String> warnings(Shutdown shutdown, int withoutSolution, int draws) {
    List<String> warnings = new ArrayList<>(shutdown.warnings());
    if (withoutSolution > 0) {
      String which = shutdown.names().isEmpty() ? "" : "without " + shutdown.label() + ", ";
      String share = percent((double) withoutSolution / draws);
      String rest =
          withoutSolution == draws ? "There is no band." : "The bands are over the others.";
      warnings.add(
          "%s%s of %s draws (%s) have no unique stable solution. %s"
              .formatted(which, withoutSolution, draws, share, rest));
    }
    return warnings;
  }

  /** Says what a counterfactual set to zero, if it is one. */
  static void describe(Shutdown shutdown, Page page) {
    if (!shutdown.names().isEmpty()) {
      page.text(shutdown.description());
    }
  }

  /** What each of several counterfactuals set to zero. */
  static Table zeroed(List<Shutdown> shutdowns) {
    return Columns.of("without", shutdowns, Shutdown::label)
        .and("set to zero", shut -> String.join(", ", shut.zeroed()))
        .and(
            "shocks silenced",
            shut -> shut.silenced().isEmpty() ? "none" : String.join(", ", shut.silenced()))
        .table("What shutting each channel does");
  }
}
