package org.wedgekit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wedgekit.data.Sample;
import org.wedgekit.data.table.TableOptions;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Method;
import org.wedgekit.estimation.Monitor;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.Runs;
import org.wedgekit.estimation.Settings;
import org.wedgekit.modfile.ModelReader;
import org.wedgekit.sampling.Seed;
import org.wedgekit.solution.Solution;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Smoother;

/** How whole runs of the US model scale with the threads and with the sample's length. */
public final class SamplingBenchmark {
  private static final int LONGER = 10;

  private SamplingBenchmark() {}

  /** Needs two idle cores, since it measures by the clock. */
  public static void main(String[] arguments) throws IOException {
    Problem usual =
        Problem.load(ModelReader.read(Path.of("models/us.mod")), List.of(), TableOptions.NONE);
    Path folder = Files.createTempDirectory("wedge-sampling");
    Settings nuts = Settings.of(Method.NUTS).withWarmup(100).withDraws(150);
    Settings rwmh = Settings.of(Method.RWMH).withWarmup(2000).withDraws(8000);
    seconds(usual, nuts, folder, 2);
    double metropolis = 0;
    for (Settings settings : List.of(nuts, rwmh)) {
      double one = seconds(usual, settings, folder, 1);
      metropolis = seconds(usual, settings, folder, 2);
      System.out.printf(
          Locale.ROOT,
          "%s: %.1f s on one thread, %.1f s on two: %.2f times%n",
          settings.sampler(),
          one,
          metropolis,
          one / metropolis);
    }
    double longer = seconds(repeated(usual), rwmh.withWarmup(500).withDraws(2000), folder, 2);
    System.out.printf(
        Locale.ROOT,
        "a draw on %d times the periods takes %.1f times as long%n",
        LONGER,
        4 * longer / metropolis);
  }

  /** The time of the sampling phase, with its files and checkpoints. */
  private static double seconds(Problem problem, Settings settings, Path folder, int threads) {
    List<Long> times = new ArrayList<>();
    Monitor clock =
        (phase, share) -> {
          if (share >= 1) {
            times.add(System.nanoTime());
          }
        };
    Runs.start(problem, settings, folder, Runs.Existing.REPLACE)
        .finish(Engine.local(threads), clock);
    return (times.get(1) - times.get(0)) / 1e9;
  }

  /** A sample drawn from the model, with the real one's gaps repeated. */
  private static Problem repeated(Problem problem) {
    Sample sample = problem.sample();
    int length = sample.length() / 4 * 4;
    List<String> periods =
        IntStream.range(0, LONGER * sample.length()).mapToObj(Integer::toString).toList();
    double[][] values = new double[periods.size()][];
    Arrays.setAll(values, t -> sample.values()[t % length]);
    Posterior posterior = problem.posterior();
    Solution solution = Solver.of(posterior.model()).solve();
    Smoother smoother =
        Smoother.of(solution, posterior.estimation(), new Sample(sample.names(), periods, values));
    return Problem.of(
        problem.file(),
        new Sample(sample.names(), periods, smoother.resample(new Seed(1).random())));
  }
}
