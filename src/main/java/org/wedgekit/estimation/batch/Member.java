package org.wedgekit.estimation.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Sample;
import org.wedgekit.data.SampleRange;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.modfile.EstimationTask;
import org.wedgekit.modfile.ModelFile;
import org.wedgekit.sampling.Seed;
import org.wedgekit.solution.Solver;
import org.wedgekit.statespace.Smoother;

/**
 * One estimation of a batch.
 *
 * @param name that of its run folder
 * @param problem made only when it is needed, so that its faults are this member's alone
 */
public record Member(String name, Supplier<Problem> problem) {
  /** A member for each data file, or folder of files, named after it. */
  public static List<Member> byData(List<Path> data, Function<Path, Problem> load) {
    return data.stream().map(path -> new Member(stem(path), () -> load.apply(path))).toList();
  }

  /**
   * A member for each window of {@code length} periods that starts a multiple of {@code step} into
   * the sample, named by its first and last period. Each is transformed on its own.
   */
  public static List<Member> rolling(ModelFile file, Dataset data, int length, int step) {
    EstimationTask task = file.estimation();
    SampleRange all = task.range();
    List<String> periods = Problem.align(task, data, all).periods();
    if (length < 1 || length > periods.size() || step < 1) {
      throw new InputException(
          "--window must be from 1 to the sample's "
              + periods.size()
              + " periods, and --step at least 1.");
    }
    List<Member> members = new ArrayList<>();
    for (int i = 0; i <= (periods.size() - length) / step; i++) {
      int from = i * step;
      SampleRange range = all.window(from, length);
      String name = periods.get(from) + "-" + periods.get(from + length - 1);
      members.add(new Member(name, () -> Problem.of(file, Problem.align(task, data, range))));
    }
    return members;
  }

  /**
   * Members whose data are drawn from the model at the initial values, with the real data's gaps.
   */
  public static List<Member> simulated(Problem real, int count, long seed) {
    if (count < 1 || count > 100_000) {
      throw new InputException("--simulate must be from 1 to 100000, not " + count + ".");
    }
    Posterior posterior = real.posterior();
    Sample sample = real.sample();
    Smoother smoother =
        Smoother.of(Solver.of(posterior.model()).solve(), posterior.estimation(), sample);
    IntFunction<Problem> draw =
        number -> {
          double[][] values = smoother.resample(new Seed(seed).child(-number).random());
          return Problem.of(real.file(), sample.with(sample.names(), values));
        };
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new Member("sample-" + number, () -> draw.apply(number)))
        .toList();
  }

  private static String stem(Path path) {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    return Files.isDirectory(path) ? name : name.replaceFirst("(.)\\.[^.]*$", "$1");
  }
}
