package org.wedgekit;

import java.util.List;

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
}
