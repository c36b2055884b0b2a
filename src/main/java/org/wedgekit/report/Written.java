package org.wedgekit.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The result of a command whose work is files: it says what was written. */
public record Written(Map<String, Object> json, List<String> lines) implements Result {
  /** The files of a new project, and what to do next. */
  public static Written project(List<String> files, Path model) {
    return new Written(
        Json.object("files", files),
        List.of(
            "Wrote " + String.join(", ", files) + ".", "Next: wedge estimate \"" + model + "\""));
  }

  @Override
  public void addTo(Page page) {
    lines.forEach(page::line);
  }
}
