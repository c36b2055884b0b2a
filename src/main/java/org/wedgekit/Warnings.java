package org.wedgekit;

import java.util.List;

/** Passes warnings to the application's log, so that none goes unseen. */
final class Warnings {
  private Warnings() {}

  static void log(List<String> warnings) {
    System.Logger logger = System.getLogger("org.wedgekit");
    warnings.forEach(warning -> logger.log(System.Logger.Level.WARNING, warning));
  }
}
