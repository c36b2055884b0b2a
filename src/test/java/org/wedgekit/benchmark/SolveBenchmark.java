package org.wedgekit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.wedgekit.dynare.RandomModel;
import org.wedgekit.report.Table;
import org.wedgekit.testing.Dynare;

/**
 * Times {@code wedge solve} as a user runs it, from launch to exit, beside Dynare on the same
 * generated nonlinear files. Run it from the project's root, with the jar built.
 */
public final class SolveBenchmark {
  private static final int REPEATS = 3;

  private SolveBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "solve-benchmark")).toAbsolutePath();
    Table table =
        new Table(
            "Seconds from launch to exit", List.of("variables", "wedge solve", "Dynare", "ratio"));
    for (int size : new int[] {6, 400}) {
      String name = "random" + size;
      String text = new RandomModel(new Random(size), size, 2, false).text(Math.min(size, 40));
      Files.writeString(
          folder.resolve(name + ".mod"),
          text + "stoch_simul(order=1, irf=40, nograph, noprint);\n");
      double ours = Double.POSITIVE_INFINITY;
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        ours =
            Math.min(
                ours,
                seconds(
                    folder,
                    Path.of("wedge").toAbsolutePath().toString(),
                    "solve",
                    name + ".mod",
                    "--json"));
      }
      double theirs =
          Files.isDirectory(Dynare.PROGRAM)
              ? seconds(
                  folder,
                  "octave",
                  "--no-gui",
                  "--quiet",
                  "--eval",
                  "addpath " + Dynare.PROGRAM + "; dynare " + name)
              : Double.NaN;
      table.row(Integer.toString(size), ours, theirs, theirs / ours);
    }
    System.out.println(table);
  }

  /** NaN if the command fails or takes over two minutes. */
  private static double seconds(Path folder, String... command)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.txt").toFile())
            .start();
    try {
      return process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0
          ? (System.nanoTime() - start) / 1e9
          : Double.NaN;
    } finally {
      process.destroyForcibly();
    }
  }
}
