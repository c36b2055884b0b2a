package org.wedgekit.sampling;

import java.io.Serializable;
import java.util.List;

/** Whatever runs tasks on one target: local threads, or a cluster. */
public interface Workers extends AutoCloseable {
  /** The results, in the tasks' order. A task's exception is thrown from here. */
  <R extends Serializable> List<R> run(List<? extends Task<R>> tasks);

  /** How many tasks run at once. */
  int parallelism();

  @Override
  void close();
}
