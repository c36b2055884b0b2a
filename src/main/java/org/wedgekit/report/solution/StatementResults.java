package org.wedgekit.report.solution;

import java.util.List;
import java.util.Map;
import org.wedgekit.error.Location;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;

/** The results of a model file's statements, in order. */
public record StatementResults(List<Entry> entries) implements Result {

  /** One statement, under its own heading. It has no parts if it only prepares another. */
  public record Entry(String name, Location location, List<Result> parts) implements Result {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> document = Json.object("statement", name, "line", location.line());
      document.putAll(Result.of(parts).json());
      return document;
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
  public Map<String, Object> json() {
    return Json.object("statements", entries.stream().map(Entry::json).toList());
  }

  @Override
  public void addTo(Page page) {
    entries.stream().filter(entry -> !entry.parts.isEmpty()).forEach(entry -> entry.addTo(page));
  }
}
