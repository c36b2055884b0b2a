package org.wedgekit.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An answer in all of its forms: as a command prints it, and as a report shows it. */
public interface Result {
  /** The entries of its JSON object, whose keys are promised. */
  Json json();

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
      public Json json() {
        Json all = new Json();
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

  /** A result without warnings, from its two forms. */
  static Result of(Supplier<Json> json, Consumer<Page> writer) {
    return new Result() {
      @Override
      public Json json() {
        return json.get();
      }

      @Override
      public void addTo(Page page) {
        writer.accept(page);
      }
    };
  }

  /** A result that is in the JSON alone. */
  static Result unprinted(Result result) {
    return of(result::json, page -> {});
  }
}
