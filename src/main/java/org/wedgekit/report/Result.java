package org.wedgekit.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An answer in all of its forms: as a command prints it, and as a report shows it. */
public interface Result {
  /** The entries of its JSON object, whose keys are promised. */
  Map<String, Object> json();

  /** Adds the prose, tables and figures, without a title and without the warnings. */
  void addTo(Page page);

  /** What the reader must know before using the numbers. */
  default List<String> warnings() {
    return List.of();
  }

  /** Several results as one, in order. */
  static Result of(List<? extends Result> parts) {
    return new Result() {
      @Override
      public Map<String, Object> json() {
        Map<String, Object> all = new LinkedHashMap<>();
        parts.forEach(part -> all.putAll(part.json()));
        return all;
      }

      @Override
      public void addTo(Page page) {
        parts.forEach(part -> part.addTo(page));
      }

      @Override
      public List<String> warnings() {
        return parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList();
      }
    };
  }

  /** A result that is in the JSON alone. */
  static Result unprinted(Result result) {
    return new Result() {
      @Override
      public Map<String, Object> json() {
        return result.json();
      }

      @Override
      public void addTo(Page page) {}
    };
  }
}
