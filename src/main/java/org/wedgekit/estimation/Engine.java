package org.wedgekit.estimation;

import org.wedgekit.sampling.LocalWorkers;
import org.wedgekit.sampling.Workers;

/** Where estimations do their work. */
public interface Engine extends AutoCloseable {
  /** Workers for one problem. Several problems may have theirs at once. */
  Workers workers(Problem problem);

  /** How many tasks can run at once. */
  int capacity();

  @Override
  default void close() {}

  /** Threads of this process. */
  static Engine local(int threads) {
    return new Engine() {
      @Override
      public Workers workers(Problem problem) {
        return new LocalWorkers(problem.posterior(), threads);
      }

      @Override
      public int capacity() {
        return threads;
      }
    };
  }
}
