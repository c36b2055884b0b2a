package org.wedgekit.report.solution;

import java.util.List;
import org.wedgekit.error.Location;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** The results of a model file's statements, in order. */
public record StatementResults(List<Entry> entries) implements Result {

  /** One statement, under its own heading. It has no parts if it only prepares another. */
  public record Entry(String name, Location location, List<Result> parts) implements Result {
    @Override
    public Json json() {
      return Json.of("statement", name).and("line", location.line()).and(Result.of(parts).json());
    }

    @Override
    public void addTo(Page page) {
      String heading = name + " at " + location;
      Result.of(parts)
          .addTo(page.isTerminal() ? page.text("== " + heading + " ==") : page.section(heading));
    }

    @Override
    public List<String> warnings() {
      return Result.of(parts).warnings();
    }
  }

  @Override
  public Json json() {
    return Json.of("statements", entries.stream().map(Entry::json).toList());
  }

  @Override
  public void addTo(Page page) {
    entries.stream().filter(entry -> !entry.parts.isEmpty()).forEach(entry -> entry.addTo(page));
  }
}
