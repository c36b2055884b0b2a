package org.wedgekit.report;

import java.nio.file.Path;
import java.util.List;

/** The result of a command whose work is files: it says what was written. */
public record Written(Json json, List<String> lines) implements Result {
  /** The files of a new project, and what to do next. */
  public static Written project(List<String> files, Path model) {
    return new Written(
        Json.of("files", files),
        List.of(
            "Wrote " + String.join(", ", files) + ".", "Next: wedge estimate \"" + model + "\""));
  }

  @Override
  public void addTo(Page page) {
    lines.forEach(page::line);
  }
}
