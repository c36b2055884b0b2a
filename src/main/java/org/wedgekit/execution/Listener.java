package org.wedgekit.execution;

import java.util.function.Function;
import org.wedgekit.estimation.Monitor;

/** Hears what the user should know while a model file is carried out. */
public interface Listener {
  /** Something to know before relying on a result. */
  void warn(String warning);

  /** What is being done. */
  default void note(String text) {}

  /** Does some long work, and may show how it gets on. */
  default <T> T watch(Function<Monitor, T> work) {
    return work.apply(Monitor.SILENT);
  }
}
