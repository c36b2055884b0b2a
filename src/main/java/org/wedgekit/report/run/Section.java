package org.wedgekit.report.run;

import java.util.List;
import java.util.Map;
import org.wedgekit.report.Page;

/** The result of an analysis, as its command prints it and as a report shows it. */
public interface Section {
  /** The JSON document, whose keys are promised. */
  Map<String, Object> document();

  /** Adds the prose, tables and figures, without a heading and without the warnings. */
  void addTo(Page page);

  /** What the reader must know before using the numbers. */
  default List<String> warnings() {
    return List.of();
  }
}
