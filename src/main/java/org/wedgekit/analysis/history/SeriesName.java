package org.wedgekit.analysis.history;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wedgekit.error.Names;
import org.wedgekit.model.Model;

/**
 * A name that a user gives for a path. Where an observed series and a variable share it, it means
 * the series, and {@code variables.NAME} means the variable.
 */
public record SeriesName(String name, boolean observed) {
  private static final String VARIABLE = "variables.";
  private static final String OBSERVED = "observables.";

  /** What a text means, given the names of the observed series. */
  public static SeriesName of(String text, Model model, List<String> series) {
    if (series.contains(text)) {
      return new SeriesName(text, true);
    }
    if (text.startsWith(OBSERVED)) {
      return new SeriesName(
          series.get(Names.indexOf("observed series", text.substring(OBSERVED.length()), series)),
          true);
    }
    boolean marked = text.startsWith(VARIABLE);
    String name = marked ? text.substring(VARIABLE.length()) : text;
    Names.indexOf(
        "variable",
        name,
        Stream.concat(model.reportedVariables().stream(), series.stream().filter(each -> !marked))
            .distinct()
            .toList());
    return new SeriesName(name, false);
  }

  /** The shortest text that means it. */
  public String text(List<String> series) {
    return !observed && series.contains(name) ? VARIABLE + name : name;
  }

  /** The entry that it means, among some for the variables and some for the series. */
  public <V> V in(Map<String, V> variables, Map<String, V> observables) {
    return Objects.requireNonNull((observed ? observables : variables).get(name));
  }
}
