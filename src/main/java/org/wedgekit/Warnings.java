package org.wedgekit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wedgekit.execution.Listener;

/** Passes warnings to the application's log, so that none goes unseen. */
final class Warnings {
  private static final System.Logger LOGGER = System.getLogger("org.wedgekit");

  private Warnings() {}

  static void log(List<String> warnings) {
    warnings.forEach(warning -> LOGGER.log(System.Logger.Level.WARNING, warning));
  }

  /** Logs how a result was computed. */
  static void note(String text) {
    LOGGER.log(System.Logger.Level.INFO, text);
  }

  /** A listener that logs each warning once. */
  static Listener listener() {
    Set<String> given = new HashSet<>();
    return warning -> log(given.add(warning) ? List.of(warning) : List.of());
  }
}
