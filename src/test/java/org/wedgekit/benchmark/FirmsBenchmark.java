package org.wedgekit.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.wedgekit.economy.firms.Calibration;
import org.wedgekit.economy.firms.Experiment;
import org.wedgekit.economy.firms.Regime;
import org.wedgekit.economy.firms.Shock;
import org.wedgekit.economy.firms.SteadyState;
import org.wedgekit.economy.firms.Transition;
import org.wedgekit.economy.firms.ramsey.Planner;
import org.wedgekit.economy.firms.ramsey.Scenario;
import org.wedgekit.report.Table;

/**
 * Times the firm economy's steady state and transition, warm, as the grid and the dates grow, and
 * its plans.
 */
public final class FirmsBenchmark {
  private static final int[][] SIZES = {
    {200, 200}, {400, 200}, {800, 200}, {1600, 200}, {200, 400}, {200, 800}, {200, 1600}
  };

  private FirmsBenchmark() {}

  public static void main(String[] arguments) {
    for (int warm = 0; warm < 10; warm++) {
      transition(Calibration.SPAIN, 200, 200);
    }
    Table table =
        new Table(
            "A cut of 100 bp: CPU seconds, best of three",
            List.of("points x periods", "us", "spain"));
    for (int[] size : SIZES) {
      table.row(
          size[0] + " x " + size[1],
          transition(Calibration.US, size[0], size[1]),
          transition(Calibration.SPAIN, size[0], size[1]));
    }
    System.out.println(table);
    Planner planner =
        new Planner(SteadyState.of(Calibration.SPAIN, 200), Planner.DEFAULT_STEPS_PER_YEAR);
    Table plans = new Table("Spanish plans on 200 points", List.of("plan", "CPU seconds"));
    for (Scenario scenario : Scenario.PUBLISHED) {
      plans.row(scenario.name(), seconds(1, () -> planner.plan(scenario)));
    }
    System.out.println(plans);
  }

  private static double transition(Calibration calibration, int points, int periods) {
    Shock cut = Experiment.named("rate_cut_100bp").shock();
    return seconds(
        3,
        () ->
            Transition.solve(
                SteadyState.of(calibration, points), Regime.TAYLOR_RULE, cut, periods));
  }

  private static double seconds(int runs, Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      best = Math.min(best, (end - start) / 1e9);
    }
    return best;
  }
}
