package org.wedgekit.report.solution;

import java.util.Map;
import org.wedgekit.report.Page;

/** One result, in both of its forms. */
public interface Section {
  /** The entries that it adds to a JSON object. */
  Map<String, Object> json();

  void addTo(Page page);

  /** A result that is in the JSON alone. */
  static Section unprinted(Section section) {
    return new Section() {
      @Override
      public Map<String, Object> json() {
        return section.json();
      }

      @Override
      public void addTo(Page page) {}
    };
  }
}
