package org.wedgekit.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.wedgekit.estimation.folder.ChainFile;

/** Small models with data simulated here, independently of the product. */
public final class Examples {
  /** An AR(1) with a mean. The data have rho = 0.7, mu = 2 and a shock of 0.5. */
  public static final String AUTOREGRESSION =
      """
      var y; varexo e; parameters rho mu;
      rho = 0.7; mu = 2;
      model(linear); y = mu + rho*(y(-1) - mu) + e; end;
      shocks; var e; stderr 0.5; end;
      estimated_params;
      rho, uniform_pdf, , , -1, 1.5;
      mu, normal_pdf, 0, 10;
      stderr e, inv_gamma_pdf, 1, inf;
      end;
      varobs y;
      estimation(datafile='data.csv');
      """;

  private Examples() {}

  /** Writes a model, and beside it {@code data.csv} with the autoregression's series. */
  public static Path write(Path folder, String model, int periods) {
    return write(folder, model, autoregression(periods, 2, 1));
  }

  /** Writes a model, and beside it {@code data.csv} with the series y. */
  public static Path write(Path folder, String model, double[] series) {
    try {
      Files.createDirectories(folder);
      Files.writeString(
          folder.resolve("data.csv"),
          Arrays.stream(series)
              .mapToObj(Double::toString)
              .collect(Collectors.joining("\n", "y\n", "\n")));
      return Files.writeString(folder.resolve("model.mod"), model);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] autoregression(int periods, double mean, long seed) {
    Random random = new Random(seed);
    double[] series = new double[periods];
    double deviation = 0.5 / Math.sqrt(1 - 0.49) * random.nextGaussian();
    for (int t = 0; t < periods; t++) {
      series[t] = mean + deviation;
      deviation = 0.7 * deviation + 0.5 * random.nextGaussian();
    }
    return series;
  }

  /** Asserts that two runs have the same chain files, byte for byte. */
  public static void assertSameDraws(Path run, Path other) {
    int chains = Run.open(other).settings().chains();
    assertThat(Run.open(run).settings()).isEqualTo(Run.open(other).settings());
    for (int i = 0; i < chains; i++) {
      assertThat(ChainFile.path(run, i)).hasSameBinaryContentAs(ChainFile.path(other, i));
    }
  }

  /** The command that starts a class of these tests' class path in a process of its own. */
  public static List<String> java(List<String> options, String main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(main);
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return command;
  }
}
