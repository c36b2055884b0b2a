package org.wedgekit.analysis.draws;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wedgekit.sampling.Processors;

/** Spreads independent pieces of work over the processors. */
public final class Parallel {
  private Parallel() {}

  /** The results for 0 to {@code count - 1}, in order. Each thread has a workspace of its own. */
  public static <W, R> List<R> map(
      int count, Supplier<W> workspaces, BiFunction<W, Integer, R> work) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(count, Processors.count()))
        .parallel()
        .forEach(
            thread -> {
              try {
                W workspace = workspaces.get();
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                  results.set(i, work.apply(workspace, i));
                }
              } finally {
                next.set(count); // After a failure the other threads stop too.
              }
            });
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** The result for each item, in order. */
  public static <W, T, R> List<R> map(
      List<T> items, Supplier<W> workspaces, BiFunction<W, T, R> work) {
    return map(items.size(), workspaces, (workspace, i) -> work.apply(workspace, items.get(i)));
  }
}
