package org.wedgekit.sampling;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/** How many threads a computation may use. */
public final class Processors {
  private Processors() {}

  /** One for each processor, unless this is work that {@link #limit} has been given. */
  public static int count() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool == null || pool.equals(ForkJoinPool.commonPool())
        ? Runtime.getRuntime().availableProcessors()
        : pool.getParallelism();
  }

  /** Does some work with so many threads. Its parallel streams keep to them too. */
  public static <T> T limit(int threads, Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    } finally {
      pool.shutdown();
    }
  }
}
