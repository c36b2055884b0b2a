package org.wedgekit.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.sampling.Task;
import org.wedgekit.sampling.Workers;
import org.wedgekit.sampling.Workspace;

/**
 * Runs each round of tasks as one Spark job. The problem travels once to each executor. Spark runs
 * a lost task again elsewhere, and since tasks are pure that changes nothing.
 */
final class SparkWorkers implements Workers {
  private final JavaSparkContext spark;
  private final Broadcast<Host> host;

  SparkWorkers(JavaSparkContext spark, SavedProblem problem) {
    this.spark = spark;
    this.host = spark.broadcast(new Host(problem));
  }

  @Override
  public <R extends Serializable> List<R> run(List<? extends Task<R>> tasks) {
    if (tasks.isEmpty()) {
      return List.of();
    }
    List<Outcome<R>> outcomes;
    try {
      outcomes = submit(spark, host, new ArrayList<>(tasks));
    } catch (SparkException e) {
      throw Cluster.failure(spark.master(), firstLine(e));
    }
    return outcomes.stream().map(Outcome::get).toList();
  }

  @Override
  public int parallelism() {
    return spark.defaultParallelism();
  }

  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      host.destroy();
    }
  }

  static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  /** Scala throws the exception without declaring it. */
  private static <R extends Serializable> List<Outcome<R>> submit(
      JavaSparkContext spark, Broadcast<Host> host, List<Task<R>> tasks) throws SparkException {
    return spark.parallelize(tasks, tasks.size()).map(task -> host.value().run(task)).collect();
  }

  /** A task's result, or the exception that ended it, which Spark would retry and then hide. */
  private record Outcome<R extends Serializable>(
      @Nullable R result, @Nullable RuntimeException failure) implements Serializable {
    R get() {
      if (failure != null) {
        throw failure;
      }
      return Objects.requireNonNull(result);
    }
  }

  /** The problem in one executor, with the workspaces that its tasks are not using just now. */
  private static final class Host implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SavedProblem saved;
    private final ConcurrentLinkedQueue<Workspace> idle = new ConcurrentLinkedQueue<>();

    Host(SavedProblem saved) {
      this.saved = saved;
    }

    <R extends Serializable> Outcome<R> run(Task<R> task) {
      try {
        Workspace workspace =
            Objects.requireNonNullElseGet(
                idle.poll(), () -> Workspace.of(saved.restore().posterior()));
        R result = task.run(workspace);
        idle.add(workspace);
        return new Outcome<>(result, null);
      } catch (RuntimeException e) {
        return new Outcome<>(null, e);
      }
    }

    /** Spark may spill a broadcast value to disk, and workspaces cannot go with it. */
    private Object writeReplace() {
      return new Host(saved);
    }
  }
}
