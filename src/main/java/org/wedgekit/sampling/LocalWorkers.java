package org.wedgekit.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs tasks on threads of this process, each with a workspace of its own. */
public final class LocalWorkers implements Workers {
  private final Target target;
  private final int threads;
  private final ExecutorService pool;
  private final Map<Thread, Workspace> workspaces = new ConcurrentHashMap<>();

  public LocalWorkers(Target target, int threads) {
    this.target = target;
    this.threads = threads;
    this.pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "wedge-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public <R extends Serializable> List<R> run(List<? extends Task<R>> tasks) {
    List<Future<R>> futures = new ArrayList<>();
    for (Task<R> task : tasks) {
      futures.add(pool.submit(() -> task.run(workspace())));
    }
    try {
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the estimation was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } finally {
      futures.forEach(future -> future.cancel(false));
    }
  }

  private Workspace workspace() {
    return workspaces.computeIfAbsent(Thread.currentThread(), thread -> Workspace.of(target));
  }

  @Override
  public int parallelism() {
    return threads;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
