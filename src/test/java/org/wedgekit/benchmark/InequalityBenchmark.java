package org.wedgekit.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.wedgekit.economy.inequality.expansion.Economy;
import org.wedgekit.economy.inequality.expansion.Expander;
import org.wedgekit.economy.inequality.expansion.Point;
import org.wedgekit.economy.inequality.huggett.GlobalSolution;
import org.wedgekit.economy.inequality.huggett.Huggett;

/**
 * The processor time of one second-order expansion of the Huggett economy, against the number of
 * points and against the global solution. Time is summed over all of the program's threads.
 */
public final class InequalityBenchmark {
  private InequalityBenchmark() {}

  public static void main(String[] arguments) {
    GlobalSolution global = new GlobalSolution(0.25);
    double peer = seconds(() -> new GlobalSolution(0.25), 1);
    System.out.printf(Locale.ROOT, "global solution: %.3f s%n", peer);
    Huggett calm = global.huggett();
    for (Huggett huggett : List.of(calm, new Huggett(calm.discount(), calm.wageSd(), 0.03, 0.8))) {
      Economy economy = huggett.economy();
      for (int copies : new int[] {1, 4, 16}) {
        List<Point> points = new ArrayList<>();
        for (Point point : global.distribution()) {
          points.addAll(
              Collections.nCopies(copies, Point.of(0, point.weight() / copies, point.state())));
        }
        Runnable expand =
            () ->
                new Expander(economy)
                    .around(points)
                    .period(new double[] {huggett.productivitySd()}, 2);
        double time = seconds(expand, copies == 1 ? 20 : 3);
        System.out.printf(
            Locale.ROOT,
            "aggregate sd %.2f, %5d points: %.3f s, %.1f microseconds a point, %.3f of the global solution%n",
            huggett.productivitySd(),
            points.size(),
            time,
            1e6 * time / points.size(),
            time / peer);
      }
    }
  }

  /** The median of some runs. */
  private static double seconds(Runnable work, int runs) {
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = processorTime();
      work.run();
      times[run] = (processorTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[runs / 2];
  }

  private static long processorTime() {
    var threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
  }
}
